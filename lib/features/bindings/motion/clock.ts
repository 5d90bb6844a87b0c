// All that moves by itself in a scene is driven by one clock. It runs only while something moves and
// the drawing is in view. Nothing moves for a person who has asked for reduced motion, or in a
// picture, so each movement also has a way to tell its state while it stands still.

import { lastOf } from '../../../base/built-ins';
import type { Scene } from '../../../views/diagram/feature';

export interface Movement {
  /** Goes on by some seconds, which may be 0. */
  advance(seconds: number): void;
  standStill(): void;
}

/** After a longer gap between frames, a movement goes on from where it was. */
const LONGEST_FRAME = 0.25;

export class Clock {
  private readonly movements = new Set<Movement>();
  private readonly preference = window.matchMedia?.('(prefers-reduced-motion: reduce)');
  private sightings?: IntersectionObserver;
  private isInView = true;
  private frame = 0;
  private lastTime?: number;

  constructor(private readonly element: Element) {}

  /** Starts a movement, or shows it anew if it is under way. */
  start(movement: Movement): void {
    if (this.movements.size === 0) this.watch();
    this.movements.add(movement);
    if (this.isStill) return movement.standStill();
    movement.advance(0);
    this.schedule();
  }

  stop(movement: Movement): void {
    if (!this.movements.delete(movement) || this.movements.size > 0) return;
    this.preference?.removeEventListener('change', this.reconsider);
    this.element.removeEventListener('sw-picture', this.freeze);
    this.sightings?.disconnect();
    window.cancelAnimationFrame?.(this.frame);
    this.frame = 0;
    this.lastTime = undefined;
  }

  /** Shows everything standing still, until the next frame. */
  private readonly freeze = (): void => {
    for (const movement of this.movements) movement.standStill();
    // A change that has just come to its end may have started a movement.
    for (const movement of this.movements) movement.standStill();
  };

  private get isStill(): boolean {
    return !this.isInView || !window.requestAnimationFrame || Boolean(this.preference?.matches);
  }

  private watch(): void {
    this.isInView = true;
    this.preference?.addEventListener('change', this.reconsider);
    this.element.addEventListener('sw-picture', this.freeze);
    this.sightings ??=
      window.IntersectionObserver &&
      new window.IntersectionObserver((entries) => {
        this.isInView = lastOf(entries)?.isIntersecting ?? true;
        this.reconsider();
      });
    this.sightings?.observe(this.element);
  }

  private readonly reconsider = (): void => {
    if (this.isStill) this.freeze();
    else this.schedule();
  };

  private schedule(): void {
    if (this.movements.size > 0) this.frame ||= window.requestAnimationFrame(this.tick);
  }

  private readonly tick = (time: number): void => {
    const seconds = Math.min((time - (this.lastTime ?? time)) / 1000, LONGEST_FRAME);
    const { isStill } = this;
    this.frame = 0;
    this.lastTime = isStill ? undefined : time;
    if (isStill) return;
    for (const movement of [...this.movements]) {
      if (this.movements.has(movement)) movement.advance(seconds);
    }
    this.schedule();
  };
}

const clocks = /* @__PURE__ */ new WeakMap<Scene, Clock>();

export function clockOf(scene: Scene): Clock {
  if (!clocks.has(scene)) clocks.set(scene, new Clock(scene.stage.el));
  return clocks.get(scene)!;
}
