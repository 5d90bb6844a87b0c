import {
  resolveType,
  type Member,
  type ObjectType,
  type Schema,
  type Type,
  type TypeRef,
} from './schema';

const known = /* @__PURE__ */ new WeakMap<ObjectType, TypeRef>();

function commonType(schema: Schema, types: Type[]): TypeRef {
  const [first] = types;
  if (!first || types.some(({ kind }) => kind !== first.kind)) return 'any';
  if (first.kind !== 'object') return first;
  const members = new Map<string, Member>();
  for (const { name, type } of (types as ObjectType[]).flatMap((each) => each.members)) {
    const earlier = members.get(name)?.type ?? type;
    const agrees = resolveType(schema, earlier).kind === resolveType(schema, type).kind;
    members.set(name, { name, type: agrees ? earlier : 'any' });
  }
  return { kind: 'object', members: [...members.values()] };
}

/** The type of any one field of an object whose keys are really data, as currencies are in a table of rates. */
export function everyMemberOf(schema: Schema, object: ObjectType): TypeRef {
  if (!known.has(object)) {
    const types = object.members.map(({ type }) => resolveType(schema, type));
    known.set(object, commonType(schema, types));
  }
  return known.get(object)!;
}
