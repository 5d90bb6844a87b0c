import type { RunOptions } from '../../options';
import { readNumber } from '../../values/convert';
import { formatDate, parseDate } from '../../values/date-pattern';
import { type Decimal, approximate, divide, order, truncated, whole } from '../../values/decimal';
import { refuse } from '../../values/fault';
import {
  DAY,
  HOUR,
  MINUTE,
  type Moment,
  type Parts,
  daysOf,
  isoText,
  momentAt,
  partsOf,
  readClockOrMoment,
  toMoment,
} from '../../values/moment';
import { timeBetween } from '../../values/date-arithmetic';
import type { Definition } from '../definition';

/** A unit is so many months, or so many milliseconds. */
interface Unit {
  months: number;
  time: number;
}

const units = new Map<string, Unit>([
  ['year', { months: 12, time: 0 }],
  ['month', { months: 1, time: 0 }],
  ['week', { months: 0, time: 7 * DAY }],
  ['day', { months: 0, time: DAY }],
  ['hour', { months: 0, time: HOUR }],
  ['minute', { months: 0, time: MINUTE }],
  ['second', { months: 0, time: 1000 }],
]);

function unitOf(name: string): Unit {
  const unit = units.get(name.toLowerCase().replace(/s$/, ''));
  return unit ?? refuse(name, `is not one of ${[...units.keys()].join(', ')}`);
}

/** A month after 31 January is the last day of February. */
function shift(moment: Moment, amount: number, unit: string): Moment {
  const { months, time } = unitOf(unit);
  const clock = new Date(+moment.clock + amount * time);
  const day = clock.getUTCDate();
  clock.setUTCMonth(clock.getUTCMonth() + amount * months);
  if (clock.getUTCDate() !== day) clock.setUTCDate(0);
  return { ...moment, clock, timed: moment.timed || time % DAY !== 0 };
}

/** A month or a day beyond its range runs on into the next, so day 0 ends the month before. */
function dayAt(year: number, month: number, day: number): Moment {
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  return { clock, timed: false, zone: '', finer: '' };
}

const daysBetween = (start: Moment, end: Moment): number =>
  Math.floor(daysOf(end)) - Math.floor(daysOf(start));

/** By the calendar alone, so there is one from 31 January to 1 February. */
function monthsBetween(start: Moment, end: Moment): number {
  const [from, to] = [partsOf(start), partsOf(end)];
  return (to.year - from.year) * 12 + to.month - from.month;
}

/** The units of a spreadsheet's DATEDIF, which goes by the calendar and leaves the time aside. */
function calendarDifference(start: Moment, end: Moment, unit: string): number {
  if (daysBetween(start, end) < 0) {
    refuse(isoText(start), `is after the end, which the unit "${unit}" does not allow`);
  }
  const { year, month, day } = partsOf(start);
  const isLastMonthShort = partsOf(end).day < day;
  const months = monthsBetween(start, end) - (isLastMonthShort ? 1 : 0);
  const years = Math.floor(months / 12);
  const differences: Record<string, number> = {
    d: daysBetween(start, end),
    m: months,
    y: years,
    ym: months % 12,
    md: daysBetween(dayAt(year, month + months, day), end),
    yd: daysBetween(dayAt(year + years, month, day), end),
  };
  return differences[unit.toLowerCase()]!;
}

function difference(start: Moment, end: Moment, unit: string, timeZone?: string): number {
  if (/^(d|m|y|ym|md|yd)$/i.test(unit)) return calendarDifference(start, end, unit);
  const { months, time } = unitOf(unit);
  const span = timeBetween(start, end, timeZone);
  // Adding 0, and taking from 0, keep -0 out of the result.
  if (time) return Math.trunc(Math.trunc(Number(span)) / time) + 0;
  if (order(span, 0) < 0) return 0 - difference(end, start, unit, timeZone);
  let count = monthsBetween(start, end);
  if (order(timeBetween(shift(start, count, 'month'), end, timeZone), 0) < 0) count--;
  return Math.trunc(Math.max(count, 0) / months);
}

