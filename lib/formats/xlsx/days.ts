// A workbook stores a date as a count of days, and a time as a part of a day.

export type DateSystem = 1900 | 1904;

const DAY = 86_400_000;
const epochs = { 1900: Date.parse('1899-12-30'), 1904: Date.parse('1904-01-01') };
/** The 1900 system has a 29 February 1900 that never was, and counts truly only after it. */
const FIRST_TRUE_DAY = 61;
const END = Date.parse('+010000-01-01');

interface Precision {
  /** Set where a format shows parts of a second. Otherwise those are only the noise of a count. */
  isFine?: boolean;
}

function millisecondsIn(days: number, { isFine }: Precision): number {
  return isFine ? Math.round(days * DAY) : Math.round((days * DAY) / 1000) * 1000;
}

const clockOf = (iso: string): string => iso.slice(11, 23).replace('.000', '');

/** ISO 8601 text, with a time if it has one or is `timed`. Nothing for a count that is no date. */
export function dateText(
  days: number,
  system: DateSystem,
  { timed = false, isFine = false } = {},
): string | undefined {
  if (days < (system === 1900 ? 1 : 0)) return undefined;
  const isEarly = system === 1900 && days < FIRST_TRUE_DAY - 1;
  const instant = epochs[system] + millisecondsIn(days, { isFine }) + (isEarly ? DAY : 0);
  if (instant >= END) return undefined;
  const iso = new Date(instant).toISOString();
  return iso.slice(0, 10) + (timed || instant % DAY ? `T${clockOf(iso)}` : '');
}

/** Hours, minutes and seconds. The hours go on past 24. */
export function durationText(days: number, precision: Precision): string | undefined {
  const time = millisecondsIn(Math.abs(days), precision);
  if (!Number.isSafeInteger(time)) return undefined;
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, '0');
  const rest = clockOf(new Date(time % DAY).toISOString()).slice(2);
  return (days < 0 && time ? '-' : '') + hours + rest;
}

const isoMoment = /^(\d{4}-\d\d-\d\d)?(?:(?:^T?|T)(\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/;

/** The count of an ISO 8601 date, time, or both, with no zone. Nothing if it has no true count. */
export function daysOf(text: string, system: DateSystem): number | undefined {
  const [, day, clock] = isoMoment.exec(text) ?? [];
  if (!day && !clock) return undefined;
  const time = Date.parse(`1970-01-01T${clock ?? '00:00'}Z`);
  if (Number.isNaN(time) || time >= DAY) return undefined;
  if (!day) return time / DAY;
  const midnight = new Date(day);
  // Some engines take 30 February for a day in March.
  if (!midnight.toJSON()?.startsWith(day)) return undefined;
  const days = (midnight.getTime() - epochs[system] + time) / DAY;
  return days >= (system === 1900 ? FIRST_TRUE_DAY : 0) ? days : undefined;
}
