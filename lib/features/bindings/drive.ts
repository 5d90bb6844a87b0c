// What the bindings share. Each is given the anatomy of its shape, makes its changes through `edits`
// so that they can be taken back, and says why if it cannot do what a person would expect.

import { SvgWireError } from '../../base/errors';
import { anatomyOf, type Anatomy } from '../../drawing/anatomy/anatomy';
import { Edits } from '../../drawing/anatomy/edits';
import { isPlainArea } from '../../drawing/anatomy/plain-area';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import { isEmpty } from '../../models/diagram/empty';
import { fractionOf } from '../../views/colors';
import type { Binding, Scene, Show } from '../../views/diagram/feature';
import { whyHidden } from './unseen';

/** One binding on one shape. */
export interface Drive {
  readonly shape: Shape;
  readonly anatomy: Anatomy;
  readonly field: Field;
  readonly scene: Scene;
  readonly edits: Edits;
  /** Says why the binding does not show, in a sentence or two. It is said once for each topic. */
  warn(reason: string, topic?: string): void;
}

/**
 * Makes a binding. `prepare` runs once all shapes are measured, and gives the function that shows a
 * value, or else the reason that it cannot. That function shows the value that it is handed, and not
 * the field's, so that it can be handed the values on the way to a new one. `prepareArea` takes
 * its place for a shape that is one plain area, and spares the anatomy.
 */
export function driven(
  name: string,
  prepare: (drive: Drive) => Show | string,
  prepareArea?: (drive: Omit<Drive, 'anatomy'>) => Show,
): Binding {
  return (shape, field, scene) => {
    const edits = new Edits();
    const said = new Set<string>();
    function warn(reason: string, topic = reason): void {
      if (said.has(topic)) return;
      said.add(topic);
      scene.warn(failure(name, field, reason));
    }
    let show: Show | undefined;
    function start(anatomy: Anatomy | undefined): void {
      if (!anatomy) {
        show = prepareArea?.({ shape, field, scene, edits, warn });
        return;
      }
      const drive = { shape, anatomy, field, scene, edits, warn };
      const prepared = prepare(drive);
      const reason = typeof prepared === 'string' ? prepared : whyHidden(name, anatomy, scene);
      if (reason) warn(reason);
      if (typeof prepared !== 'string') show = prepared;
    }
    const { stage } = scene;
    const isSpared = (): boolean => Boolean(prepareArea) && isPlainArea(shape, stage);
    stage.measureLater(() => (isSpared() ? undefined : anatomyOf(shape, stage)), start);
    return { show: (value) => show?.(value), remove: () => edits.undo() };
  };
}

export function failure(binding: string, field: Field, reason: string): SvgWireError {
  const { name } = field.attributes;
  const message = `The binding “${binding}” of “${name}” cannot show its value. ${reason}`;
  return new SvgWireError('binding-failed', message, { field: name });
}

/** A value as a number. Gives nothing for an empty one, and with a warning for any other. */
export function numberIn(value: unknown, { warn }: Drive): number | undefined {
  if (isEmpty(value)) return undefined;
  const number = Number(value);
  if (!Number.isNaN(number)) return number;
  warn(`${quoted(value)} is not a number.`, 'value');
  return undefined;
}

/** Where a value lies from `min` to `max`, as 0 to 1. */
export function shareOf(value: unknown, drive: Drive): number {
  const { field, warn } = drive;
  const { min = 0, max } = field.attributes;
  // A `max` below `min` turns the scale around, but only if it is given.
  const hasNoRange = max === undefined ? Number(min) >= 100 : Number(min) === Number(max);
  if (hasNoRange) warn('Its “max” is not above its “min”.');
  return fractionOf(field, numberIn(value, drive));
}

export const quoted = (value: unknown): string => `“${String(value).slice(0, 40)}”`;
