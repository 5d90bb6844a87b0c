import { encloses, overlaps, shiftBox, type Box } from '../core/geometry';
import type { Footprint } from './footprint';
import { regionMeets } from './region';

export type Rule = 'enclosure' | 'intersection';

/** Whether a band selects a shape whose reach crosses the band's edge. */
type BandTests = Record<Rule, (footprint: Footprint, band: Box) => boolean>;

/** Whether the band holds a whole side of a box that it overlaps. */
function holdsSide(band: Box, { x, y, width, height }: Box): boolean {
  const across = +(band.x <= x) + +(x + width <= band.x + band.width);
  const down = +(band.y <= y) + +(y + height <= band.y + band.height);
  return across + down >= 3;
}

export const bandTests: BandTests = {
  enclosure: ({ core, outline, matrix }, band) =>
    (!core || encloses(band, core)) && encloses(band, shiftBox(outline().box, matrix.e, matrix.f)),

  intersection({ core, outline, matrix, isSolid }, band) {
    if (core && overlaps(band, core) && (holdsSide(band, core) || isSolid?.())) return true;
    const moved = shiftBox(band, -matrix.e, -matrix.f);
    return outline().regions.some((part) => regionMeets(part, moved));
  },
};
