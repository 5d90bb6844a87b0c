import { SvgWireError } from '../../base/errors';
import type { TableLayout } from '../table/layout';
import type { Row } from '../table/row';

const WAY_OUT = 'If quotes are plain text in this file, set `quote` to false.';

export function unclosedQuote({ line }: Row): SvgWireError {
  return new SvgWireError(
    'bad-csv',
    `A quote on line ${line} is not closed. Close it, and double any quote inside the cell. ${WAY_OUT}`,
    { line },
  );
}

/** Tells of the first row whose quotes hold lines together that each look like a whole row. */
export function doubtQuotes(rows: Row[], { header, width }: TableLayout): string | undefined {
  const row = rows.find(
    ({ lineWidth, line }) => lineWidth && (lineWidth === width || line === header?.line),
  );
  if (!row) return undefined;
  return `A quote on line ${row.line} joins several lines into one record, though each looks like a row. ${WAY_OUT}`;
}
