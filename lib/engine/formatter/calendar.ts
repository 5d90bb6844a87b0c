import { absolute, approximate, order } from '../values/decimal';
import { refuse } from '../values/fault';
import {
  DAY,
  type Moment,
  type Parts,
  daysOf,
  fractionOf,
  momentAt,
  partsOf,
} from '../values/moment';
import type { Bracketed } from './brackets';
import { isElapsed, letterOf } from './calendar-pieces';
import { type Piece, Unsupported, isSign } from './pieces';
import { type Signs, inDigits } from './signs';
import type { Section } from './types';

/** A section for dates, times and durations. `days` is the value as a spreadsheet counts it. */
type CalendarWriter = (moment: Moment, days: number, signs: Signs) => string;

const perDay: Record<string, number> = { h: 24, m: 1440, s: 86400 };

const isDecimalSeconds = ({ kind, text }: Piece): boolean =>
  kind === 'sign' && text.startsWith('.0');

const namers = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function nameOf(
  part: 'month' | 'weekday',
  width: number,
  moment: Moment,
  { locale }: Signs,
): string {
  const style = width > 3 ? 'long' : 'short';
  const key = [locale, part, style].join();
  if (!namers.has(key)) {
    const options = { [part]: style, timeZone: 'UTC', calendar: 'gregory' };
    namers.set(key, new Intl.DateTimeFormat(locale, options));
  }
  const name = namers.get(key)!.format(moment.clock);
  return part === 'month' && width === 5 ? name[0]! : name;
}

/** `m` is the minute after hours or before seconds, and the month anywhere else. */
function isMinute(pieces: Piece[], at: number): boolean {
  const letters = pieces.map(letterOf);
  const before = letters.slice(0, at).join('');
  const after = letters.slice(at + 1).join('');
  return before.endsWith('h') || after.startsWith('s');
}

type Count = (parts: Parts, days: number) => number;

function digitsWriter(count: Count, width: number): CalendarWriter {
  return (moment, days, signs) =>
    inDigits(String(count(partsOf(moment), days)).padStart(width, '0'), signs);
}

/** For `[h]`, `[mm]` or `[ss]`, which count on past a day. */
function elapsedWriter(piece: Piece): CalendarWriter {
  const unitsPerDay = perDay[letterOf(piece)]!;
  const count: Count = (_, days) => Math.floor((Math.round(days * DAY) * unitsPerDay) / DAY);
  return digitsWriter(count, piece.text.length - '[]'.length);
}

/** For a run of one of the letters y, m, d, h and s. */
function letterWriter(pieces: Piece[], at: number): CalendarWriter {
  const { text } = pieces[at]!;
  const isLong = text.length > 2;
  const digits = (count: Count): CalendarWriter => digitsWriter(count, Math.min(text.length, 2));
  const name = (part: 'month' | 'weekday'): CalendarWriter => {
    return (moment, _, signs) => nameOf(part, text.length, moment, signs);
  };
  switch (letterOf(pieces[at]!)) {
    case 'y':
      return isLong
        ? digitsWriter(({ year }) => year, 4)
        : digitsWriter(({ year }) => year % 100, 2);
    case 'm':
      if (isLong) return name('month');
      return isMinute(pieces, at) ? digits(({ minute }) => minute) : digits(({ month }) => month);
    case 'd':
      return isLong ? name('weekday') : digits(({ day }) => day);
    case 'h': {
      const hasHalves = pieces.some(({ kind }) => kind === 'half');
      return digits(({ hour }) => (hasHalves ? hour % 12 || 12 : hour));
    }
    case 's':
      return digits(({ second }) => second);
    default:
      throw new Unsupported(`"${text}" is no part of a date. Put it in quotes`);
  }
}

function partWriter(pieces: Piece[], at: number): CalendarWriter {
  const piece = pieces[at]!;
  const { kind, text } = piece;
  if (isElapsed(piece)) return elapsedWriter(piece);
  if (isDecimalSeconds(piece)) {
    const places = text.length - 1;
    return (moment, _, signs) =>
      signs.decimal + inDigits(fractionOf(moment).padEnd(places, '0').slice(0, places), signs);
  }
  if (kind === 'half') {
    // a/p keeps its case, and am/pm does not.
    const [morning, afternoon] = (text.length > 3 ? text.toUpperCase() : text).split('/');
    return ({ clock }) => (clock.getUTCHours() < 12 ? morning! : afternoon!);
  }
  // T parts the day from the time, as in ISO 8601.
  return kind === 'letters' && text !== 'T' ? letterWriter(pieces, at) : () => text;
}

/** How many decimals of a second a section shows. */
const secondPlaces = (pieces: Piece[]): number =>
  (pieces.find(isDecimalSeconds)?.text.length ?? 1) - 1;

function calendarWriter(pieces: Piece[]): CalendarWriter {
  if (pieces.some((piece) => isSign(piece, '%'))) {
    throw new Unsupported('a date has no percent sign');
  }
  const writers = pieces.map((_, at) => partWriter(pieces, at));
  return (...value) => writers.map((write) => write(...value)).join('');
}

/** A number is so many days, as in a spreadsheet. Only a duration can be negative. */
export function calendarSection({ pieces, language }: Bracketed): Section {
  if (language) throw new Unsupported(`${language} asks for the dates of another language`);
  const write = calendarWriter(pieces);
  const isDuration = pieces.some(isElapsed);
  const ticks = 86400 * 10 ** secondPlaces(pieces);
  return {
    writeMoment: (moment, signs) => write(moment, daysOf(moment), signs),
    writeNumber(number, signs) {
      const isNegative = order(number, 0) < 0;
      if (isNegative && !isDuration) refuse(number, 'is negative, so no date or time. Use [h]:mm');
      const size = approximate(absolute(number));
      const days = isDuration ? Math.round(size * ticks) / ticks : size;
      const moment = momentAt(days) ?? refuse(number, 'is too many days for a date');
      return (isNegative && days > 0 ? signs.minus : '') + write(moment, days, signs);
    },
  };
}
