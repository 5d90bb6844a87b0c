import { SvgWireError } from '../../base/errors';
import { clamp, type Point } from '../../base/geometry';
import { about, moverOf, turnBy } from '../../drawing/anatomy/mover';
import { pivotOf, turningPartsOf, whyTurnIsUnseen } from '../../drawing/anatomy/pivot';
import type { Control } from '../../views/diagram/feature';
import { handleControl } from './handle';

/** Clockwise from twelve o'clock. */
const degreesTo = (point: Point, from: Point): number =>
  (Math.atan2(point.x - from.x, from.y - point.y) * 180) / Math.PI;

/** The same direction, give or take whole turns, that is nearest to another. */
const nearestTo = (near: number, degrees: number): number =>
  degrees + 360 * Math.round((near - degrees) / 360);

/** It is drawn pointing at twelve o'clock, and turns to point at the pointer. */
export const knob: Control = /* @__PURE__ */ handleControl((anatomy, rigging) => {
  const { field, scene, edits } = rigging;
  const { pivot: name, angles: [first = -135, last = 135] = [] } = field.attributes;
  const pivot = pivotOf(anatomy, name, scene);
  if (typeof pivot === 'string') return pivot;
  const sweep = last - first;
  if (sweep === 0) return 'Its two “angles” are the same.';

  const doubt = whyTurnIsUnseen(anatomy, pivot);
  const turn = moverOf(turningPartsOf(anatomy), 'turn', edits);
  return {
    start() {
      if (!doubt) return;
      const message = `The knob “${field.attributes.name}” does not show its value. ${doubt}`;
      scene.warn(new SvgWireError('bad-setting', message, { field: field.attributes.name }));
    },
    place: (share) => turn(about(pivot, turnBy(first + sweep * share))),
    follow(_, share) {
      let now = share;
      return (pointer) => {
        // A knob of several turns is wound, so there it matters where it has come from.
        const near = first + sweep * (Math.abs(sweep) > 360 ? now : 0.5);
        now = clamp((nearestTo(near, degreesTo(pointer, pivot)) - first) / sweep, 0, 1);
        return now;
      };
    },
  };
});
