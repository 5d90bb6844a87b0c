import { SvgWireError } from '../../core/errors';
import { dateReadings, zoneText } from '../../formats/dates';
import { spend } from '../meter';
import type { RunOptions } from '../options';
import { toText } from './convert';
import { refuse, show } from './fault';

/** A date as it was written. Only UTC methods touch `clock`, so the machine's zone never counts. */
export interface Moment {
  clock: Date;
  timed: boolean;
  /** `Z`, an offset such as `+02:00`, or nothing. */
  zone: string;
}

/** Year, month from 1, day, hour, minute, second and millisecond. */
export function partsOf({ clock }: Moment): number[] {
  return clock.toISOString().match(/\d+/g)!.map(Number);
}

/** Gives nothing for a day or an hour that the calendar does not have. */
export function momentOf(parts: number[], timed: boolean, zone = ''): Moment | undefined {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0, milli = 0] = parts;
  spend(50);
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  clock.setUTCHours(hour, minute, second, milli);
  const moment = { clock, timed, zone: zoneText(zone) };
  if (!clock.toJSON() || year > 9999 || Number.isNaN(instantOf(moment))) return undefined;
  return partsOf(moment).every((part, at) => part === (parts[at] ?? part)) ? moment : undefined;
}

export function isoText({ clock, timed, zone }: Moment): string {
  const text = clock.toJSON() ?? '';
  if (text.length !== 24)
    throw new SvgWireError('out-of-range', 'The year is not within 0 to 9999.');
  return timed ? text.replace(/(\.000)?Z/, zone) : text.slice(0, 10);
}

/** Milliseconds since 1970. A moment with no zone counts as UTC. */
export function instantOf({ clock, zone }: Moment): number {
  return Date.parse(clock.toISOString().replace('Z', zone || 'Z'));
}

/** Reads ISO 8601, and other orders of day, month and year where only one reading is possible. */
export function toMoment(value: unknown, { dateOrder }: RunOptions = {}): Moment {
  const [iso = '', other = iso] = dateReadings(toText(value).trim(), dateOrder).values();
  const [, clock, time, fraction = '', zone] = /^(.{10}(T[\d:]+)?)\.?(\d*)(.*)/.exec(iso) ?? [];
  const parts = clock?.split(/\D/).map(Number) ?? [NaN];
  parts[6] = Number(fraction.padEnd(3, '0').slice(0, 3));
  const moment = momentOf(parts, time !== undefined, zone);
  if (!moment) return refuse(value, 'is not a date. Give its pattern to PARSEDATE');
  if (other === iso) return moment;
  throw new SvgWireError(
    'ambiguous-date',
    `${show(value)} may have the day or the month first. Set dateOrder to "dmy" or "mdy".`,
  );
}
