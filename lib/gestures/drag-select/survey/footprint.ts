import { boxAround, cornersOf, encloses, multiply } from '../../../base/geometry';
import { padBox, shiftBox, transformBox } from '../../../base/geometry';
import type { Box, Matrix } from '../../../base/geometry';
import type { Rule } from '../options';
import { regionsOf } from '../outline/outline';
import { hasFixedStroke, inkOf, isHidden, PAINT, SOLID } from '../outline/paint';
import { regionMeets, type Region } from '../outline/region';
import { cornerRadii, declaredBox } from '../../../base/outline/shape-data';
import { offsetOf, regionsOfUse, targetOf } from '../outline/use';

/** The boxes that settle most questions about a shape. */
export interface Extent {
  /** Holds all of its paint. */
  reach: Box;
  /** A box with some of its paint on each side, where one is known. */
  core?: Box;
  /** Whether it paints all of its core. */
  isSolid?: boolean;
}

/** Where a shape paints. */
export interface Footprint extends Extent {
  /** Its bounding box. */
  box: Box;
  matrix: Matrix;
  /** Its outline, drawn with `matrix` less that matrix's shift. It is worked out when asked for. */
  outline(): Outline;
}

interface Outline {
  regions: Region[];
  box: Box;
}

/** What holds for all the shapes of one survey. */
export interface Measuring {
  /** The CSS zoom that WebKit takes out of computed lengths. */
  zoom: number;
  /** The outlines of `use` elements, which are mostly alike. */
  copies: Map<string, Outline>;
}

interface Placed {
  shape: SVGGraphicsElement;
  matrix: Matrix;
  /** Whether the option `shapes` asks for this very element. */
  isAskedFor: boolean;
}

/** The shapes that are a series of points. They can have sharp corners, and need have no area. */
const LINES = ['line', 'polyline', 'polygon', 'path'];
/** A move that may draw nothing, which some engines count in a path's box all the same. */
const IDLE_MOVE = /m[^a-df-z]*(m|z|$)/i;

/** Measures a shape, and gives nothing if it is hidden or paints nothing. */
export function footprintOf(placed: Placed, measuring: Measuring): Footprint | undefined {
  const { shape, matrix, isAskedFor } = placed;
  const kind = shape.localName;
  const style = getComputedStyle(shape);
  if (isHidden(style) || style.visibility !== 'visible') return undefined;
  // A `use` of another file cannot be read, and counts as its box below.
  if (kind === 'use' && targetOf(shape)) return footprintOfUse(placed, style, measuring);

  const ink = inkOf(kind, style, measuring.zoom);
  // A shape with neither fill nor stroke counts by its inside if it is meant to be picked.
  if (!ink.isFilled && !ink.radius) ink.isFilled = isAskedFor || style.pointerEvents === 'all';
  // WebKit gives no box for a `foreignObject` that is empty.
  const ownBox = kind === 'foreignObject' ? declaredBox(shape) : shape.getBBox();
  const { width, height } = ownBox;
  const isLine = LINES.includes(kind);
  const hasArea = width > 0 && height > 0;
  const showsFill = ink.isFilled && hasArea;
  const showsStroke = ink.radius !== 0 && (hasArea || isLine);
  if (!showsFill && !showsStroke) return undefined;

  let drawn: Outline | undefined;
  function outline(): Outline {
    drawn ??= toOutline(regionsOf({ shape, box: ownBox, paint: style, ink }, withoutShift(matrix)));
    return drawn;
  }
  const isDot = !width && !height;
  if (isDot) return exactFootprint(outline(), matrix);

  const box = transformBox(ownBox, matrix);
  const reach = ink.radius ? reachOfStroke(ownBox, ink.radius, placed, style) : box;
  const hasIdleMove = (): boolean =>
    kind === 'path' && IDLE_MOVE.test(shape.getAttribute('d') ?? '');
  const touchesItsBox = isUpright(matrix) && !hasIdleMove();
  const core = isLine ? box : reach;
  const isPlainRect = kind === 'rect' && !ink.radius && !cornerRadii(shape, style).some(Boolean);
  const isSolid = isPlainRect || SOLID.includes(kind);
  return { box, reach, core: touchesItsBox ? core : undefined, isSolid, matrix, outline };
}

/** The exact answer, from the shape's outline. */
export function isSelectedBy(band: Box, rule: Rule, footprint: Footprint): boolean {
  const { regions, box } = footprint.outline();
  const shiftedBand = shiftBox(band, -footprint.matrix.e, -footprint.matrix.f);
  if (rule === 'enclosure') return encloses(shiftedBand, box);
  return regions.some((region) => regionMeets(region, shiftedBand));
}

function footprintOfUse(
  { shape: use, matrix }: Placed,
  style: CSSStyleDeclaration,
  { zoom, copies }: Measuring,
): Footprint | undefined {
  const { a, b, c, d } = matrix;
  const size = [use.getAttribute('width'), use.getAttribute('height')];
  const paint = PAINT.map((name) => style[name]);
  const look = [(use as SVGUseElement).href.animVal, a, b, c, d, size, paint].join();
  if (!copies.has(look)) {
    copies.set(look, toOutline(regionsOfUse(use, style, withoutShift(matrix), zoom)));
  }
  return exactFootprint(copies.get(look)!, multiply(matrix, offsetOf(use)));
}

function exactFootprint(outline: Outline, matrix: Matrix): Footprint | undefined {
  if (outline.regions.length === 0) return undefined;
  const box = shiftBox(outline.box, matrix.e, matrix.f);
  return { box, reach: box, core: box, matrix, outline: () => outline };
}

function reachOfStroke(
  ownBox: Box,
  radius: number,
  { shape, matrix }: Placed,
  style: CSSStyleDeclaration,
): Box {
  const isFixed = hasFixedStroke(style);
  // A sharp corner juts out, and a slant can make any corner sharp for a stroke that is fixed.
  const mayJut = LINES.includes(shape.localName) || (isFixed && !isUpright(matrix));
  const margin = mayJut ? radius * Math.max(2, Number(style.strokeMiterlimit)) : radius;
  if (isFixed) return padBox(transformBox(ownBox, matrix), margin);
  return transformBox(padBox(ownBox, margin), matrix);
}

function toOutline(regions: Region[]): Outline {
  return { regions, box: boxAround(regions.flatMap(({ box }) => cornersOf(box))) };
}

const isUpright = ({ b, c }: Matrix): boolean => !b && !c;

const withoutShift = ({ a, b, c, d }: Matrix): Matrix => ({ a, b, c, d, e: 0, f: 0 });
