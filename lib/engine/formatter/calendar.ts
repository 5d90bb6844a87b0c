import { itemAt, lastOf } from '../../base/built-ins';
import { DAY, type Moment, type Parts, fractionOf, partsOf } from '../values/moment';
import { type Piece, Unsupported, isSign } from './pieces';
import { type Signs, inDigits } from './signs';

/** A section for dates, times and durations. `days` is the value as a spreadsheet counts it. */
type CalendarWriter = (moment: Moment, days: number, signs: Signs) => string;

const perDay: Record<string, number> = { h: 24, m: 1440, s: 86400 };

export const isElapsed = ({ kind, text }: Piece): boolean =>
  kind === 'bracket' && /^\[(h+|m+|s+)\]$/i.test(text);

/** The letter of a part of a date or a time, in lower case. */
function letterOf(piece: Piece): string {
  if (isElapsed(piece)) return piece.text[1]!.toLowerCase();
  return piece.kind === 'letters' ? piece.text[0]!.toLowerCase() : '';
}

/** Joins the point and the zeros after the seconds into one piece. */
export function joinDecimalSeconds(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const before = itemAt(joined, -2);
    const last = lastOf(joined);
    const followsSeconds = before !== undefined && letterOf(before) === 's';
    const followsPoint = last?.kind === 'sign' && /^\.0*$/.test(last.text);
    if (followsSeconds && followsPoint && piece.kind === 'digit' && piece.text === '0') {
      joined[joined.length - 1] = { ...last, text: `${last.text}0` };
    } else {
      joined.push(piece);
    }
  }
  return joined;
}

const isDecimalSeconds = ({ kind, text }: Piece): boolean =>
  kind === 'sign' && text.startsWith('.0');

/** Whether pieces hold a part of a date or a time, and no other word. */
export function isCalendar(pieces: Piece[]): boolean {
  const letters = pieces.map(letterOf).join('');
  return (
    /[ymdhs]/.test(letters) && !pieces.some(({ kind }) => kind === 'digit' || kind === 'general')
  );
}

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
export const secondPlaces = (pieces: Piece[]): number =>
  (pieces.find(isDecimalSeconds)?.text.length ?? 1) - 1;

export function calendarWriter(pieces: Piece[]): CalendarWriter {
  if (pieces.some((piece) => isSign(piece, '%'))) {
    throw new Unsupported('a date has no percent sign');
  }
  const writers = pieces.map((_, at) => partWriter(pieces, at));
  return (...value) => writers.map((write) => write(...value)).join('');
}
