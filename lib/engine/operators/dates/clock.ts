import type { Program } from '../../program/scope';
import { toText } from '../../values/convert';
import { type Decimal, multiply, round, subtract } from '../../values/decimal';
import { refuse } from '../../values/fault';
import { readHostClock } from '../../values/host-clock';
import { type Moment, exactInstant, isoText } from '../../values/moment';
import { convertZone, momentIn, placeIn } from '../../values/zones';
import type { Definition } from '../definition';
import { lazy } from '../lazy';

/** All of one run sees one time. */
const nowOf = (program: Program): number => (program.now ??= readHostClock(program.options));

const reading = ({ timed }: Pick<Moment, 'timed'>): Definition => ({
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
  const instant = rest < 0 ? towardsZero - 1 : towardsZero;
  const part = rest < 0 ? rest + 1 : rest;
  // The six digits of a millisecond that go down to nanoseconds.
  const finer = Math.min(part, 0.999999).toFixed(6).slice(2).replace(/0+$/, '');
  return isoText(momentIn(instant, 'UTC', finer));
}

export const clock = {
  today: reading({ timed: false }),
  now: reading({ timed: true }),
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
