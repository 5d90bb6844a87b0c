import { SvgWireError } from '../../core/errors';
import type { RunOptions } from '../options';
import { toText } from './convert';
import { refuse, show } from './fault';

/** A date as it was written. Only UTC methods touch `clock`, so the machine's zone never counts. */
export interface Moment {
  clock: Date;
  timed: boolean;
  /** `Z`, an offset such as `+02:00`, or nothing. */
  zone: string;
}

/** Year, month from 1, day, hour, minute, second and millisecond. */
export function partsOf({ clock }: Moment): number[] {
  return clock.toISOString().match(/\d+/g)!.map(Number);
}

/** Gives nothing for a day or an hour that the calendar does not have. */
export function momentOf(parts: number[], timed: boolean, zone = ''): Moment | undefined {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0, milli = 0] = parts;
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  clock.setUTCHours(hour, minute, second, milli);
  const offset = zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, h, m = '00') => `${h}:${m}`);
  const moment = { clock, timed, zone: offset.toUpperCase() };
  if (!clock.toJSON() || year > 9999) return undefined;
  return partsOf(moment).every((part, at) => part === (parts[at] ?? part)) ? moment : undefined;
}

export function isoText({ clock, timed, zone }: Moment): string {
  const text = clock.toJSON() ?? '';
  if (text.length !== 24)
    throw new SvgWireError('out-of-range', 'The year is not within 0 to 9999.');
  return timed ? text.replace(/(\.000)?Z/, zone) : text.slice(0, 10);
}

/** Milliseconds since 1970. A moment with no zone counts as UTC. */
export function instantOf({ clock, zone }: Moment): number {
  return Date.parse(clock.toISOString().replace('Z', zone || 'Z'));
}

const written =
  /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[T ](\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Reads ISO 8601, and other orders of day, month and year where only one reading is possible. */
export function toMoment(value: unknown, { dateOrder }: RunOptions = {}): Moment {
  const [, a = '', b = '', c = '', hour, minute, second, fraction, zone] =
    written.exec(toText(value).trim()) ?? [];
  const time = [hour, minute, second, fraction?.padEnd(4, '0').slice(1, 4)];
  const orders = { ymd: [a, b, c], dmy: [c, b, a], mdy: [c, a, b] };
  const [moment, other] = Object.entries(orders)
    .filter(([order, [year]]) => year!.length === 4 && [order, undefined].includes(dateOrder))
    .concat(a.length === 4 ? [['ymd', orders.ymd]] : [])
    .map(([, date]) => [...date, ...time].map((part) => Number(part ?? 0)))
    .map((parts) => momentOf(parts, hour !== undefined, zone))
    .filter((each) => each !== undefined);
  if (!moment) return refuse(value, 'is not a date. Give its pattern to PARSEDATE');
  if (!other || +other.clock === +moment.clock) return moment;
  throw new SvgWireError(
    'ambiguous-date',
    `${show(value)} may have the day or the month first. Set dateOrder to "dmy" or "mdy".`,
  );
}
