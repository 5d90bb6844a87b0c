// A level shows its shape through a window, which is upright on the screen.

import { select } from 'd3-selection';
import { invert, padBox, transformBox, type Box } from '../../base/geometry';
import type { Write } from '../../drawing/anatomy/edits';
import { matrixText } from '../../drawing/anatomy/mover';
import type { Mount } from '../../drawing/anatomy/space';
import { driven, shareOf, type Drive } from './drive';
import { isAcross, partFrom, type Side } from './sides';
import { stretching } from './stretch/stretch';
import { whyImmovable } from './unseen';

const SIDES = ['x', 'y', 'width', 'height'] as const;

interface Window {
  /** The opening, in the drawing's coordinates. */
  rect: SVGRectElement;
  address: string;
  write: Write;
}

/** Shows the shape from one side up to the value. Its label stays whole. */
export const level = driven('level', (drive) => {
  const { anatomy, field } = drive;
  const { filled = 0, from = 'bottom' } = field.attributes;
  // A window can only hide, so a liquid that was drawn part full is redrawn.
  if (filled > 0) return stretching(drive, from, (value) => (shareOf(value, drive) * 100) / filled);
  const problem = whyImmovable(anatomy);
  if (problem) return problem;
  const { box, pieces } = anatomy;
  // Strokes, arrowheads and shadows reach beyond the box.
  const thickest = pieces.reduce((most, { strokeWidth }) => Math.max(most, strokeWidth), 0);
  const reach = padBox(box, Math.max(box.width, box.height) / 2 + 8 * thickest);
  const windows = anatomy.figure.map((mount) => addWindow(mount, reach, drive));
  let shown: Partial<Box> = {};
  return (value) => {
    const share = shareOf(value, drive);
    const opening = openingFor(field.attributes.from ?? 'bottom', share, box, reach);
    const changed = SIDES.filter((name) => opening[name] !== shown[name]);
    shown = opening;
    for (const { rect, address, write } of windows) {
      for (const name of changed) rect.setAttribute(name, String(opening[name]));
      write(share < 1 ? address : undefined);
    }
  };
});

/** WebKit misses the next change of a window that shows nothing, so an empty one keeps a speck. */
const SPECK = 2e-4;

function openingFor(side: Side, share: number, box: Box, reach: Box): Box {
  if (share === 0) return { ...box, width: box.width * SPECK, height: box.height * SPECK };
  const size = isAcross(side) ? 'width' : 'height';
  const margin = (reach[size] - box[size]) / 2;
  return partFrom(side, reach, (margin + box[size] * share) / reach[size] || 0);
}

/** An element has one clip and one mask, so the window is whichever it was drawn without. */
function addWindow(mount: Mount, reach: Box, { scene, edits }: Drive): Window {
  const isMask = Boolean(mount.clip) && !mount.mask;
  const fromDrawing = invert(mount.toDrawing);
  const id = scene.newId('level');
  // WebKit does not find a new clip that comes after its shape.
  const holder = select(scene.stage.root)
    .insert(isMask ? 'mask' : 'clipPath', ':first-child')
    .attr('id', id);
  edits.added(holder.node() as Element);
  if (isMask) {
    const region = transformBox(reach, fromDrawing);
    holder.attr('maskUnits', 'userSpaceOnUse');
    for (const name of SIDES) holder.attr(name, region[name]);
  } else if (mount.clip) {
    holder.style('clip-path', mount.clip);
  }
  const rect = holder
    .append('rect')
    .attr('transform', matrixText(fromDrawing))
    .style('fill', '#fff')
    .style('fill-opacity', 1)
    .style('stroke', 'none')
    .node()!;
  const write = edits.style(mount.element, isMask ? 'mask' : 'clip-path');
  return { rect, address: `url(#${id})`, write };
}
