// A schema as a tree of nodes. Types may refer to each other in circles, so a node is made only
// when it is stepped into. A `Node` of a mapping is the Backbone model of one of these.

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

export interface SchemaNode {
  schema: Schema;
  /** The shortest path to it. */
  path: Path;
  type: Type;
  parent?: SchemaNode;
  /** For a further entry or a key, the field that it belongs to. Both have the same parent. */
  of?: SchemaNode;
  member?: Member;
}

export const rootOf = (schema: Schema): SchemaNode => ({
  schema,
  path: [],
  type: resolveType(schema, schema.root),
});

/** The type whose fields are a node's children: its own, or that of its items. */
export function objectOf({ schema, type }: SchemaNode): ObjectType | undefined {
  const inner = type.kind === 'array' ? resolveType(schema, type.items) : type;
  return inner.kind === 'object' ? inner : undefined;
}

function childOf(
  parent: SchemaNode,
  segment: Path[number],
  ref: TypeRef,
  member?: Member,
): SchemaNode {
  const { schema, path } = parent;
  return { schema, path: [...path, segment], type: resolveType(schema, ref), parent, member };
}

/**
 * The item of a list of objects is a node only where it has other branches. Its fields are the
 * list's.
 */
const isUnionItem = ({ path, type }: SchemaNode): boolean =>
  lastOf(path) === ITEM && type.kind === 'object';

function fieldOf(node: SchemaNode, object: ObjectType, name: string): SchemaNode | undefined {
  const member = object.members[positionOf(object, name)];
  const ref = member?.type ?? object.values;
  return ref && childOf(node, name, ref, member);
}

/**
 * The node for each field that an object leaves unnamed, or for each of all where it leaves none.
 */
function otherFieldsOf(node: SchemaNode, object: ObjectType): SchemaNode | undefined {
  const { schema } = node;
  const ref =
    object.values ?? (schema.format === 'xml' ? undefined : everyMemberOf(schema, object));
  return ref && childOf(node, OTHER, ref);
}

function keyOf(node: SchemaNode): SchemaNode | undefined {
  const { schema, path, parent } = node;
  const hasName = typeof lastOf(path) === 'string' || lastOf(path) === OTHER;
  if (!hasName) return undefined;
  return { schema, path: [...path, KEY], type: { kind: 'string' }, parent, of: node };
}

/** A list's item, or one of its further entries. */
function entryOf(node: SchemaNode, number: number): SchemaNode | undefined {
  const { schema, path, type, parent } = node;
  if (type.kind !== 'array') return undefined;
  if (number !== ITEM) {
    return node.of ? undefined : { schema, path: [...path, number], type, parent, of: node };
  }
  const object = objectOf(node);
  return object && !object.branches ? node : childOf(node, ITEM, type.items);
}

/** The node that one segment of a path leads to, if there is one. */
export function stepInto(node: SchemaNode, segment: Path[number]): SchemaNode | undefined {
  const { schema, type, parent } = node;
  if (node.path.length >= limits.depth) return undefined;
  if (isBranch(segment)) {
    const branch = branchOf(schema, type, branchKind(segment as number));
    return branch && childOf(node, segment, branch);
  }
  if (segment === KEY) return keyOf(node);
  if (isUnionItem(node)) return stepInto(parent!, segment);
  if (typeof segment === 'number' && segment >= ITEM) return entryOf(node, segment);

  const object = objectOf(node);
  if (object) {
    return typeof segment === 'string'
      ? fieldOf(node, object, segment)
      : otherFieldsOf(node, object);
  }
  // A name in a list of lists of objects reaches through the inner lists.
  const [inner, lists] = unwrapLists(schema, type);
  return lists > 0 && inner.kind === 'object'
    ? stepInto(stepInto(node, ITEM)!, segment)
    : undefined;
}

export function locate(schema: Schema | undefined, path: Path): SchemaNode | undefined {
  let node = schema && rootOf(schema);
  for (let at = 0; node && at < path.length; at++) node = stepInto(node, path[at]!);
  return node;
}

/** The nodes from the root down to this one. */
export function lineOf(node: SchemaNode): SchemaNode[] {
  const line = [];
  for (let each: SchemaNode | undefined = node; each; each = each.parent) line.push(each);
  return line.reverse();
}

export const isLeaf = ({ kind }: Type): boolean => kind !== 'object' && kind !== 'array';

export const hasChildren = ({ type }: SchemaNode): boolean =>
  !isLeaf(type) || Boolean(type.branches);

/** Whether a node shows again, in another way, what its parent's fields or its parent hold. */
export const isView = (node: SchemaNode): boolean =>
  Boolean(node.member?.view) || isBranch(lastOf(node.path)) || isUnionItem(node);

/** The children that the schema gives a node. */
export function childrenOf(node: SchemaNode): SchemaNode[] {
  const { schema, type, path } = node;
  const kinds = (type.branches ?? []).flatMap((ref) => kindOfType(resolveType(schema, ref)) ?? []);
  const branches = kinds.flatMap((kind) => stepInto(node, branchSegment(kind)) ?? []);
  if (isUnionItem(node)) return branches;
  const object = objectOf(node);
  const members = path.length < limits.depth ? (object?.members ?? []) : [];
  const children = members.map((member) => childOf(node, member.name, member.type, member));
  const others = object?.values ? stepInto(node, OTHER) : undefined;
  const showsItem = type.kind === 'array' && (!object || object.branches);
  const item = showsItem ? stepInto(node, ITEM) : undefined;
  return children.concat(others ?? [], item ?? [], branches);
}

/** Whether a node has the type of one that it lies in. */
export function isRecurrence(node: SchemaNode): boolean {
  const typeOf = (each: SchemaNode): Type => objectOf(each) ?? each.type;
  const type = typeOf(node);
  return lineOf(node).some((each) => each !== node && typeOf(each) === type);
}

/**
 * The tree beneath a node, level by level, up to `most` nodes. It does not enter a type inside
 * itself, so it ends on a schema that is recursive, and soon on one that is vast. It leaves views
 * out.
 */
export function nodesBeneath(top: SchemaNode, most: number): SchemaNode[] {
  const queue = [top];
  for (const node of queue) {
    if (queue.length > most) break;
    if (isRecurrence(node)) continue;
    for (const child of childrenOf(node)) if (!isView(child)) queue.push(child);
  }
  return queue.slice(1, most + 1);
}
