import { centreOf, cornersOf, type Point } from '../../base/geometry';
import type { Anatomy } from './anatomy';
import { distance, type Contour } from './contours';
import { anatomyNamed, type Surroundings } from './named';
import { isSeen, type Piece } from './pieces';
import type { Mount } from './space';

const SIDE = /top|bottom|left|right|cent(er|re)|middle/i;

/**
 * The point that the setting `pivot` names: the centre of another shape, or the middle of a side, or
 * a corner. With no setting it is the shape's own axle. For one that names nothing it is the reason.
 */
export function pivotOf(
  anatomy: Anatomy,
  pivot: string | undefined,
  scene: Surroundings,
): Point | string {
  if (!pivot) return axleOf(anatomy);
  const other = anatomyNamed(pivot, scene);
  if (other) return centreOf(other.extent);
  if (!SIDE.test(pivot)) return `Its pivot “${pivot}” is neither a side nor the name of a shape.`;
  const { x, y, width, height } = anatomy.extent;
  const share = (less: RegExp, more: RegExp): number =>
    (1 + Number(more.test(pivot)) - Number(less.test(pivot))) / 2;
  return { x: x + width * share(/left/i, /right/i), y: y + height * share(/top/i, /bottom/i) };
}

/**
 * The point about which a shape turns without a wobble. The middle of its box is not that for a dial
 * with a pointer that sticks out, nor for a fan of three blades.
 */
function axleOf(anatomy: Anatomy): Point {
  const { box, body, outline } = anatomy;
  const size = Math.max(box.width, box.height);
  const disc = [...body, ...outline].find((piece) => isDisc(piece) && piece.box.width > 0.7 * size);
  if (disc) return centreOf(disc.box);
  const contours = contoursIn(anatomy);
  const [middle, balance] = [centreOf(box), balanceOf(contours)];
  return contours.length > 0 && reachOf(anatomy, balance) < reachOf(anatomy, middle)
    ? balance
    : middle;
}

/** How far a shape reaches from a point. */
export function reachOf(anatomy: Anatomy, from: Point): number {
  const contours = contoursIn(anatomy);
  const points = contours.length > 0 ? contours.flat() : cornersOf(anatomy.box);
  return points.reduce((most, point) => Math.max(most, distance(from, point)), 0);
}

/** What turns of a shape. A caption in real text stays upright. */
export const turningPartsOf = ({ mounts, figure, lettering }: Anatomy): Mount[] =>
  lettering.length > 0 ? mounts : figure;

/** Why a turn about a point would not show, if that is so. */
export function whyTurnIsUnseen(anatomy: Anatomy, pivot: Point): string | undefined {
  const turning = anatomy.pieces.filter((piece) => piece.kind !== 'text' && isSeen(piece));
  const isPlainDisc = ({ element, box, fills, strokes }: Piece): boolean =>
    element.matches('circle,ellipse') &&
    Math.abs(box.width - box.height) + distance(centreOf(box), pivot) < box.width / 100 &&
    ![...fills, ...strokes].some(({ value }) => value.startsWith('url(')) &&
    getComputedStyle(element).strokeDasharray === 'none';
  const isCut = anatomy.mounts.some(({ clip, mask }) => clip || mask);
  if (isCut || turning.length === 0 || !turning.every(isPlainDisc)) return undefined;
  return 'Its shape is a plain disc, which looks the same when it turns. Group a mark with it.';
}

function contoursIn({ body, outline, lines, arrowheads, lettering }: Anatomy): Contour[] {
  const letters = lettering.flatMap(({ pieces }) => pieces);
  const pieces = new Set([...body, ...outline, ...lines, ...arrowheads, ...letters]);
  return [...pieces].flatMap(({ contours }) => contours);
}

function isDisc({ box, contours: [edge = []] }: Piece): boolean {
  const [centre, radius] = [centreOf(box), box.width / 2];
  return (
    edge.length > 8 && edge.every((each) => Math.abs(distance(each, centre) / radius - 1) < 0.03)
  );
}

/** The centre of gravity of the contours, as if they were wire. */
function balanceOf(contours: Contour[]): Point {
  let [x, y, weight] = [0, 0, 0];
  for (const contour of contours) {
    contour.slice(1).forEach((to, index) => {
      const from = contour[index]!;
      const length = distance(from, to);
      x += ((from.x + to.x) / 2) * length;
      y += ((from.y + to.y) / 2) * length;
      weight += length;
    });
  }
  return { x: x / weight, y: y / weight };
}
