// The way down a source's tree to a field. It settles which lists lie on the way, and their cursors.
// What each step does is handed in, since the runtime reads values and the exporter writes code.

import { lastOf } from '../../base/built-ins';
import { isTabular } from '../../formats/schema/schema';
import type { ValueKind } from '../../formats/schema/value-kinds';
import type { Cursor, Flow, Get, Level } from '../program/flow';
import type { Scope } from '../program/scope';
import { type FieldTerm, ITEM, OTHER, type Path, branchKind, isBranch } from '../program/term';
import type { SavedContainer } from '../saved/saved';
import { type SchemaNode, lineOf, objectOf } from '../schema-tree';

/** Each step of a read, from what gives one node to what gives the next. */
export interface ReadSteps {
  /** The current item of the list at a path, or with no path a source's document. */
  item(cursor: Cursor, path?: Path): Get;
  /** With a `cursor`, the owner is that cursor's item. */
  member(owner: Get, path: Path, cursor?: Cursor): Get;
  /** A branch of a union is missing wherever the value is of another kind. */
  ofKind(get: Get, kind: ValueKind | undefined): Get;
  /** The schema decides what is a list, so one value in a list's place is a list of one. */
  asList(get: Get): Level['list'];
  /** The name and the value of each of an object's fields, but for some. */
  entriesBut(get: Get, named: string[]): Level['list'];
  halfOf(entry: Get, half: number): Get;
}

const ENTRY_NAME = 0;
const ENTRY_VALUE = 1;

/** The key of the cursor that holds a source's document. Its lists' keys start with it. */
export const sourceKey = ({ id }: SavedContainer): string => JSON.stringify(id);

/**
 * Objects and lists inherit some names, and an exact number has a `text`. Any other name can be
 * read straight off a value: it is the value's own, or undefined.
 */
export const isPlainName = (name: string): boolean =>
  !(name in {} || name in [] || name === 'text');

/** Reads a source's node. A list gives its items, and a field in a bound list the current one's. */
export function descend(
  source: SavedContainer,
  node: SchemaNode,
  term: FieldTerm,
  scope: Scope,
  steps: ReadSteps,
): Flow {
  const open: Level[] = [];
  // The cursor of the innermost list so far, its key, and how many segments that key spells.
  let key = sourceKey(source);
  let cursor = scope.cursor(key);
  let depth = 0;
  let isMarked = false;
  let item = steps.item(cursor);
  let get = item;
  let whole: Get | undefined;

  /** Goes on to the current item of a list. */
  function enter(list: Level['list'], { path }: SchemaNode): void {
    const parent = cursor;
    key += JSON.stringify(path.slice(depth));
    depth = path.length;
    // The lists inside a marked one have the mark in their keys already.
    if (!isMarked && scope.kept && !scope.kept(scope.cursor(key))) {
      key += scope.mark;
      isMarked = true;
    }
    cursor = scope.cursor(key);
    open.push(...scope.open({ cursor, list, parent, origin: { ...term, path } }));
    item = steps.item(cursor, path);
    get = item;
  }

  function stepTo(next: SchemaNode): void {
    const field = next.of ?? next;
    const segment = lastOf(field.path);
    if (segment === undefined || segment === ITEM) return;
    if (segment === OTHER) {
      const { members, values } = objectOf(next.parent!)!;
      enter(steps.entriesBut(get, values ? members.map(({ name }) => name) : []), field);
      get = steps.halfOf(get, next.of ? ENTRY_NAME : ENTRY_VALUE);
    } else if (typeof segment === 'number') {
      get = steps.ofKind(get, branchKind(segment));
    } else {
      if (objectOf(next.parent!)?.branches) get = steps.ofKind(get, 'object');
      get = steps.member(get, field.path, get === item ? cursor : undefined);
    }
  }

  scope.program.reads.push(cursor);
  const line = lineOf(node);
  for (const [at, next] of line.entries()) {
    stepTo(next);
    whole = next.type.branches || next.type.loose ? get : undefined;
    const goesOnToBranch = isBranch(lastOf(line[at + 1]?.path ?? []));
    if (next.type.kind === 'array' && !goesOnToBranch) enter(steps.asList(get), next);
  }
  return { get, open, steps: [], whole, cell: isTabular(node.schema.format) };
}
