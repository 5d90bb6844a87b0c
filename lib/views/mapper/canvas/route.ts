import type { Box, Point } from '../../../base/geometry';
import type { Connector } from '../../../models/mapping/connector';
import type { AnchorPlace } from './box';

/** A connector, and where it meets its two boxes. */
export interface DrawnConnector {
  connector: Connector;
  from: AnchorPlace;
  to: AnchorPlace;
  /**
   * Set where it runs to or from a chip: the connector from that chip into its row. `to` is then the
   * row, and so is the `from` of the outlet itself.
   */
  outlet?: Connector;
}

/** A connector's ends on the canvas. Between them run a level stub, a slope and another stub. */
export type Route = Record<'x1' | 'y1' | 'x2' | 'y2', number>;

export const STUB = 14;
/** Where its other row is out of view, a connector ends in a tail that points up or down to it. */
const TAIL = { x: 12, y: 8 };

export function routeOf({ connector, from, to, outlet }: DrawnConnector): Route {
  const start = from.box.frame;
  const finish = to.box.frame;
  const y1 = start.y + from.box.heightOf(from);
  const y2 = finish.y + to.box.heightOf(to);
  const chipEnd = finish.x - STUB;
  if (connector === outlet) return { x1: chipEnd, y1, x2: finish.x, y2 };
  return { x1: start.x + start.width, y1, x2: outlet ? chipEnd : finish.x, y2 };
}

/** Whether a connector has a row in view, or an operator, at either end. */
export const isInSight = ({ from, to }: DrawnConnector): boolean =>
  !from.box.beyond(from) || !to.box.beyond(to);

/** Whether the row at one of its ends is out of view. */
export const leadsAway = ({ from, to }: DrawnConnector): boolean =>
  from.box.beyond(from) !== 0 || to.box.beyond(to) !== 0;

/**
 * The corners of a connector that is in sight. One that leads away runs to the edge of the box
 * only if it is wanted `whole`. It comes in level through the lane of the chips, so that it passes
 * behind no chip but its own.
 */
export function cornersOf(drawn: DrawnConnector, { whole = false } = {}): Point[] {
  const { connector, from, to, outlet } = drawn;
  const { x1, y1, x2, y2 } = routeOf(drawn);
  const start = { x: x1, y: y1 };
  const finish = { x: x2, y: y2 };
  if (connector === outlet) return [start, finish];
  const out = { x: x1 + STUB, y: y1 };
  const into = { x: to.box.frame.x - to.box.lane - STUB, y: y2 };
  const toStart = whole ? 0 : from.box.beyond(from);
  const toFinish = whole ? 0 : to.box.beyond(to);
  if (toFinish) return [start, out, { x: out.x + TAIL.x, y: y1 + toFinish * TAIL.y }];
  if (toStart) return [{ x: into.x - TAIL.x, y: y2 + toStart * TAIL.y }, into, finish];
  return [start, out, into, finish];
}

/** As a polyline's `points`. */
export const pointsOf = (corners: Point[]): string =>
  corners.map(({ x, y }) => `${x},${y}`).join(' ');

/** The pieces of a line that lie in a box. */
export function piecesIn(corners: Point[], box: Box): [Point, Point][] {
  const pieces: [Point, Point][] = [];
  for (let at = 1; at < corners.length; at++) {
    const piece = clip(corners[at - 1]!, corners[at]!, box);
    if (piece) pieces.push(piece);
  }
  return pieces;
}

export const crosses = (corners: Point[], box: Box): boolean => piecesIn(corners, box).length > 0;

/** Between which shares of its way a move from `start` by `step` lies within a stretch. */
function sharesWithin(
  start: number,
  step: number,
  least: number,
  length: number,
): [number, number] {
  if (step === 0) return start >= least && start <= least + length ? [0, 1] : [1, 0];
  const one = (least - start) / step;
  const other = (least + length - start) / step;
  return step > 0 ? [one, other] : [other, one];
}

function clip({ x, y }: Point, end: Point, box: Box): [Point, Point] | undefined {
  const dx = end.x - x;
  const dy = end.y - y;
  const across = sharesWithin(x, dx, box.x, box.width);
  const down = sharesWithin(y, dy, box.y, box.height);
  const enters = Math.max(0, across[0], down[0]);
  const leaves = Math.min(1, across[1], down[1]);
  if (enters > leaves) return undefined;
  const pointAt = (share: number): Point => ({ x: x + share * dx, y: y + share * dy });
  return [pointAt(enters), pointAt(leaves)];
}
