import { resolveType, type Schema, type Type, type TypeRef } from './schema';

const refsOf = (type: Type): TypeRef[] => [
  ...(type.kind === 'array' ? [type.items] : []),
  ...(type.kind === 'object'
    ? [...type.members.map((member) => member.type), type.values ?? 'any']
    : []),
  ...(type.branches ?? []),
];

/** All that a type says, but for the types inside it and for numbers that only tell groups apart. */
function outlineOf(type: Type): string {
  const members =
    type.kind === 'object' &&
    type.members.map((member) => ({ ...member, type: 0, choice: 0, cycle: 0 }));
  return JSON.stringify({
    ...type,
    members,
    items: 0,
    values: 'values' in type,
    branches: type.branches?.length,
  });
}

/** Whether two schemas have the same type at some place, all the way down. */
export function isSameType(first: Schema, a: Type, second: Schema, b: Type): boolean {
  if (first.sample !== second.sample || (first.format === 'xml') !== (second.format === 'xml'))
    return false;
  const seen = new Map<Type, Set<Type>>();
  const waiting: [Type, Type][] = [[a, b]];
  for (const [one, other] of waiting) {
    const partners = seen.get(one) ?? new Set();
    if (partners.has(other)) continue;
    seen.set(one, partners.add(other));
    if (outlineOf(one) !== outlineOf(other)) return false;
    const theirs = refsOf(other);
    refsOf(one).forEach((ref, at) =>
      waiting.push([resolveType(first, ref), resolveType(second, theirs[at]!)]),
    );
  }
  return true;
}
