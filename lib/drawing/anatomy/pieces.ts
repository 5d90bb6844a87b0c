import { boxAround, IDENTITY, multiply, transformBox, transformPoint } from '../../base/geometry';
import type { Box, Matrix } from '../../base/geometry';
import { declaredBox } from '../../base/outline/shape-data';
import { hrefOf } from '../addresses';
import { PAINTED } from '../names/shapes';
import { contoursOf, distance, areaOf, type Contour } from './contours';
import { isClear, markerPaints, paintsOf, referredTo, UNDRAWN, type Paint } from './paint';
import { localBox, placeOfUse, writtenTransform, type DrawingSpace } from './space';

/** One element that paints, as it was drawn. All that is measured is in the drawing's coordinates. */
export interface Piece {
  element: SVGGraphicsElement;
  kind: 'figure' | 'text' | 'image';
  /** From its own coordinates to the drawing's. */
  toDrawing: Matrix;
  /** The upright box around it. A straight line's is as thick as the line. */
  box: Box;
  contours: Contour[];
  /** Roughly how much it would cover if it were filled. */
  area: number;
  /** Whether it goes all the way around something. */
  isClosed: boolean;
  /** The paints that show, leaving aside `opacity` and `visibility`. */
  fills: Paint[];
  strokes: Paint[];
  markers: Paint[];
  /** How thick its stroke is, or 0 if it shows none. */
  strokeWidth: number;
  /** Its `stroke-width` in its own units, whether it shows a stroke or not. */
  statedStrokeWidth: number;
  /** How much its fill hides of what is behind it, from 0 to 1. */
  cover: number;
  /** For SVG text, the size of its font in its own units, and its `text-anchor`. */
  font?: { size: number; anchor: string };
  /** Whether it has a fill that is not `none`, even if that is wholly clear. */
  statesFill: boolean;
  /** It and the groups around it, within the shape, that have an opacity of 0. */
  clearedBy: SVGElement[];
  /** Whether `visibility` hides it. */
  isHidden: boolean;
}

const LEAVES = `${PAINTED},text,tspan,foreignObject`;

/** What we add, and the branches of a `switch` that no browser takes. */
const NOT_SHOWN = '.sw-layer,.sw-stand-in,switch>image,foreignObject[requiredExtensions*=adobe]';

/** Whether a person can see it, in a shape that is shown. */
export const isSeen = ({ kind, fills, strokes, clearedBy }: Piece): boolean =>
  clearedBy.length === 0 && (kind === 'image' || fills.length + strokes.length > 0);

/** Whether an element has an opacity of 0, and no animation that may change that. */
export const isCleared = ({ opacity, animationName }: CSSStyleDeclaration): boolean =>
  isClear(opacity) && /^(none)?$/.test(animationName);

/** The children that can be drawn. */
export const drawnChildren = (parent: Element): SVGGraphicsElement[] =>
  [...parent.children].filter((child): child is SVGGraphicsElement =>
    child.matches(`:is(${LEAVES},g,a,svg,switch):not(${UNDRAWN},${NOT_SHOWN})`),
  );

/** The pieces in an element, in the order that they are painted. */
export function piecesIn(
  element: SVGGraphicsElement,
  space: DrawingSpace,
  clearedAbove: SVGElement[] = [],
): Piece[] {
  const style = getComputedStyle(element);
  if (style.display === 'none') return [];
  const clearedBy = isCleared(style) ? [...clearedAbove, element] : clearedAbove;
  if (element.matches(LEAVES)) return [readPiece(element, style, space, clearedBy)];
  return drawnChildren(element).flatMap((child) => piecesIn(child, space, clearedBy));
}

function kindOf(element: SVGElement, paints: Paint[]): Piece['kind'] {
  if (element.matches('text,tspan,foreignObject')) return 'text';
  const copied = element.localName === 'use' && paints.length === 0;
  const shown = copied ? referredTo(element, hrefOf(element)) : element;
  return shown?.matches('image') || shown?.querySelector('image') ? 'image' : 'figure';
}

