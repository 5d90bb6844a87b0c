import { plainNumber } from '../../../models/diagram/numbers';
import type { Binding, Display, Show } from '../../../views/diagram/feature';
import { clockOf, type Clock, type Movement } from './clock';

const numberIn = (value: unknown): number | undefined =>
  typeof value === 'number' || typeof value === 'string' ? plainNumber(String(value)) : undefined;

/** Lets a binding heed the setting `ease`. It is then shown the numbers on the way to each value. */
export const eased =
  (binding: Binding): Binding =>
  (shape, field, scene) => {
    const display = binding(shape, field, scene);
    const { ease: seconds = 0 } = field.attributes;
    if (!display || seconds <= 0) return display;
    const { show, remove } = typeof display === 'function' ? { show: display } : display;
    return easing(show, seconds, clockOf(scene), remove);
  };

function easing(show: Show, seconds: number, clock: Clock, remove?: () => void): Display {
  let shown: number | undefined;
  let target: unknown;
  let [from, to, passed] = [0, 0, 0];

  const arrive = (): void => {
    clock.stop(change);
    shown = numberIn(target);
    show(target);
  };
  const change: Movement = {
    advance(more) {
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
      const next = numberIn(value);
      const isNew = next !== numberIn(target);
      target = value;
      if (next === undefined || shown === undefined || next === shown) return arrive();
      if (isNew) [from, to, passed] = [shown, next, 0];
      clock.start(change);
    },
    remove() {
      clock.stop(change);
      remove?.();
    },
  };
}
