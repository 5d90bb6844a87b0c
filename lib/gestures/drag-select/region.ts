import { lastOf } from '../../base/built-ins';
import { boxAround, overlaps, type Box, type Point } from '../../base/geometry';

/** A filled area: closed rings, and the rule that says which of them are holes. */
export interface Region {
  rings: Point[][];
  evenOdd: boolean;
  box: Box;
}

export function region(rings: Point[][], evenOdd = false): Region {
  return { rings, evenOdd, box: boxAround(rings.flat()) };
}

/** Whether the band shares a point with the region: an edge meets it, or it lies wholly inside. */
export function regionMeets({ rings, evenOdd, box }: Region, band: Box): boolean {
  if (!overlaps(box, band)) return false;
  const [rx, ry] = [band.width / 2, band.height / 2];
  const [cx, cy] = [band.x + rx, band.y + ry];
  let winding = 0;
  for (const ring of rings) {
    let from = lastOf(ring)!;
    for (const to of ring) {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const side = dx * (cy - from.y) - dy * (cx - from.x);
      // An edge misses a box only if a gap shows along x, along y, or across the edge.
      const meets =
        Math.abs(from.x + dx / 2 - cx) <= rx + Math.abs(dx) / 2 &&
        Math.abs(from.y + dy / 2 - cy) <= ry + Math.abs(dy) / 2 &&
        Math.abs(side) <= Math.abs(dx) * ry + Math.abs(dy) * rx;
      if (meets) return true;
      if (from.y <= cy !== to.y <= cy && side * dy > 0) winding += Math.sign(dy);
      from = to;
    }
  }
  return (evenOdd ? winding % 2 : winding) !== 0;
}
