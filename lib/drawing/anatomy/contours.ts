// A browser tells the box around an element, but not what lies in it. Here an element's outline is
// read as lists of points, which are near enough to tell a line from an area, and a letter from a box.

import { cornersOf, type Box, type Point } from '../../base/geometry';

/** One stroke of the pen. If it is closed, it ends where it starts. */
export type Contour = Point[];

/** How many numbers each command of a path takes. */
const ARITY: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };
const NUMBER = /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
/** An arc's two flags may be written with nothing between them. */
const FLAG = /[\s,]*([01])/y;
const CURVE_STEPS = [1, 2, 3, 4, 5, 6].map((step) => step / 6);
const ARC_STEP = Math.PI / 16;

/** An element's contours, in its own coordinates. What is not a figure has that of its box. */
export function contoursOf(element: Element, box: Box): Contour[] {
  const { localName } = element;
  const written = (name: string): string => element.getAttribute(name) ?? '';
  if (localName === 'path') return contoursOfPath(written('d'));
  if (localName === 'polyline') return contoursOfPath(`M${written('points')}`);
  if (localName === 'polygon') return contoursOfPath(`M${written('points')}z`);
  if (localName === 'line') {
    const { x1, y1, x2, y2 } = element as SVGLineElement;
    const ends = [x1, y1, x2, y2].map((length) => length?.baseVal.value ?? 0);
    return contoursOfPath(`M${ends.join()}`);
  }
  if (localName === 'circle' || localName === 'ellipse') {
    const half = `a${box.width / 2} ${box.height / 2} 0 0 1`;
    const start = `M${box.x} ${box.y + box.height / 2}`;
    return contoursOfPath(`${start}${half} ${box.width} 0${half} ${-box.width} 0z`);
  }
  return [[...cornersOf(box), { x: box.x, y: box.y }]];
}

/** The area inside a contour. It is negative for one that runs anticlockwise. */
export function signedArea(contour: Contour): number {
  let twice = 0;
  contour.forEach((from, index) => {
    const to = contour[(index + 1) % contour.length]!;
    twice += from.x * to.y - to.x * from.y;
  });
  return twice / 2;
}

export const distance = (one: Point, other: Point): number =>
  Math.hypot(one.x - other.x, one.y - other.y);

function* commandsIn(data: string): Generator<[letter: string, numbers: number[]]> {
  for (const [, written = '', rest = ''] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const kind = written.toLowerCase();
    if (kind === 'z') yield [kind, []];
    let letter = written;
    let numbers: number[] = [];
    for (let at = 0; ARITY[kind];) {
      const isFlag = kind === 'a' && (numbers.length === 3 || numbers.length === 4);
      const pattern = isFlag ? FLAG : NUMBER;
      pattern.lastIndex = at;
      const found = pattern.exec(rest);
      if (!found) break;
      at = pattern.lastIndex;
      numbers.push(Number(found[1]));
      if (numbers.length < ARITY[kind]) continue;
      yield [letter, numbers];
      numbers = [];
      // More pairs after a move are lines.
      if (kind === 'm') letter = written === 'm' ? 'l' : 'L';
    }
  }
}

function contoursOfPath(data: string): Contour[] {
  const contours: Contour[] = [];
  let contour: Contour = [];
  let pen: Point = { x: 0, y: 0 };
  let handle = pen;
  for (const [letter, numbers] of commandsIn(data)) {
    const kind = letter.toLowerCase();
    const origin = letter === kind ? pen : { x: 0, y: 0 };
    const pointAt = (index: number): Point => ({
      x: origin.x + numbers[index]!,
      y: origin.y + numbers[index + 1]!,
    });
    let end = pointAt(numbers.length - 2);
    if (kind === 'h') end = { x: origin.x + numbers[0]!, y: pen.y };
    if (kind === 'v') end = { x: pen.x, y: origin.y + numbers[0]! };
    if (kind === 'z') end = contour[0] ?? pen;

    const handles: Point[] = [];
    if ('st'.includes(kind)) handles.push({ x: 2 * pen.x - handle.x, y: 2 * pen.y - handle.y });
    if ('csq'.includes(kind)) handles.push(pointAt(0));
    if (kind === 'c') handles.push(pointAt(2));

    if (kind === 'm') {
      contour = [];
      contours.push(contour);
    }
    if (kind === 'a') contour.push(...alongArc(pen, end, numbers));
    else if (handles.length === 0) contour.push(end);
    else contour.push(...CURVE_STEPS.map((share) => onCurve([pen, ...handles, end], share)));
    handle = handles.pop() ?? end;
    pen = end;
  }
  return contours.filter(({ length }) => length > 1);
}

/** De Casteljau's construction. */
function onCurve(points: Point[], share: number): Point {
  if (points.length === 1) return points[0]!;
  const between = points.slice(1).map((to, index) => {
    const { x, y } = points[index]!;
    return { x: x + (to.x - x) * share, y: y + (to.y - y) * share };
  });
  return onCurve(between, share);
}

/** The arc is worked out in a space where its ellipse is a circle, with the chord's middle at 0. */
function alongArc(from: Point, to: Point, numbers: number[]): Point[] {
  const [rx = 0, ry = 0, degrees = 0, isLarge, isClockwise] = numbers;
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const [dx, dy] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  const start = { x: (cos * dx + sin * dy) / rx, y: (cos * dy - sin * dx) / ry };
  const halfChord = Math.hypot(start.x, start.y);
  if (!halfChord || !Number.isFinite(halfChord)) return [to];

  const radius = Math.max(1, halfChord);
  const side = isLarge === isClockwise ? -1 : 1;
  const reach = (side * Math.sqrt(radius ** 2 - halfChord ** 2)) / halfChord;
  const centre = { x: reach * start.y, y: -reach * start.x };
  const first = Math.atan2(start.y - centre.y, start.x - centre.x);
  const small = 2 * Math.asin(halfChord / radius);
  const sweep = (isLarge ? 2 * Math.PI - small : small) * (isClockwise ? 1 : -1);
  const steps = Math.ceil(Math.abs(sweep) / ARC_STEP);
  return Array.from({ length: steps }, (_, index) => {
    const angle = first + (sweep * (index + 1)) / steps;
    const x = (centre.x + radius * Math.cos(angle)) * rx;
    const y = (centre.y + radius * Math.sin(angle)) * ry;
    return { x: to.x + dx + cos * x - sin * y, y: to.y + dy + sin * x + cos * y };
  });
}
