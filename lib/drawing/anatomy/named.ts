import type { Shape } from '../names/shapes';
import { anatomyOf, type Anatomy } from './anatomy';

/** The part of a scene that shapes are looked up and measured in. */
export interface Surroundings {
  readonly stage: Parameters<typeof anatomyOf>[1] & { whileLaidOut<T>(measure: () => T): T };
  shapeNamed(name: string): Shape | undefined;
}

/** The anatomy of a shape that a setting names, such as a track or a pivot. */
export function anatomyNamed(name: string, scene: Surroundings): Anatomy | undefined {
  const { stage } = scene;
  const shape = scene.shapeNamed(name);
  return shape && stage.whileLaidOut(() => anatomyOf(shape, stage));
}
