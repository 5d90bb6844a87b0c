import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { type Cursor, type Flow, move, single } from '../program/flow';
import { metered } from '../program/meter';
import { newTally } from '../program/no-value';
import { newProgram, startRun } from '../program/program';
import type { End } from '../saved/saved';
import { type Program, Scope } from '../program/scope';
import type { SchemaNode } from '../schema-tree';
import { type FieldTerm, type Path } from '../program/term';
import { type Wiring, sourceNamed, termOf } from '../wiring';
import type { OutputOptions } from '../options';
import { sourceKey } from './descent';
import { placeError } from './place-error';
import { findNode, readField } from './read';

/** A read of a source's node. */
export interface Read {
  term: FieldTerm;
  node: SchemaNode;
  flow: Flow;
}

export function missingSource(name: string): SvgWireError {
  const message = `The source "${name}" was not given. Pass its data by that name.`;
  return new SvgWireError('missing-source', message);
}

/** Compiles the outputs of one wiring, and holds the documents that they read. */
export class Compiler {
  readonly wiring: Wiring;
  readonly program: Program;
  /** The scope of the target's root. */
  readonly root: Scope;
  readonly reads: Read[] = [];
  /** The cursor that holds each source's document. */
  readonly documents: Cursor[];
  /**
   * The cursors of the source lists that are read, with the name of the source unless it is the
   * first.
   */
  private readonly lists = new Map<Cursor, string | undefined>();

  constructor(wiring: Wiring, options: OutputOptions = {}) {
    this.wiring = wiring;
    this.program = newProgram(wiring.catalogue, options, (term, scope) => this.read(term, scope));
    if (options.form) this.program.tally = newTally({ fieldsOnly: false });
    const scope = new Scope(this.program);
    this.documents = wiring.sources.map((source) => scope.cursor(sourceKey(source)));
    this.root = scope.with({ bound: new Set(this.documents) });
  }

  /** Compiles all that lies behind an output. */
  flow(output: End, scope = this.root): Flow {
    this.program.size = 0;
    return scope.flow(termOf(this.wiring, output));
  }

  /** The same where one value is needed, so that an open list is an error. */
  singleFlow(output: End, scope: Scope): Flow {
    this.program.size = 0;
    return scope.one(termOf(this.wiring, output));
  }

  /** Starts a run on the first source's document, and the others' by name. */
  start(data: unknown, others: Record<string, unknown> = {}): void {
    startRun(this.program);
    this.rewind();
    this.wiring.sources.forEach(({ name }, at) => {
      const given = hasOwn(others, name);
      if (at > 0 && !given && this.reads.some(({ term }) => term.source === name)) {
        throw missingSource(name);
      }
      move(this.documents[at]!, at > 0 ? others[name] : data, 0);
    });
  }

  /** Runs something compiled here, within the work that the documents allow. */
  run<T>(get: () => T): T {
    return metered(
      this.documents.map(({ item }) => item),
      get,
    );
  }

  /** A run that failed has left cursors in the middle of their lists. */
  rewind(): void {
    for (const cursor of this.lists.keys()) cursor.index = -1;
  }

  /** The number of the first source's record that is being mapped, if one is. */
  record(): number | undefined {
    for (const [{ index, skipped }, source] of this.lists) {
      if (index >= 0 && source === undefined) return index + skipped + 1;
    }
    return undefined;
  }

  place(error: unknown, path: Path, scope: Scope, reads: Read[]): unknown {
    return placeError(error, path, scope.bound, this.lists, reads);
  }

  /** A read of a form's field is first put to the form, which throws if the field has no value. */
  private checked(flow: Flow, source: string, [name]: Path): Flow {
    const { form } = this.program.options;
    if (!form) return flow;
    const get = (): unknown => {
      if (source === form.source && typeof name === 'string') form.check(name);
      this.program.tally!.answers++;
      return flow.get();
    };
    return { ...flow, get };
  }

  private read(term: FieldTerm, scope: Scope): Flow {
    const source = sourceNamed(this.wiring, term.source);
    const node = findNode(source, term);
    const flow = this.checked(readField(source!, node, term, scope), source!.name, term.path);
    for (const { cursor } of flow.open) this.lists.set(cursor, term.source);
    this.reads.push({ term, node, flow });
    // Inside a group, the field that is its key has one value, unless an aggregate reads it.
    const key = scope.fixed.get(scope.fieldKey(term));
    if (!key || flow.open.length === 0 || scope.aggregates > 0) return flow;
    this.program.reads.push(key.group);
    return { ...single(key.get, flow.type), cell: flow.cell };
  }
}
