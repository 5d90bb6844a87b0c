import { SvgWireError } from '../../base/errors';
import { dateReadings, type DateOrder } from '../values/dates';
import { ExactNumber, exactNumber } from '../values/exact-number';
import type { ReadOptions } from '../options';
import type { Type } from '../schema/schema';
import { quoted } from '../quoted';
import type { Value } from '../values/value';
import { cellName, type Layout } from './layout';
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
  layout: Layout,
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
  { delimiter }: Layout,
  sampleMark?: DecimalMark,
  given?: DecimalMark,
): NumberHabit {
  const shown = new Set<DecimalMark>();

  /** Spreadsheets use semicolons where the comma is the decimal mark. */
  const markFor = (cell: string): DecimalMark | undefined => {
    if (given || shown.size === 1) return given ?? [...shown][0];
    const usual = delimiter === ';' ? ',' : '.';
    if (shown.size) return undefined;
    // Money seldom has three decimals, so its mark is no sign of a fraction.
    return sampleMark ?? (cell.includes(usual) && !splitAmount(cell) ? usual : undefined);
  };

  return {
    see(cell) {
      if (shown.size === 1 && shown.has('.') && !cell.includes(',')) return;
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

const needsNoHabit = (cell: string): boolean => /^-?(?:0|[1-9]\d*)(?:\.\d\d?)?$/.test(cell);

function numberReader(layout: Layout, { see, readings }: NumberHabit): CellReader {
  return {
    see,
    readStored: exactNumber,
    read(cell, line, field) {
      if (needsNoHabit(cell)) return exactNumber(cell);
      const [text, other] = readings(cell);
      if (!text) return undefined;
      const isMoney = splitAmount(cell) !== undefined;
      // Money may be on its way to a text, so its doubt is raised only where a number is needed.
      if (other && isMoney) return cell;
      if (other) {
        const setting = '`decimal` to "." or ","';
        throw ambiguous('number', [cell, text, other], layout, line, field, setting);
      }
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

function dateReader(layout: Layout, given?: DateOrder): CellReader {
  const shown = new Set<DateOrder>();
  return {
    see(cell) {
      // 25/12/2026 gives the order away, and 03/04/2026 does not.
      const [order, other] = /^\d\d?[-/]\d/.test(cell) ? dateReadings(cell).keys() : [];
      if (order && !other) shown.add(order);
    },
    readStored: (cell) => (/^[2-6]\d{4}(\.|$)/.test(cell) ? layout.dateAt?.(+cell) : undefined),
    read(cell, line, field) {
      if (/^\d{4}-\d\d-\d\d(?:T|$)/.test(cell)) return cell;
      if (/^[2-6]\d{4}$/.test(cell)) {
        const message = `${cellName(layout, line, field)}: ${cell} is a spreadsheet's count of days, which may start in 1900 or 1904. Format the column as dates, and save again.`;
        throw new SvgWireError('ambiguous-date', message, { line, field });
      }
      const readings = dateReadings(cell, given);
      const [first, second = first] = readings.values();
      if (first === second) return first;
      const order = shown.size === 1 ? [...shown][0] : undefined;
      if (order && readings.has(order)) return readings.get(order);
      const setting = '`dateOrder` to "dmy" or "mdy"';
      throw ambiguous('date', [cell, first, second], layout, line, field, setting);
    },
  };
}

function ambiguous(
  kind: string,
  [cell, one, other]: unknown[],
  layout: Layout,
  line: number,
  field: string,
  setting: string,
): SvgWireError {
  return new SvgWireError(
    `ambiguous-${kind}`,
    `${cellName(layout, line, field)}: the ${kind} ${quoted([cell])} is ambiguous: it may be ${one} or ${other}. Set ${setting}.`,
    { line, field },
  );
}
