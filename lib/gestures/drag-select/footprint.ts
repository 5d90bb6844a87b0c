import { boxAround, cornersOf, encloses, multiply } from '../../base/geometry';
import { padBox, shiftBox, transformBox } from '../../base/geometry';
import type { Box, Matrix } from '../../base/geometry';
import type { Rule } from './bounds';
import {
  hasFixedStroke,
  inkOf,
  isHidden,
  offsetOf,
  outlineOf,
  outlineOfUse,
  PAINT,
  SOLID,
  targetOf,
} from './outline';
import { regionMeets, type Region } from './region';
import { cornerRadii, declaredBox } from './shape-data';

/** Where a shape paints. Its boxes settle most questions; only the rest need its outline. */
export interface Footprint {
  /** Its bounding box. */
  box: Box;
  /** Holds all of its paint. */
  reach: Box;
  /** A box with some of its paint on each side, where one is known. */
  core?: Box;
  /** Its outline, drawn with `matrix` less that matrix's shift. */
  outline(): Outline;
  matrix: Matrix;
  /** Whether it paints all of its core. */
  solid?: boolean;
}

interface Outline {
  regions: Region[];
  box: Box;
}

export interface Measuring {
  /** The CSS zoom that WebKit takes out of computed lengths. */
  zoom: number;
  /** The outlines of `use` elements, which are mostly alike. */
  copies: Map<string, Outline>;
}

/** A move that may draw nothing, which some engines count in a path's box all the same. */
const IDLE_MOVE = /m[^a-df-z]*(m|z|$)/i;

function outlineFrom(regions: Region[]): Outline {
  return { regions, box: boxAround(regions.flatMap(({ box }) => cornersOf(box))) };
}

function exactFootprint(outline: Outline, matrix: Matrix): Footprint | undefined {
  if (outline.regions.length === 0) return undefined;
  const box = shiftBox(outline.box, matrix.e, matrix.f);
  return { box, reach: box, core: box, outline: () => outline, matrix };
}

/**
 * Measures a shape, and gives nothing if it is hidden. One with neither fill nor stroke counts by its
 * inside if it was `asked` for by name, or takes clicks there.
 */
export function footprintOf(
  shape: SVGGraphicsElement,
  matrix: Matrix,
  asked: boolean,
  { zoom, copies }: Measuring,
): Footprint | undefined {
  const kind = shape.localName;
  const style = getComputedStyle(shape);
  if (isHidden(style) || style.visibility !== 'visible') return undefined;
  const { a, b, c, d } = matrix;
  const linear = { a, b, c, d, e: 0, f: 0 };

  // A `use` of another file cannot be read, and counts as its box below.
  if (kind === 'use' && targetOf(shape)) {
    const sizes = ['width', 'height'].map((name) => shape.getAttribute(name));
    const paint = PAINT.map((name) => style[name]);
    const key = [(shape as SVGUseElement).href.animVal, a, b, c, d, sizes, paint].join();
    if (!copies.has(key)) copies.set(key, outlineFrom(outlineOfUse(shape, style, linear, zoom)));
    return exactFootprint(copies.get(key)!, multiply(matrix, offsetOf(shape)));
  }

  const ink = inkOf(kind, style, zoom);
  if (!ink.filled && !ink.radius) ink.filled = asked || style.pointerEvents === 'all';
  // WebKit gives no box for a `foreignObject` that is empty.
  const own = kind === 'foreignObject' ? declaredBox(shape) : shape.getBBox();
  const { width, height } = own;
  const isLine = /^(line|p)/.test(kind);
  const hasArea = width > 0 && height > 0;
  if (!((ink.filled && hasArea) || (ink.radius && (hasArea || isLine)))) return undefined;

  let drawn: Outline | undefined;
  const outline = (): Outline => (drawn ??= outlineFrom(outlineOf(shape, own, style, ink, linear)));
  if (!width && !height) return exactFootprint(outline(), matrix);

  const box = transformBox(own, matrix);
  const isUpright = !b && !c;
  let reach = box;
  if (ink.radius) {
    // A sharp corner juts out, and a slant can make any corner sharp for a stroke that is fixed.
    const isFixed = hasFixedStroke(style);
    const jut = isLine || (isFixed && !isUpright) ? Math.max(2, Number(style.strokeMiterlimit)) : 1;
    const pad = ink.radius * jut;
    const grown = padBox(isFixed ? box : own, pad);
    reach = isFixed ? grown : transformBox(grown, matrix);
  }
  const isTight = isUpright && !(kind === 'path' && IDLE_MOVE.test(shape.getAttribute('d') ?? ''));
  const core = isLine ? box : reach;
  const isSquare = kind === 'rect' && !ink.radius && !cornerRadii(shape, style).some(Boolean);
  const solid = isSquare || SOLID.includes(kind);
  return { box, reach, core: isTight ? core : undefined, outline, matrix, solid };
}

/** The exact answer, from the shape's outline. */
export function isSelectedBy(band: Box, rule: Rule, footprint?: Footprint): boolean {
  if (!footprint) return false;
  const { regions, box } = footprint.outline();
  const moved = shiftBox(band, -footprint.matrix.e, -footprint.matrix.f);
  return rule === 'enclosure'
    ? encloses(moved, box)
    : regions.some((part) => regionMeets(part, moved));
}
