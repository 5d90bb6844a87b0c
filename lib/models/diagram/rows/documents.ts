import { toPlain } from '../../../engine/values/convert';
import { readDocument } from '../../../formats/document';
import { readSchema, type SchemaOptions } from '../../../formats/read-schema';
import { isRow } from './row';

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
