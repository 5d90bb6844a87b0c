import { SvgWireError } from '../../core/errors';
import { dateReadings, type DateOrder } from '../dates';
import { exactNumber } from '../exact-number';
import type { ReadOptions } from '../options';
import type { Type } from '../schema';
import { quoted } from '../text';
import type { Value } from '../value';
import { markShownBy, numberText, type DecimalMark } from './numbers';

export interface CellReader {
  /** Notes what a cell gives away about the file's habits. Cells are seen before they are read. */
  see?(cell: string): void;
  /** Gives nothing for a cell that is not of the column's kind. */
  read(cell: string, line: number, field: string): Value;
}

/** The readers of one file's cells, by the kind of their column. Text needs none. */
export function cellReaders(
  delimiter: string,
  sampleMark: DecimalMark | undefined,
  options: ReadOptions,
): Partial<Record<Type['kind'], CellReader>> {
  const number = numberReader(delimiter, sampleMark, options.decimal);
  const date = dateReader(options.dateOrder);
  const booleans = new Map([
    ['true', true],
    ['false', false],
  ]);
  const boolean: CellReader = { read: (cell) => booleans.get(cell.toLowerCase()) };
  return { number, integer: number, date, datetime: date, boolean };
}

function numberReader(
  delimiter: string,
  sampleMark?: DecimalMark,
  given?: DecimalMark,
): CellReader {
  const shown = new Set<DecimalMark>();

  /** Spreadsheets use semicolons where the comma is the decimal mark. */
  const markFor = (cell: string): DecimalMark | undefined => {
    if (given || shown.size === 1) return given ?? [...shown][0];
    const usual = delimiter === ';' ? ',' : '.';
    if (shown.size) return undefined;
    return sampleMark ?? (cell.includes(usual) ? usual : undefined);
  };

  return {
    see(cell) {
      if (shown.size === 1 && shown.has('.') && !cell.includes(',')) return;
      const mark = markShownBy(cell);
      if (mark) shown.add(mark);
    },
    read(cell, line, field) {
      if (/^-?(?:0|[1-9]\d*)(?:\.\d\d?)?$/.test(cell)) return exactNumber(cell);
      const point = numberText(cell, '.');
      const comma = numberText(cell, ',');
      if (!point || !comma || point === comma) {
        const text = point ?? comma;
        return text && exactNumber(text);
      }
      const mark = markFor(cell);
      if (mark) return exactNumber(mark === '.' ? point : comma);
      throw ambiguous('number', [cell, point, comma], line, field, '`decimal` to "." or ","');
    },
  };
}

function dateReader(given?: DateOrder): CellReader {
  const shown = new Set<DateOrder>();
  return {
    see(cell) {
      // 25/12/2026 gives the order away, and 03/04/2026 does not.
      const [order, other] = /^\d\d?[-/]\d/.test(cell) ? dateReadings(cell).keys() : [];
      if (order && !other) shown.add(order);
    },
    read(cell, line, field) {
      if (/^\d{4}-\d\d-\d\d(?:T|$)/.test(cell)) return cell;
      if (/^[2-6]\d{4}$/.test(cell)) {
        const message = `${placeOf(line, field)}: ${cell} is a spreadsheet's count of days, which may start in 1900 or 1904. Format the column as dates, and save again.`;
        throw new SvgWireError('ambiguous-date', message, { line, field });
      }
      const readings = dateReadings(cell, given);
      const [first, second = first] = readings.values();
      if (first === second) return first;
      const order = shown.size === 1 ? [...shown][0] : undefined;
      if (order && readings.has(order)) return readings.get(order);
      throw ambiguous('date', [cell, first, second], line, field, '`dateOrder` to "dmy" or "mdy"');
    },
  };
}

export function placeOf(line: number, field: string): string {
  return `Line ${line}, column ${quoted([field])}`;
}

function ambiguous(
  kind: string,
  [cell, one, other]: unknown[],
  line: number,
  field: string,
  setting: string,
): SvgWireError {
  return new SvgWireError(
    `ambiguous-${kind}`,
    `${placeOf(line, field)}: the ${kind} ${quoted([cell])} is ambiguous: it may be ${one} or ${other}. Set ${setting}.`,
    { line, field },
  );
}
