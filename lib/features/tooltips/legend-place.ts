import { select } from 'd3-selection';
import type { Box } from '../../base/geometry';
import type { Scene, Stage } from '../../views/diagram/feature';
import { describeLegends, drawLegends } from './legend-drawing';
import type { Key } from './legend-keys';

interface LegendPlace {
  box: Box;
  /** The group that holds the place's shape. */
  parent: Element;
}

/** In the legend's own pixels. */
const [NARROWEST, WIDEST, PADDING] = [120, 4000, 8];

/** The first of the option `places` that is for legends. */
export function legendPlaceOf(scene: Scene): LegendPlace | undefined {
  const places = Object.entries(scene.options.places ?? {});
  const [name, box] = places.find(([, place]) => place?.legend) ?? [];
  const parent = name && scene.drawing.shapes.named(name)?.element.closest('.sw-added');
  return box && parent ? { box, parent } : undefined;
}

/** Draws legends on a white card, as large as they fit. */
export function drawInPlace({ box, parent }: LegendPlace, keys: Key[], stage: Stage): void {
  select(parent).selectAll('.sw-legend').remove();
  if (keys.length === 0) return;
  const legend = select(parent).append('g').attr('class', 'sw-legend').style('color', '#222');
  legend.attr('role', 'img').attr('aria-label', describeLegends(keys));
  const card = legend.append('rect').attr('rx', 6).style('fill', '#fffe').style('stroke', 'none');
  const content = legend.append('g').attr('transform', `translate(${PADDING} ${PADDING})`).node()!;

  /** The narrower it is laid out, the larger it is shown. */
  const fitsAt = (width: number): boolean => {
    const room = width - 2 * PADDING;
    content.replaceChildren();
    const height = drawLegends(content, keys, room) + 2 * PADDING;
    return height / width <= box.height / box.width && (content.getBBox?.().width ?? 0) <= room;
  };
  let width = NARROWEST;
  stage.whileLaidOut(() => {
    while (!fitsAt(width) && width < WIDEST) width *= 1.1;
  });
  card.attr('width', width).attr('height', (width * box.height) / box.width);
  legend.attr('transform', `translate(${box.x} ${box.y}) scale(${box.width / width})`);
}
