import type { Help } from './help';

export const datesHelp: Help<'Dates'> = {
  parseDate: ['Reads a date by a pattern.', 'PARSEDATE("03/04/2026", "DD/MM/YYYY")', '2026-04-03'],
  formatDate: ['Writes a date by a pattern.', 'FORMATDATE(day, "D MMM YYYY")', '31 Jan 2026'],
  date: [
    'Makes a date from its parts, which run on into the next. Unlike in a spreadsheet, the year 26 is no short form.',
    'DATE(2026, 3, 0)',
    '2026-02-28',
  ],
  time: [
    'A time as a part of a day, to add to a date.',
    'day + TIME(14, 30, 0)',
    '2026-01-31T14:30:00',
  ],
  dateAdd: [
    'Adds days, or another unit from seconds to years.',
    'DATEADD(day, 1, "month")',
    '2026-02-28',
  ],
  addMonths: [
    'The same day some months later, or that month’s last.',
    'EDATE(day, 3)',
    '2026-04-30',
  ],
  endOfMonth: ['The last day of the month, some months later.', 'EOMONTH(day, 1)', '2026-02-28'],
  dateDifference: [
    'The whole days, or other units, from start to end. "d", "m", "y", "ym", "md" and "yd" are as in a spreadsheet.',
    'DATEDIFF(day, "2026-03-02")',
    30,
  ],
  days: [
    'The days of the calendar from the second date to the first.',
    'DAYS("2026-03-02", day)',
    30,
  ],
  year: ['The year of a date. Unlike in a spreadsheet, a number is no date.', 'YEAR(day)', 2026],
  month: ['The month of a date, from 1.', 'MONTH(day)', 1],
  day: ['The day of the month.', 'DAY(day)', 31],
  hour: [
    'The hour of a time, in the zone that it is written in.',
    'HOUR("2026-01-31T23:15:00-05:00")',
    23,
  ],
  minute: ['The minute of a time.', 'MINUTE("23:15")', 15],
  second: ['The second of a time.', 'SECOND("2026-01-31T23:15:42Z")', 42],
  weekday: [
    'The day of the week, from 1 for Monday. A spreadsheet starts on Sunday, as the numbering 1 does.',
    'WEEKDAY(day)',
    6,
  ],
  today: [
    'The day, in the zone given or that of the run.',
    'TODAY("Pacific/Auckland")',
    '2026-03-05',
  ],
  now: [
    'The time, with its offset. It is the same throughout a run.',
    'NOW()',
    '2026-03-04T12:30:00Z',
  ],
  toZone: [
    'The same instant in another time zone. "from" is the zone of a time with no offset.',
    'TOZONE("2026-07-01 09:00", "Asia/Tokyo", "Europe/Berlin")',
    '2026-07-01T16:00:00+09:00',
  ],
  toEpoch: ['The seconds, or "milliseconds", since 1970.', 'TOEPOCH(day)', 1769817600],
  fromEpoch: [
    'The time that lies so many seconds, or "milliseconds", after 1970.',
    'FROMEPOCH(1769817600)',
    '2026-01-31T00:00:00Z',
  ],
};
