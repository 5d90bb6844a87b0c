import { spend } from '../program/meter';
import { refuse } from './fault';
import { DAY, MINUTE, type Moment, checkYear, instantOf, isoText } from './moment';
import { offsetText } from './zone-names';

/** Gives a zone's offset from UTC at an instant, in minutes. */
type Zone = (instant: number) => number;

const zones = /* @__PURE__ */ new Map<string, Zone>();

/** Gives what a zone's clocks show at an instant: the weekday, and the minutes since midnight. */
function clockOf(timeZone: string): (instant: number) => { day: string; minutes: number } {
  const fields = {
    weekday: 'short',
    hour: 'numeric',
    minute: 'numeric',
    hourCycle: 'h23',
  } as const;
  const format = new Intl.DateTimeFormat('en-US', { ...fields, timeZone });
  return (instant) => {
    const [, day, hour, minute] = /([a-z]+)\D+(\d+):(\d+)/i.exec(format.format(instant))!;
    return { day: day!, minutes: Number(hour) * 60 + Number(minute) };
  };
}

function namedZone(timeZone: string): Zone {
  const localClock = clockOf(timeZone);
  const utcClock = clockOf('UTC');
  return (instant) => {
    spend(100);
    const local = localClock(instant);
    const utc = utcClock(instant);
    const ahead = local.minutes - utc.minutes;
    // With midnight between the two, the zone that seems to be ahead is behind.
    return local.day === utc.day ? ahead : ahead - Math.sign(ahead) * 24 * 60;
  };
}

function findZone(name: string): Zone | undefined {
  if (/^(UTC|GMT|Z)$/i.test(name)) return () => 0;
  const [, sign, hours, minutes = 0] =
    /^(?:UTC|GMT)?([+-])([01]?\d)(?::?([0-5]\d))?$/i.exec(name) ?? [];
  if (sign) {
    const size = Number(hours) * 60 + Number(minutes);
    return () => (sign === '-' ? -size : size);
  }
  // Browsers differ on short names, and some take BST for Bangladesh.
  if (name.length <= 4) return undefined;
  try {
    return namedZone(name);
  } catch {
    return undefined;
  }
}

/** The zone of a name in the IANA database, or of a fixed offset. */
function zoneNamed(name: string): Zone {
  if (!zones.has(name)) {
    spend(5000);
    if (zones.size > 600) zones.clear();
    const zone = findZone(name.trim());
    zones.set(name, zone ?? refuse(name, 'is not a time zone such as "Europe/Berlin" or "+02:00"'));
  }
  return zones.get(name)!;
}

/** What the clocks of a zone show at an instant. */
export function momentIn(instant: number, name: string, finer = ''): Moment {
  const offset = zoneNamed(name)(+checkYear(new Date(instant)));
  return {
    clock: new Date(instant + offset * MINUTE),
    timed: true,
    zone: offsetText(offset),
    finer,
  };
}

/** Gives a moment with no offset that of a zone. A time that comes twice in autumn is the first. */
export function placeIn(moment: Moment, name = 'UTC'): Moment {
  if (moment.zone) return moment;
  const zone = zoneNamed(name);
  const clock = +moment.clock;
  const offsets = [zone(clock - DAY), zone(clock + DAY)];
  const offset = offsets.find((each) => zone(clock - each * MINUTE) === each);
  if (offset === undefined && moment.timed) {
    refuse(isoText(moment), `is skipped by the clocks of ${name}`);
  }
  // Where the clocks skip midnight, the day starts as they do so.
  return { ...moment, zone: offsetText(offset ?? offsets[0]!) };
}

/** Two moments whose instants can be compared. Two with no offset are taken as they stand. */
export function placeBoth(a: Moment, b: Moment, name?: string): [Moment, Moment] {
  return a.zone || b.zone ? [placeIn(a, name), placeIn(b, name)] : [a, b];
}

/** The same instant on the clocks of another zone. */
export const convertZone = (moment: Moment, to: string, from?: string): Moment =>
  momentIn(instantOf(placeIn(moment, from)), to, moment.finer);
