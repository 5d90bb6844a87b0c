import type { Box } from '../../base/geometry';
import type { Footprint } from './footprint';

export type Rule = 'enclosure' | 'intersection';

/**
 * Nine numbers a shape: the left, top, right and bottom of its reach, the same of its core, and how
 * many of the core's must be inside a band that overlaps it, to be sure that the band meets paint.
 * NaN stands for a box that is not known.
 *
 * A pass over this flat array is too quick to repay the building of a tree, and it leaves the
 * garbage collector nothing to walk.
 */
export type Bounds = Float64Array;

export const STRIDE = 9;

const limitsOf = (box?: Box): number[] =>
  box ? [box.x, box.y, box.x + box.width, box.y + box.height] : [NaN, NaN, NaN, NaN];

/** Notes where a shape is, and tells whether its centre has moved. */
export function note(bounds: Bounds, index: number, footprint?: Partial<Footprint>): boolean {
  const at = STRIDE * index;
  const centre = (axis: number): number => (bounds[at + axis]! + bounds[at + axis + 2]!) / 2;
  const [x, y] = [centre(0), centre(1)];
  bounds.set(limitsOf(footprint?.reach), at);
  bounds.set(limitsOf(footprint?.core), at + 4);
  // With three of its limits inside the band, a box has one whole side there.
  bounds[at + 8] = footprint?.solid ? 0 : 3;
  return Math.hypot(centre(0) - x, centre(1) - y) > 0.5;
}

/** The owners of the shapes that a band selects. `test` decides where their boxes cannot. */
export function scan<Owner>(
  bounds: Bounds,
  owners: Owner[],
  { x: left, y: top, width, height }: Box,
  rule: Rule,
  test: (index: number) => boolean,
): Owner[] {
  const [right, bottom] = [left + width, top + height];
  const isNear = (at: number): boolean =>
    bounds[at + 1]! <= bottom &&
    bounds[at]! <= right &&
    bounds[at + 2]! >= left &&
    bounds[at + 3]! >= top;
  /** How many of a box's four limits lie within the band's. */
  const limitsInside = (at: number): number =>
    +(bounds[at]! >= left) +
    +(bounds[at + 1]! >= top) +
    +(bounds[at + 2]! <= right) +
    +(bounds[at + 3]! <= bottom);
  const atEdge =
    rule === 'intersection'
      ? (core: number, index: number) =>
          (isNear(core) && limitsInside(core) >= bounds[core + 4]!) || test(index)
      : (core: number, index: number) =>
          (isNaN(bounds[core]!) || limitsInside(core) === 4) && test(index);

  const hits: Owner[] = [];
  for (let index = 0, at = 0; at < bounds.length; index++, at += STRIDE) {
    if (isNear(at) && (limitsInside(at) === 4 || atEdge(at + 4, index))) hits.push(owners[index]!);
  }
  return hits;
}
