import { clamp } from '../../base/geometry';
import type { Field } from '../../models/diagram/field';

/** The numbers that a handle can take, by its field's `min`, `max` and `step`. */
export class Scale {
  readonly min: number;
  readonly max: number;
  /** What a dragged value is rounded to. */
  private readonly grain: number;
  /** What an arrow key adds. */
  private readonly stride: number;
  private readonly hasStep: boolean;

  constructor({ attributes: { min = 0, max = 100, step } }: Field) {
    this.min = Number(min);
    this.max = Number(max);
    this.hasStep = Boolean(Number(step));
    // With no step, the round number that gives a hundred places or more.
    const hundredth = 10 ** Math.floor(Math.log10(this.span / 100) + 1e-9);
    this.stride = Number(step) || hundredth;
    this.grain = Number(step) || Math.min(hundredth, 1);
  }

  get span(): number {
    return this.max - this.min;
  }

  /** Where a value lies, from 0 to 1. A blank lies at the start. */
  shareOf(value: unknown): number {
    return clamp((Number(value ?? this.min) - this.min) / this.span, 0, 1) || 0;
  }

  valueAt(share: number): number {
    return this.allowed(this.min + share * this.span);
  }

  /** The value after a key, or nothing for a key that a slider has no use for. */
  afterKey(key: string, value: unknown): number | undefined {
    const { min, max, stride } = this;
    const now = clamp(Number(value ?? min), min, max);
    const page = Math.max(stride, this.span / 10);
    const next = {
      ArrowRight: now + stride,
      ArrowUp: now + stride,
      ArrowLeft: now - stride,
      ArrowDown: now - stride,
      PageUp: now + page,
      PageDown: now - page,
      Home: min,
      End: max,
    }[key];
    return next === undefined ? undefined : this.allowed(next);
  }

  /** The nearest value that the field takes. A `step` need not go into the span evenly. */
  private allowed(value: number): number {
    const { min, max, grain } = this;
    const last = Math.floor(this.span / grain + 1e-9);
    if (value >= max && !this.hasStep) return max;
    const steps = clamp(Math.round((value - min) / grain), 0, last);
    // Rounding takes off what binary fractions add, as in 0.30000000000000004.
    const places = clamp(9 - Math.floor(Math.log10(grain)), 0, 100);
    return clamp(Number((min + steps * grain).toFixed(places)), min, max);
  }
}
