import { SvgWireError } from '../../base/errors';
import { dateReadings, type DateOrder } from '../values/dates';
import { ExactNumber, exactNumber } from '../values/exact-number';
import type { ReadOptions } from '../options';
import type { Type } from '../schema/schema';
import { quoted } from '../quoted';
import type { Value } from '../values/value';
import { cellName, type TableLayout } from './layout';
import { splitAmount } from './money';
import { amountText, markShownBy, type DecimalMark } from './numbers';

export interface CellReader {
  /** Notes what a cell gives away about the file's habits. Cells are seen before they are read. */
  see?(cell: string): void;
  /** Gives nothing for a cell that is not of the column's kind. */
  read(cell: string, line: number, field: string): Value;
  /** Reads a cell that a sheet stores as a number, and that so has no habits. */
  readStored?(cell: string): Value;
}

/** `counted` is a column of text from which a mapping needs numbers. */
export type ColumnKind = Type['kind'] | 'counted';

/** The readers of one file's cells, by the kind of their column. Text needs none. */
export function cellReaders(
  layout: TableLayout,
  sampleMark: DecimalMark | undefined,
  options: ReadOptions,
): Partial<Record<ColumnKind, CellReader>> {
  const habit = numberHabit(layout, sampleMark, options.decimal);
  const number = numberReader(layout, habit);
  const date = dateReader(layout, options.dateOrder);
  const booleans = new Map([
    ['true', true],
    ['false', false],
  ]);
  const boolean: CellReader = { read: (cell) => booleans.get(cell.toLowerCase()) };
  return { number, integer: number, counted: countedReader(habit), date, datetime: date, boolean };
}

/** How one file writes its numbers. */
interface NumberHabit {
  see(cell: string): void;
  /** The numbers that a cell may be: none, one, or two where nothing settles it. */
  readings(cell: string): string[];
}

function numberHabit(
  { delimiter }: TableLayout,
  sampleMark?: DecimalMark,
  given?: DecimalMark,
): NumberHabit {
  const shown = new Set<DecimalMark>();

  const markFor = (cell: string): DecimalMark | undefined => {
    if (given) return given;
    if (shown.size > 0) return shown.size === 1 ? [...shown][0] : undefined;
    // Spreadsheets use semicolons where the comma is the decimal mark.
    const usual = delimiter === ';' ? ',' : '.';
    // Money seldom has three decimals, so its mark is no sign of a fraction.
    return sampleMark ?? (cell.includes(usual) && !splitAmount(cell) ? usual : undefined);
  };

  return {
    see(cell) {
      const showsNothingNew = shown.size === 1 && shown.has('.') && !cell.includes(',');
      if (showsNothingNew) return;
      const mark = markShownBy(cell);
      if (mark) shown.add(mark);
    },
    readings(cell) {
      const point = amountText(cell, '.');
      const comma = amountText(cell, ',');
      if (!point || !comma || point === comma) {
        const text = point ?? comma;
        return text ? [text] : [];
      }
      const mark = markFor(cell);
      return mark ? [mark === '.' ? point : comma] : [point, comma];
    },
  };
}

/** A whole number, or one with one or two digits after a point, which no habit reads otherwise. */
const needsNoHabit = (cell: string): boolean => /^-?(?:0|[1-9]\d*)(?:\.\d\d?)?$/.test(cell);

/** One of those that JavaScript is sure to write back as it is. */
const isShortNumber = (cell: string): boolean =>
  /^(?:0|-?[1-9]\d{0,11})(?:\.\d?[1-9])?$/.test(cell);

function numberReader(layout: TableLayout, { see, readings }: NumberHabit): CellReader {
  return {
    see,
    readStored: exactNumber,
    read(cell, line, field) {
      if (isShortNumber(cell)) return Number(cell);
      if (needsNoHabit(cell)) return exactNumber(cell);
      const [text, other] = readings(cell);
      if (!text) return undefined;
      const isMoney = splitAmount(cell) !== undefined;
      // Money may be on its way to a text, so its doubt is raised only where a number is needed.
      if (other && isMoney) return cell;
      if (other) throw ambiguous('number', cell, [text, other], layout, { line, field });
      // Digits in groups may be a code or a telephone number, which a text must get as it is.
      const isGrouped = /^-?\d+$/.test(text) && /\d\D\d/.test(cell);
      return isMoney || isGrouped ? new ExactNumber(text, cell) : exactNumber(text);
    },
  };
}

/** Settles by the file's habits what one cell cannot tell. As text, each cell stays what it is. */
function countedReader({ see, readings }: NumberHabit): CellReader {
  return {
    see,
    readStored: (cell) => cell,
    read(cell) {
      const [text, other] = needsNoHabit(cell) ? [] : readings(cell);
      return text && !other && text !== cell ? new ExactNumber(text, cell) : undefined;
    },
  };
}

/** From 20000 to 69999, which a spreadsheet takes for the years 1954 to 2091. */
const isCountOfDays = (cell: string): boolean => /^[2-6]\d{4}$/.test(cell);

function dateReader(layout: TableLayout, given?: DateOrder): CellReader {
  const shown = new Set<DateOrder>();
  return {
    see(cell) {
      // 25/12/2026 gives the order away, and 03/04/2026 does not.
      const [order, other] = /^\d\d?[-/]\d/.test(cell) ? dateReadings(cell).keys() : [];
      if (order && !other) shown.add(order);
    },
    readStored: (cell) =>
      isCountOfDays(cell.split('.')[0]!) ? layout.dateAt?.(Number(cell)) : undefined,
    read(cell, line, field) {
      if (/^\d{4}-\d\d-\d\d(?:T|$)/.test(cell)) return cell;
      if (isCountOfDays(cell)) {
        const message = `${cellName(layout, line, field)}: ${cell} is a spreadsheet's count of days, which may start in 1900 or 1904. Format the column as dates, and save again.`;
        throw new SvgWireError('ambiguous-date', message, { line, field });
      }
      const readings = dateReadings(cell, given);
      const [first, second = first] = readings.values();
      if (first === second) return first;
      const order = shown.size === 1 ? [...shown][0] : undefined;
      if (order && readings.has(order)) return readings.get(order);
      throw ambiguous('date', cell, [first!, second!], layout, { line, field });
    },
  };
}

const waysToSettle = { number: '`decimal` to "." or ","', date: '`dateOrder` to "dmy" or "mdy"' };

function ambiguous(
  kind: keyof typeof waysToSettle,
  cell: string,
  readings: string[],
  layout: TableLayout,
  place: { line: number; field: string },
): SvgWireError {
  const where = cellName(layout, place.line, place.field);
  const doubt = `the ${kind} ${quoted([cell])} is ambiguous: it may be ${readings.join(' or ')}`;
  return new SvgWireError(
    `ambiguous-${kind}`,
    `${where}: ${doubt}. Set ${waysToSettle[kind]}.`,
    place,
  );
}
