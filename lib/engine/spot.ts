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

/** A place in a schema's tree. */
export interface Spot {
  schema: Schema;
  /** The shortest path to it. */
  path: Path;
  type: Type;
  /** What it lies in. A further entry and a key lie beside the field that they are `of`. */
  parent?: Spot;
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

export function stepInto(spot: Spot, segment: Path[number]): Spot | undefined {
  const { schema, type, parent } = spot;
  if (spot.path.length >= limits.depth) return undefined;
  if (isBranch(segment)) {
    const branch = branchOf(schema, type, branchKind(segment as number));
    return branch && childOf(spot, segment, branch);
  }
  const object = objectOf(spot);
  if (isUnionItem(spot) && segment !== KEY) return stepInto(parent!, segment);
  if (object && (typeof segment === 'string' || segment === OTHER)) {
    const member =
      segment === OTHER ? undefined : object.members[positionOf(object, segment as string)];
    const takesEvery = segment === OTHER && schema.format !== 'xml';
    const ref =
      member?.type ?? object.values ?? (takesEvery ? everyMemberOf(schema, object) : undefined);
    return ref && childOf(spot, segment, ref, member);
  }

  const path = [...spot.path, segment];
  if (segment === KEY) {
    const named = typeof lastOf(spot.path) === 'string' || lastOf(spot.path) === OTHER;
    return named ? { schema, path, type: { kind: 'string' }, parent, of: spot } : undefined;
  }
  if (typeof segment === 'number' && segment >= ITEM) {
    if (type.kind !== 'array') return undefined;
    if (segment === ITEM)
      return object && !object.branches ? spot : childOf(spot, ITEM, type.items);
    return spot.of ? undefined : { schema, path, type, parent, of: spot };
  }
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
  const others = object?.values && stepInto(spot, OTHER);
  const item = type.kind === 'array' && (!object || object.branches) && stepInto(spot, ITEM);
  return children.concat(others || [], item || [], branches);
}

/**
 * The tree beneath a spot, level by level, up to `most` spots. It does not enter a type inside
 * itself, so it ends on a schema that is recursive, and soon on one that is vast. It leaves views out.
 */
export function spotsBeneath(top: Spot, most: number): Spot[] {
  const spots = [top];
  for (const spot of spots) {
    const type = objectOf(spot) ?? spot.type;
    const again = lineOf(spot).some(
      (each) => each !== spot && (objectOf(each) ?? each.type) === type,
    );
    if (again) continue;
    for (const child of childrenOf(spot)) {
      if (!isView(child) && spots.push(child) > most) return spots.slice(1);
    }
  }
  return spots.slice(1);
}
