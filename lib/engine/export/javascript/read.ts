// The twin of compiler/read.ts.

import { lastOf } from '../../../base/built-ins';
import { isTabular } from '../../../formats/schema/schema';
import { sourceKey } from '../../compiler/read';
import type { Cursor, Flow, Level } from '../../program/flow';
import type { Scope } from '../../program/scope';
import { type FieldTerm, ITEM, OTHER, branchKind, isBranch } from '../../program/term';
import type { SavedContainer } from '../../saved/saved';
import { type SchemaNode, lineOf, objectOf } from '../../schema-tree';
import { giving } from './flows';
import type { Script } from './script';
import { camelCase, data, dot, quote } from './text';

/** Objects and lists inherit some names, and an exact number has a `text`. */
const isPlainName = (name: string): boolean =>
  !(name in {} || name in [] || name === 'text' || name === '#text');

class Descent {
  readonly open: Level[] = [];
  /** Gives the value of the node that has been reached. */
  code: string;
  private cursor: Cursor;
  private key: string;
  private depth = 0;
  private isMarked = false;

  constructor(
    source: SavedContainer,
    private readonly term: FieldTerm,
    private readonly scope: Scope,
    private readonly script: Script,
  ) {
    this.key = sourceKey(source);
    this.cursor = scope.cursor(this.key);
    this.code = `${script.cursor(this.cursor)}.item`;
    scope.program.reads.push(this.cursor);
  }

  stepTo(node: SchemaNode): void {
    const field = node.of ?? node;
    const segment = lastOf(field.path);
    if (segment === undefined || segment === ITEM) return;
    if (segment === OTHER) {
      const { members, values } = objectOf(node.parent!)!;
      const named = values ? members.map(({ name }) => name) : [];
      this.enter(`entriesBut(${this.code}, ${data(named)})`, field);
      this.code += node.of ? '[0]' : '[1]';
    } else if (typeof segment === 'number') {
      this.code = `ifOfKind(${this.code}, ${data(branchKind(segment))})`;
    } else {
      const owner = objectOf(node.parent!)?.branches
        ? `ifOfKind(${this.code}, 'object')`
        : this.code;
      const inputs = `${owner}, ${quote(segment)}`;
      const read = isPlainName(segment)
        ? `holding(${inputs})${dot(segment)}`
        : `memberOf(${inputs})`;
      const wish = camelCase('read', ...field.path.slice(-2));
      this.code = `${this.script.share(wish, `() => ${read}`, 'fields')}()`;
    }
  }

  enter(list: string, { path }: SchemaNode): void {
    const { scope, term, cursor: parent } = this;
    this.key += JSON.stringify(path.slice(this.depth));
    this.depth = path.length;
    if (!this.isMarked && scope.kept && !scope.kept(scope.cursor(this.key))) {
      this.key += scope.mark;
      this.isMarked = true;
    }
    const cursor = scope.cursor(this.key);
    const wish = camelCase(lastOf(path.filter((name) => typeof name === 'string')) ?? 'records');
    const name = this.script.cursor(
      cursor,
      wish,
      `run.list(${term.source === undefined ? '' : quote(term.source)})`,
    );
    this.open.push(
      ...scope.open({ cursor, list: giving(list), parent, origin: { ...term, path } }),
    );
    this.cursor = cursor;
    this.code = `${name}.item`;
  }
}

export function readField(
  source: SavedContainer,
  node: SchemaNode,
  term: FieldTerm,
  scope: Scope,
  script: Script,
): Flow {
  const descent = new Descent(source, term, scope, script);
  const line = lineOf(node);
  let whole: Flow['whole'];
  for (const [at, step] of line.entries()) {
    descent.stepTo(step);
    whole = step.type.branches || step.type.loose ? giving(descent.code) : undefined;
    const goesOnToBranch = isBranch(lastOf(line[at + 1]?.path ?? []));
    if (step.type.kind === 'array' && !goesOnToBranch)
      descent.enter(`itemsOf(${descent.code})`, step);
  }
  const { open, code } = descent;
  return { get: giving(code), open, steps: [], whole, cell: isTabular(node.schema.format) };
}
