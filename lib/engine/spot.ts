// A schema as a tree of nodes. Types may refer to each other in circles, so a node is made only when
// it is stepped into. A `Node` of a mapping is the Backbone model of one of these.

import { lastOf } from '../base/built-ins';
import { branchOf, kindOfType } from '../formats/schema/branches';
import { everyMemberOf } from '../formats/schema/every-member';
import {
  type Member,
  type ObjectType,
  type Schema,
  type Type,
  type TypeRef,
  positionOf,
  resolveType,
  unwrapLists,
} from '../formats/schema/schema';
import { limits } from './limits';
import { ITEM, KEY, OTHER, type Path, branchKind, branchSegment, isBranch } from './program/term';

export interface Spot {
  schema: Schema;
  /** The shortest path to it. */
  path: Path;
  type: Type;
  parent?: Spot;
  /** For a further entry or a key, the field that it belongs to. Both have the same parent. */
  of?: Spot;
  member?: Member;
}

export const rootOf = (schema: Schema): Spot => ({
  schema,
  path: [],
  type: resolveType(schema, schema.root),
});

/** The type whose fields are a spot's children: its own, or that of its items. */
export function objectOf({ schema, type }: Spot): ObjectType | undefined {
  const inner = type.kind === 'array' ? resolveType(schema, type.items) : type;
  return inner.kind === 'object' ? inner : undefined;
}

function childOf(parent: Spot, segment: Path[number], ref: TypeRef, member?: Member): Spot {
  const { schema, path } = parent;
  return { schema, path: [...path, segment], type: resolveType(schema, ref), parent, member };
}

/** The item of a list of objects is a node only where it has other branches. Its fields are the list's. */
const isUnionItem = ({ path, type }: Spot): boolean =>
  lastOf(path) === ITEM && type.kind === 'object';

function fieldOf(spot: Spot, object: ObjectType, name: string): Spot | undefined {
  const member = object.members[positionOf(object, name)];
  const ref = member?.type ?? object.values;
  return ref && childOf(spot, name, ref, member);
}

/** The node for each field that an object leaves unnamed, or for each of all where it leaves none. */
function otherFieldsOf(spot: Spot, object: ObjectType): Spot | undefined {
  const { schema } = spot;
  const ref =
    object.values ?? (schema.format === 'xml' ? undefined : everyMemberOf(schema, object));
  return ref && childOf(spot, OTHER, ref);
}

function keyOf(spot: Spot): Spot | undefined {
  const { schema, path, parent } = spot;
  const hasName = typeof lastOf(path) === 'string' || lastOf(path) === OTHER;
  if (!hasName) return undefined;
  return { schema, path: [...path, KEY], type: { kind: 'string' }, parent, of: spot };
}

/** A list's item, or one of its further entries. */
function entryOf(spot: Spot, number: number): Spot | undefined {
  const { schema, path, type, parent } = spot;
  if (type.kind !== 'array') return undefined;
  if (number !== ITEM) {
    return spot.of ? undefined : { schema, path: [...path, number], type, parent, of: spot };
  }
  const object = objectOf(spot);
  return object && !object.branches ? spot : childOf(spot, ITEM, type.items);
}

/** The node that one segment of a path leads to, if there is one. */
export function stepInto(spot: Spot, segment: Path[number]): Spot | undefined {
  const { schema, type, parent } = spot;
  if (spot.path.length >= limits.depth) return undefined;
  if (isBranch(segment)) {
    const branch = branchOf(schema, type, branchKind(segment as number));
    return branch && childOf(spot, segment, branch);
  }
  if (segment === KEY) return keyOf(spot);
  if (isUnionItem(spot)) return stepInto(parent!, segment);
  if (typeof segment === 'number' && segment >= ITEM) return entryOf(spot, segment);

  const object = objectOf(spot);
  if (object) {
    return typeof segment === 'string'
      ? fieldOf(spot, object, segment)
      : otherFieldsOf(spot, object);
  }
  // A name in a list of lists of objects reaches through the inner lists.
  const [inner, lists] = unwrapLists(schema, type);
  return lists > 0 && inner.kind === 'object'
    ? stepInto(stepInto(spot, ITEM)!, segment)
    : undefined;
}

export function locate(schema: Schema | undefined, path: Path): Spot | undefined {
  let spot = schema && rootOf(schema);
  for (let at = 0; spot && at < path.length; at++) spot = stepInto(spot, path[at]!);
  return spot;
}

/** The spots from the root down to this one. */
export function lineOf(spot: Spot): Spot[] {
  const line = [];
  for (let each: Spot | undefined = spot; each; each = each.parent) line.push(each);
  return line.reverse();
}

export const isLeaf = ({ kind }: Type): boolean => kind !== 'object' && kind !== 'array';

export const hasChildren = ({ type }: Spot): boolean => !isLeaf(type) || Boolean(type.branches);

/** Whether a spot shows again, in another way, what its parent's fields or its parent hold. */
export const isView = (spot: Spot): boolean =>
  Boolean(spot.member?.view) || isBranch(lastOf(spot.path)) || isUnionItem(spot);

/** The children that the schema gives a spot. */
export function childrenOf(spot: Spot): Spot[] {
  const { schema, type, path } = spot;
  const kinds = (type.branches ?? []).flatMap((ref) => kindOfType(resolveType(schema, ref)) ?? []);
  const branches = kinds.flatMap((kind) => stepInto(spot, branchSegment(kind)) ?? []);
  if (isUnionItem(spot)) return branches;
  const object = objectOf(spot);
  const members = path.length < limits.depth ? (object?.members ?? []) : [];
  const children = members.map((member) => childOf(spot, member.name, member.type, member));
  const others = object?.values ? stepInto(spot, OTHER) : undefined;
  const showsItem = type.kind === 'array' && (!object || object.branches);
  const item = showsItem ? stepInto(spot, ITEM) : undefined;
  return children.concat(others ?? [], item ?? [], branches);
}

/** Whether a node has the type of one that it lies in. */
function isRecurrence(spot: Spot): boolean {
  const typeOf = (each: Spot): Type => objectOf(each) ?? each.type;
  const type = typeOf(spot);
  return lineOf(spot).some((each) => each !== spot && typeOf(each) === type);
}

/**
 * The tree beneath a spot, level by level, up to `most` spots. It does not enter a type inside
 * itself, so it ends on a schema that is recursive, and soon on one that is vast. It leaves views out.
 */
export function spotsBeneath(top: Spot, most: number): Spot[] {
  const queue = [top];
  for (const spot of queue) {
    if (queue.length > most) break;
    if (isRecurrence(spot)) continue;
    for (const child of childrenOf(spot)) if (!isView(child)) queue.push(child);
  }
  return queue.slice(1, most + 1);
}
