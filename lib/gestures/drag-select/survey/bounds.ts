import type { Box } from '../../../base/geometry';
import type { Rule } from '../options';
import type { Extent } from './footprint';

/**
 * Where the shapes are. Neighbours in a file mostly lie together, so a band passes over whole runs
 * of them, and no tree has to be built.
 */
export interface Bounds {
  /** The extent of every shape, as nine numbers each. NaN stands for a box that is not known. */
  extents: Float64Array;
  /** Around the reach of each run of shapes. It is worked out when a band first needs it. */
  runs: (Edges | undefined)[];
}

type Edges = [left: number, top: number, right: number, bottom: number];

/** How many shapes make a run. */
const RUN = 64;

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

const UNKNOWN: Box = { x: NaN, y: NaN, width: NaN, height: NaN };

export function createBounds(shapeCount: number): Bounds {
  return { extents: new Float64Array(STRIDE * shapeCount), runs: [] };
}

/** Forgets where the shapes are, from this one on. */
export function forgetFrom({ extents }: Bounds, index: number): void {
  extents.fill(NaN, STRIDE * index);
}

/** Notes where a shape is, and tells whether its centre has moved. */
export function note({ extents, runs }: Bounds, index: number, extent?: Extent): boolean {
  const shape = STRIDE * index;
  const lastX = centreAlong(extents, shape + LEFT);
  const lastY = centreAlong(extents, shape + TOP);
  putBox(extents, shape + REACH, extent?.reach);
  putBox(extents, shape + CORE, extent?.core);
  runs[Math.floor(index / RUN)] = undefined;
  // With three of its edges inside the band, a box has one whole side there.
  extents[shape + EDGES_NEEDED] = extent?.isSolid ? 0 : 3;
  const dx = centreAlong(extents, shape + LEFT) - lastX;
  const dy = centreAlong(extents, shape + TOP) - lastY;
  return Math.hypot(dx, dy) > 0.5;
}

/** Halfway from a left or a top edge to the one that faces it. */
const centreAlong = (extents: Float64Array, edge: number): number =>
  (extents[edge]! + extents[edge + RIGHT]!) / 2;

function putBox(extents: Float64Array, at: number, { x, y, width, height } = UNKNOWN): void {
  extents[at + LEFT] = x;
  extents[at + TOP] = y;
  extents[at + RIGHT] = x + width;
  extents[at + BOTTOM] = y + height;
}

/** Around the reach of these shapes. Those that are not known fail each test, and so are left out. */
function edgesAround(extents: Float64Array, from: number, to: number): Edges {
  const edges: Edges = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = from; index < to; index++) {
    const box = STRIDE * index + REACH;
    if (extents[box + LEFT]! < edges[LEFT]) edges[LEFT] = extents[box + LEFT]!;
    if (extents[box + TOP]! < edges[TOP]) edges[TOP] = extents[box + TOP]!;
    if (extents[box + RIGHT]! > edges[RIGHT]) edges[RIGHT] = extents[box + RIGHT]!;
    if (extents[box + BOTTOM]! > edges[BOTTOM]) edges[BOTTOM] = extents[box + BOTTOM]!;
  }
  return edges;
}

interface Question {
  band: Box;
  rule: Rule;
  /** Decides for the shape at an index, where its boxes cannot. */
  isSelected: (index: number) => boolean;
}

/** The owners of the shapes that a band selects, in order. */
export function scan<Owner>(
  { extents, runs }: Bounds,
  owners: Owner[],
  { band, rule, isSelected }: Question,
): Owner[] {
  const { x: left, y: top } = band;
  const right = left + band.width;
  const bottom = top + band.height;

  const overlaps = (box: number): boolean =>
    extents[box + TOP]! <= bottom &&
    extents[box + LEFT]! <= right &&
    extents[box + RIGHT]! >= left &&
    extents[box + BOTTOM]! >= top;

  const edgesInside = (box: number): number =>
    Number(extents[box + LEFT]! >= left) +
    Number(extents[box + TOP]! >= top) +
    Number(extents[box + RIGHT]! <= right) +
    Number(extents[box + BOTTOM]! <= bottom);

  function meets(shape: number, index: number): boolean {
    const core = shape + CORE;
    const isSure = overlaps(core) && edgesInside(core) >= extents[shape + EDGES_NEEDED]!;
    return isSure || isSelected(index);
  }

  function isEnclosed(shape: number, index: number): boolean {
    const core = shape + CORE;
    const mayBe = Number.isNaN(extents[core]) || edgesInside(core) === 4;
    return mayBe && isSelected(index);
  }

  const decideAtEdge = rule === 'intersection' ? meets : isEnclosed;
  const hits: Owner[] = [];
  const count = extents.length / STRIDE;
  for (let from = 0; from < count; from += RUN) {
    const to = Math.min(from + RUN, count);
    const run = (runs[from / RUN] ??= edgesAround(extents, from, to));
    if (run[TOP] > bottom || run[LEFT] > right || run[RIGHT] < left || run[BOTTOM] < top) continue;
    for (let index = from; index < to; index++) {
      const shape = STRIDE * index;
      if (!overlaps(shape + REACH)) continue;
      if (edgesInside(shape + REACH) === 4 || decideAtEdge(shape, index)) hits.push(owners[index]!);
    }
  }
  return hits;
}
