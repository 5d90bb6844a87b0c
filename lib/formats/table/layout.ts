import { isPlainNumber } from '../values/exact-number';
import { quoted } from '../quoted';
import { looseName } from './names';
import { isNumeric } from './numbers';
import { countFilled, widthOf, type Row } from './row';

/** Where the table lies in a file or in a sheet. */
export interface TableLayout {
  /** Nothing for a table that has none. */
  header?: Row;
  /** The cells in a row. */
  width: number;
  /** Nothing for a sheet, whose rows cannot have too many cells or too few. */
  delimiter?: string;
  /** What messages call a row. */
  unit: 'line' | 'row';
  warnings: string[];
  /** The date that a count of days stands for, where the file says when its days begin. */
  dateAt?(days: number): string | undefined;
}

/** The header is looked for among this many rows. */
export const headerReach = 100;

/** The start of a message about a row, as in `Line 3`. */
export const rowName = ({ unit }: TableLayout, line: number): string =>
  `${unit === 'line' ? 'Line' : 'Row'} ${line}`;

export const cellName = (layout: TableLayout, line: number, field: string): string =>
  `${rowName(layout, line)}, column ${quoted([field])}`;

/** The row that holds the most of the `expected` names, else the one that looks like a header. */
export function findHeader(rows: Row[], expected: string[]): { header: Row; matched: number } {
  const wanted = new Set(expected.map(looseName));
  const matches = rows.map(({ cells }) => countNames(cells, wanted));
  const matched = Math.max(...matches);
  if (!matched) return { header: likelyHeader(rows), matched };
  let at = matches.indexOf(matched);
  // A heading that is merged down the rows ends in the last of them.
  while (rows[at]!.reachesDown && matches[at + 1] === matched) at++;
  return { header: rows[at]!, matched };
}

function countNames(cells: string[], wanted: Set<string>): number {
  if (!wanted.size) return 0;
  const names = cells.filter(Boolean).map(looseName);
  return new Set(names.filter((name) => wanted.has(name))).size;
}

/** The width that the most rows have. On a tie it is the greater. */
function commonestWidth(widths: number[]): number {
  const often = (width: number): number => widths.filter((each) => each === width).length;
  return [...widths].sort((a, b) => often(b) - often(a) || b - a)[0] ?? 0;
}

/** The first row that is as wide as most, and mostly filled. Titles and notes are not. */
function likelyHeader(rows: Row[]): Row {
  const widths = rows.map(widthOf);
  const usual = commonestWidth(widths);
  // A table need not start in the first column.
  const starts = rows.map(({ cells }) => Math.max(0, cells.findIndex(Boolean)));
  const margin = Math.min(...starts.filter((_, index) => widths[index]! >= usual));
  const header = rows.find(({ cells, reachesDown }, index) => {
    const width = widths[index]!;
    if (reachesDown || isCaption(rows.slice(index, index + 3))) return false;
    // The corner above a column of labels is often empty.
    const filled = countFilled(cells) + (cells[margin] ? 0 : 1);
    return width >= usual && filled > (width - margin) / 2;
  });
  if (!header || isPlainNumber(header.cells[margin] ?? '')) return rows[0]!;
  return headerUnderForm(rows.slice(rows.indexOf(header)), margin, usual) ?? header;
}

/**
 * A report may open with labels and values spread across its width, as in `Date: … Number: …`. Its
 * header is then the first full row of names, with values beneath it.
 */
function headerUnderForm([first, ...rows]: Row[], margin: number, usual: number): Row | undefined {
  const hasGaps = (row: Row): boolean => row.cells.slice(margin + 1, widthOf(row)).includes('');
  const hasValues = ({ cells }: Row): boolean => cells.some(isValue);
  if (!hasGaps(first!) || !hasValues(first!)) return undefined;
  const at = rows.findIndex((row) => widthOf(row) >= usual && !hasGaps(row));
  const [names, ...beneath] = at < 0 ? [] : rows.slice(at);
  return names && !hasValues(names) && beneath.some(hasValues) ? names : undefined;
}

/** A row that an empty one sets off from a row of names, under which numbers begin. */
function isCaption([row, names, data]: Row[]): boolean {
  if (!data || names!.line === row!.line + 1) return false;
  const isName = (cell: string): boolean => /^\D+$/.test(cell);
  return names!.cells.every(isName) && data.cells.some((cell) => isPlainNumber(cell));
}

/** A year is a common heading. Other numbers, dates and mail addresses are not. */
function isValue(cell: string): boolean {
  if (cell.length > 100 || /^(19|20)\d\d$/.test(cell)) return false;
  return isNumeric(cell) || /^\d+$|^\d{1,4}([-/.])\d\d?\1\d{2,4}\b|^\S+@\S+\.\w+$/.test(cell);
}

/** Tells of a header that looks like a record, and of the way to say that it is one. */
export function doubtHeader({ cells, line }: Row, unit: TableLayout['unit']): string | undefined {
  const values = cells.filter(isValue);
  if (!values.length) return undefined;
  return (
    `The header on ${unit} ${line} looks like data: it has ${quoted(values, 3)}. ` +
    'If the table has no header, set `header` to false.'
  );
}

/** What there is to say of the header that was found among the `rows`. A stated one is trusted. */
export function headerWarnings(
  rows: Row[],
  header: Row,
  unit: TableLayout['unit'],
  { isStated = false },
): string[] {
  const warnings: string[] = [];
  if (header !== rows[0]) {
    warnings.push(`The header is on ${unit} ${header.line}. What stands above it was passed over.`);
  }
  const doubt = isStated ? undefined : doubtHeader(header, unit);
  return doubt ? [...warnings, doubt] : warnings;
}
