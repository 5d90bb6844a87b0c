// Sorts a shape's pieces into those that change their form and those that only go along, and puts
// warps on both. Several warps on one piece add up, so that a beam can be stretched and bent.

import { centreOf, cornersOf, type Point } from '../../../base/geometry';
import { hasPathData } from '../../../base/outline/shape-data';
import type { Anatomy } from '../../../drawing/anatomy/anatomy';
import { placeOnAxis, type Axis } from '../../../drawing/anatomy/axis';
import { distance } from '../../../drawing/anatomy/contours';
import { Edits } from '../../../drawing/anatomy/edits';
import { moverOf, type Move } from '../../../drawing/anatomy/mover';
import { anatomyNamed } from '../../../drawing/anatomy/named';
import type { Piece } from '../../../drawing/anatomy/pieces';
import { boxAroundAll, DrawingSpace, shiftBy, type Mount } from '../../../drawing/anatomy/space';
import type { Drive } from '../drive';
import { reshaperOf, type Warp } from './reshape';

/** Puts a warp on a shape, or with none takes it off. */
type Warper = (warp?: Warp) => void;

/** Why the shape's geometry cannot be written anew, so that it can only be scaled as a whole. */
export function whyRigid({ pieces, mounts }: Anatomy, axis: Axis): string | undefined {
  const isCopy = ({ element, kind }: Piece): boolean => kind !== 'text' && !hasPathData(element);
  if (pieces.some((piece) => isCopy(piece) && isLong(piece, axis))) {
    return 'An image, or a copy made with “use”, cannot change its form.';
  }
  return mounts.some(isCut) ? 'Its shape has a clip or a mask, which would cut it.' : undefined;
}

const isCut = ({ clip, mask }: Mount): boolean => Boolean(clip ?? mask);

/** Gives the reason instead, if the shape's form cannot be changed. */
export function warperOf(anatomy: Anatomy, axis: Axis, drive: Drive): Warper | string {
  const { field, scene, edits } = drive;
  const own = whyRigid(anatomy, axis) ? [scalerOf(anatomy, edits)] : formers(anatomy, axis, drive);
  if (own.length === 0) return 'Its shape has no line or area, and a label keeps its form.';
  const warpers = [...own];
  for (const name of field.attributes.carry ?? []) {
    const carried = anatomyNamed(name, scene);
    if (!carried) return `There is no shape named “${name}” for it to carry.`;
    warpers.push(riderOf(moverOf(carried.mounts, 'shift', edits), centreOf(carried.box)));
  }
  return (warp) => warpers.forEach((each) => each(warp));
}

function scalerOf({ mounts, figure }: Anatomy, edits: Edits): Warper {
  // A clip or a mask is scaled only with the element that has it.
  const scale = moverOf(mounts.some(isCut) ? mounts : figure, 'size', edits);
  return (warp) => scale(warp?.matrix);
}

const riderOf =
  (move: Move, anchor: Point): Warper =>
  (warp) => {
    const shift = warp?.carriedShiftOf(anchor);
    move(shift && shiftBy(shift.x, shift.y));
  };

/** A warper for each piece, or none if no piece would change its form. */
function formers(anatomy: Anatomy, axis: Axis, drive: Drive): Warper[] {
  const { scene, edits } = drive;
  const anchors = anchorsOf(anatomy, axis, drive);
  const forms = anatomy.pieces.filter((piece) => !anchors.has(piece));
  if (forms.length === 0) return [];

  const revealed = new Edits();
  for (const hider of anatomy.hiddenBy) revealed.style(hider, 'display')('inline');
  const space = new DrawingSpace(scene.stage.layer);
  const riders = [...anchors].map(([{ element }, anchor]) =>
    riderOf(moverOf([space.mountOf(element)], 'size', edits), anchor),
  );
  revealed.undo();
  return [...forms.map((piece) => reshaperOf(piece, edits)), ...riders];
}

/** Whether a piece covers most of the axis. */
function isLong({ box }: Piece, axis: Axis): boolean {
  const shares = cornersOf(box).map((corner) => placeOnAxis(axis, corner).share);
  return Math.max(...shares) - Math.min(...shares) > 0.5;
}

/** The pieces that keep their form, each with the point that it goes along with. */
function anchorsOf(
  { pieces, lettering, arrowheads, lines }: Anatomy,
  axis: Axis,
  { shape, scene }: Drive,
): Map<Piece, Point> {
  const anchors = new Map<Piece, Point>();
  const together = (group: Piece[]): void => {
    const centre = centreOf(boxAroundAll(group.map(({ box }) => box)));
    for (const piece of group) anchors.set(piece, centre);
  };
  for (const piece of pieces) {
    const isBolt = piece.element.localName === 'circle' && !isLong(piece, axis);
    if (isBolt || !hasPathData(piece.element)) together([piece]);
  }
  for (const label of lettering) if (label.pieces.length < pieces.length) together(label.pieces);

  const ends = lines.flatMap(({ contours }) =>
    contours.flatMap((each) => [each[0]!, each[each.length - 1]!]),
  );
  for (const head of arrowheads) {
    const gap = (end: Point): number => distance(end, centreOf(head.box));
    anchors.set(head, [...ends].sort((one, other) => gap(one) - gap(other))[0]!);
  }

  // The shapes of other fields' boxes, where they are grouped with this one.
  for (const [{ attributes }, { shapes }] of pieces.length > 1 ? scene.plans : []) {
    if (attributes.type === 'output' && attributes.bind?.length) continue;
    for (const { element } of shapes) {
      if (element === shape.element || !shape.element.contains(element)) continue;
      together(pieces.filter((piece) => element.contains(piece.element)));
    }
  }
  return anchors;
}