/** For each of a spreadsheet's numberings, the day that comes first, from 0 for Sunday. */
const weekStarts: Record<number, number | undefined> = {
  1: 0,
  2: 1,
  3: 1,
  11: 1,
  12: 2,
  13: 3,
  14: 4,
  15: 5,
  16: 6,
  17: 0,
};

function weekday({ clock }: Moment, numbering: Decimal = 2): number {
  const type = truncated(numbering);
  const first = weekStarts[type] ?? refuse(type, 'is not a numbering: 1, 2, 3, or 11 to 17');
  return ((clock.getUTCDay() - first + 7) % 7) + (type === 3 ? 0 : 1);
}

function timeOf(...parts: Decimal[]): Decimal {
  const [hour, minute, second] = parts.map((each) => truncated(each));
  const seconds = hour! * 3600 + minute! * 60 + second!;
  if (seconds < 0) refuse(parts.join(':'), 'is a negative time');
  return divide(seconds % 86400, 86400);
}

/** A date with a time, a time alone, or a number of days. */
function toTime(value: unknown, options: RunOptions): Moment {
  const days = readNumber(value);
  if (days === undefined) return readClockOrMoment(value, options) ?? toMoment(value, options);
  const moment = order(days, 0) < 0 ? undefined : momentAt(approximate(days));
  return moment ?? refuse(value, 'is not a time, nor a number of days');
}

const datePart = (part: keyof Parts): Definition => ({
  inputs: 'date:date',
  output: 'number',
  run: (moment: Moment) => partsOf(moment)[part],
});

const timePart = (part: keyof Parts): Definition => ({
  inputs: 'date:date',
  output: 'number',
  alsoTakes: ['time', 'number'],
  prepare: (options) => (value: unknown) => partsOf(toTime(value, options))[part],
});

const monthsOn = (
  run: (moment: Moment, months: number) => Moment,
  aliases: string,
): Definition => ({
  inputs: 'date:date months:number',
  output: 'date',
  aliases,
  run: (moment: Moment, months: Decimal) =>
    isoText({ ...run(moment, truncated(months)), timed: false }),
});

export const calendar = {
  parseDate: {
    inputs: 'text:text pattern:text',
    output: 'date',
    aliases: 'dateParse',
    run: (text: string, pattern: string) =>
      text.trim() ? isoText(parseDate(text, pattern)) : undefined,
  },
  formatDate: {
    inputs: 'date:date pattern:text',
    output: 'text',
    aliases: 'dateFormat',
    run: formatDate,
  },
  date: {
    inputs: 'year:number month:number day:number',
    output: 'date',
    run: (year: Decimal, month: Decimal, day: Decimal) =>
      isoText(dayAt(truncated(year), truncated(month), truncated(day))),
  },
  time: { inputs: 'hour:number minute:number second:number', output: 'number', run: timeOf },
  dateAdd: {
    inputs: 'date:date amount:number unit:text?',
    output: 'date',
    run: (moment: Moment, amount: Decimal, unit = 'day') =>
      isoText(shift(moment, whole(amount, 1e12), unit)),
  },
  addMonths: monthsOn((moment, months) => shift(moment, months, 'month'), 'edate'),
  endOfMonth: monthsOn((moment, months) => {
    const { year, month } = partsOf(moment);
    return dayAt(year, month + months + 1, 0);
  }, 'eomonth'),
  dateDifference: {
    inputs: 'start:date end:date unit:text?',
    output: 'number',
    aliases: 'dateDiff dateDif',
    prepare:
      (options) =>
      (start: Moment, end: Moment, unit = 'day') =>
        difference(start, end, unit, options.timeZone),
  },
  days: {
    inputs: 'end:date start:date',
    output: 'number',
    run: (end: Moment, start: Moment) => daysBetween(start, end),
  },
  year: datePart('year'),
  month: datePart('month'),
  day: datePart('day'),
  hour: timePart('hour'),
  minute: timePart('minute'),
  second: timePart('second'),
  weekday: { inputs: 'date:date numbering:number?', output: 'number', run: weekday },
} satisfies Record<string, Definition>;
