import { select } from 'd3-selection';
import { boxAround, cornersOf, invert, multiply, transformPoint } from '../../base/geometry';
import type { Box, Matrix, Point } from '../../base/geometry';
import type { Shape } from '../names/shapes';

/** A shape's rectangle in screen pixels, and the matrix that lays it on the shape. */
export interface Frame {
  width: number;
  height: number;
  matrix: Matrix;
}

/** The coordinates that frames are given in. */
export interface Space {
  fromScreen: Matrix;
  /** Screen pixels to a unit. */
  scale: number;
}

/** The height that a field gets on a shape that has none, such as a line to write on. */
const LINE_HEIGHT = 24;

/** Where `getScreenCTM` is wrong, it is wrong alike for the layer and for the shapes. */
export function spaceOf(layer: SVGGraphicsElement): Space | undefined {
  const [toScreen, toViewport] = [layer.getScreenCTM?.(), layer.getCTM?.()];
  if (!toScreen || !toViewport || !layer.ownerSVGElement?.clientWidth) return undefined;
  const { a, b, c, d } = toViewport;
  return { fromScreen: invert(toScreen), scale: Math.sqrt(Math.abs(a * d - b * c)) };
}

const graphicsIn = (parent: Element): SVGGraphicsElement[] =>
  [...parent.children].filter(
    (child): child is SVGGraphicsElement =>
      'getBBox' in child && !child.matches('defs,symbol,clipPath,.sw-layer'),
  );

/** What to measure for a shape. A group of one is as turned as that one is. */
export function measuredParts({
  element,
  parts,
}: Pick<Shape, 'element' | 'parts'>): SVGGraphicsElement[] {
  const own = parts?.();
  if (own || !element.firstElementChild || !element.matches('svg,g,a')) return own ?? [element];
  const [only, ...others] = graphicsIn(element);
  if (only && others.length === 0) return measuredParts({ element: only });
  return only && element.localName === 'svg' ? [only, ...others] : [element];
}

/** The one element that stands for a shape: its outline, where that is known apart from the rest. */
export const bodyOf = (shape: Shape): SVGGraphicsElement =>
  shape.parts ? measuredParts(shape)[0]! : shape.element;

/** The corners of the box around the parts, turned as the first is, from the top left. */
export function cornersIn(parts: SVGGraphicsElement[], fromScreen: Matrix): Point[] | undefined {
  const toScreen = parts[0]?.getScreenCTM();
  if (!toScreen) return undefined;
  const box = parts.length === 1 ? ownBox(parts[0]!) : boxOfAll(parts, invert(toScreen));
  const matrix = multiply(fromScreen, toScreen);
  return cornersOf(box).map((corner) => transformPoint(corner, matrix));
}

let placesUses: boolean | undefined;

/** WebKit leaves the `x` and `y` of a `use` out of both its box and its matrix. */
export function ownBox(element: SVGGraphicsElement): Box {
  const { x, y, width, height } = element.getBBox();
  if (element.localName !== 'use') return { x, y, width, height };
  if (placesUses === undefined) {
    const trial = select(document.body).append('svg').style('position', 'fixed');
    trial.append('rect').attr('id', 'sw-trial').attr('width', 1).attr('height', 1);
    const use = trial.append('use').attr('href', '#sw-trial').attr('x', 9).node()!;
    placesUses = use.getBBox().x + use.getCTM()!.e > 0;
    trial.remove();
  }
  const use = element as SVGUseElement;
  const [dx, dy] = placesUses ? [0, 0] : [use.x.baseVal.value, use.y.baseVal.value];
  return { x: x + dx, y: y + dy, width, height };
}

function boxOfAll(parts: SVGGraphicsElement[], fromScreen: Matrix): Box {
  return boxAround(parts.flatMap((part) => cornersIn([part], fromScreen) ?? []));
}

