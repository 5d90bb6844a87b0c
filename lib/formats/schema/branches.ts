import { isMembers } from '../values/value';
import { resolveType, type Schema, type Type } from './schema';
import type { ValueKind } from './value-kinds';

const kindsByType: Record<Type['kind'], ValueKind | undefined> = {
  string: 'text',
  date: 'text',
  datetime: 'text',
  time: 'text',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  object: 'object',
  array: 'list',
  any: undefined,
};

export const kindOfType = ({ kind }: Type): ValueKind | undefined => kindsByType[kind];

export function kindOfValue(value: unknown): ValueKind | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'string' || value instanceof Date) return 'text';
  if (typeof value === 'boolean') return 'boolean';
  if (Array.isArray(value)) return 'list';
  return isMembers(value) ? 'object' : 'number';
}

/** A union's further branch for a kind of value. */
export function branchOf(
  schema: Schema,
  { branches = [] }: Type,
  kind: ValueKind | undefined,
): Type | undefined {
  return branches.map((ref) => resolveType(schema, ref)).find((type) => kindOfType(type) === kind);
}
