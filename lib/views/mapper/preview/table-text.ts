import { isNumber, toText } from '../../../engine/values/convert';
import type { Schema } from '../../../formats/schema/schema';
import { cellsOf, outputColumns, type Cell } from '../../../formats/table/output';
import type { Value } from '../../../formats/values/value';

const WIDEST = 40;
const SHOWN_COLUMNS = 200;

function textOf(cell: Cell): string {
  const text = toText(cell ?? '').replace(/\s/g, ' ');
  return text.length > WIDEST ? `${text.slice(0, WIDEST - 1)}…` : text;
}

/** Numbers stand to the right, as in a sheet. */
function padded(cell: Cell, width: number): string {
  return isNumber(cell) ? textOf(cell).padStart(width) : textOf(cell).padEnd(width);
}

/** A sheet for people to read, in a font of fixed width. */
export function tableText(schema: Schema, records: Value[], keyed?: string[]): string {
  const columns = outputColumns(schema, records, keyed).slice(0, SHOWN_COLUMNS);
  const hasHeader = schema.header !== false;
  const rows: Cell[][] = records.map((record) => cellsOf(record, columns));
  if (hasHeader) rows.unshift(columns.map(({ name }) => name));
  const widths = columns.map((_, at) => Math.max(1, ...rows.map((row) => textOf(row[at]).length)));
  const lines = rows.map((row) => {
    const cells = row.map((cell, at) => padded(cell, widths[at] ?? 0));
    return cells.join(' │ ').trimEnd();
  });
  if (hasHeader) lines.splice(1, 0, widths.map((width) => '─'.repeat(width)).join('─┼─'));
  return lines.join('\n');
}
