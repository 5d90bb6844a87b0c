import { readHostClock } from '../../engine/values/host-clock';
import type { RunOptions } from '../../engine/options';

/** What a page can give to the formulas and the wiring of a diagram. */
export type HostOptions = Pick<
  RunOptions,
  'functions' | 'parameters' | 'dateOrder' | 'timeZone' | 'now' | 'random'
>;

export const readsClock = (type: string): boolean => type === 'today' || type === 'now';

let ownZone: string | undefined;

/**
 * "Today" is the visitor's own day. A diagram that never asks the time has no need of a zone, and
 * gives the same results everywhere.
 */
export function timeZoneOf({ timeZone }: HostOptions, usesClock: boolean): string | undefined {
  if (timeZone || !usesClock) return timeZone;
  return (ownZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone);
}

/** The options for one round of computing, in which every formula sees the same time. */
export function optionsForRound(given: HostOptions, usesClock: boolean): RunOptions {
  const { functions, parameters, dateOrder, random } = given;
  const timeZone = timeZoneOf(given, usesClock);
  let instant: number | undefined;
  const now = (): number => (instant ??= readHostClock({ now: given.now, timeZone }));
  return { functions, parameters, dateOrder, random, timeZone, now };
}
