import { boxMatrix } from '../core/css-box';
import { boxAround, invert, transformBox, transformPoint } from '../core/geometry';
import type { Box, Matrix, Point } from '../core/geometry';
import { matrixReader } from '../core/screen-matrix';
import type { DragAreas, SelectionEvent } from './drag-select-options';

export function pointOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}

function matrixOf(element: SVGGraphicsElement): Matrix {
  return matrixReader(element)(element) ?? new DOMMatrix();
}

/** The rectangle between the pointer and a corner that sticks to the drawing when the view moves. */
export class Band {
  /** In client pixels. */
  area!: Box;
  /** From the carrier's user space to client pixels. */
  toClient: Matrix;
  private readonly corner: Point;

  constructor(
    private readonly carrier: SVGGraphicsElement,
    start: Point,
  ) {
    this.toClient = matrixOf(carrier);
    this.corner = transformPoint(start, invert(this.toClient));
  }

  /** Says whether that changed the band. */
  stretchTo(pointer: Point): boolean {
    const before = JSON.stringify(this.area);
    this.toClient = matrixOf(this.carrier);
    const { x, y } = transformPoint(this.corner, this.toClient);
    // The way there and back leaves noise in the last digits.
    const round = (value: number): number => Math.round(value * 1024) / 1024;
    this.area = boxAround([{ x: round(x), y: round(y) }, pointer]);
    return JSON.stringify(this.area) !== before;
  }

  /** The event, with the band in each system of coordinates. */
  describe(event: SelectionEvent): DragAreas {
    const { svg } = event;
    // Chromium's own `checkIntersection` and the like take no other kind of rectangle.
    const within = (space?: Matrix): DOMRect => {
      const box = space ? transformBox(this.area, invert(space)) : this.area;
      return Object.assign(svg.createSVGRect(), Number.isFinite(box.x + box.y) && box);
    };
    const { paddingLeft, paddingTop } = getComputedStyle(svg);
    const viewport = boxMatrix(svg).translate(parseFloat(paddingLeft), parseFloat(paddingTop));
    return {
      ...event,
      dragAreaInClientCoordinate: within(),
      dragAreaInSvgCoordinate: within(svg === this.carrier ? this.toClient : matrixOf(svg)),
      dragAreaInInitialSvgCoordinate: within(viewport),
      dragAreaInReferenceCoordinate: within(this.toClient),
    };
  }
}
