import { boxAround, cornersOf, invert, transformPoint } from '../../base/geometry';
import type { Box, Matrix, Point } from '../../base/geometry';
import { distance, type Contour } from './contours';

/** The line through the middle of a figure, from one end to the other. */
export interface Axis {
  start: Point;
  /** One unit long. */
  direction: Point;
  length: number;
  /** The figure's size across it. */
  thickness: number;
}

/** The direction that leads away from each side. */
const AWAY: Record<string, Point> = {
  left: { x: 1, y: 0 },
  right: { x: -1, y: 0 },
  top: { x: 0, y: 1 },
  bottom: { x: 0, y: -1 },
};

const dot = (one: Point, other: Point): number => one.x * other.x + one.y * other.y;
const turnTo = ({ x, y }: Point): Matrix => ({ a: x, b: y, c: -y, d: x, e: 0, f: 0 });

/**
 * The axis that leads away from a side. With no side it is the longer one, from the left or the
 * bottom. A figure that lies aslant has an axis that does.
 */
export function axisOf(contours: Contour[], box: Box, side?: string): Axis {
  const points = contours.length > 0 ? contours.flat() : cornersOf(box);
  const [upright, aslant] = [AWAY.left!, longestStep(contours)].map((each) =>
    axisAlong(points, each),
  ) as [Axis, Axis];
  const isAslant = aslant.length * aslant.thickness < 0.8 * upright.length * upright.thickness;
  const { x, y } = (isAslant ? aslant : upright).direction;
  const all = [
    { x, y },
    { x: -y, y: x },
    { x: -x, y: -y },
    { x: y, y: -x },
  ].map((each) => axisAlong(points, each));

  const wanted = AWAY[side ?? ''];
  const merit = ({ direction }: Axis): number => dot(direction, wanted ?? { x: 1, y: -0.99 });
  const candidates = wanted ? all : all.filter((each) => each.length >= each.thickness * 0.999);
  return candidates.reduce(
    (best, each) => (merit(each) > merit(best) ? each : best),
    candidates[0] ?? upright,
  );
}

/** The point that is a share of the way along an axis. */
export const alongAxis = ({ start, direction, length }: Axis, share: number): Point => ({
  x: start.x + direction.x * length * share,
  y: start.y + direction.y * length * share,
});

/** Where a point lies: `share` is 0 at the start and 1 at the end, and `aside` is to the right. */
export function placeOnAxis(axis: Axis, { x, y }: Point): { share: number; aside: number } {
  const { start, direction, length } = axis;
  const offset = { x: x - start.x, y: y - start.y };
  const aside = dot(offset, { x: -direction.y, y: direction.x });
  return { share: dot(offset, direction) / length, aside };
}

function axisAlong(points: Point[], direction: Point): Axis {
  const turn = turnTo(direction);
  const back = invert(turn);
  const { x, y, width, height } = boxAround(points.map((point) => transformPoint(point, back)));
  const start = transformPoint({ x, y: y + height / 2 }, turn);
  return { start, direction, length: width, thickness: height };
}

function longestStep(contours: Contour[]): Point {
  let direction = AWAY.left!;
  let longest = 0;
  for (const contour of contours) {
    contour.slice(1).forEach((to, index) => {
      const from = contour[index]!;
      const length = distance(from, to);
      if (length <= longest) return;
      longest = length;
      direction = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    });
  }
  return direction;
}
