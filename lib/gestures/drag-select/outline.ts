import { multiply, transformPoint, type Box, type Matrix, type Point } from '../../base/geometry';
import { flattenPath } from './path-data';
import { region, type Region } from './region';
import { declaredBox, lengthOf, pathData, roundedBox, viewBoxMatrix } from './shape-data';
import { strokePolygons } from './stroke';

/** The inherited properties that decide where a shape paints. */
export const PAINT = [
  'fill',
  'fillRule',
  'stroke',
  'strokeWidth',
  'strokeLinecap',
  'strokeLinejoin',
  'strokeMiterlimit',
  'visibility',
] as const;

export type Paint = Record<(typeof PAINT)[number], string>;

/** How a shape is inked. `radius` is half the stroke's width, and 0 with no stroke. */
export interface Ink {
  filled: boolean;
  radius: number;
}

/** These count as their box, whatever they hold: a `use` only if its original cannot be read. */
export const SOLID = ['text', 'image', 'foreignObject', 'use'];

/** `zoom` undoes WebKit's scaling of computed lengths. */
export function inkOf(kind: string, paint: Paint, zoom: number): Ink {
  if (SOLID.includes(kind)) return { filled: true, radius: 0 };
  return {
    filled: kind !== 'line' && paint.fill !== 'none',
    radius: paint.stroke === 'none' ? 0 : (parseFloat(paint.strokeWidth) * zoom) / 2 || 0,
  };
}

export function isHidden(style: CSSStyleDeclaration): boolean {
  return style.display === 'none' || style.opacity === '0';
}

export function hasFixedStroke(style: CSSStyleDeclaration): boolean {
  return style.vectorEffect === 'non-scaling-stroke';
}

/** What a shape paints, once transformed. A dashed stroke counts as a solid one. */
export function outlineOf(
  shape: Element,
  box: Box,
  paint: Paint,
  ink: Ink,
  matrix: Matrix,
): Region[] {
  const scale = Math.max(Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d));
  const lines = flattenPath(pathData[shape.localName]?.(shape, box) ?? roundedBox(box), scale);
  const place = (points: Point[]): Point[] =>
    points.map((point) => ({ ...point, ...transformPoint(point, matrix) }));
  const rings = lines.map(({ points }) => place(points));
  const fill = ink.filled && lines.length > 0 ? [region(rings, paint.fillRule === 'evenodd')] : [];
  if (!ink.radius) return fill;

  const polygons = hasFixedStroke(getComputedStyle(shape))
    ? lines.flatMap((line, index) =>
        strokePolygons({ ...line, points: rings[index]! }, ink.radius, paint),
      )
    : lines.flatMap((line) => strokePolygons(line, ink.radius, paint).map(place));
  return fill.concat(polygons.map((polygon) => region([polygon])));
}

/** The shift by which `x` and `y` place what an element holds. */
export function offsetOf(element: Element): Matrix {
  return { a: 1, b: 0, c: 0, d: 1, e: lengthOf(element, 'x') ?? 0, f: lengthOf(element, 'y') ?? 0 };
}

export function targetOf(use: Element): Element | null | undefined {
  const [file, id = ''] = (use as SVGUseElement).href.animVal.split('#');
  return file ? null : (use.getRootNode() as Document).getElementById?.(id);
}

/**
 * What a `use` paints; `matrix` includes its offset. The copy that it draws is closed to scripts, so
 * the original is read, with the paint that the copy would inherit.
 */
export function outlineOfUse(use: Element, paint: Paint, matrix: Matrix, zoom: number): Region[] {
  const open = new Set<Element>();

  function visit(
    element: Element | null | undefined,
    outer: Paint,
    above: Matrix,
    by?: Element,
  ): Region[] {
    if (!element || open.has(element)) return [];
    const kind = element.localName;
    const style = getComputedStyle(element);
    const isSymbol = kind === 'symbol';
    if (isSymbol ? !by : isHidden(style)) return [];
    const own = inherit(element, style, outer);
    const transforms = Array.from((element as Partial<SVGGElement>).transform?.animVal ?? []);
    let placed = transforms.reduce((product, step) => multiply(product, step.matrix), above);

    if (kind !== 'use' && (kind in pathData || SOLID.includes(kind))) {
      if (own.visibility !== 'visible') return [];
      const box = kind === 'text' ? (element as SVGTextElement).getBBox() : declaredBox(element);
      return outlineOf(element, box, own, inkOf(kind, own, zoom), placed);
    }
    placed = multiply(placed, offsetOf(element));
    if (isSymbol || kind === 'svg') {
      const [width, height] = [by && lengthOf(by, 'width'), by && lengthOf(by, 'height')];
      placed = multiply(placed, viewBoxMatrix(element as SVGSymbolElement, width, height));
    }
    open.add(element);
    const holdsShapes = ['g', 'a', 'svg', 'symbol'].includes(kind);
    const regions =
      kind === 'use'
        ? visit(targetOf(element), own, placed, element)
        : [...(holdsShapes ? element.children : [])].flatMap((child) => visit(child, own, placed));
    open.delete(element);
    return regions;
  }

  return visit(targetOf(use), paint, matrix, use);
}

/** A property counts as the element's own if it is spelled out there, or differs from its parent's. */
function inherit(element: Element, style: CSSStyleDeclaration, outer: Paint): Paint {
  const parent = getComputedStyle(element.parentElement ?? element);
  const entries = PAINT.map((name) => {
    const attribute = name.replace(/[A-Z]/, '-$&').toLowerCase();
    const spelled = (element as SVGElement).style[name] || element.getAttribute(attribute);
    const isOwn = spelled ? spelled !== 'inherit' : style[name] !== parent[name];
    return [name, isOwn ? style[name] : outer[name]];
  });
  return Object.fromEntries(entries);
}
