// As in a spreadsheet, + and - count in days, and a time such as "14:30" is a part of a day.

import type { Flow } from '../../program/flow';
import type { RunOptions } from '../../options';
import { readNumber, toNumber } from '../../values/convert';
import { type Decimal, add, approximate, divide, subtract } from '../../values/decimal';
import { refuse } from '../../values/fault';
import {
  DAY,
  type Moment,
  exactInstant,
  isoText,
  readClock,
  readMoment,
} from '../../values/moment';
import { placeBoth } from '../../values/zones';
import type { Around, Run } from '../definition';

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

/**
 * TIME gives a part of a day, which a double cuts short. As text such as `14:30:00` it is exact.
 */
function asClock(flow: Flow): Flow {
  const get = (): unknown => {
    const days = flow.get();
    return typeof days === 'number'
      ? new Date(Math.round(days * DAY)).toJSON().slice(11, 19)
      : days;
  };
  return { ...flow, get };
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

export const addAny =
  (options: RunOptions): Run =>
  (a: unknown, b: unknown) => {
    if (Number.isFinite(a) && Number.isFinite(b)) return add(a as number, b as number);
    const [x, y] = [daysOrMoment(a, options), daysOrMoment(b, options)];
    if (!isMoment(x)) {
      return isMoment(y) ? daysLater(y, approximate(x)) : exactly(add, [a, b], x, y);
    }
    if (isMoment(y)) return refuse(b, 'is a date, and cannot be added to one. Add days');
    return daysLater(x, approximate(y));
  };

export const subtractAny =
  (options: RunOptions): Run =>
  (a: unknown, b: unknown) => {
    if (Number.isFinite(a) && Number.isFinite(b)) return subtract(a as number, b as number);
    const [x, y] = [daysOrMoment(a, options), daysOrMoment(b, options)];
    if (!isMoment(y)) {
      return isMoment(x) ? daysLater(x, -approximate(y)) : exactly(subtract, [a, b], x, y);
    }
    if (!isMoment(x)) return refuse(b, 'is a date, and can be taken only from a date');
    return divide(timeBetween(y, x, options.timeZone), DAY);
  };

/** The result is known to be a number only where both inputs are. */
export const givingDates: Around = (_, scope, build) => {
  let isNumeric = true;
  const flow = build(
    scope.withOperands((input, inner): Flow => {
      const operand = inner.flow(input);
      const type = input.kind === 'literal' ? typeof input.value : operand.type;
      isNumeric &&= type === 'number' || type === 'integer' || type === 'boolean';
      return input.kind === 'call' && input.type === 'time' ? asClock(operand) : operand;
    }),
  );
  return { ...flow, type: isNumeric ? 'number' : 'number or date' };
};
