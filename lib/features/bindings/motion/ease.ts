// Lets a binding of numbers heed the setting `ease`, by showing it the numbers on the way to each value.

import type { Field } from '../../../models/diagram/field';
import { plainNumber } from '../../../models/diagram/numbers';
import type { Binding, Display, Scene, Show } from '../../../views/diagram/feature';
import { clockOf, type Movement } from './clock';

type Removable = Exclude<Display, Show>;

/** The number that a switch counts as, so that a toggle takes a shape all the way. */
type Switch = (isOn: boolean, field: Field) => number;

const fromEndToEnd: Switch = (isOn, { attributes: { min = 0, max = 100 } }) =>
  Number(isOn ? max : min);

const fromRest: Switch = (isOn, field) => (isOn ? fromEndToEnd(isOn, field) : 0);

/** For a binding that shows a place between `min` and `max`. */
export const eased = (binding: Binding): Binding => easing(binding, fromEndToEnd);

/** For one that is at rest at 0, and goes the other way below that. */
export const easedFromRest = (binding: Binding): Binding => easing(binding, fromRest);

/** With no `angles` a value is in degrees, and has no ends. */
export const easedOverAngles = (binding: Binding): Binding =>
  easing(binding, (isOn, field) =>
    field.attributes.angles ? fromEndToEnd(isOn, field) : Number(isOn),
  );

/** Only a blend eases. The `colors` on the way to a value would tell of states that never were. */
export const easedOnScale =
  (binding: Binding): Binding =>
  (shape, field, scene) =>
    (field.attributes.scale ? eased(binding) : binding)(shape, field, scene);

const easing =
  (binding: Binding, numberFor: Switch): Binding =>
  (shape, field, scene) => {
    const display = binding(shape, field, scene);
    if (!display) return undefined;
    const direct = typeof display === 'function' ? { show: display, remove() {} } : display;
    const { show, remove } = follower(direct, field, scene);
    return {
      show: (value) => show(typeof value === 'boolean' ? numberFor(value, field) : value),
      remove,
    };
  };

function finiteIn(value: unknown): number | undefined {
  const number = typeof value === 'string' ? plainNumber(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function follower({ show, remove }: Removable, field: Field, scene: Scene): Removable {
  const clock = clockOf(scene);
  let shown: unknown;
  let target: unknown;
  let [from, to, passed] = [0, 0, 0];

  const arrive = (): void => {
    clock.stop(change);
    shown = target;
    show(target);
  };
  const change: Movement = {
    advance(more) {
      const { ease: seconds = 0 } = field.attributes;
      passed += more;
      if (passed >= seconds) return arrive();
      // It sets off at once and slows down, so that a stream of values is followed smoothly.
      shown = to + (from - to) * (1 - passed / seconds) ** 3;
      show(shown);
    },
    standStill: arrive,
  };
  return {
    show(value) {
      const before = target;
      target = value;
      if (!field.attributes.ease) return arrive();
      const [now, next] = [finiteIn(shown), finiteIn(value)];
      if (now === undefined || next === undefined || next === now) return arrive();
      if (next !== finiteIn(before)) [from, to, passed] = [now, next, 0];
      clock.start(change);
    },
    remove() {
      clock.stop(change);
      remove();
    },
  };
}
