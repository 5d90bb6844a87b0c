import { lastOf } from '../../base/built-ins';
import type { Point } from '../../base/geometry';
import type { Polyline } from './path-data';

type Pen = Record<'strokeLinecap' | 'strokeLinejoin' | 'strokeMiterlimit', string>;

const QUARTER = Math.PI / 2;
/** The widest angle that one step of a round cap or join covers. */
const ROUND_STEP = 0.2;

function away({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + Math.cos(angle) * distance, y: y + Math.sin(angle) * distance };
}

/**
 * Polygons that together cover what a stroke paints: one for each step, join and cap. `radius` is
 * half its width.
 */
export function strokePolygons({ points, closed }: Polyline, radius: number, pen: Pen): Point[][] {
  const bar = (from: Point, to: Point, heading: number): Point[] => [
    away(from, heading - QUARTER, radius),
    away(to, heading - QUARTER, radius),
    away(to, heading + QUARTER, radius),
    away(from, heading + QUARTER, radius),
  ];

  /** The wedge that opens on the outside of a turn. */
  function join(at: Point, heading: number, turn: number, style: string): Point[] {
    const start = heading - Math.sign(turn) * QUARTER;
    const steps = style === 'round' ? Math.ceil(Math.abs(turn) / ROUND_STEP) : 1;
    const rim = Array.from({ length: steps + 1 }, (_, step) =>
      away(at, start + (turn * step) / steps, radius),
    );
    const miter = 1 / Math.cos(turn / 2);
    if (style === 'miter' && miter <= Number(pen.strokeMiterlimit)) {
      rim.splice(1, 0, away(at, start + turn / 2, radius * miter));
    }
    return [at, ...rim];
  }

  const cap = (at: Point, heading: number): Point[] =>
    pen.strokeLinecap === 'round'
      ? join(at, heading, Math.PI, 'round')
      : bar(at, away(at, heading, radius), heading);

  const steps = points.slice(1).flatMap((to, index) => {
    const from = points[index]!;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    return Math.hypot(dx, dy) > 1e-11 ? { from, to, heading: Math.atan2(dy, dx) } : [];
  });
  const polygons = steps.map(({ from, to, heading }) => bar(from, to, heading));
  steps.forEach(({ to, heading }, index) => {
    const next = steps[closed ? (index + 1) % steps.length : index + 1];
    const turn = next && ((next.heading - heading + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
    if (turn) polygons.push(join(to, heading, turn, to.smooth ? 'round' : pen.strokeLinejoin));
  });
  if (pen.strokeLinecap !== 'butt' && (!closed || steps.length === 0)) {
    polygons.push(
      cap(points[0]!, (steps[0]?.heading ?? 0) + Math.PI),
      cap(lastOf(points)!, lastOf(steps)?.heading ?? 0),
    );
  }
  return polygons;
}
