import { boxAround, invert, transformBox, transformPoint } from '../../base/geometry';
import type { Box, Matrix, Point } from '../../base/geometry';
import { matrixReader } from '../../base/screen-matrix';
import type { DragAreas, SelectionEvent } from './options';
import { viewBoxMatrix } from './shape-data';

/** The rectangle between the pointer and a corner that sticks to the drawing when the view moves. */
export interface Band {
  /** In client pixels. */
  area: Box;
  /** From the carrier's user space to client pixels. */
  toClient: Matrix;
  stretchTo(pointer: Point): void;
  /** Looks where the drawing is now, which needs layout, and says whether it has moved. */
  follow(): boolean;
  /** An event's fields, with the band in each system of coordinates. */
  describe<More extends object>(event: SelectionEvent, more: More): DragAreas & More;
}

export function matrixOf(element: SVGGraphicsElement): Matrix {
  const { a, b, c, d, e, f } = matrixReader(element)(element) ?? new DOMMatrix();
  return { a, b, c, d, e, f };
}

export function createBand(carrier: SVGGraphicsElement, start: Point): Band {
  const toClient = matrixOf(carrier);
  const anchor = transformPoint(start, invert(toClient));
  let corner = start;
  let end = start;

  const band: Band = {
    area: boxAround([start]),
    toClient,
    stretchTo(pointer) {
      band.area = boxAround([corner, (end = pointer)]);
    },
    follow() {
      const now = matrixOf(carrier);
      if (JSON.stringify(now) === JSON.stringify(band.toClient)) return false;
      band.toClient = now;
      corner = transformPoint(anchor, now);
      band.stretchTo(end);
      return true;
    },
    describe(event, more) {
      const { svg } = event;
      const { area, toClient } = band;
      // Chromium's own `checkIntersection` and the like take no other kind of rectangle.
      const rect = (box: Box): DOMRect =>
        Object.assign(svg.createSVGRect(), Number.isFinite(box.x + box.y) && box);
      const within = (space: Matrix): Box => transformBox(area, invert(space));
      const inSvg = (): Box => within(svg === carrier ? toClient : matrixOf(svg));
      // Most callbacks read none of these, and two of them need layout.
      return {
        ...event,
        ...more,
        get dragAreaInClientCoordinate() {
          return rect(area);
        },
        get dragAreaInReferenceCoordinate() {
          return rect(within(toClient));
        },
        get dragAreaInSvgCoordinate() {
          return rect(inSvg());
        },
        get dragAreaInInitialSvgCoordinate() {
          const { paddingLeft, paddingTop } = getComputedStyle(svg);
          const width = svg.clientWidth - 2 * parseFloat(paddingLeft);
          const height = svg.clientHeight - 2 * parseFloat(paddingTop);
          return rect(transformBox(inSvg(), viewBoxMatrix(svg, width, height)));
        },
      };
    },
  };
  return band;
}
