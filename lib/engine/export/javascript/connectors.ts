// Writes the connectors that finish in the target: the twin of compiler/compiler.ts and
// compiler/connectors.ts. The engine has checked the mapping, so nothing here finds a fault in it.

import { isCopy, isExactCopy } from '../../compiler/connectors';
import type { Read } from '../../compiler/compiler';
import { descend, sourceKey } from '../../compiler/descent';
import { findNode } from '../../compiler/read';
import type { LeafType } from '../../../formats/schema/schema';
import { printTerm } from '../../formula/print';
import { type Cursor, type Flow, newCursor, plainLevel, single } from '../../program/flow';
import { newProgram } from '../../program/program';
import { type Program, Scope } from '../../program/scope';
import { type FieldTerm, type Literal, type Path, type Term, pathText } from '../../program/term';
import type { End } from '../../saved/saved';
import type { SchemaNode } from '../../schema-tree';
import { type Wiring, drawnTermOf, sourceNamed, termOf } from '../../wiring';
import { copyConverter, leafConverter } from './converters';
import { codeOf, forEach } from './flows';
import { writeOperator } from './operators';
import { readingAsCode } from './read';
import { Script } from './script';
import { array, camelCase, data, lines, quote, thunk } from './text';

export interface Connector {
  node: SchemaNode;
  flow: Flow;
  reads: Read[];
  /** Its target and its formula, for a comment. */
  note: string;
  /** Puts statements where an error that they meet is told this connector's place. */
  placing(body: string): string;
}

function literalCode(value: Literal): string {
  if (!value || typeof value !== 'object') return data(value);
  if (!Array.isArray(value)) return `exactNumber(${quote(value.number)})`;
  return array(value.map((pair) => array(pair.map(literalCode))));
}

/** The name of a function that writes a target's node. */
export const nameFor = (path: Path, ending = ''): string =>
  camelCase(...(path.length > 0 ? path.slice(-2) : ['root']), ending);

export class Connectors {
  readonly script = new Script();
  readonly root: Scope;
  readonly documents: Cursor[];
  readonly reads: Read[] = [];
  private readonly program: Program;
  private readonly lists = new Set<Cursor>();

  constructor(private readonly wiring: Wiring) {
    const { catalogue, sources } = wiring;
    this.program = {
      ...newProgram(catalogue, {}, (term, scope) => this.read(term, scope)),
      call: (term, scope) => writeOperator(catalogue.get(term.type)!, term, scope, this.script),
    };
    this.program.literals.set(null, 'null');
    const scope = new Scope(this.program);
    this.documents = sources.map((source, at) => {
      const cursor = scope.cursor(sourceKey(source));
      this.script.cursor(cursor, camelCase(at > 0 ? source.name : '', 'source'));
      return cursor;
    });
    this.root = scope.with({ bound: new Set(this.documents) });
  }

  compile(from: End, node: SchemaNode, scope: Scope): Connector {
    const term = termOf(this.wiring, from);
    const start = this.reads.length;
    this.program.size = 0;
    this.spellLiterals(term);
    const flow = scope.flow(term);
    const reads = this.reads.slice(start);
    const suspects = reads.map((read) =>
      array([quote(pathText(read.term.path)), thunk(codeOf(read.flow.get))]),
    );
    const bound = this.script.cursorList([...scope.bound].filter((each) => this.lists.has(each)));
    const placed = `run.place(error, ${data(node.path)}, ${bound}, ${array(suspects)})`;
    return {
      node,
      flow,
      reads,
      note: `${pathText(node.path)} = ${printTerm(drawnTermOf(this.wiring, from))}`,
      placing: (body) => lines('try {', body, '} catch (error) {', `throw ${placed};`, '}'),
    };
  }

  /** Gives a connector's value as a type, by default that of its node. */
  value({ node, flow, reads, note, placing }: Connector, type = node.type): string {
    const { script } = this;
    const convert = isCopy(type, reads)
      ? copyConverter(node, type, isExactCopy(node.schema, type, reads), script)
      : leafConverter(node, type as LeafType, script);
    const body = placing(`return ${convert}(${codeOf(flow.get)});`);
    return `${script.function(nameFor(node.path), body, { note })}()`;
  }

  /** A connector into a node that is built says whether to write it. */
  guard(connector: Connector, code: string): string {
    return `onlyIf(${this.value(connector, { kind: 'any' })}, ${thunk(code)})`;
  }

  /** Runs the statements that `write` gives once for each item of a connector. */
  loop({ flow }: Connector, scope: Scope, write: (inner: Scope) => string): string {
    const { code, counter } = this.inLoop(flow, scope, write);
    return this.loopAround(flow, code, counter);
  }

  /** Statements that return a list of what `write` gives for each item of a connector. */
  list({ flow }: Connector, scope: Scope, write: (inner: Scope) => string): string {
    const { code, counter } = this.inLoop(flow, scope, write);
    const { cursor, list } = flow.open[0]!;
    if (plainLevel(flow) && !counter) {
      const inputs = [this.script.cursor(cursor), codeOf(list), thunk(code), 'workPerItem'];
      return `return mapItems(${inputs.join(', ')});`;
    }
    return lines(
      'const items = [];',
      this.loopAround(flow, `addItem(items, ${code});`, counter),
      `return items.length > 0 ? items.slice() : ${codeOf(list)} && [];`,
    );
  }

  /** The code for one item of a loop, and the cursor that counts the items if the code reads it. */
  private inLoop(
    { open }: Flow,
    scope: Scope,
    write: (inner: Scope) => string,
  ): { code: string; counter?: Cursor } {
    const counter = newCursor();
    const { result: code, reads } = scope.reading(() => write(scope.inLoop(open, counter)));
    return reads.includes(counter) ? { code, counter } : { code };
  }

  private loopAround(flow: Flow, body: string, counter: Cursor | undefined): string {
    const { script } = this;
    if (!counter) return forEach(flow, script, body);
    const name = script.cursor(counter);
    const count = `move(${name}, undefined, ${name}.index + 1);`;
    return lines(`${name}.index = -1;`, forEach(flow, script, lines(count, body)));
  }

  /** A scope gives a literal the value that the program has for it, which here is its code. */
  private spellLiterals(term: Term | undefined): void {
    const { literals } = this.program;
    if (term?.kind === 'call') term.inputs.forEach((input) => this.spellLiterals(input));
    if (term?.kind !== 'literal' || literals.has(term.value)) return;
    const { value } = term;
    const wish = Array.isArray(value) ? 'table' : 'number';
    const code = literalCode(value);
    literals.set(value, value && typeof value === 'object' ? this.script.share(wish, code) : code);
  }

  private read(term: FieldTerm, scope: Scope): Flow {
    const source = sourceNamed(this.wiring, term.source)!;
    const node = findNode(source, term);
    const flow = descend(source, node, term, scope, readingAsCode(term, this.script));
    for (const { cursor } of flow.open) this.lists.add(cursor);
    this.reads.push({ term, node, flow });
    const key = scope.fixed.get(scope.fieldKey(term));
    if (!key || flow.open.length === 0 || scope.aggregates > 0) return flow;
    this.program.reads.push(key.group);
    return { ...single(key.get), cell: flow.cell };
  }
}
