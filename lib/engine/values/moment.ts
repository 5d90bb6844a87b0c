import { SvgWireError } from '../../base/errors';
import { dateReadings, zoneText } from '../../formats/values/dates';
import { spend } from '../program/meter';
import type { RunOptions } from '../options';
import { toText } from './convert';
import { type Decimal, withFiner } from './decimal';
import { refuse, show } from './fault';
import { withoutNames } from './zone-names';

/** A date as it was written. Only UTC methods touch `clock`, so the machine's zone never counts. */
export interface Moment {
  clock: Date;
  timed: boolean;
  /** `Z`, an offset such as `+02:00`, or nothing. */
  zone: string;
  /** The digits of the second that come after the milliseconds. */
  finer: string;
}

/** In milliseconds. */
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Day 0 of a spreadsheet, 30 December 1899. */
const FIRST_DAY = -25569 * DAY;

export interface Parts {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export function partsOf({ clock }: Moment): Parts {
  return {
    year: clock.getUTCFullYear(),
    month: clock.getUTCMonth() + 1,
    day: clock.getUTCDate(),
    hour: clock.getUTCHours(),
    minute: clock.getUTCMinutes(),
    second: clock.getUTCSeconds(),
  };
}

/** Whether ISO 8601 can write it with a year of four digits. */
function isWithinCalendar(clock: Date): boolean {
  const year = clock.getUTCFullYear();
  return year >= 0 && year <= 9999;
}

/** All the digits after the second's decimal point. */
export const fractionOf = ({ clock, finer }: Moment): string =>
  String(clock.getUTCMilliseconds()).padStart(3, '0') + finer;

/** A date as it was read from text. It has a time if it has any part of one. */
export interface Written extends Partial<Parts> {
  /** The digits after the second's decimal point. */
  fraction?: string;
  zone?: string;
}

/** Gives nothing for a day or an hour that the calendar does not have. */
export function momentOf(written: Written): Moment | undefined {
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = written;
  const { fraction = '', zone = '' } = written;
  spend(50);
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  clock.setUTCHours(hour, minute, second, Number(fraction.padEnd(3, '0').slice(0, 3)));
  const timed = (written.hour ?? written.minute ?? written.second) !== undefined || fraction !== '';
  const moment = { clock, timed, zone: zoneText(zone), finer: fraction.slice(3) };
  if (!isWithinCalendar(clock) || Number.isNaN(instantOf(moment))) return undefined;
  // A Date runs on into the next month or day, where a part is out of its range.
  const found = Object.values(partsOf(moment));
  const hasRunOn = [year, month, day, hour, minute, second].some((part, at) => part !== found[at]);
  return hasRunOn ? undefined : moment;
}

/** The moment of a spreadsheet's serial number, if it is within the calendar. */
export function momentAt(days: number): Moment | undefined {
  const clock = new Date(FIRST_DAY + Math.round(days * DAY));
  return isWithinCalendar(clock) ? { clock, timed: true, zone: '', finer: '' } : undefined;
}

/** A moment as a spreadsheet's serial number. */
export const daysOf = ({ clock }: Moment): number => (+clock - FIRST_DAY) / DAY;

export function checkYear(clock: Date): Date {
  if (isWithinCalendar(clock)) return clock;
  throw new SvgWireError('out-of-range', 'The year is not within 0 to 9999.');
}

export function isoText(moment: Moment): string {
  const text = checkYear(moment.clock).toJSON();
  if (!moment.timed) return text.slice(0, 10);
  const fraction = fractionOf(moment);
  return text.slice(0, 19) + (fraction === '000' ? '' : `.${fraction}`) + moment.zone;
}

/** Whole milliseconds since 1970. A moment with no zone counts as UTC. */
export function instantOf({ clock, zone }: Moment): number {
  return Date.parse(clock.toISOString().replace('Z', zone || 'Z'));
}

/** The same with every digit of the second. */
export function exactInstant(moment: Moment): Decimal {
  const instant = instantOf(moment);
  return moment.finer ? withFiner(instant, moment.finer.slice(0, 30)) : instant;
}

function momentOfIso(iso: string): Moment | undefined {
  const [, clock, fraction, zone] = /^(.{10}(?:T[\d:]+)?)\.?(\d*)(.*)/.exec(iso) ?? [];
  if (!clock) return undefined;
  const [year, month, day, hour, minute, second] = clock.split(/\D/).map(Number);
  return momentOf({ year, month, day, hour, minute, second, fraction, zone });
}

/**
 * Reads ISO 8601, the dates of mail and feeds, and other orders of day, month and year. It gives
 * nothing for what is no date, and throws where two readings are possible.
 */
export function readMoment(value: unknown, { dateOrder }: RunOptions = {}): Moment | undefined {
  const given = toText(value).trim();
  if (given.length > 100 || !/\d{4}|\d:\d/.test(given)) return undefined;
  const text = withoutNames(given);
  const [iso = '', other = iso] = dateReadings(text, dateOrder).values();
  const moment = momentOfIso(iso);
  if (!moment || other === iso) return moment;
  throw new SvgWireError(
    'ambiguous-date',
    `${show(value)} may have the day or the month first. Set dateOrder to "dmy" or "mdy".`,
  );
}

/** Whether a value is a date in some order of day and month. */
export const isDate = (value: unknown): boolean =>
  Boolean(readMoment(value, { dateOrder: 'dmy' }) ?? readMoment(value));

export function toMoment(value: unknown, options: RunOptions = {}): Moment {
  return (
    readMoment(value, options) ?? refuse(value, 'is not a date. Give its pattern to PARSEDATE')
  );
}

/** The hour from 0 to 23 that an hour with AM or PM stands for. */
export const hourOfDay = (hour: number, half: string): number =>
  (hour % 12) + (/p/i.test(half) ? 12 : 0);

const clockText = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s?([ap]m)?$/i;

/** The milliseconds of a time such as `14:30` or `2:30 PM`, or of a duration such as `37:30`. */
export function readClock(value: unknown): number | undefined {
  const [, hour, minute, second = 0, half] = clockText.exec(toText(value).trim()) ?? [];
  if (!hour || (half && Number(hour) > 12)) return undefined;
  const hours = half ? hourOfDay(Number(hour), half) : Number(hour);
  return hours * HOUR + Number(minute) * MINUTE + Math.round(Number(second) * 1000);
}

/** A time with no day lies on a spreadsheet's day 0. Its offset, if it has one, is left aside. */
export function readClockOrMoment(value: unknown, options: RunOptions): Moment | undefined {
  const time = readClock(toText(value).replace(/(Z|[+-]\d\d:\d\d)$/, ''));
  return time === undefined ? readMoment(value, options) : momentAt(time / DAY);
}
