import type { Box, Matrix } from '../../base/geometry';

/** A length attribute in user units, or undefined if it is not given. */
export function lengthOf(element: Element, name: string): number | undefined {
  if (!element.hasAttribute(name)) return undefined;
  return (element as unknown as Record<string, SVGAnimatedLength>)[name]?.animVal.value;
}

/** The box of a shape that is not drawn itself, and so has none in Firefox. */
export function declaredBox(element: Element): Box {
  const length = (name: string): number => lengthOf(element, name) ?? 0;
  if (!('cx' in element)) {
    return { x: length('x'), y: length('y'), width: length('width'), height: length('height') };
  }
  const rx = length('r') || length('rx') || length('ry');
  const ry = length('ry') || rx;
  return { x: length('cx') - rx, y: length('cy') - ry, width: 2 * rx, height: 2 * ry };
}

export function roundedBox({ x, y, width, height }: Box, radiusX = 0, radiusY = 0): string {
  if (!width || !height) return '';
  const [rx, ry] =
    radiusX > 0 && radiusY > 0
      ? [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2)]
      : [0, 0];
  const corner = (dx: number, dy: number): string => `a${[rx, ry, 0, 0, 1, dx, dy]}`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  const there = `h${across}${corner(rx, ry)}v${down}${corner(-rx, ry)}`;
  const back = `h${-across}${corner(-rx, -ry)}v${-down}${corner(rx, -ry)}`;
  return `M${[x + rx, y]}${there}${back}Z`;
}

/** A rectangle's two radii, from its attributes or its style. One stands in for the other. */
export function cornerRadii(rect: Element, style = getComputedStyle(rect)): [number?, number?] {
  const [rx, ry] = (['rx', 'ry'] as const).map(
    (name) => lengthOf(rect, name) ?? (parseFloat(style[name]) || undefined),
  );
  return [rx ?? ry, ry ?? rx];
}

const oval = (_: Element, box: Box): string => roundedBox(box, Infinity, Infinity);

/** Each kind of shape that has an outline, as path data. Those that fill a box are made from it. */
export const pathData: Record<string, (element: Element, box: Box) => string> = {
  circle: oval,
  ellipse: oval,
  rect: (element, box) => roundedBox(box, ...cornerRadii(element)),
  line: (element) => `M${['x1', 'y1', 'x2', 'y2'].map((name) => lengthOf(element, name) ?? 0)}`,
  polyline: (element) => `M${element.getAttribute('points')}`,
  polygon: (element) => `M${element.getAttribute('points')}Z`,
  path: (element) =>
    element.getAttribute('d') ??
    getComputedStyle(element).getPropertyValue('d').split('"')[1] ??
    '',
};

/** The matrix by which a `symbol` or an `svg` fits its viewBox to a size. */
export function viewBoxMatrix(
  element: SVGSymbolElement | SVGSVGElement,
  width?: number,
  height?: number,
): Matrix {
  const box = element.viewBox.animVal as Box | null;
  if (!box?.width || !box.height) return { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };
  // With no size given anywhere, it is as large as the SVG that it is in.
  const whole = element.ownerSVGElement?.viewBox.animVal;
  width ??= lengthOf(element, 'width') ?? (whole?.width || element.ownerSVGElement!.clientWidth);
  height ??=
    lengthOf(element, 'height') ?? (whole?.height || element.ownerSVGElement!.clientHeight);

  // `align` is 1 for none, then counts min, mid and max along x, for each of them along y.
  const { align, meetOrSlice } = element.preserveAspectRatio.animVal;
  let [a, d] = [width / box.width, height / box.height];
  if (align > 1) a = d = meetOrSlice === 2 ? Math.max(a, d) : Math.min(a, d);
  const e = ((width - box.width * a) * ((align - 2) % 3)) / 2 - box.x * a;
  const f = ((height - box.height * d) * Math.floor((align - 2) / 3)) / 2 - box.y * d;
  return { a, b: 0, c: 0, d, e, f };
}
