import { lastOf } from '../../../base/built-ins';
import { boxAround, centreOf, overlaps, type Box, type Point } from '../../../base/geometry';

/** A filled area: closed rings, and the rule that says which of them are holes. */
export interface Region {
  rings: Point[][];
  fillRule: string;
  box: Box;
}

export function toRegion(rings: Point[][], fillRule = 'nonzero'): Region {
  return { rings, fillRule, box: boxAround(rings.flat()) };
}

/** Whether the band shares a point with the region: an edge meets it, or it lies wholly inside. */
export function regionMeets({ rings, fillRule, box }: Region, band: Box): boolean {
  if (!overlaps(box, band)) return false;
  const centre = centreOf(band);
  const halfWidth = band.width / 2;
  const halfHeight = band.height / 2;
  /** How often the rings go round the band's centre. */
  let winding = 0;
  for (const ring of rings) {
    let from = lastOf(ring)!;
    for (const to of ring) {
      const dx = to.x - from.x;
      const dy = to.y - from.y;
      // Its sign tells which side of the edge the centre is on, and its size how far away.
      const side = dx * (centre.y - from.y) - dy * (centre.x - from.x);
      // An edge misses a box only if a gap shows along x, along y, or across the edge.
      const meets =
        Math.abs(from.x + dx / 2 - centre.x) <= halfWidth + Math.abs(dx) / 2 &&
        Math.abs(from.y + dy / 2 - centre.y) <= halfHeight + Math.abs(dy) / 2 &&
        Math.abs(side) <= Math.abs(dx) * halfHeight + Math.abs(dy) * halfWidth;
      if (meets) return true;

      const startsAbove = from.y <= centre.y;
      const endsAbove = to.y <= centre.y;
      const passesOnTheRight = startsAbove !== endsAbove && side * dy > 0;
      if (passesOnTheRight) winding += Math.sign(dy);
      from = to;
    }
  }
  return fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
}
