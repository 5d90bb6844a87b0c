import { heightOf, widthOf, type Sides } from './boxes';

/** How thick a vessel's wall may be, as a share of its size. */
const THICKEST_WALL = 0.1;
/** A liquid above this share of the vessel counts as drawn full. */
const FULL = 0.92;

/**
 * How full a liquid was drawn, from 0 to 1, if it lies at the bottom of one of these figures and
 * fills it from wall to wall. The vessel is taken to be as thick at the top as at the bottom.
 */
export function drawnShare(liquid: Sides, figures: readonly Sides[]): number | undefined {
  const shares = figures.flatMap((vessel) => {
    const floor = vessel.bottom - liquid.bottom;
    const walls = [liquid.left - vessel.left, vessel.right - liquid.right];
    const isWall = (gap: number, size: number): boolean =>
      gap > -size / 100 && gap < size * THICKEST_WALL;
    const holds =
      isWall(floor, heightOf(vessel)) && walls.every((wall) => isWall(wall, widthOf(vessel)));
    const share = heightOf(liquid) / (heightOf(vessel) - 2 * Math.max(0, floor));
    return holds && share > 0 && share < FULL ? share : [];
  });
  return shares.length > 0 ? Math.max(...shares) : undefined;
}

type Ring = readonly { x: number; y: number }[];

/** The depths at which a liquid's walls are compared: under any waves, and over a round bottom. */
const [SHALLOW, DEEP] = [0.2, 0.45];
const UPRIGHT = 0.9;

function widthAt(rings: readonly Ring[], y: number): number {
  const crossings = rings.flatMap((ring) =>
    ring.flatMap((from, at) => {
      const to = ring[(at + 1) % ring.length]!;
      const share = (y - from.y) / (to.y - from.y);
      return share >= 0 && share <= 1 ? from.x + (to.x - from.x) * share : [];
    }),
  );
  return Math.max(...crossings) - Math.min(...crossings);
}

/** Whether a liquid narrows towards its surface, as in a flask. Drawn higher, it would spill. */
export const narrowsUpwards = (rings: readonly Ring[], top: number, height: number): boolean =>
  widthAt(rings, top + height * SHALLOW) < widthAt(rings, top + height * DEEP) * UPRIGHT;
