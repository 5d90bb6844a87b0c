import { SvgWireError } from '../../base/errors';
import type { RunOptions } from '../options';
import type { Program } from '../program/scope';
import { toText } from '../values/convert';
import { type Decimal, multiply, round, subtract } from '../values/decimal';
import { refuse, show } from '../values/fault';
import { type Moment, exactInstant, instantOf, isoText, readMoment } from '../values/moment';
import { convertZone, momentIn, placeIn } from '../values/zones';
import { lazy } from './common';
import type { Definition, Help } from './definition';

/** The milliseconds since 1970 by the host's clock, or else the machine's. */
export function readHostClock({ now = Date.now, timeZone }: RunOptions): number {
  const time = typeof now === 'function' ? now() : now;
  const moment = typeof time === 'string' && readMoment(time);
  const instant = moment ? instantOf(placeIn(moment, timeZone)) : new Date(+time).getTime();
  if (!Number.isNaN(instant)) return instant;
  const message = `The clock is fixed at ${show(time)}. Give a time such as 2026-03-04T09:30:00Z.`;
  throw new SvgWireError('bad-option', message);
}

/** All of one run sees one time. */
const nowOf = (program: Program): number => (program.now ??= readHostClock(program.options));

const reading = (timed: boolean): Definition => ({
  inputs: 'zone:text?',
  output: 'date',
  build: lazy(([zone], { program }) => () => {
    const name = zone ? zone.get() : (program.options.timeZone ?? 'UTC');
    if (name === undefined || name === null || name === '') return undefined;
    return isoText({ ...momentIn(nowOf(program), toText(name)), timed });
  }),
});

const millisecondsIn = new Map([
  ['s', 1000],
  ['second', 1000],
  ['ms', 1],
  ['millisecond', 1],
]);

function epochUnit(name = 's'): number {
  const unit = millisecondsIn.get(name.toLowerCase().replace(/ds$/, 'd'));
  return unit ?? refuse(name, 'is neither "seconds" nor "milliseconds"');
}

function fromEpoch(time: Decimal, unit?: string): string {
  const milliseconds = multiply(time, epochUnit(unit));
  const towardsZero = Number(round(milliseconds, 0, 'down'));
  const rest = Number(subtract(milliseconds, towardsZero));
  const [instant, part] = rest < 0 ? [towardsZero - 1, rest + 1] : [towardsZero, rest];
  // Down to nanoseconds.
  const finer = Math.min(part, 0.999999).toFixed(6).slice(2).replace(/0+$/, '');
  return isoText(momentIn(instant, 'UTC', finer));
}

export const clock = {
  today: reading(false),
  now: reading(true),
  toZone: {
    inputs: 'date:date zone:text from:text?',
    output: 'date',
    aliases: 'toTimeZone convertZone',
    prepare:
      (options) =>
      (moment: Moment, zone: string, from = options.timeZone) =>
        isoText(convertZone(moment, zone, from)),
  },
  toEpoch: {
    inputs: 'date:date unit:text?',
    output: 'number',
    aliases: 'epoch',
    prepare: (options) => (moment: Moment, unit?: string) =>
      multiply(exactInstant(placeIn(moment, options.timeZone)), 1 / epochUnit(unit)),
  },
  fromEpoch: { inputs: 'time:number unit:text?', output: 'date', run: fromEpoch },
} satisfies Record<string, Definition>;

export const clockHelp: Help<typeof clock> = {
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