/** The frame whose text is never mirrored, and is as upright as the shape allows. */
export function frameOf(
  parts: SVGGraphicsElement[],
  { fromScreen, scale }: Space,
  inset: readonly number[] = [],
): Frame | undefined {
  const corners = cornersIn(parts, fromScreen);
  if (!corners) return undefined;
  const { origin, u, v } = insetSides(uprightSides(corners), inset);
  const [width, height] = [length(u) * scale, length(v) * scale];
  if (!(width > 0)) return undefined;
  const [a, b] = [u.x / width, u.y / width];
  if (height > 0.5) {
    return {
      width,
      height,
      matrix: { a, b, c: v.x / height, d: v.y / height, e: origin.x, f: origin.y },
    };
  }
  const { x: e, y: f } = minus(origin, { x: -b * LINE_HEIGHT, y: a * LINE_HEIGHT });
  return { width, height: LINE_HEIGHT, matrix: { a, b, c: -b, d: a, e, f } };
}

/** A corner, and the sides that run along the text and down from it. */
interface Sides {
  origin: Point;
  u: Point;
  v: Point;
}

function uprightSides(corners: Point[]): Sides {
  const sidesFrom = (start: number): Sides => {
    const origin = corners[start]!;
    const [right, below] = [corners[(start + 1) % 4]!, corners[(start + 3) % 4]!];
    return { origin, u: minus(right, origin), v: minus(below, origin) };
  };
  const drawn = sidesFrom(0);
  const { u: along, v: across } = drawn;
  if (along.x > 0 && !along.y && across.y > 0 && !across.x) return drawn;
  if (along.x * across.y < along.y * across.x) corners.reverse();

  const turned = Math.abs(along.y) > Math.abs(along.x);
  const merit = ({ u, v }: Sides): number => {
    const cramped = turned && length(v) > 2 * length(u);
    // Text on its side reads upwards.
    return (u.x - u.y / 100) / (length(u) || Infinity) - (cramped ? 2 : 0);
  };
  return [0, 1, 2, 3].map(sidesFrom).reduce((a, b) => (merit(b) > merit(a) ? b : a));
}

/** The sides of what is left when margins in percent are taken off. They are listed as in CSS. */
function insetSides({ origin, u, v }: Sides, inset: readonly number[]): Sides {
  const [top = 0, right = top, bottom = top, left = right] = inset;
  return {
    origin: minus(minus(origin, percent(u, -left)), percent(v, -top)),
    u: percent(u, Math.max(0, 100 - left - right)),
    v: percent(v, Math.max(0, 100 - top - bottom)),
  };
}

const percent = ({ x, y }: Point, share: number): Point => ({
  x: x * (share / 100),
  y: y * (share / 100),
});
const minus = (p: Point, q: Point): Point => ({ x: p.x - q.x, y: p.y - q.y });
const length = ({ x, y }: Point): number => Math.hypot(x, y);

export const transformOf = ({ matrix: { a, b, c, d, e, f } }: Frame): string =>
  `matrix(${short(a)} ${short(b)} ${short(c)} ${short(d)} ${short(e)} ${short(f)})`;

const short = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(8));

/** The size of text that suits a frame, in its pixels. */
export function fontSizeFor({ width, height }: Frame): number {
  const room = Math.min(height, width / 2);
  return Math.round(Math.min(room * 0.75, Math.max(14, Math.min(room * 0.42, 20))) * 10) / 10;
}

/** Gives a test of whether an element is drawn. It remembers groups, so it lasts for one pass. */
export function visibilityTest(root: Element): (element: Element) => boolean {
  const known = new Map<Element, boolean>();
  const isDisplayed = (element: Element, { display } = getComputedStyle(element)): boolean =>
    display !== 'none' &&
    !/^(defs|symbol)$/.test(element.localName) &&
    showsContents(element.parentElement);
  const showsContents = (group: Element | null): boolean => {
    if (!group || group === root) return true;
    if (!known.has(group)) known.set(group, isDisplayed(group));
    return known.get(group)!;
  };
  return (element) => {
    const style = getComputedStyle(element);
    return style.visibility === 'visible' && (element === root || isDisplayed(element, style));
  };
}
