import type { Box } from '../../../base/geometry';
import type { Connector } from '../../../models/mapping/connector';
import type { AnchorPlace } from './box';

/** A connector, and where it meets its two boxes. */
export interface DrawnConnector {
  connector: Connector;
  from: AnchorPlace;
  to: AnchorPlace;
}

/** A connector's ends on the canvas. Between them run a level stub, a slope and another stub. */
export type Route = Record<'x1' | 'y1' | 'x2' | 'y2', number>;

const STUB = 14;

export function routeOf({ from, to }: DrawnConnector): Route {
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

/**
 * The segment runs from (x, y) by (dx, dy). It misses a box only if a gap shows between the two
 * along x, along y, or at right angles to the segment.
 */
function segmentCrosses(x: number, y: number, dx: number, dy: number, box: Box): boolean {
  const halfWidth = box.width / 2;
  const halfHeight = box.height / 2;
  // From the middle of the segment to the middle of the box.
  const apartX = box.x + halfWidth - (x + dx / 2);
  const apartY = box.y + halfHeight - (y + dy / 2);
  const apartAcross = dx * apartY - dy * apartX;
  return (
    Math.abs(apartX) <= halfWidth + Math.abs(dx) / 2 &&
    Math.abs(apartY) <= halfHeight + Math.abs(dy) / 2 &&
    Math.abs(apartAcross) <= Math.abs(dx) * halfHeight + Math.abs(dy) * halfWidth
  );
}
