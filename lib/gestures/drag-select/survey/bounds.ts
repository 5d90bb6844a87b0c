import type { Box } from '../../../base/geometry';
import type { Rule } from '../options';
import type { Extent } from './footprint';

/**
 * The extent of every shape, as nine numbers each. NaN stands for a box that is not known.
 *
 * A pass over this flat array is too quick to repay the building of a tree, and it leaves the
 * garbage collector nothing to walk.
 */
export type Bounds = Float64Array;

// Where a shape's numbers lie.
const REACH = 0;
const CORE = 4;
/** How many edges of the core must be inside a band that overlaps it, for the band to meet paint. */
const EDGES_NEEDED = 8;
const STRIDE = 9;

// Where a box's numbers lie.
const LEFT = 0;
const TOP = 1;
const RIGHT = 2;
const BOTTOM = 3;

const UNKNOWN = [NaN, NaN, NaN, NaN];

export function createBounds(shapeCount: number): Bounds {
  return new Float64Array(STRIDE * shapeCount);
}

/** Forgets where the shapes are, from this one on. */
export function forgetFrom(bounds: Bounds, index: number): void {
  bounds.fill(NaN, STRIDE * index);
}

/** Notes where a shape is, and tells whether its centre has moved. */
export function note(bounds: Bounds, index: number, extent?: Extent): boolean {
  const shape = STRIDE * index;
  const centreX = (): number => (bounds[shape + LEFT]! + bounds[shape + RIGHT]!) / 2;
  const centreY = (): number => (bounds[shape + TOP]! + bounds[shape + BOTTOM]!) / 2;
  const lastX = centreX();
  const lastY = centreY();
  bounds.set(edgesOf(extent?.reach), shape + REACH);
  bounds.set(edgesOf(extent?.core), shape + CORE);
  // With three of its edges inside the band, a box has one whole side there.
  bounds[shape + EDGES_NEEDED] = extent?.isSolid ? 0 : 3;
  return Math.hypot(centreX() - lastX, centreY() - lastY) > 0.5;
}

function edgesOf(box?: Box): number[] {
  return box ? [box.x, box.y, box.x + box.width, box.y + box.height] : UNKNOWN;
}

interface Question {
  band: Box;
  rule: Rule;
  /** Decides for the shape at an index, where its boxes cannot. */
  isSelected: (index: number) => boolean;
}

/** The owners of the shapes that a band selects, in order. */
export function scan<Owner>(
  bounds: Bounds,
  owners: Owner[],
  { band, rule, isSelected }: Question,
): Owner[] {
  const { x: left, y: top } = band;
  const right = left + band.width;
  const bottom = top + band.height;

  const overlaps = (box: number): boolean =>
    bounds[box + TOP]! <= bottom &&
    bounds[box + LEFT]! <= right &&
    bounds[box + RIGHT]! >= left &&
    bounds[box + BOTTOM]! >= top;

  const edgesInside = (box: number): number =>
    Number(bounds[box + LEFT]! >= left) +
    Number(bounds[box + TOP]! >= top) +
    Number(bounds[box + RIGHT]! <= right) +
    Number(bounds[box + BOTTOM]! <= bottom);

  function meets(shape: number, index: number): boolean {
    const core = shape + CORE;
    const isSure = overlaps(core) && edgesInside(core) >= bounds[shape + EDGES_NEEDED]!;
    return isSure || isSelected(index);
  }

  function isEnclosed(shape: number, index: number): boolean {
    const core = shape + CORE;
    const mayBe = Number.isNaN(bounds[core]) || edgesInside(core) === 4;
    return mayBe && isSelected(index);
  }

  const decideAtEdge = rule === 'intersection' ? meets : isEnclosed;
  const hits: Owner[] = [];
  for (let index = 0, shape = 0; shape < bounds.length; index++, shape += STRIDE) {
    if (!overlaps(shape + REACH)) continue;
    if (edgesInside(shape + REACH) === 4 || decideAtEdge(shape, index)) hits.push(owners[index]!);
  }
  return hits;
}
