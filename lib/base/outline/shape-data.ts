// Reads the geometry of basic shapes, and spells each as path data.

import type { Box } from '../geometry';

/** A length attribute in user units, or undefined if it is not given. */
export function lengthOf(element: Element, name: string): number | undefined {
  if (!element.hasAttribute(name)) return undefined;
  return (element as unknown as Record<string, SVGAnimatedLength>)[name]?.animVal?.value;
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

function roundedBox({ x, y, width, height }: Box, radiusX = 0, radiusY = 0): string {
  if (!width || !height) return '';
  const isRounded = radiusX > 0 && radiusY > 0;
  const rx = isRounded ? Math.min(radiusX, width / 2) : 0;
  const ry = isRounded ? Math.min(radiusY, height / 2) : 0;
  const corner = (dx: number, dy: number): string => `a ${rx} ${ry} 0 0 1 ${dx} ${dy}`;
  const across = width - 2 * rx;
  const down = height - 2 * ry;
  const top = `h ${across} ${corner(rx, ry)}`;
  const right = `v ${down} ${corner(-rx, ry)}`;
  const bottom = `h ${-across} ${corner(-rx, -ry)}`;
  const left = `v ${-down} ${corner(rx, -ry)}`;
  return `M ${x + rx} ${y} ${top} ${right} ${bottom} ${left} Z`;
}

/** A rectangle's two radii, from its attributes or its style. One stands in for the other. */
export function cornerRadii(rect: Element, style = getComputedStyle(rect)): [number?, number?] {
  const rx = lengthOf(rect, 'rx') ?? (parseFloat(style.rx) || undefined);
  const ry = lengthOf(rect, 'ry') ?? (parseFloat(style.ry) || undefined);
  return [rx ?? ry, ry ?? rx];
}

const oval = (_: Element, box: Box): string => roundedBox(box, Infinity, Infinity);

function line(element: Element): string {
  const ends = ['x1', 'y1', 'x2', 'y2'].map((name) => lengthOf(element, name) ?? 0);
  return `M ${ends.join(' ')}`;
}

/** A stylesheet may give the data too, as `d: path("…")`. */
function path(element: Element): string {
  const fromStyle = (): string | undefined =>
    getComputedStyle(element).getPropertyValue('d').split('"')[1];
  return element.getAttribute('d') ?? fromStyle() ?? '';
}

/** Each kind of shape that has an outline of its own. Those that fill a box are made from it. */
const spellings: Record<string, (element: Element, box: Box) => string> = {
  circle: oval,
  ellipse: oval,
  rect: (element, box) => roundedBox(box, ...cornerRadii(element)),
  line,
  polyline: (element) => `M ${element.getAttribute('points')}`,
  polygon: (element) => `M ${element.getAttribute('points')} Z`,
  path,
};

export const hasPathData = ({ localName }: Element): boolean => localName in spellings;

/** A shape's outline as path data. Text and images count as their box. */
export function pathDataOf(shape: Element, box: Box): string {
  return spellings[shape.localName]?.(shape, box) ?? roundedBox(box);
}
