// A hairline is too thin to be hit, so the way from the pointer to each line is measured.

import type { Scene } from '../api';
import { bodyOf, drawnIn, type Layer } from './layers';

interface Point {
  x: number;
  y: number;
}

export function isOpenLine({ shape, children }: Layer): boolean {
  const line = drawnIn(shape);
  if (children.length > 0 || !line.matches('line,polyline,path:not([d*=z i])')) return false;
  return getComputedStyle(line).stroke !== 'none';
}

function distanceTo(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(from.x + share * dx - point.x, from.y + share * dy - point.y);
}

/** Those of some lines that pass within so many pixels of a point of the window. */
export function linesNear(lines: Layer[], { stage }: Scene, at: Point, reach: number): Layer[] {
  const fromScreen = stage.layer.getScreenCTM()!.inverse();
  const point = new DOMPoint(at.x, at.y).matrixTransform(fromScreen);
  const passes = (contour: Point[]): boolean =>
    contour.some(
      (to, index) => distanceTo(point, contour[index - 1] ?? to, to) <= reach * fromScreen.a,
    );
  return lines.filter(({ shape }) => {
    const { left, right, top, bottom } = bodyOf(shape)[0]!.getBoundingClientRect();
    if (Math.max(left - at.x, at.x - right, top - at.y, at.y - bottom) > reach) return false;
    return SvgWire.anatomyOf(shape, stage).pieces.some(
      ({ strokes, isHidden, contours }) => strokes.length > 0 && !isHidden && contours.some(passes),
    );
  });
}
