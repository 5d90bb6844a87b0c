import { writeJson } from '../json/write';
import { limits, tooLarge } from '../limits';
import { membersOf, resolveType, unwrapLists, type Schema, type Type } from '../schema/schema';
import { getMember, isMembers, type Members, type Value } from '../values/value';

export interface OutputColumn {
  name: string;
  kind: Type['kind'];
}

/** A cell holds one plain value. */
export type Cell = Exclude<Value, Value[] | Members>;

/**
 * Whether a table's columns are known only from its records. `keyed` are the fields that take their
 * names from data.
 */
export function hasOpenColumns(schema: Schema, keyed: readonly string[] = []): boolean {
  const [type] = unwrapLists(schema, schema.root);
  if (type.kind !== 'object') return type.kind === 'any';
  return keyed.length > 0 || !type.members.length || type.values !== undefined;
}

/** The schema's columns. The names that come from data stand in the place of their field, or last. */
export function outputColumns(
  schema: Schema,
  records: Value[],
  keyed: readonly string[] = [],
): OutputColumn[] {
  const declared = membersOf(schema, schema.root).map(({ name, type }) => ({
    name,
    kind: resolveType(schema, type).kind,
  }));
  if (!hasOpenColumns(schema, keyed)) return declared;

  const isKeyed = ({ name }: OutputColumn): boolean => keyed.includes(name);
  const fixed = declared.filter((column) => !isKeyed(column));
  const names = new Set<string>();
  for (const record of records) {
    if (isMembers(record)) for (const name of Object.keys(record)) names.add(name);
  }
  for (const { name } of fixed) names.delete(name);
  if (names.size * records.length > limits.cells) {
    const wayOut = 'Take the names of columns from a field that has fewer values.';
    throw tooLarge('The number of cells under names from data', limits.cells, wayOut);
  }
  // The columns from data have the kind of the field that they stand for, if there is just one.
  const [keyedField, secondKeyed] = declared.filter(isKeyed);
  const kind = keyedField && !secondKeyed ? keyedField.kind : 'any';
  const at = keyedField ? declared.indexOf(keyedField) : fixed.length;
  const found = [...names].map((name): OutputColumn => ({ name, kind }));
  return [...fixed.slice(0, at), ...found, ...fixed.slice(at)];
}

const toCell = (value: Value): Cell =>
  Array.isArray(value) || isMembers(value) ? writeJson(value, 0) : value;

/** A record's cells. One that holds a list or an object gets its JSON. */
export function cellsOf(record: Value, columns: OutputColumn[]): Cell[] {
  if (!isMembers(record)) return [toCell(record)];
  return columns.map(({ name }) => toCell(getMember(record, name)));
}
