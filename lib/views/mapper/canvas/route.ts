import type { Box } from '../../../base/geometry';
import type { Connector } from '../../../models/mapping/connector';
import type { Pin } from './box';

/** A connector, and where it meets its two boxes. */
export interface Wire {
  connector: Connector;
  from: Pin;
  to: Pin;
}

/** A connector's ends on the canvas. */
export type Route = Record<'x1' | 'y1' | 'x2' | 'y2', number>;

/** The level stretch at each end. */
const STUB = 14;

export function routeOf({ from, to }: Wire): Route {
  const start = from.box.frame;
  const finish = to.box.frame;
  return {
    x1: start.x + start.width,
    y1: start.y + from.box.heightOf(from),
    x2: finish.x,
    y2: finish.y + to.box.heightOf(to),
  };
}

/** As a polyline's `points`. */
export const pointsOf = ({ x1, y1, x2, y2 }: Route): string =>
  `${x1},${y1} ${x1 + STUB},${y1} ${x2 - STUB},${y2} ${x2},${y2}`;

/** Whether any of a connector's three segments passes through a box. */
export function crosses({ x1, y1, x2, y2 }: Route, box: Box): boolean {
  return (
    segmentCrosses(x1, y1, STUB, 0, box) ||
    segmentCrosses(x1 + STUB, y1, x2 - x1 - 2 * STUB, y2 - y1, box) ||
    segmentCrosses(x2, y2, -STUB, 0, box)
  );
}

/** A segment misses a box only if a gap shows along x, along y, or across the segment. */
function segmentCrosses(x: number, y: number, dx: number, dy: number, box: Box): boolean {
  const awayX = 2 * (box.x - x) + box.width - dx;
  const awayY = 2 * (box.y - y) + box.height - dy;
  return (
    Math.abs(awayX) <= box.width + Math.abs(dx) &&
    Math.abs(awayY) <= box.height + Math.abs(dy) &&
    Math.abs(dx * awayY - dy * awayX) <= Math.abs(dx) * box.height + Math.abs(dy) * box.width
  );
}
