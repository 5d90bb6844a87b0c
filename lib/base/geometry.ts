// Points, boxes and matrices as plain objects, with no DOM, so that they work in Node too.
//
// x runs to the right and y down, as on a screen. Nothing here knows which space its numbers are in,
// so name a matrix for where it leads, as in `toClient`. No function changes what it is given, and
// none throws: where there is no answer, the numbers that come back are not finite.

export interface Point {
  x: number;
  y: number;
}

/** An upright rectangle, by its top left corner. Its sizes are not negative. A DOMRect is one. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** The transform that takes (x, y) to (ax + cy + e, bx + dy + f), as in SVG. A DOMMatrix is one. */
export interface Matrix {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;
}

/** The transform that changes nothing. */
export const IDENTITY: Readonly<Matrix> = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** The nearest number within the limits. Where they cross, `least` wins. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The middle of a box. */
export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The four corners, clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** The smallest box that holds the points, of which there must be one at least. */
export function boxAround(points: Iterable<Point>): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The box grown by `margin` on every side. */
export function padBox({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The box moved, with its size kept. */
export function shiftBox({ x, y, width, height }: Box, dx: number, dy: number): Box {
  return { x: x + dx, y: y + dy, width, height };
}

/** Whether two boxes share a point. Those that only touch do. */
export function overlaps(one: Box, other: Box): boolean {
  return (
    one.x <= other.x + other.width &&
    other.x <= one.x + one.width &&
    one.y <= other.y + other.height &&
    other.y <= one.y + one.height
  );
}

/** Whether all of `inner` lies in `outer`. It may touch the edges. */
export function encloses(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

/** Where a matrix takes a point. */
export function transformPoint({ x, y }: Point, { a, b, c, d, e, f }: Matrix): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The upright box around a transformed box. If that is turned, this is larger than it. */
export function transformBox({ x, y, width, height }: Box, { a, b, c, d, e, f }: Matrix): Box {
  return {
    x: a * x + c * y + e + Math.min(a * width, 0) + Math.min(c * height, 0),
    y: b * x + d * y + f + Math.min(b * width, 0) + Math.min(d * height, 0),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

/** The transform that applies `inner` first, then `outer`. */
export function multiply(outer: Matrix, { a, b, c, d, e, f }: Matrix): Matrix {
  return {
    a: outer.a * a + outer.c * b,
    b: outer.b * a + outer.d * b,
    c: outer.a * c + outer.c * d,
    d: outer.b * c + outer.d * d,
    e: outer.a * e + outer.c * f + outer.e,
    f: outer.b * e + outer.d * f + outer.f,
  };
}

/** The transform that undoes this one. One that flattens everything to a line has none. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix {
  const area = a * d - b * c;
  return {
    a: d / area,
    b: -b / area,
    c: -c / area,
    d: a / area,
    e: (c * f - d * e) / area,
    f: (b * e - a * f) / area,
  };
}

/** Whether all six numbers are exactly the same. */
export function isSameMatrix(one: Matrix, { a, b, c, d, e, f }: Matrix): boolean {
  return one.a === a && one.b === b && one.c === c && one.d === d && one.e === e && one.f === f;
}
