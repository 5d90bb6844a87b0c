// As in a spreadsheet, + and - count in days, and a time such as "14:30" is a part of a day.

import type { RunOptions } from '../options';
import { readNumber, toNumber } from './convert';
import { type Decimal, add, approximate, divide, order, subtract } from './decimal';
import { refuse } from './fault';
import {
  DAY,
  type Moment,
  exactInstant,
  isDate,
  isoText,
  readClock,
  readMoment,
  toMoment,
} from './moment';
import { placeBoth } from './zones';

const isMoment = (value: Decimal | Moment): value is Moment =>
  typeof value === 'object' && 'clock' in value;

function daysOrMoment(value: unknown, options: RunOptions): Decimal | Moment {
  const number = readNumber(value);
  if (number !== undefined) return number;
  if (typeof value !== 'string' && !(value instanceof Date)) return toNumber(value);
  const time = readClock(value);
  return time === undefined ? (readMoment(value, options) ?? toNumber(value)) : divide(time, DAY);
}

/**
 * With a time on one side both count in milliseconds, so that 10:00 less 8:00 is just two hours.
 */
function exactly(run: typeof add, given: unknown[], a: Decimal, b: Decimal): Decimal {
  const hasTime = given.some((each) => typeof each === 'string' && readClock(each) !== undefined);
  if (!hasTime) return run(a, b);
  const [x, y] = [a, b].map((days) => Math.round(approximate(days) * DAY));
  return divide(run(x!, y!), DAY);
}

function daysLater(moment: Moment, days: number): string {
  const time = Math.round(days * DAY);
  const timed = moment.timed || time % DAY !== 0;
  return isoText({ ...moment, clock: new Date(+moment.clock + time), timed });
}

/** The milliseconds from one moment to another. */
export function timeBetween(start: Moment, end: Moment, timeZone?: string): Decimal {
  const [from, to] = placeBoth(start, end, timeZone);
  return subtract(exactInstant(to), exactInstant(from));
}

export function addDates(a: unknown, b: unknown, options: RunOptions): Decimal | string {
  const [x, y] = [daysOrMoment(a, options), daysOrMoment(b, options)];
  if (!isMoment(x)) {
    return isMoment(y) ? daysLater(y, approximate(x)) : exactly(add, [a, b], x, y);
  }
  if (isMoment(y)) return refuse(b, 'is a date, and cannot be added to one. Add days');
  return daysLater(x, approximate(y));
}

export function subtractDates(a: unknown, b: unknown, options: RunOptions): Decimal | string {
  const [x, y] = [daysOrMoment(a, options), daysOrMoment(b, options)];
  if (!isMoment(y)) {
    return isMoment(x) ? daysLater(x, -approximate(y)) : exactly(subtract, [a, b], x, y);
  }
  if (!isMoment(x)) return refuse(b, 'is a date, and can be taken only from a date');
  return divide(timeBetween(y, x, options.timeZone), DAY);
}

/** A part of a day as text such as `14:30:00`. */
export const clockTextOf = (days: number): string =>
  new Date(Math.round(days * DAY)).toJSON().slice(11, 19);

/** The order of two times or of two dates, in any spelling that + and - read. */
export function compareTimes(a: unknown, b: unknown, options: RunOptions): number | undefined {
  const [first, second] = [readClock(a), readClock(b)];
  if (first !== undefined && second !== undefined) return order(first, second);
  // One that is ambiguous is an error only beside another date.
  if (!isDate(a) || !isDate(b)) return undefined;
  const [x, y] = placeBoth(toMoment(a, options), toMoment(b, options), options.timeZone);
  return order(exactInstant(x), exactInstant(y));
}
