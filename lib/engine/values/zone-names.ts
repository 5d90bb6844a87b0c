/**
 * The zones that dates are written with, in hours from UTC. Those of North America are as RFC 822
 * has them. Names with several meanings, such as IST and BST, are left out.
 */
const hoursByName = new Map(
  Object.entries({
    UT: 0,
    UTC: 0,
    GMT: 0,
    WET: 0,
    WEST: 1,
    CET: 1,
    CEST: 2,
    EET: 2,
    EEST: 3,
    EDT: -4,
    EST: -5,
    CDT: -5,
    CST: -6,
    MDT: -6,
    MST: -7,
    PDT: -7,
    PST: -8,
    JST: 9,
    KST: 9,
    AEST: 10,
    AEDT: 11,
    NZST: 12,
    NZDT: 13,
  }),
);

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** An offset in minutes as ISO 8601 writes it. */
export function offsetText(minutes: number): string {
  if (minutes === 0) return 'Z';
  const size = Math.abs(minutes);
  return `${minutes < 0 ? '-' : '+'}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

/** A zone at the start of a text: `Z`, an offset, a name, or an offset after GMT or UTC. */
export const zoneSpelling = /^((GMT|UTC)?[+-]\d\d(:?\d\d)?|[A-Z]+)/i;

/** The offset that such a zone stands for. A name that is not known comes back as it is. */
export function zoneOffset(zone: string): string {
  const hours = hoursByName.get(zone.toUpperCase());
  return hours === undefined ? zone.replace(/^(GMT|UTC)/i, '') : offsetText(hours * 60);
}

const weekday = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\.?(, ?| )/i;
const mailDate =
  /^(\d\d? [a-z]+) (\d\d|\d{4}) (\d\d?):?(\d\d(?::\d\d)?) ?([a-z]+|(?:GMT|UTC)?[+-][\d:]+)( \(.*\))?$/i;
const namedZone = /(:\d\d(?: ?[ap]m)? )([a-z]{2,4}(?:[+-][\d:]+)?)$/i;

/** As RFC 5322 has it, the year 49 is 2049 and the year 50 is 1950. */
function fullYear(year: string): number {
  if (year.length === 4) return Number(year);
  return Number(year) + (Number(year) < 50 ? 2000 : 1900);
}

/** Drops the weekday of `Wed, 02 Oct 2002 13:00:00 GMT`, and spells its zone as an offset. */
export function withoutNames(given: string): string {
  const date = given.replace(/\s+/g, ' ').replace(weekday, '');
  const [, day, year, hour, rest, zone] = mailDate.exec(date) ?? [];
  if (zone && !/^[ap]m$/i.test(zone)) {
    return `${day} ${fullYear(year!)} ${hour}:${rest} ${zoneOffset(zone)}`;
  }
  return date.replace(namedZone, (_, time: string, name: string) => time + zoneOffset(name));
}
