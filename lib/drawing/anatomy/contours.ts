// A browser tells the box around an element, but not what lies in it. Here an element's outline is
// read as lists of points, which are near enough to tell a line from an area, and a letter from a box.

import { cornersOf, transformPoint, type Box, type Matrix, type Point } from '../../base/geometry';
import { flattenPath } from '../../base/outline/path-data';
import { pathDataOf } from '../../base/outline/shape-data';

/** One stroke of the pen. If it is closed, it ends where it starts. */
export type Contour = Point[];

/** An element's contours, under a matrix. What is not a figure has that of its box. */
export function contoursOf(element: Element, box: Box, matrix: Matrix): Contour[] {
  const isBox = element.matches('rect:not([rx],[ry]),text,tspan,image,use,foreignObject');
  const contours = isBox
    ? [[...cornersOf(box), box]]
    : flattenPath(pathDataOf(element, box), 0).map(({ points }) => points);
  return contours.map((contour) => contour.map((point) => transformPoint(point, matrix)));
}

/** The area inside a contour. */
export function areaOf(contour: Contour): number {
  let twice = 0;
  contour.forEach((from, index) => {
    const to = contour[(index + 1) % contour.length]!;
    twice += from.x * to.y - to.x * from.y;
  });
  return Math.abs(twice / 2);
}

/** How long a contour is. */
export const lengthAlong = (contour: Contour): number =>
  contour.reduce((sum, to, index) => sum + distance(contour[index - 1] ?? to, to), 0);

/** Whether a point is inside some contours, and in none of their holes. */
export function surround(contours: Contour[], { x, y }: Point): boolean {
  let isInside = false;
  for (const contour of contours) {
    contour.forEach((from, index) => {
      const to = contour[(index + 1) % contour.length]!;
      if (from.y > y === to.y > y) return;
      const crossing = from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
      if (crossing > x) isInside = !isInside;
    });
  }
  return isInside;
}

export const distance = (one: Point, other: Point): number =>
  Math.hypot(one.x - other.x, one.y - other.y);
