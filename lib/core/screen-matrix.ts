import { clientBox, cssTransforms } from './css-box';
import { centreOf, cornersOf, invert, multiply, transformPoint } from './geometry';
import type { Matrix, Point } from './geometry';

/** Turns what `getScreenCTM` reports into the truth. */
type Correction = (reported: Matrix) => Matrix;

/** How far apart the markers stand, in pixels: far enough for rounding not to matter. */
const SPAN = 1000;

const corrections = new WeakMap<Element, { state: string; correct: Correction }>();

/**
 * The matrix from an element's user space to client pixels, or null where the browser has none.
 *
 * `getScreenCTM` alone misses CSS transforms around the SVG in WebKit, and CSS `zoom` in WebKit and
 * Firefox. Under those, markers are drawn for a moment and measured, which forces a layout.
 */
export function screenMatrix(element: SVGGraphicsElement): DOMMatrix | null {
  // Firefox leaves an inner SVG's viewBox out of its own matrix, but not out of its children's.
  const child = element.localName === 'svg' && element.ownerSVGElement && addMarker(element);
  const reported = (child || element).getScreenCTM();
  if (child) child.remove();
  if (!reported) return null;
  const { a, b, c, d, e, f } = screenCorrection(element)(reported);
  return new DOMMatrix([a, b, c, d, e, f]);
}

/** The correction for every element in the same SVG as this one, until the layout changes. */
export function screenCorrection(element: SVGGraphicsElement): Correction {
  if (element.ownerSVGElement) return screenCorrection(element.ownerSVGElement);
  const transforms = cssTransforms(element);
  const reported = transforms && element.getScreenCTM();
  if (!reported) return (matrix) => matrix;
  const state = JSON.stringify([transforms, invert(reported), element.getBoundingClientRect()]);
  let known = corrections.get(element);
  if (known?.state !== state) {
    known = { state, correct: measureCorrection(element, reported) };
    corrections.set(element, known);
  }
  return known.correct;
}

function addMarker(parent: Element, points: Point[] = []): SVGGraphicsElement {
  const marker = document.createElementNS(parent.namespaceURI, 'polygon') as SVGGraphicsElement;
  marker.setAttribute('points', points.map(({ x, y }) => `${x || 0},${y || 0}`).join(' '));
  marker.style.cssText = 'display: inline; stroke: none; transition: none';
  return parent.appendChild(marker);
}

function measureCorrection(root: Element, reported: Matrix): Correction {
  const toUser = invert(reported);
  const markerAt = (x: number, y: number): SVGGraphicsElement => {
    const corners = cornersOf({ x: x - 1, y: y - 1, width: 2, height: 2 });
    return addMarker(
      root,
      corners.map((corner) => transformPoint(corner, toUser)),
    );
  };
  const markers = [markerAt(0, 0), markerAt(SPAN, 0), markerAt(0, SPAN)];
  const shifted = addMarker(root);
  shifted.setAttribute('transform', `translate(${toUser.a * SPAN || 0} ${toUser.b * SPAN || 0})`);

  const places = markers.map((marker) => centreOf(clientBox(marker)));
  // Firefox applies `zoom` to a matrix's shift and not to its scale.
  const zoom = ((shifted.getScreenCTM()?.e ?? NaN) - reported.e) / SPAN;
  for (const marker of [...markers, shifted]) marker.remove();

  const [origin, right, down] = places as [Point, Point, Point];
  const measured = {
    a: (right.x - origin.x) / SPAN,
    b: (right.y - origin.y) / SPAN,
    c: (down.x - origin.x) / SPAN,
    d: (down.y - origin.y) / SPAN,
    e: origin.x,
    f: origin.y,
  };
  // A hidden SVG measures as nothing.
  if (!(zoom && measured.a * measured.d - measured.b * measured.c)) return (matrix) => matrix;
  const rescale = (matrix: Matrix): Matrix =>
    multiply(matrix, { a: zoom, b: 0, c: 0, d: zoom, e: 0, f: 0 });
  const toClient = multiply(multiply(measured, reported), invert(rescale(reported)));
  return (matrix) => multiply(toClient, rescale(matrix));
}
