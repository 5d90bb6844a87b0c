import { clamp } from '../../../base/geometry';
import { isOn } from '../../../models/diagram/values';
import type { Show } from '../../../views/diagram/feature';
import { numberIn, type Drive } from '../drive';
import { clockOf, type Movement } from './clock';

/** A movement that goes round and round. */
export interface Cycle {
  /** How many rounds it makes in a second, at a speed from -1 to 1. */
  rate(speed: number): number;
  /** Shows it under way. `phase` is the part of a round that is done, from 0 to 1. */
  show(phase: number): void;
  /** Tells that it runs, and which way, without movement. */
  mark(direction: number): void;
  /** Shows it at a speed of 0. */
  rest(): void;
}

/** A slower movement would be taken for none. */
const LEAST_SPEED = 0.05;

const SWITCH = /^(true|false|on|off|yes|no)$/i;

/** A value as a share of the greatest that the field expects, from -1 to 1. What is on is 1. */
export function signedShareOf(value: unknown, drive: Drive): number {
  const { min = 0, max = 100, states = [] } = drive.field.attributes;
  const state = states.findIndex((each) => each.value === value);
  if (state >= 0 && Number.isNaN(Number(value))) return state / (states.length - 1) || 0;
  if (SWITCH.test(String(value))) return Number(isOn(value));
  const greatest = Math.max(Math.abs(Number(min)), Math.abs(Number(max)));
  return clamp((numberIn(value, drive) ?? 0) / greatest, -1, 1) || 0;
}

/** Runs a cycle at the speed of each value. A new speed takes over from where the last has got to. */
export function running(cycle: Cycle, drive: Drive): Show {
  const { scene, edits } = drive;
  const clock = clockOf(scene);
  let speed = 0;
  let phase = 0;
  const movement: Movement = {
    advance(seconds) {
      phase += cycle.rate(speed) * seconds;
      phase -= Math.floor(phase);
      cycle.show(phase);
    },
    standStill: () => cycle.mark(Math.sign(speed)),
  };
  edits.onUndo(() => clock.stop(movement));
  return (value) => {
    const share = signedShareOf(value, drive);
    speed = Math.sign(share) * Math.max(Math.abs(share), LEAST_SPEED);
    // Movement would say that it is running now, which an old reading cannot.
    if (speed !== 0 && !drive.field.attributes.stale) return clock.start(movement);
    clock.stop(movement);
    if (speed === 0) cycle.rest();
    else movement.standStill();
  };
}
