import type { XmlElement } from '@rgrove/parse-xml';
import { hasOwn } from '../../base/built-ins';
import { isPlainNumber, scaledText, toScaled } from '../values/exact-number';
import type { Remark } from '../table/row';
import { quoted } from '../quoted';
import { dateText, daysOf, durationText, type DateSystem } from './days';
import { childrenOf } from './elements';
import { damaged } from './errors';
import { general, type NumberFormat } from './number-formats';
import { stringOf, unescaped } from './strings';

/** What a cell needs of its workbook to be read. */
export interface CellContext {
  strings: string[];
  formats: NumberFormat[];
  system: DateSystem;
  /** Set where the workbook asks to be calculated when it is opened, as those made by programs do. */
  isStale: boolean;
}

/** A cell as CSV would hold it. */
export interface SheetCell {
  text: string;
  isNumber?: boolean;
  remark?: Remark;
}

/** The digits that a spreadsheet keeps. What follows them in a file is binary noise. */
export const PRECISION = 15;

const CALCULATE = 'Open the workbook in a spreadsheet, and save it again.';

const uncalculated: Remark = {
  topic: 'uncalculated',
  text: `its formula has no saved result. ${CALCULATE}`,
  isFault: true,
};

const doubtful: Remark = {
  topic: 'doubtful',
  text: `its formula's saved result is 0, and may never have been calculated. ${CALCULATE}`,
};

export function readCell(cell: XmlElement, context: CellContext): SheetCell {
  const { t: type = 'n', s: style = 0 } = cell.attributes;
  const [inline] = type === 'inlineStr' ? childrenOf(cell, 'is') : [];
  if (inline) return { text: stringOf(inline).trim() };

  const stored = childrenOf(cell, 'v')[0]?.text.trim();
  const [formula] = childrenOf(cell, 'f');
  // Only a formula that gives text can have an empty result.
  if (formula && (stored === undefined || (!stored && type !== 'str'))) {
    return { text: `=${formula.text}`, remark: uncalculated };
  }
  if (!stored) return { text: '' };
  const read = hasOwn(readers, type) ? readers[type]! : readers.str!;
  const result = read(stored, context, context.formats[Number(style)] ?? general);
  return formula && context.isStale && stored === '0' ? { ...result, remark: doubtful } : result;
}

type Reader = (stored: string, context: CellContext, format: NumberFormat) => SheetCell;

/** By a cell's type: a number, a formula's text, a boolean, a shared text, an error, or an ISO date. */
const readers: Record<string, Reader> = {
  n: readNumber,
  str: (stored) => ({ text: unescaped(stored).trim() }),
  b: (stored) => ({ text: /^(0|false)$/i.test(stored) ? 'FALSE' : 'TRUE' }),
  s(stored, { strings }) {
    const text = strings[Number(stored)];
    if (text === undefined) throw damaged(`it lacks the shared text ${quoted([stored])}`);
    return { text };
  },
  e(stored) {
    const text = `it holds the error ${quoted([stored])}, which was read as text.`;
    return { text: stored, remark: { topic: 'error', text } };
  },
  d(stored, { system }, format) {
    const local = stored.replace(/Z$/, '');
    // A time alone may come with the day from which the workbook counts.
    const moment = format.kind === 'time' ? local.replace(/^1899-12-3[01]T/, '') : local;
    const days = daysOf(moment, system);
    if (days === undefined) return { text: local.replace(/T00:00:00(\.0+)?$/, '') };
    const isFine = 'isFine' in format ? format.isFine : true;
    const timed = format.kind === 'datetime';
    const hasDay = moment.includes('-');
    const text = hasDay
      ? dateText(days, system, { timed, isFine })
      : durationText(days, { isFine });
    return { text: text ?? local };
  },
};

function readNumber(stored: string, { system }: CellContext, format: NumberFormat): SheetCell {
  const isNumeral = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(stored);
  const number = Number(stored);
  if (!isNumeral || !Number.isFinite(number)) return { text: stored };
  // A whole number that a program wrote out has no noise, however long it is.
  const digits = /^-?[1-9]\d*$/.test(stored) ? stored : withoutNoise(number);
  if (format.kind === 'number') return { text: withPlaces(digits, format.places), isNumber: true };
  const text =
    format.kind === 'code' ? codeText(digits, format.around) : momentText(number, format, system);
  return text ? { text } : { text: digits, isNumber: true };
}

function withoutNoise(number: number): string {
  const rounded = number.toPrecision(PRECISION);
  const text = String(Number(rounded));
  return isPlainNumber(text) ? text : scaledText(toScaled(rounded));
}

/** Adds the zeros that a format shows, and takes no digit away. */
function withPlaces(digits: string, places: number): string {
  if (!places) return digits;
  const [whole, fraction = ''] = digits.split('.');
  return `${whole}.${fraction.padEnd(places, '0')}`;
}

/** Lays digits into the places of a code. Any that are too many stand before the first place. */
function codeText(digits: string, around: string[]): string | undefined {
  const [before, ...after] = around;
  if (/\D/.test(digits)) return undefined;
  const padded = digits.padStart(after.length, '0');
  const surplus = padded.length - after.length;
  const rest = after.map((text, place) => padded[surplus + place] + text).join('');
  return (before + padded.slice(0, surplus) + rest).trim();
}

/** A time of fewer days than this is a sum of hours, and not a date whose day is hidden. */
const LONGEST_TIME = 366;

function momentText(
  days: number,
  { kind, isFine }: Extract<NumberFormat, { isFine: boolean }>,
  system: DateSystem,
): string | undefined {
  const isTime = kind === 'duration' || (kind === 'time' && days < LONGEST_TIME);
  if (isTime) return durationText(days, { isFine });
  const date = dateText(days, system, { timed: kind !== 'date', isFine });
  return date ?? (days > 0 && days < 1 ? durationText(days, { isFine }) : undefined);
}
