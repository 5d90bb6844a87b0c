import type { RunOptions } from '../../options';
import { readNumber } from '../../values/convert';
import { formatDate, parseDate } from '../../values/date-pattern';
import { type Decimal, approximate, divide, order, truncated, whole } from '../../values/decimal';
import { refuse } from '../../values/fault';
import {
  DAY,
  type Moment,
  daysOf,
  isoText,
  momentAt,
  partsOf,
  readClockOrMoment,
  toMoment,
} from '../../values/moment';
import { timeBetween } from '../everyday/date-arithmetic';
import type { Definition } from '../definition';

/** A unit is so many months, or so many milliseconds. */
const units = new Map([
  ['year', [12, 0]],
  ['month', [1, 0]],
  ['week', [0, 7 * DAY]],
  ['day', [0, DAY]],
  ['hour', [0, 36e5]],
  ['minute', [0, 6e4]],
  ['second', [0, 1e3]],
]);

function unitOf(name: string): [months: number, time: number] {
  const unit = units.get(name.toLowerCase().replace(/s$/, ''));
  return (
    (unit as [number, number]) ?? refuse(name, `is not one of ${[...units.keys()].join(', ')}`)
  );
}

/** A month after 31 January is the last day of February. */
function shift(moment: Moment, amount: number, unit: string): Moment {
  const [months, time] = unitOf(unit);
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

const dayOf = (moment: Moment): [year: number, month: number, day: number] =>
  partsOf(moment).slice(0, 3) as [number, number, number];

const daysBetween = (start: Moment, end: Moment): number =>
  Math.floor(daysOf(end)) - Math.floor(daysOf(start));

/** The units of a spreadsheet's DATEDIF, which goes by the calendar and leaves the time aside. */
function calendarDifference(start: Moment, end: Moment, unit: string): number {
  if (daysBetween(start, end) < 0) {
    refuse(isoText(start), `is after the end, which the unit "${unit}" does not allow`);
  }
  const [[year, month, day], [endYear, endMonth, endDay]] = [dayOf(start), dayOf(end)];
  const months = (endYear - year) * 12 + endMonth - month - Number(endDay < day);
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
  const [months, time] = unitOf(unit);
  const span = timeBetween(start, end, timeZone);
  if (time) return Math.trunc(Math.trunc(Number(span)) / time) + 0;
  if (order(span, 0) < 0) return 0 - difference(end, start, unit, timeZone);
  const [from, to] = [dayOf(start), dayOf(end)];
  let count = (to[0] - from[0]) * 12 + to[1] - from[1];
  if (order(timeBetween(shift(start, count, 'month'), end, timeZone), 0) < 0) count--;
  return Math.trunc(Math.max(count, 0) / months);
}

/** For each of a spreadsheet's numberings, the day that comes first, from 0 for Sunday. */
const weekStarts = new Map(
  [1, 2, 3, 11, 12, 13, 14, 15, 16, 17].map((type) => [
    type,
    type > 10 ? (type - 10) % 7 : Number(type > 1),
  ]),
);

function weekday({ clock }: Moment, numbering: Decimal = 2): number {
  const type = truncated(numbering);
  const first = weekStarts.get(type) ?? refuse(type, 'is not a numbering: 1, 2, 3, or 11 to 17');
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

const datePart = (at: number): Definition => ({
  inputs: 'date:date',
  output: 'number',
  run: (moment: Moment) => partsOf(moment)[at],
});

const timePart = (at: number): Definition => ({
  inputs: 'date:date',
  output: 'number',
  alsoTakes: ['time', 'number'],
  prepare: (options) => (value: unknown) => partsOf(toTime(value, options))[at],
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
    const [year, month] = dayOf(moment);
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
  year: datePart(0),
  month: datePart(1),
  day: datePart(2),
  hour: timePart(3),
  minute: timePart(4),
  second: timePart(5),
  weekday: { inputs: 'date:date numbering:number?', output: 'number', run: weekday },
} satisfies Record<string, Definition>;
