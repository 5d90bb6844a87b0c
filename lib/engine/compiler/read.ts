import { lastOf } from '../../base/built-ins';
import { type ValueKind, kindOfValue } from '../../formats/schema/branches';
import { isTabular } from '../../formats/schema/schema';
import { type Members, getMember, isMembers } from '../../formats/values/value';
import { isNilElement } from '../../formats/xml/layout';
import type { Cursor, Flow, Get, Level } from '../program/flow';
import type { SavedContainer } from '../saved/saved';
import type { Scope } from '../program/scope';
import { type Spot, lineOf, locate, objectOf, stepInto } from '../spot';
import {
  type FieldTerm,
  ITEM,
  KEY,
  OTHER,
  type Path,
  TermError,
  branchKind,
  isBranch,
  pathText,
} from '../program/term';
import { isNothing } from '../values/convert';
import { refuse } from '../values/fault';

/** The key of the cursor that holds a source's document. Its lists' keys start with it. */
export const sourceKey = ({ id }: SavedContainer): string => JSON.stringify(id);

function memberOf(value: unknown, name: string): unknown {
  if (Array.isArray(value)) refuse(value, `is where the schema has one object with "${name}"`);
  if (isMembers(value)) return getMember(value, name);
  return name === '#text' ? value : undefined;
}

function readMember(get: Get, cursor: Cursor | undefined, name: string): Get {
  // Any other name can be read straight off an object: it is its own, or undefined.
  if (name in {} || name in [] || name === 'text') return () => memberOf(get(), name);
  return () => {
    const value = cursor ? cursor.item : get();
    const member = typeof value === 'object' && value ? (value as Members)[name] : undefined;
    return member === undefined ? memberOf(value, name) : member;
  };
}

/** The schema decides what is a list, so one value in a list's place is a list of one. */
const asList =
  (get: Get): Level['list'] =>
  () => {
    const value = get();
    return Array.isArray(value) || isNothing(value) ? value : [value];
  };

/** A branch of a union is missing wherever the value is of another kind. */
const onlyOfKind =
  (get: Get, kind: ValueKind | undefined): Get =>
  () => {
    const value = get();
    return kindOfValue(value) === kind ? value : undefined;
  };

/** A nil element is read into an object only so that its attributes can be read. */
const nilAsNull =
  (get: Get): Get =>
  () => {
    const value = get();
    return isNilElement(value) ? null : value;
  };

function otherEntries(get: Get, spot: Spot): Level['list'] {
  const { members, values } = objectOf(spot)!;
  const named = new Set(values ? members.map((member) => member.name) : []);
  return () => {
    const value = get();
    if (!isMembers(value)) return undefined;
    return Object.entries(value).filter(([name]) => !named.has(name));
  };
}

export const notInSource = (path: Path): string =>
  `The source has no ${pathText(path)}. Repoint its connector, or remove it.`;

export function findSpot(source: SavedContainer | undefined, term: FieldTerm): Spot {
  const spot = locate(source?.schema, term.path);
  const readable = (each: Spot): boolean =>
    !each.of || (lastOf(each.of.path) === OTHER && lastOf(each.path) === KEY);
  if (spot && lineOf(spot).every(readable)) return spot;
  throw new TermError('broken-connector', notInSource(term.path), term);
}

/** Reads a source's node. A list gives its items, and a field in a bound list the current one's. */
export function readField(source: SavedContainer, spot: Spot, term: FieldTerm, scope: Scope): Flow {
  const open: Level[] = [];
  let key = sourceKey(source);
  const root = scope.cursor(key);
  let cursor = root;
  let direct: Cursor | undefined = cursor;
  let get: Get = () => root.item;
  let marked = false;
  let entered = 0;
  scope.program.reads.push(cursor);

  const enter = (list: Level['list'], { path }: Spot): void => {
    const parent = cursor;
    key += JSON.stringify(path.slice(entered));
    entered = path.length;
    if (!marked && scope.kept && !scope.kept(scope.cursor(key))) {
      key += scope.mark;
      marked = true;
    }
    const own = (direct = cursor = scope.cursor(key));
    open.push(...scope.open({ cursor, list, parent, origin: { ...term, path } }));
    get = () => own.item;
  };

  let whole: Get | undefined;
  const line = lineOf(spot);
  line.forEach((step, at) => {
    const segment = lastOf((step.of ?? step).path);
    if (segment === OTHER) {
      enter(otherEntries(get, step.parent!), step.of ?? step);
      const entry = get;
      get = () => (entry() as unknown[])[step.of ? 0 : 1];
      direct = undefined;
    } else if (isBranch(segment)) {
      get = onlyOfKind(get, branchKind(segment as number));
      direct = undefined;
    } else if (segment !== undefined && segment !== ITEM) {
      const isOfUnion = objectOf(step.parent!)?.branches;
      get = isOfUnion
        ? readMember(onlyOfKind(get, 'object'), undefined, segment as string)
        : readMember(get, direct, segment as string);
      direct = undefined;
    }
    whole = step.type.branches || step.type.loose ? get : undefined;
    if (step.type.kind === 'array' && !isBranch(lastOf(line[at + 1]?.path ?? [])))
      enter(asList(get), step);
  });

  if (spot.schema.format === 'xml' && objectOf(spot)) get = nilAsNull(get);
  const item = spot.type.kind === 'array' ? (stepInto(spot, ITEM) ?? spot) : spot;
  const kind = objectOf(spot) ? 'object' : item.type.kind;
  const type = item.type.branches ? 'any' : kind;
  return { get, open, steps: [], type, whole, cell: isTabular(spot.schema.format) };
}
