import type { Point } from '../../../base/geometry';
import { about, moverOf, turnBy } from '../../../drawing/anatomy/mover';
import { pivotOf, reachOf, turningPartsOf, whyTurnIsUnseen } from '../../../drawing/anatomy/pivot';
import { driven } from '../drive';
import { whyImmovable } from '../unseen';
import { chevron, Mark, pixelOf } from './marks';
import { running, type Cycle } from './running';

/** Turns in a second at full speed. Faster, a fan's blades would seem to turn backwards. */
const TOP_RATE = 1;

/** An arrow around most of a circle, clockwise if the direction is 1. */
function roundArrow({ x, y }: Point, radius: number, direction: number): Point[][] {
  const angles = Array.from({ length: 25 }, (_, step) => direction * (step / 6 - 3) - Math.PI / 2);
  const arc = angles.map((angle) => ({
    x: x + radius * Math.cos(angle),
    y: y + radius * Math.sin(angle),
  }));
  return [arc, chevron(arc[24]!, angles[24]! + (direction * Math.PI) / 2, radius / 4)];
}

/** It stays where it has got to when it stops. Standing still, it bears an arrow. */
export const spin = driven('spin', (drive) => {
  const problem = whyImmovable(drive.anatomy);
  if (problem) return problem;
  const { anatomy, field, scene, edits } = drive;
  const pivot = pivotOf(anatomy, field.attributes.pivot, scene);
  if (typeof pivot === 'string') return pivot;
  const doubt = whyTurnIsUnseen(anatomy, pivot);
  if (doubt) drive.warn(doubt);
  const parts = turningPartsOf(anatomy);
  const turn = moverOf(parts, 'turn', edits);
  const radius = reachOf(anatomy, pivot) * 0.7;
  const width = Math.max(radius / 6, 2 * pixelOf(scene.stage));
  const arrow = new Mark(parts[parts.length - 1]!, width, edits);
  const cycle: Cycle = {
    rate: (speed) => speed * TOP_RATE,
    show(phase) {
      arrow.hide();
      turn(about(pivot, turnBy(phase * 360)));
    },
    mark: (direction) => arrow.show(roundArrow(pivot, radius, direction)),
    rest: () => arrow.hide(),
  };
  return running(cycle, drive);
});
