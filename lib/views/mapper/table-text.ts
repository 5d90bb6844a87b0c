import { isNumber, toText } from '../../engine/values/convert';
import type { Schema } from '../../formats/schema/schema';
import { cellsOf, outputColumns, type Cell } from '../../formats/table/output';
import type { Value } from '../../formats/values/value';

const WIDEST = 40;
const SHOWN_COLUMNS = 200;

function shown(cell: Cell): string {
  const text = toText(cell ?? '').replace(/\s/g, ' ');
  return text.length > WIDEST ? `${text.slice(0, WIDEST - 1)}…` : text;
}

/** A sheet for people to read, in a font of fixed width. Numbers stand to the right, as in a sheet. */
export function tableText(schema: Schema, records: Value[], keyed?: string[]): string {
  const columns = outputColumns(schema, records, keyed).slice(0, SHOWN_COLUMNS);
  const header = schema.header === false ? [] : [columns.map(({ name }) => name)];
  const rows: Cell[][] = [...header, ...records.map((record) => cellsOf(record, columns))];
  const widths = columns.map((_, at) => Math.max(...rows.map((row) => shown(row[at]).length), 1));
  const lines = rows.map((cells) =>
    cells
      .map((cell, at) => shown(cell)[isNumber(cell) ? 'padStart' : 'padEnd'](widths[at] ?? 0))
      .join(' │ ')
      .trimEnd(),
  );
  const rule = widths.map((width) => '─'.repeat(width)).join('─┼─');
  if (header.length) lines.splice(1, 0, rule);
  return lines.join('\n');
}
