import { ancestry, clientBox } from './css-box';
import { centreOf, cornersOf, invert, multiply, transformPoint } from './geometry';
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

const IDLE_STYLES = /^((0px|1|none|),)*(none)?$/;

const calibrations = new WeakMap<Element, { state: string; calibration?: Calibration }>();

/**
 * The matrix from an element's user space to client pixels, or null where the browser has none.
 *
 * `getScreenCTM` alone is wrong under a CSS transform in WebKit, under CSS `zoom` in WebKit and
 * Firefox, and for a turned shape in an SVG with a border or padding in Firefox. In those cases
 * markers are drawn for a moment and measured, which forces a layout.
 */
export function screenMatrix(element: SVGGraphicsElement): DOMMatrix | null {
  const m = matrixReader(element)(element);
  return m && new DOMMatrix([m.a, m.b, m.c, m.d, m.e, m.f]);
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
  const read: MatrixReader = (element) =>
    element === root
      ? toClient
      : withOwnViewBox(element, (own) => {
          const viewport = own.ownerSVGElement;
          const outer =
            viewport === root
              ? viewportToClient
              : viewport && read(viewport.parentNode as SVGGElement);
          const inner = own.getCTM();
          return outer && inner && multiply(outer, unzoom(inner, zoom));
        });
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

function calibrationOf(root: SVGGraphicsElement): Calibration | undefined {
  const { padding, borderWidth } = getComputedStyle(root);
  const styles = ancestry(root).map((box) => {
    const { zoom, translate, rotate, scale, transform } = getComputedStyle(box);
    return [zoom, translate, rotate, scale, transform];
  });
  const css = [padding, borderWidth, styles].join();
  const reported = !IDLE_STYLES.test(css) && root.getScreenCTM();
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

function addMarker(parent: Element, points: Point[] = []): SVGGraphicsElement {
  const marker = document.createElementNS(parent.namespaceURI, 'polygon') as SVGGraphicsElement;
  marker.setAttribute('points', points.map(({ x, y }) => `${x || 0},${y || 0}`).join(' '));
  marker.style.cssText = 'display:inline;stroke:none;transition:none';
  return parent.appendChild(marker);
}

/** `toUser` need only be roughly right: it puts the markers near what is in view. */
function calibrate(root: Element, toUser: Matrix): Calibration | undefined {
  const markers = cornersOf({ x: 0, y: 0, width: SPAN, height: SPAN }).map(({ x, y }) => {
    const corners = cornersOf({ x: x - 1, y: y - 1, width: 2, height: 2 });
    const points = corners.map((corner) => transformPoint(corner, toUser));
    return addMarker(root, points);
  });
  const [plain, shifted] = [addMarker(root), addMarker(root)];
  shifted.setAttribute('transform', `translate(${SPAN})`);

  const places = markers.map((marker) => centreOf(clientBox(marker)));
  const [viewBox, moved] = [plain.getCTM(), shifted.getCTM()];
  for (const marker of [...markers, plain, shifted]) marker.remove();

  const [origin, right, , down] = places as [Point, Point, Point, Point];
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
  if (!viewBox || !moved || !(measured.a * measured.d - measured.b * measured.c)) return undefined;
  const zoom =
    Math.hypot(moved.e - viewBox.e, moved.f - viewBox.f) / Math.hypot(viewBox.a, viewBox.b) / SPAN;
  return {
    toBounds: multiply(measured, invert(toUser)),
    fromViewport: invert(unzoom(viewBox, zoom)),
    zoom,
  };
}
