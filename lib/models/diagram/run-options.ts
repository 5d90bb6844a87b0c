import { dates } from '../../engine/values/get-dates';
import type { RunOptions } from '../../engine/options';
import type { Round } from './rule';

export const readsClock = (operatorType: string): boolean =>
  operatorType === 'today' || operatorType === 'now';

const known = /* @__PURE__ */ new WeakMap<Round, RunOptions>();

/** The engine's options for a round. The clock is read once, so every formula sees the same time. */
export function runOptionsOf(round: Round): RunOptions {
  if (!known.has(round)) {
    const { options, timeZone } = round;
    const { functions, parameters, dateOrder, random } = options;
    let instant: number | undefined;
    const now = (): number => (instant ??= dates().readHostClock({ now: options.now, timeZone }));
    known.set(round, { functions, parameters, dateOrder, random, timeZone, now });
  }
  return known.get(round)!;
}
