import { centreOf } from '../../base/geometry';
import { moverOf } from '../../drawing/anatomy/mover';
import { shiftBy } from '../../drawing/anatomy/space';
import { trackNamed } from '../../drawing/anatomy/track';
import { driven, shareOf } from './drive';
import { whyImmovable } from './unseen';

/** The shape's centre travels along its track. With no value it waits at the start. */
export const move = driven('move', (drive) => {
  const problem = whyImmovable(drive.anatomy);
  if (problem) return problem;
  const { box, mounts } = drive.anatomy;
  const { field, scene, edits } = drive;
  const track = trackNamed(field.attributes.track, scene);
  if (typeof track === 'string') return track;
  const centre = centreOf(box);
  const shift = moverOf(mounts, 'shift', edits);
  return (value) => {
    const { x, y } = track.pointAt(shareOf(value, drive));
    shift(shiftBy(x - centre.x, y - centre.y));
  };
});
