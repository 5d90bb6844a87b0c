import { formatDate, parseDate } from '../values/date-pattern';
import { type Decimal, whole } from '../values/decimal';
import { refuse } from '../values/fault';
import { type Moment, instantOf, isoText, momentOf, partsOf } from '../values/moment';
import type { Definition, Help } from './definition';

/** A unit is so many months, or so many milliseconds. */
const units = new Map([
  ['year', [12, 0]],
  ['month', [1, 0]],
  ['week', [0, 6048e5]],
  ['day', [0, 864e5]],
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
  return { ...moment, clock, timed: moment.timed || time % 864e5 !== 0 };
}

function difference(start: Moment, end: Moment, unit = 'day'): number {
  const [months, time] = unitOf(unit);
  const span = instantOf(end) - instantOf(start);
  if (time) return Math.trunc(span / time) + 0;
  if (span < 0) return 0 - difference(end, start, unit);
  const [from, to] = [partsOf(start), partsOf(end)];
  let count = (to[0]! - from[0]!) * 12 + to[1]! - from[1]!;
  if (instantOf(shift(start, count, 'month')) > instantOf(end)) count--;
  return Math.trunc(Math.max(count, 0) / months);
}

function dateOf(...parts: Decimal[]): string {
  const moment = momentOf(
    parts.map((each) => whole(each)),
    false,
  );
  return isoText(moment ?? refuse(parts.join('-'), 'is not a day of the calendar'));
}

const part = (get: (moment: Moment) => unknown): Definition => ({
  inputs: 'date:date',
  output: 'number',
  run: get,
});

export const dates = {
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
  date: { inputs: 'year:number month:number day:number', output: 'date', run: dateOf },
  dateAdd: {
    inputs: 'date:date amount:number unit:text?',
    output: 'date',
    run: (moment: Moment, amount: Decimal, unit = 'day') =>
      isoText(shift(moment, whole(amount, 1e12), unit)),
  },
  dateDifference: {
    inputs: 'start:date end:date unit:text?',
    output: 'number',
    aliases: 'dateDiff dateDif',
    run: difference,
  },
  year: part((moment) => partsOf(moment)[0]),
  month: part((moment) => partsOf(moment)[1]),
  day: part((moment) => partsOf(moment)[2]),
  hour: part((moment) => partsOf(moment)[3]),
  minute: part((moment) => partsOf(moment)[4]),
  second: part((moment) => partsOf(moment)[5]),
  weekday: part(({ clock }) => clock.getUTCDay() || 7),
} satisfies Record<string, Definition>;

export const datesHelp: Help<typeof dates> = {
  parseDate: ['Reads a date by a pattern.', 'PARSEDATE("03/04/2026", "DD/MM/YYYY")', '2026-04-03'],
  formatDate: ['Writes a date by a pattern.', 'FORMATDATE(day, "D MMM YYYY")', '31 Jan 2026'],
  date: ['Makes a date from its parts.', 'DATE(2026, 2, 3)', '2026-02-03'],
  dateAdd: [
    'Adds days, or another unit from seconds to years.',
    'DATEADD(day, 1, "month")',
    '2026-02-28',
  ],
  dateDifference: [
    'The whole days, or other units, from start to end.',
    'DATEDIFF(day, "2026-03-02")',
    30,
  ],
  year: ['The year of a date.', 'YEAR(day)', 2026],
  month: ['The month of a date, from 1.', 'MONTH(day)', 1],
  day: ['The day of the month.', 'DAY(day)', 31],
  hour: [
    'The hour, in the zone that the date is written in.',
    'HOUR("2026-01-31T23:15:00-05:00")',
    23,
  ],
  minute: ['The minute of a time.', 'MINUTE("2026-01-31 23:15")', 15],
  second: ['The second of a time.', 'SECOND("2026-01-31T23:15:42Z")', 42],
  weekday: ['The day of the week: 1 for Monday, 7 for Sunday.', 'WEEKDAY(day)', 6],
};
