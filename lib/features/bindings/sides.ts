import type { Box } from '../../base/geometry';
import type { Settings } from '../../models/diagram/settings';

export type Side = NonNullable<Settings['from']>;

export const isAcross = (side: Side): boolean => side === 'left' || side === 'right';

/** The part of a box that reaches from one side for a share of the way. */
export function partFrom(side: Side, { x, y, width, height }: Box, share: number): Box {
  const rest = side === 'right' || side === 'bottom' ? 1 - share : 0;
  return isAcross(side)
    ? { x: x + width * rest, y, width: width * share, height }
    : { x, y: y + height * rest, width, height: height * share };
}
