import { cornersOf, padBox } from '../../../base/geometry';
import { driven } from '../drive';
import { whyImmovable } from '../unseen';
import { Mark, pixelOf } from './marks';
import { running, type Cycle } from './running';

/** Blinks in a second. The slowest is still seen as one, and over three can bring on a seizure. */
const [SLOWEST, FASTEST] = [0.5, 2];
const DIMMED = 0.15;

/** It is dimmed for half of each round. Standing still, it is in a frame. */
export const blink = driven('blink', (drive) => {
  const problem = whyImmovable(drive.anatomy);
  if (problem) return problem;
  const { mounts, box } = drive.anatomy;
  const { scene, edits } = drive;
  const pixel = pixelOf(scene.stage);
  const corners = cornersOf(padBox(box, 4 * pixel));
  const frame = new Mark(mounts[mounts.length - 1]!, 4 * pixel, edits);
  const writes = mounts.map(({ element }) => edits.style(element, 'opacity'));
  const dim = (isDimmed: boolean): void =>
    mounts.forEach(({ opacity }, index) =>
      writes[index]!(isDimmed ? String(opacity * DIMMED) : undefined),
    );
  const cycle: Cycle = {
    rate: (speed) => SLOWEST + (FASTEST - SLOWEST) * Math.abs(speed),
    show(phase) {
      frame.hide();
      dim(phase >= 0.5);
    },
    mark() {
      dim(false);
      frame.show([[...corners, corners[0]!]]);
    },
    rest() {
      dim(false);
      frame.hide();
    },
  };
  return running(cycle, drive);
});
