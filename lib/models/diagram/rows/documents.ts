import { toPlain } from '../../../engine/values/convert';
import { readDocument } from '../../../formats/document';
import { readSchema, type SchemaOptions } from '../../../formats/read-schema';
import { isTabular, membersOf, resolveType } from '../../../formats/schema/schema';
import { withNumbers } from './numbers';
import { isRow, type Records, type Row } from './row';

function plain(value: unknown): unknown {
  const own = toPlain(value);
  if (Array.isArray(own)) return own.map(plain);
  if (!isRow(own)) return own;
  return Object.fromEntries(Object.entries(own).map(([name, cell]) => [name, plain(cell)]));
}

/** Reads CSV, a workbook or any other document as plain data. It is its own sample. */
export function readRecords(input: string | Uint8Array, options: SchemaOptions): unknown {
  const { sheet, features } = options;
  return plain(readDocument(readSchema(input, options), input, { sheet, features }).value);
}

/** The same with every value as the text that was written. */
export function readAsText(input: string, options: SchemaOptions): unknown {
  const schema = readSchema(input, options);
  const members = new Set(membersOf(schema, schema.root));
  // The set grows while it is walked.
  for (const member of members) {
    const { kind } = resolveType(schema, member.type);
    if (kind !== 'object' && kind !== 'array') member.type = { kind: 'string' };
    for (const inner of membersOf(schema, member.type)) members.add(inner);
  }
  return plain(readDocument(schema, input, {}).value);
}

/** The same for a table, whose keys must stay as they are written. */
export function readRows(input: string | Uint8Array, options: SchemaOptions): Records {
  const { sheet, header, features } = options;
  const schema = readSchema(input, options);
  const read = (): unknown => readDocument(schema, input, { sheet, header, features }).value;
  const { warnings } = schema;
  if (!isTabular(schema.format)) return { document: plain(read()), warnings };

  // The key 1.10 is not 1.1, so nothing is a number until the column of the keys is known.
  for (const member of membersOf(schema, schema.root)) member.type = { kind: 'string' };
  const rows = read() as Row[];
  const typed = (keyColumn?: string): Row[] => withNumbers(rows, keyColumn, schema);
  return { document: rows, typed, warnings };
}
