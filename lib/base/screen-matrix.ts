import { ancestry, clientBox } from './css-box';
import { centreOf, cornersOf, IDENTITY, invert, multiply, transformPoint } from './geometry';
import type { Matrix, Point } from './geometry';

/** Gives the matrix from an element's user space to client pixels. */
export type MatrixReader = (element: SVGGraphicsElement) => Matrix | null;

/** What markers showed about an outer SVG. It holds wherever on the page the SVG is. */
interface Calibration {
  /** From its user space to pixels, counted from the corner of its bounds. */
  toBounds: Matrix;
  /** Undoes the part of a child's `getCTM` that is the viewBox. */
  fromViewport: Matrix;
  /** Firefox applies CSS `zoom` to the shift in a matrix, and not to its scale. */
  zoom: number;
}

/** How far apart the markers stand, in pixels: far enough for rounding not to matter. */
const SPAN = 1000;

/** A list of computed values, none of which moves or scales anything. */
const IDLE_STYLES = /^((0px|1|none|),)*(none)?$/;

/** `state` sums up all that a calibration depends on. When that differs, it is made again. */
const calibrations = new WeakMap<Element, { state: string; calibration?: Calibration }>();

/**
 * The matrix from an element's user space to client pixels, or null where the browser has none.
 *
 * `getScreenCTM` alone is wrong under a CSS transform in WebKit, under CSS `zoom` in WebKit and
 * Firefox, and for a turned shape in an SVG with a border or padding in Firefox. In those cases
 * markers are drawn for a moment and measured, which forces a layout.
 */
export function screenMatrix(element: SVGGraphicsElement): DOMMatrix | null {
  const matrix = matrixReader(element)(element);
  if (!matrix) return null;
  const { a, b, c, d, e, f } = matrix;
  return new DOMMatrix([a, b, c, d, e, f]);
}

/** `screenMatrix` as a plain object. Where the browser has none, it is the identity. */
export function clientMatrix(element: SVGGraphicsElement): Matrix {
  const { a, b, c, d, e, f } = matrixReader(element)(element) ?? IDENTITY;
  return { a, b, c, d, e, f };
}

/** A quick `screenMatrix` for all in the same SVG as this element, good until the SVG moves. */
export function matrixReader(root: SVGGraphicsElement): MatrixReader {
  if (root.ownerSVGElement) return matrixReader(root.ownerSVGElement);
  const calibration = calibrationOf(root);
  if (!calibration) return (element) => withOwnViewBox(element, (own) => own.getScreenCTM());

  const { toBounds, fromViewport, zoom } = calibration;
  const { x, y } = clientBox(root);
  const toClient = { ...toBounds, e: toBounds.e + x, f: toBounds.f + y };
  const viewportToClient = multiply(toClient, fromViewport);

  function read(element: SVGGraphicsElement): Matrix | null {
    return element === root ? toClient : withOwnViewBox(element, readThroughViewport);
  }

  /** `getCTM` leads only as far as the nearest `svg` around the element. */
  function readThroughViewport(element: SVGGraphicsElement): Matrix | null {
    const viewport = element.ownerSVGElement;
    if (!viewport) return null;
    const outer = viewport === root ? viewportToClient : read(viewport.parentNode as SVGGElement);
    const inner = element.getCTM();
    return outer && inner && multiply(outer, unzoom(inner, zoom));
  }

  return read;
}

/** Firefox leaves an inner SVG's viewBox out of its own matrices, but not out of its children's. */
function withOwnViewBox(element: SVGGraphicsElement, read: MatrixReader): Matrix | null {
  if (element.localName !== 'svg' || !element.ownerSVGElement) return read(element);
  const child = addMarker(element);
  const matrix = read(child);
  child.remove();
  return matrix;
}

function unzoom({ a, b, c, d, e, f }: Matrix, zoom: number): Matrix {
  return { a, b, c, d, e: e / zoom, f: f / zoom };
}

/** Gives nothing where `getScreenCTM` can be trusted. */
function calibrationOf(root: SVGGraphicsElement): Calibration | undefined {
  const { padding, borderWidth } = getComputedStyle(root);
  const styles = ancestry(root).map((box) => {
    const { zoom, translate, rotate, scale, transform } = getComputedStyle(box);
    return [zoom, translate, rotate, scale, transform];
  });
  const css = [padding, borderWidth, styles].join();
  if (IDLE_STYLES.test(css)) return undefined;
  const reported = root.getScreenCTM();
  if (!reported) return undefined;

  const { a, b, c, d, e, f } = reported;
  const { x, y, width, height } = root.getBoundingClientRect();
  const lengths = [e - x, f - y, width, height].map((length) => length.toFixed(2));
  const state = [css, a, b, c, d, lengths].join();
  if (calibrations.get(root)?.state !== state) {
    calibrations.set(root, { state, calibration: calibrate(root, invert(reported)) });
  }
  return calibrations.get(root)?.calibration;
}

/** A marker is a polygon that is added only to be measured. */
function addMarker(parent: Element, points: Point[] = []): SVGGraphicsElement {
  const marker = document.createElementNS(parent.namespaceURI, 'polygon') as SVGGraphicsElement;
  marker.setAttribute('points', points.map(({ x, y }) => `${x || 0},${y || 0}`).join(' '));
  marker.style.cssText = 'display:inline;stroke:none;transition:none';
  return parent.appendChild(marker);
}

/** `toUser` need only be roughly right: it puts the markers near what is in view. */
function calibrate(root: Element, toUser: Matrix): Calibration | undefined {
  function markAt({ x, y }: Point): SVGGraphicsElement {
    const corners = cornersOf({ x: x - 1, y: y - 1, width: 2, height: 2 });
    const points = corners.map((corner) => transformPoint(corner, toUser));
    return addMarker(root, points);
  }

  // All are added before any is measured, so that there is one layout.
  const markers = {
    origin: markAt({ x: 0, y: 0 }),
    right: markAt({ x: SPAN, y: 0 }),
    down: markAt({ x: 0, y: SPAN }),
    plain: addMarker(root),
    shifted: addMarker(root),
  };
  markers.shifted.setAttribute('transform', `translate(${SPAN})`);
  const origin = centreOf(clientBox(markers.origin));
  const right = centreOf(clientBox(markers.right));
  const down = centreOf(clientBox(markers.down));
  const viewBox = markers.plain.getCTM();
  const shifted = markers.shifted.getCTM();
  for (const marker of Object.values(markers)) marker.remove();

  const bounds = clientBox(root);
  const measured = {
    a: (right.x - origin.x) / SPAN,
    b: (right.y - origin.y) / SPAN,
    c: (down.x - origin.x) / SPAN,
    d: (down.y - origin.y) / SPAN,
    e: origin.x - bounds.x,
    f: origin.y - bounds.y,
  };
  // A hidden SVG measures as nothing.
  const area = measured.a * measured.d - measured.b * measured.c;
  if (!viewBox || !shifted || !area) return undefined;

  const reportedShift = Math.hypot(shifted.e - viewBox.e, shifted.f - viewBox.f);
  const trueShift = SPAN * Math.hypot(viewBox.a, viewBox.b);
  const zoom = reportedShift / trueShift;
  return {
    toBounds: multiply(measured, invert(toUser)),
    fromViewport: invert(unzoom(viewBox, zoom)),
    zoom,
  };
}
