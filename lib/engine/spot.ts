import {
  type Member,
  type ObjectType,
  type Schema,
  type Type,
  type TypeRef,
  positionOf,
  resolveType,
  unwrapLists,
} from '../formats/schema';
import { limits } from './limits';
import { ITEM, KEY, OTHER, type Path } from './term';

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

export function stepInto(spot: Spot, segment: Path[number]): Spot | undefined {
  const { schema, type, parent } = spot;
  if (spot.path.length >= limits.depth) return undefined;
  const path = [...spot.path, segment];
  const object = objectOf(spot);
  const child = (ref: TypeRef | undefined, member?: Member): Spot | undefined =>
    ref && { schema, path, type: resolveType(schema, ref), parent: spot, member };

  if (segment === KEY) {
    const named = typeof spot.path.at(-1) === 'string' || spot.path.at(-1) === OTHER;
    return named ? { schema, path, type: { kind: 'string' }, parent, of: spot } : undefined;
  }
  if (typeof segment === 'number' && segment >= ITEM) {
    if (type.kind !== 'array') return undefined;
    if (segment === ITEM) return object ? spot : child(type.items);
    return spot.of ? undefined : { schema, path, type, parent, of: spot };
  }
  if (object) {
    const member =
      typeof segment === 'string' ? object.members[positionOf(object, segment)] : undefined;
    return child(member?.type ?? object.values, member);
  }
  const [inner, lists] = unwrapLists(schema, type);
  return lists > 0 && inner.kind === 'object'
    ? stepInto(stepInto(spot, ITEM)!, segment)
    : undefined;
}

export function locate(schema: Schema | undefined, path: Path): Spot | undefined {
  return path.reduce((spot, segment) => spot && stepInto(spot, segment), schema && rootOf(schema));
}

/** The spots from the root down to this one. */
export function lineOf(spot: Spot): Spot[] {
  const line = [];
  for (let each: Spot | undefined = spot; each; each = each.parent) line.push(each);
  return line.reverse();
}

export const isLeaf = ({ kind }: Type): boolean => kind !== 'object' && kind !== 'array';

/** The children that the schema gives a spot. */
export function childrenOf(spot: Spot): Spot[] {
  const object = objectOf(spot);
  const segments = object ? [...object.members.map((member) => member.name), OTHER] : [ITEM];
  return segments.flatMap((segment) => stepInto(spot, segment) ?? []);
}

/**
 * The tree beneath a spot, level by level, up to `most` spots. It does not enter a type inside
 * itself, so it ends on a schema that is recursive, and soon on one that is vast.
 */
export function spotsBeneath(top: Spot, most: number): Spot[] {
  const spots = [top];
  for (const spot of spots) {
    const type = objectOf(spot) ?? spot.type;
    const again = lineOf(spot).some(
      (each) => each !== spot && (objectOf(each) ?? each.type) === type,
    );
    if (again) continue;
    for (const child of childrenOf(spot)) if (spots.push(child) > most) return spots.slice(1);
  }
  return spots.slice(1);
}
