import { boxAround, invert, isSameMatrix, transformBox, transformPoint } from '../../base/geometry';
import type { Box, Matrix, Point } from '../../base/geometry';
import { clientMatrix } from '../../base/screen-matrix';
import type { DragAreas, SelectionEvent } from './options';
import { viewBoxMatrix } from './outline/view-box';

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

/** `carrier` is the element that the corner at `start` sticks to. */
export function createBand(carrier: SVGGraphicsElement, start: Point): Band {
  const toClient = clientMatrix(carrier);
  const cornerInCarrier = transformPoint(start, invert(toClient));
  let corner = start;
  let pointer = start;

  const band: Band = {
    area: boxAround([start]),
    toClient,
    stretchTo(point) {
      pointer = point;
      band.area = boxAround([corner, pointer]);
    },
    follow() {
      const now = clientMatrix(carrier);
      if (isSameMatrix(now, band.toClient)) return false;
      band.toClient = now;
      corner = transformPoint(cornerInCarrier, now);
      band.stretchTo(pointer);
      return true;
    },
    describe(event, more) {
      const { svg } = event;
      const { area, toClient } = band;
      const inCarrier = (): Box => transformBox(area, invert(toClient));
      const inSvg = (): Box =>
        svg === carrier ? inCarrier() : transformBox(area, invert(clientMatrix(svg)));
      // Most callbacks read none of these, and two of them need layout.
      return {
        ...event,
        ...more,
        get dragAreaInClientCoordinate() {
          return toSvgRect(area, svg);
        },
        get dragAreaInReferenceCoordinate() {
          return toSvgRect(inCarrier(), svg);
        },
        get dragAreaInSvgCoordinate() {
          return toSvgRect(inSvg(), svg);
        },
        get dragAreaInInitialSvgCoordinate() {
          return toSvgRect(transformBox(inSvg(), toOwnPixels(svg)), svg);
        },
      };
    },
  };
  return band;
}

/** Chromium's own `checkIntersection` and the like take no other kind of rectangle. */
function toSvgRect(box: Box, svg: SVGSVGElement): DOMRect {
  const rect = svg.createSVGRect();
  // In an SVG that is scaled to nothing, the band has no place.
  return Number.isFinite(box.x + box.y) ? Object.assign(rect, box) : rect;
}

/** From the units of an SVG's viewBox to CSS pixels from its corner. */
function toOwnPixels(svg: SVGSVGElement): Matrix {
  const { paddingLeft, paddingTop } = getComputedStyle(svg);
  const width = svg.clientWidth - 2 * parseFloat(paddingLeft);
  const height = svg.clientHeight - 2 * parseFloat(paddingTop);
  return viewBoxMatrix(svg, width, height);
}
