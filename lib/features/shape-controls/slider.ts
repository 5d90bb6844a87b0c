import { centreOf, type Point } from '../../base/geometry';
import { distance } from '../../drawing/anatomy/contours';
import { moverOf } from '../../drawing/anatomy/mover';
import { shiftBy } from '../../drawing/anatomy/space';
import { trackNamed, type Track } from '../../drawing/anatomy/track';
import type { Control } from '../../views/diagram/feature';
import { handleControl, type Rigging } from './handle';
import { Scale } from './scale';

/** Its centre stays on the track, at the place that is nearest to where it is pulled. */
export const slider: Control = /* @__PURE__ */ handleControl((anatomy, rigging) => {
  const { field, scene, edits } = rigging;
  const track = trackNamed(field.attributes.track, scene);
  if (typeof track === 'string') return track;

  const { box, mounts } = anatomy;
  const centre = centreOf(box);
  const move = moverOf(mounts, 'shift', edits);
  const [start, end] = [track.pointAt(0), track.pointAt(1)];
  return {
    isVertical: Math.abs(end.y - start.y) > Math.abs(end.x - start.x),
    start: () => jumpOnClick(track, Math.max(box.width, box.height), rigging),
    place(share) {
      const { x, y } = track.pointAt(share);
      move(shiftBy(x - centre.x, y - centre.y));
    },
    follow(from, share) {
      const held = track.pointAt(share);
      let last = share;
      return ({ x, y }) => {
        last = track.nearest({ x: held.x + x - from.x, y: held.y + y - from.y }, last);
        return last;
      };
    },
  };
});

/** A click on the track sends the handle there, unless the track is in other use too. */
function jumpOnClick(track: Track, reach: number, rigging: Rigging): void {
  const { shape, field, scene } = rigging;
  const rail = scene.shapeNamed(field.attributes.track!)!;
  const isShared = [...scene.plans].some(([other, { settings, shapes }]) => {
    const isInput = other !== field && other.attributes.type === 'input';
    return isInput && (shapes.includes(rail) || settings.track === field.attributes.track);
  });
  if (isShared || rail.element.contains(shape.element)) return;
  scene.onPress(rail.element, (press: Point) => {
    const share = track.nearest(press);
    const isBeside = distance(track.pointAt(share), press) > reach + track.thickness;
    if (isBeside || field.attributes.disabled) return;
    field.assign(new Scale(field).valueAt(share));
    shape.element.focus({ preventScroll: true });
  });
}
