import { lastOf } from '../../../base/built-ins';
import type { Point } from '../../../base/geometry';
import type { Vertex } from '../../../base/outline/curves';
import type { Paint } from './paint';
import type { Polyline } from '../../../base/outline/path-data';

/** A straight piece of a line. Its heading is an angle in radians. */
interface Step {
  from: Vertex;
  to: Vertex;
  heading: number;
}

const QUARTER = Math.PI / 2;
/** The widest angle that one step of a round cap or join covers. */
const ROUND_STEP = 0.2;
/** A step as short as this is an error of rounding, and its heading means nothing. */
const NO_LENGTH = 1e-11;

function away({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + Math.cos(angle) * distance, y: y + Math.sin(angle) * distance };
}

/**
 * Polygons that together cover what a stroke paints: one for each step, join and cap. `radius` is
 * half its width.
 */
export function strokePolygons(
  { points, closed }: Polyline,
  radius: number,
  paint: Paint,
): Point[][] {
  const bar = (from: Point, to: Point, heading: number): Point[] => [
    away(from, heading - QUARTER, radius),
    away(to, heading - QUARTER, radius),
    away(to, heading + QUARTER, radius),
    away(from, heading + QUARTER, radius),
  ];

  /** The wedge that opens on the outside of a turn. */
  function join(at: Point, heading: number, turn: number, style: string): Point[] {
    const start = heading - Math.sign(turn) * QUARTER;
    const pieces = style === 'round' ? Math.ceil(Math.abs(turn) / ROUND_STEP) : 1;
    const rim = Array.from({ length: pieces + 1 }, (_, piece) =>
      away(at, start + (turn * piece) / pieces, radius),
    );
    const miter = 1 / Math.cos(turn / 2);
    if (style === 'miter' && miter <= Number(paint.strokeMiterlimit)) {
      rim.splice(1, 0, away(at, start + turn / 2, radius * miter));
    }
    return [at, ...rim];
  }

  const cap = (at: Point, heading: number): Point[] =>
    paint.strokeLinecap === 'round'
      ? join(at, heading, Math.PI, 'round')
      : bar(at, away(at, heading, radius), heading);

  const steps = stepsAlong(points);
  const polygons = steps.map(({ from, to, heading }) => bar(from, to, heading));
  steps.forEach(({ to, heading }, index) => {
    const next = steps[index + 1] ?? (closed ? steps[0] : undefined);
    const turn = next ? turnBetween(heading, next.heading) : 0;
    if (turn) polygons.push(join(to, heading, turn, to.smooth ? 'round' : paint.strokeLinejoin));
  });

  // A closed line has no ends, unless it is a mere dot.
  const hasEnds = !closed || steps.length === 0;
  if (hasEnds && paint.strokeLinecap !== 'butt') {
    polygons.push(
      cap(points[0]!, (steps[0]?.heading ?? 0) + Math.PI),
      cap(lastOf(points)!, lastOf(steps)?.heading ?? 0),
    );
  }
  return polygons;
}

function stepsAlong(points: Vertex[]): Step[] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index]!;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    return Math.hypot(dx, dy) > NO_LENGTH ? { from, to, heading: Math.atan2(dy, dx) } : [];
  });
}

/** The shorter way round from one heading to the next, between -π and π. */
function turnBetween(heading: number, next: number): number {
  return ((next - heading + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
}
