import type { Anatomy } from './anatomy';
import type { Piece } from './pieces';

/**
 * The pieces that make up a shape's area, the main one first. A county or a room may look like a
 * letter, so lettering counts where there is nothing else. A line or a text has none.
 */
export function faceOf({ body, outline, overlays, images, lines, lettering }: Anatomy): Piece[] {
  const areas = [...body, ...outline, ...overlays, ...images];
  return areas.length + lines.length > 0 ? areas : lettering.flatMap(({ pieces }) => pieces);
}
