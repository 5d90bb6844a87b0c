import { plainNumber } from '../../../models/diagram/numbers';
import type { Binding, Display, Show } from '../../../views/diagram/feature';
import { clockOf, type Clock, type Movement } from './clock';

type Removable = Exclude<Display, Show>;

function numberIn(value: unknown): number | undefined {
  const number = typeof value === 'string' ? plainNumber(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/**
 * Lets a binding of numbers heed the setting `ease`. It is then shown those on the way to each value.
 * A switch that is on counts as `max`, so that a toggle moves a shape all the way.
 */
export const eased =
  (binding: Binding): Binding =>
  (shape, field, scene) => {
    const display = binding(shape, field, scene);
    if (!display) return undefined;
    const { ease: seconds = 0 } = field.attributes;
    const direct = typeof display === 'function' ? { show: display, remove() {} } : display;
    const { show, remove } = seconds > 0 ? easing(direct, seconds, clockOf(scene)) : direct;
    const numberFor = (isOn: boolean): number => (isOn ? Number(field.attributes.max ?? 100) : 0);
    return { show: (value) => show(typeof value === 'boolean' ? numberFor(value) : value), remove };
  };

/** Only a blend eases. The `colors` on the way to a value would tell of states that never were. */
export const easedOnScale =
  (binding: Binding): Binding =>
  (shape, field, scene) =>
    (field.attributes.scale ? eased(binding) : binding)(shape, field, scene);

function easing({ show, remove }: Removable, seconds: number, clock: Clock): Removable {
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
      remove();
    },
  };
}
