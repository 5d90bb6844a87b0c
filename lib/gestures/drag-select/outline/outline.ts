// Works out what a shape paints, as polygons. Firefox has no `getIntersectionList`, and the other
// engines answer it by bounding boxes. Clips, masks and markers are not looked at, and a dashed
// stroke counts as a solid one.

import { transformPoint, type Box, type Matrix } from '../../../base/geometry';
import type { Vertex } from '../../../base/outline/curves';
import { hasFixedStroke, type Ink, type Paint } from './paint';
import { flattenPath } from '../../../base/outline/path-data';
import { toRegion, type Region } from './region';
import { pathDataOf } from '../../../base/outline/shape-data';
import { strokePolygons } from './stroke';

interface PaintedShape {
  shape: Element;
  /** Its bounding box, in its own units. */
  box: Box;
  paint: Paint;
  ink: Ink;
}

/** The regions that together cover what a shape paints, once it is transformed. */
export function regionsOf({ shape, box, paint, ink }: PaintedShape, matrix: Matrix): Region[] {
  const scale = Math.max(Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d));
  const transform = (points: Vertex[]): Vertex[] =>
    points.map((point) => ({ ...point, ...transformPoint(point, matrix) }));
  const lines = flattenPath(pathDataOf(shape, box), scale);
  const transformed = lines.map(({ points, closed }) => ({ points: transform(points), closed }));

  const rings = transformed.map(({ points }) => points);
  const fill = ink.isFilled && rings.length > 0 ? [toRegion(rings, paint.fillRule)] : [];
  if (!ink.radius) return fill;

  // A stroke that does not scale is drawn around the line as transformed.
  const polygons = hasFixedStroke(getComputedStyle(shape))
    ? transformed.flatMap((line) => strokePolygons(line, ink.radius, paint))
    : lines.flatMap((line) => strokePolygons(line, ink.radius, paint).map(transform));
  return fill.concat(polygons.map((polygon) => toRegion([polygon])));
}
