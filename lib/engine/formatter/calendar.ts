import { itemAt, lastOf } from '../../base/built-ins';
import { type Moment, fractionOf, partsOf } from '../values/moment';
import { type Piece, Unsupported, isSign } from './pieces';
import { type Signs, inDigits } from './signs';

/** A section for dates, times and durations. `days` is the value as a spreadsheet counts it. */
export type CalendarWriter = (moment: Moment, days: number, signs: Signs) => string;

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
    const [before, last] = [itemAt(joined, -2), lastOf(joined)];
    const isOpen =
      before && letterOf(before) === 's' && last!.kind === 'sign' && /^\.0*$/.test(last!.text);
    if (isOpen && piece.kind === 'digit' && piece.text === '0')
      joined.push({ ...joined.pop()!, text: `${last!.text}0` });
    else joined.push(piece);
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
  return (
    letters.slice(0, at).join('').endsWith('h') ||
    letters
      .slice(at + 1)
      .join('')
      .startsWith('s')
  );
}

function partWriter(pieces: Piece[], at: number): CalendarWriter {
  const piece = pieces[at]!;
  const { kind, text } = piece;
  const letter = letterOf(piece);
  const digits =
    (
      get: (parts: number[], days: number) => number,
      width = Math.min(text.length, 2),
    ): CalendarWriter =>
    (moment, days, signs) =>
      inDigits(String(get(partsOf(moment), days)).padStart(width, '0'), signs);
  const name =
    (part: 'month' | 'weekday'): CalendarWriter =>
    (moment, _, signs) =>
      nameOf(part, text.length, moment, signs);

  if (isElapsed(piece)) {
    const milliseconds = (days: number): number => Math.round(days * 864e5);
    return digits(
      (_, days) => Math.floor((milliseconds(days) * perDay[letter]!) / 864e5),
      text.length - 2,
    );
  }
  if (isDecimalSeconds(piece)) {
    const places = text.length - 1;
    return (moment, _, signs) =>
      signs.decimal + inDigits(fractionOf(moment).padEnd(places, '0').slice(0, places), signs);
  }
  if (kind === 'half') {
    const halves = (text.length > 3 ? text.toUpperCase() : text).split('/');
    return ({ clock }) => halves[clock.getUTCHours() < 12 ? 0 : 1]!;
  }
  // T parts the day from the time, as in ISO 8601.
  if (!letter || text === 'T') return () => text;
  if (letter === 'y')
    return text.length > 2 ? digits(([year]) => year!, 4) : digits(([year]) => year! % 100, 2);
  if (letter === 'd') return text.length > 2 ? name('weekday') : digits((parts) => parts[2]!);
  if (letter === 's') return digits((parts) => parts[5]!);
  if (letter === 'm') {
    return text.length > 2
      ? name('month')
      : digits((parts) => parts[isMinute(pieces, at) ? 4 : 1]!);
  }
  if (letter !== 'h') throw new Unsupported(`"${text}" is no part of a date. Put it in quotes`);
  const hasHalves = pieces.some((each) => each.kind === 'half');
  return digits((parts) => (hasHalves ? parts[3]! % 12 || 12 : parts[3]!));
}

/** How many decimals of a second a section shows. */
export const secondPlaces = (pieces: Piece[]): number =>
  (pieces.find(isDecimalSeconds)?.text.length ?? 1) - 1;

export function calendarWriter(pieces: Piece[]): CalendarWriter {
  if (pieces.some((piece) => isSign(piece, '%')))
    throw new Unsupported('a date has no percent sign');
  const writers = pieces.map((_, at) => partWriter(pieces, at));
  return (...value) => writers.map((write) => write(...value)).join('');
}
