import { daysInMonth, startOfMonth } from './calendar';
import type { Datatype } from './datatype';
import { order, withoutEndZeros } from './numbers';

type Fields = Record<string, string | undefined>;

/** Whole seconds in UTC, and the digits of the rest. A time with no zone counts as UTC. */
interface Instant {
  seconds: bigint;
  fraction: string;
  zoned: boolean;
}

const fieldSyntax: Record<string, string> = {
  Y: '(?<year>-?(?:[1-9]\\d{3}\\d*|(?!0000)0\\d{3}))',
  M: '(?<month>0[1-9]|1[0-2])',
  D: '(?<day>0[1-9]|[12]\\d|3[01])',
  C: '(?<clock>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d|24:00:00(?!\\.0*[1-9]))(?:\\.(?<fraction>\\d+))?',
};
const zoneSyntax = '(?<zone>Z|[-+](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';
/** For a type that has no year, so that it may have a 29 February. */
const leapYear = '1972';

function clockSeconds(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(':').map(Number);
  return hours * 3600 + minutes * 60 + seconds;
}

function zoneSeconds(zone = 'Z'): number {
  return clockSeconds(zone.slice(1)) * (zone.startsWith('-') ? -1 : 1);
}

function isInCalendar({ year = leapYear, month = '1', day = '1' }: Fields): boolean {
  // The last four digits tell a leap year.
  return Number(day) <= daysInMonth(Number(year.slice(-4)), Number(month));
}

function instantOf(fields: Fields): Instant {
  const { year = leapYear, month = '1', day, clock = '', fraction = '', zone } = fields;
  // With no day to end, 24:00:00 is 00:00:00.
  const time = day
    ? (Number(day) - 1) * 86_400 + clockSeconds(clock)
    : clockSeconds(clock) % 86_400;
  const start = startOfMonth(BigInt(year) * 12n + BigInt(month) - 1n);
  return {
    seconds: start + BigInt(time - zoneSeconds(zone)),
    fraction: withoutEndZeros(fraction),
    zoned: zone !== undefined,
  };
}

/** XSD leaves a time with no zone unordered for 14 hours each way. xmllint orders it, as here. */
function compareInstants(one: Instant, other: Instant): number {
  const found = order(one.seconds, other.seconds) || order(one.fraction, other.fraction);
  return found === 0 && one.zoned !== other.zoned ? NaN : found;
}

/** In `layout`, Y, M, D and C stand for the year, the month, the day and the clock. */
export function dateType(name: string, layout: string): Datatype {
  const fields = layout.replace(/[YMDC]/g, (letter) => fieldSyntax[letter]!);
  const syntax = new RegExp(`^${fields}${zoneSyntax}$`);
  const fieldsOf = (text: string): Fields | undefined => syntax.exec(text)?.groups;
  const valueOf = (text: string): Instant => instantOf(fieldsOf(text)!);
  return {
    name,
    family: name,
    isValid(text) {
      const found = fieldsOf(text);
      return found !== undefined && isInCalendar(found);
    },
    key: (text) => Object.values(valueOf(text)).join(),
    compare: (one, other) => compareInstants(valueOf(one), valueOf(other)),
    hasZone: (text) => fieldsOf(text)!.zone !== undefined,
  };
}
