// Cuts curves into straight steps, which stay within about a tenth of a pixel of them when drawn at
// `scale` pixels to the unit. Each function gives the points between a curve's two ends.

import { clamp, type Point } from '../geometry';

export interface Vertex extends Point {
  /** Set inside a curve, where a stroke bends and has no corner. */
  smooth?: boolean;
}

const FEWEST_STEPS = 12;
const MOST_STEPS = 500;
/** The first and last steps are this share of the curve, so that caps get their true direction. */
const END_STEP = 1e-4;
/** An arc counts as this many pixels in radius at least, since a wide stroke may go round it. */
const LEAST_RADIUS = 9;

/** `points` are the curve's start, its control points and its end. */
export function bezier(points: Point[], scale: number): Vertex[] {
  const start = points[0]!;
  const reach = Math.max(...points.map(({ x, y }) => Math.hypot(x - start.x, y - start.y)));
  return sample(2 * reach * scale, (t) => pointOnBezier(points, t));
}

/** De Casteljau's way: go the share `t` along each leg, until one point is left. */
function pointOnBezier(points: Point[], t: number): Point {
  if (points.length === 1) return points[0]!;
  const between = points.slice(1).map((to, index) => {
    const from = points[index]!;
    return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
  });
  return pointOnBezier(between, t);
}

/**
 * `values` are the numbers of an `A` command. This works in the space where the arc's ellipse is a
 * unit circle, and the middle of its chord is the origin.
 */
export function arc(from: Point, to: Point, values: number[], scale: number): Vertex[] {
  const [statedRx = 0, statedRy = 0, degrees = 0, isLarge, isClockwise] = values;
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const dx = (to.x - from.x) / 2;
  const dy = (to.y - from.y) / 2;
  const end = {
    x: (cos * dx + sin * dy) / Math.abs(statedRx),
    y: (cos * dy - sin * dx) / Math.abs(statedRy),
  };
  const halfChord = Math.hypot(end.x, end.y);
  if (!halfChord || !Number.isFinite(halfChord)) return [];

  // Radii too small to span the chord grow until they do.
  const rx = Math.abs(statedRx) * Math.max(1, halfChord);
  const ry = Math.abs(statedRy) * Math.max(1, halfChord);
  const direction = isClockwise ? 1 : -1;
  const halfSmallArc = Math.asin(Math.min(1, halfChord));
  const halfSweep = direction * (isLarge ? Math.PI - halfSmallArc : halfSmallArc);
  const middleAngle = Math.atan2(end.y, end.x) - (direction * Math.PI) / 2;
  const radiusInPixels = Math.max(rx * scale, ry * scale, LEAST_RADIUS);

  return sample(2 * Math.abs(halfSweep) * radiusInPixels, (t) => {
    const angle = middleAngle + (2 * t - 1) * halfSweep;
    const x = rx * (Math.cos(angle) - Math.cos(middleAngle) * Math.cos(halfSweep));
    const y = ry * (Math.sin(angle) - Math.sin(middleAngle) * Math.cos(halfSweep));
    return { x: from.x + dx + cos * x - sin * y, y: from.y + dy + sin * x + cos * y };
  });
}

/** `length` is in pixels, and `pointAt` takes a share of the curve from 0 to 1. */
function sample(length: number, pointAt: (t: number) => Point): Vertex[] {
  const steps = Math.ceil(clamp(2 * Math.sqrt(length), FEWEST_STEPS, MOST_STEPS));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    ...pointAt(clamp(step / steps, END_STEP, 1 - END_STEP)),
    smooth: true,
  }));
}
