import { centreOf, type Point } from '../../base/geometry';
import { anatomyOf, type Anatomy } from '../../drawing/anatomy/anatomy';
import { about, moverOf, turnBy } from '../../drawing/anatomy/mover';
import { driven, numberIn, quoted, shareOf, type Drive } from './drive';
import { whyImmovable } from './unseen';

/** Turns the shape clockwise, as it is seen. */
export const rotate = driven('rotate', (drive) => {
  const { anatomy, field, edits } = drive;
  const problem = whyImmovable(anatomy);
  if (problem) return problem;
  const move = moverOf(anatomy.mounts, 'turn', edits);
  let pivot = field.attributes.pivot;
  let centre = pivotOf(drive);
  return (value) => {
    const { angles } = field.attributes;
    if (pivot !== field.attributes.pivot) {
      pivot = field.attributes.pivot;
      centre = pivotOf(drive);
    }
    const number = numberIn(value, drive);
    const [from = 0, to = 360] = angles ?? [];
    const degrees = angles ? from + (to - from) * shareOf(number, drive) : number;
    move(degrees && Number.isFinite(degrees) ? about(centre, turnBy(degrees)) : undefined);
  };
});

function pivotOf({ anatomy, field, scene, warn }: Drive): Point {
  const { pivot } = field.attributes;
  const { stage, drawing } = scene;
  if (!pivot) return centreOf(anatomy.extent);
  const named = drawing.shapes.named(pivot);
  if (named) return centreOf(stage.whileLaidOut(() => anatomyOf(named, stage)).extent);
  if (!/top|bottom|left|right|cent(er|re)|middle/.test(pivot)) {
    warn(`No shape is named ${quoted(pivot)}, so it turns about its own centre.`);
  }
  return onSide(pivot, anatomy);
}

function onSide(sides: string, { extent }: Anatomy): Point {
  const { x, y } = centreOf(extent);
  const way = (less: string, more: string): number =>
    Number(sides.includes(more)) - Number(sides.includes(less));
  return {
    x: x + (way('left', 'right') * extent.width) / 2,
    y: y + (way('top', 'bottom') * extent.height) / 2,
  };
}
