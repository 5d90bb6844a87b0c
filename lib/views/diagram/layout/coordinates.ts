import { boxAround, invert, transformPoint, type Box, type Point } from '../../../base/geometry';
import { screenMatrix } from '../../../base/screen-matrix';
import type { Shape } from '../../../drawing/names/shapes';
import type { Stage } from '../scene/stage';
import { cornersIn, measuredParts } from '../../../drawing/anatomy/frame';

/** A point of the window in the drawing's own coordinates. */
export function toDrawing({ layer }: Stage, point: Point): Point {
  const toScreen = 'getScreenCTM' in layer && screenMatrix(layer);
  return toScreen ? transformPoint(point, invert(toScreen)) : point;
}

/** The upright box around a shape, in the coordinates of an element's contents. */
export function boxIn(shape: Shape, space: SVGGraphicsElement): Box | undefined {
  const toScreen = space.getScreenCTM?.();
  const corners = toScreen && cornersIn(measuredParts(shape), invert(toScreen));
  return corners ? boxAround(corners) : undefined;
}
