import { centreOf, cornersOf, invert, multiply, transformPoint } from './geometry';
import type { Matrix, Point } from './geometry';

/** How far apart the markers stand, in pixels: far enough for rounding not to matter. */
const SPAN = 1000;

const corrections = new WeakMap<SVGSVGElement, { state: string; matrix: Matrix }>();

/**
 * The matrix from an element's user space to client pixels, or null where the browser has none.
 *
 * `getScreenCTM` alone misses CSS transforms around the SVG in WebKit, and CSS `zoom` in Firefox.
 * Under those, markers are drawn for a moment and measured, which forces a layout.
 */
export function screenMatrix(element: SVGGraphicsElement): DOMMatrix | null {
  const reported = element.getScreenCTM();
  if (!reported) return null;
  let root = element;
  while (root.ownerSVGElement) root = root.ownerSVGElement;
  const correction = correctionFor(root as SVGSVGElement);
  const { a, b, c, d, e, f } = correction ? multiply(correction, reported) : reported;
  return new DOMMatrix([a, b, c, d, e, f]);
}

/** The element and all that is laid out around it, across shadow roots, from the inside out. */
export function ancestry(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

/** What CSS does to an element and to those around it, as a transform list. Empty if nothing. */
export function cssTransforms(element: Element): string {
  return ancestry(element).reduce((inner, box) => {
    const { zoom, translate, rotate, scale, transform } = getComputedStyle(box);
    const steps = [
      Number(zoom) !== 1 && Number(zoom) && `scale(${zoom})`,
      // Only marks that there is a shift: its size may be a percentage, which DOMMatrix refuses.
      translate && translate !== 'none' && 'scale(1)',
      /^[-\d.e]+deg$/.test(rotate) && `rotate(${rotate})`,
      scale && scale !== 'none' && `scale(${scale.split(' ', 2).join()})`,
      transform !== 'none' && transform,
    ];
    return [...steps, inner].filter(Boolean).join(' ');
  }, '');
}

/** The matrix from where `getScreenCTM` says that a point is, to where it is. */
function correctionFor(root: SVGSVGElement): Matrix | undefined {
  const transforms = cssTransforms(root);
  const reported = transforms && root.getScreenCTM();
  if (!reported) return undefined;
  const toUser = invert(reported);
  const state = JSON.stringify([transforms, toUser, root.getBoundingClientRect()]);
  const known = corrections.get(root);
  if (known?.state === state) return known.matrix;

  const markers = [0, 1, 2].map((index) => {
    const place = { x: index === 1 ? SPAN : 0, y: index === 2 ? SPAN : 0 };
    const corners = cornersOf({ x: place.x - 1, y: place.y - 1, width: 2, height: 2 });
    const points = corners.map((corner) => transformPoint(corner, toUser));
    const marker = document.createElementNS(root.namespaceURI, 'polygon') as SVGElement;
    marker.setAttribute('points', points.map(({ x, y }) => `${x || 0},${y || 0}`).join(' '));
    marker.style.cssText = 'all: initial !important';
    return root.appendChild(marker);
  });
  const places = markers.map((marker) => centreOf(marker.getBoundingClientRect()));
  for (const marker of markers) marker.remove();

  const [origin, right, down] = places as [Point, Point, Point];
  const matrix = {
    a: (right.x - origin.x) / SPAN,
    b: (right.y - origin.y) / SPAN,
    c: (down.x - origin.x) / SPAN,
    d: (down.y - origin.y) / SPAN,
    e: origin.x,
    f: origin.y,
  };
  // A hidden SVG measures as nothing.
  if (!(matrix.a * matrix.d - matrix.b * matrix.c)) return undefined;
  corrections.set(root, { state, matrix });
  return matrix;
}