function readPiece(
  element: SVGGraphicsElement,
  style: CSSStyleDeclaration,
  space: DrawingSpace,
  clearedBy: SVGElement[],
): Piece {
  const toDrawing = space.matrixOf(element);
  const own = localBox(element);
  const paints = paintsOf(element);
  const copied = element.localName === 'use' && fitted(copiedContours(paints), own, toDrawing);
  const contours = copied || contoursOf(element, own, toDrawing);
  const isTurned = Math.abs(toDrawing.a * toDrawing.b) + Math.abs(toDrawing.c * toDrawing.d) > 1e-6;
  let box = isTurned && contours[0] ? boxAround(contours.flat()) : transformBox(own, toDrawing);
  if (element.localName === 'foreignObject') box = space.boxOfHtml(element);

  const strokes = paints.filter(({ property }) => property === 'stroke');
  const scale = Math.sqrt(Math.abs(toDrawing.a * toDrawing.d - toDrawing.b * toDrawing.c));
  const strokeWidth = strokes.length > 0 ? (parseFloat(style.strokeWidth) || 1) * scale : 0;
  const area = contours.reduce((sum, contour) => sum + areaOf(contour), 0);
  const span = Math.max(box.width, box.height);
  const isStraight = span > 0 && area < span ** 2 * 1e-5 && element.matches('path,polyline,use');
  const joins = (contour: Contour): boolean =>
    contour.length > 2 && distance(contour[0]!, contour[contour.length - 1]!) <= span / 100;
  return {
    element,
    kind: kindOf(element, paints),
    toDrawing,
    box: atLeast(box, strokeWidth),
    contours,
    area,
    isClosed: !isStraight && contours.some(joins),
    fills: isStraight && strokeWidth ? [] : paints.filter(({ property }) => property !== 'stroke'),
    strokes,
    markers: markerPaints(element),
    strokeWidth,
    statedStrokeWidth: parseFloat(style.strokeWidth),
    cover: Number(style.opacity || 1) * Number(style.fillOpacity || 1),
    font: element.matches('text,tspan') ? fontOf(element) : undefined,
    statesFill: style.fill !== 'none',
    clearedBy,
    isHidden: /hidden|collapse/.test(style.visibility),
  };
}

function fontOf(text: Element): Piece['font'] {
  const { fontSize, textAnchor } = getComputedStyle(text.querySelector('tspan') ?? text);
  return { size: parseFloat(fontSize), anchor: textAnchor };
}

/** Lays what a `use` copies into its box. Gives nothing if the box holds more, such as an image. */
function fitted(contours: Contour[], box: Box, toDrawing: Matrix): Contour[] | undefined {
  const { x, y, width, height } = boxAround(contours.flat());
  const scale = (box.width + box.height) / (width + height);
  const isAlike = Math.abs(width * scale - box.width) < (box.width + box.height) / 30;
  if (!isAlike) return undefined;
  const place = { ...IDENTITY, a: scale, d: scale, e: box.x - x * scale, f: box.y - y * scale };
  const matrix = multiply(toDrawing, place);
  return contours.map((contour) => contour.map((point) => transformPoint(point, matrix)));
}

/** The contours that a `use` copies, but for the place and the scale that it gives them. */
function copiedContours(paints: Paint[]): Contour[] {
  const paths = new Map(paints.map(({ element, via }) => [element as SVGGraphicsElement, via]));
  return [...paths].flatMap(([path, via]) => {
    let matrix = IDENTITY;
    let inner: SVGElement = path;
    for (const { from, to } of [...via].reverse()) {
      for (let each: Element = inner; to.contains(each); each = each.parentElement!) {
        matrix = multiply(writtenTransform(each as SVGGraphicsElement), matrix);
      }
      if (from !== via[0]!.from) matrix = multiply(placeOfUse(from), matrix);
      inner = from;
    }
    return contoursOf(path, declaredBox(path), matrix);
  });
}

function atLeast({ x, y, width, height }: Box, size: number): Box {
  const [wider, higher] = [Math.max(0, size - width), Math.max(0, size - height)];
  return { x: x - wider / 2, y: y - higher / 2, width: width + wider, height: height + higher };
}
