// Finds the numbers among the cells of CSV or a sheet. A cell such as "n/a" does not make text of
// its whole column, and each column may have a decimal mark of its own.

import type { Schema } from '../../../formats/schema/schema';
import { amountText, markShownBy, type DecimalMark } from '../../../formats/table/numbers';
import { plainNumber } from '../numbers';
import { columnsOf, isSameColumn, type Row } from './row';

type Habits = Pick<Schema, 'decimal' | 'delimiter'>;

const UNIT = /\s*(%|°[CF]?)$/;
/** A code such as 12E3 only looks like a number. */
const CODE = /^\d+e\d+$/i;
const FLAG = /^(true|false)$/i;

/** The mark that most of the cells give away, if any does. */
function markOf(cells: string[]): DecimalMark | undefined {
  const marks = cells.map(markShownBy);
  const count = (mark: DecimalMark): number => marks.filter((each) => each === mark).length;
  const lead = count('.') - count(',');
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}

/** What each cell of a column is, where it is not text. */
function readColumn(written: string[], { decimal, delimiter }: Habits): unknown[] {
  const cells = written.map((cell) => cell.trim().replace(UNIT, ''));
  const filled = cells.filter(Boolean);
  if (filled.every((cell) => FLAG.test(cell))) {
    return cells.map((cell) => (cell ? /^t/i.test(cell) : undefined));
  }
  const mark = markOf(filled) ?? decimal;
  const numbers = cells.map((cell, at) => {
    const usual = delimiter === ';' && cell.includes(',') ? ',' : '.';
    const text = CODE.test(cell) ? undefined : amountText(cell, mark ?? usual);
    // As in a spreadsheet, 12% is 0.12.
    const shift = written[at]!.trim().endsWith('%') ? 'e-2' : '';
    return text === undefined ? undefined : plainNumber(text + shift);
  });
  const hasCodes = filled.some((cell) => /^0\d+$/.test(cell));
  return hasCodes ? [] : numbers;
}

/** Copies of the rows, with numbers in every column but that of the keys. */
export function withNumbers(rows: Row[], keyColumn = '', habits: Habits): Row[] {
  const copies = rows.map((row) => ({ ...row }));
  for (const column of columnsOf(rows)) {
    if (isSameColumn(column, keyColumn)) continue;
    const written = rows.map((row) => String(row[column] ?? ''));
    readColumn(written, habits).forEach((value, at) => {
      if (value !== undefined) copies[at]![column] = value;
    });
  }
  return copies;
}
