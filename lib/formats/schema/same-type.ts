import { resolveType, type Schema, type Type, type TypeRef } from './schema';

/** The types directly inside a type, in an order that two types of one outline share. */
function innerRefs(type: Type): TypeRef[] {
  const { branches = [] } = type;
  if (type.kind === 'array') return [type.items, ...branches];
  if (type.kind !== 'object') return branches;
  return [...type.members.map((member) => member.type), type.values ?? 'any', ...branches];
}

/** All that a type says, but for its inner types, descriptions, and numbers that tell groups apart. */
function outlineOf(type: Type): string {
  const members = type.kind === 'object' ? type.members : [];
  return JSON.stringify({
    ...type,
    members: members.map((member) => ({
      ...member,
      type: undefined,
      description: undefined,
      choice: undefined,
      cycle: undefined,
    })),
    items: undefined,
    values: 'values' in type,
    branches: type.branches?.length,
  });
}

const isXml = ({ format }: Schema): boolean => format === 'xml';

/** Whether two schemas have the same type at some place, all the way down. */
export function isSameType(
  schema: Schema,
  type: Type,
  otherSchema: Schema,
  otherType: Type,
): boolean {
  if (schema.sample !== otherSchema.sample || isXml(schema) !== isXml(otherSchema)) return false;
  // Types may refer to each other in circles, so each pair is compared only once.
  const compared = new Map<Type, Set<Type>>();
  const waiting: [Type, Type][] = [[type, otherType]];
  for (const [one, other] of waiting) {
    const partners = compared.get(one) ?? new Set();
    if (partners.has(other)) continue;
    partners.add(other);
    compared.set(one, partners);
    if (outlineOf(one) !== outlineOf(other)) return false;
    const otherRefs = innerRefs(other);
    innerRefs(one).forEach((ref, at) => {
      waiting.push([resolveType(schema, ref), resolveType(otherSchema, otherRefs[at]!)]);
    });
  }
  return true;
}
