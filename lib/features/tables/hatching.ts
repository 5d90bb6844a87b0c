import { select } from 'd3-selection';
import { viewBoxOf } from '../../drawing/read/size';
import type { Scene } from '../../views/diagram/feature';

/** How many stripes would cross the whole drawing. */
const STRIPES = 160;

/** Adds grey stripes to the drawing, which no colour of a scale can be taken for. Gives their paint. */
export function addHatching(scene: Scene): string {
  const { root, size } = scene.stage;
  const id = scene.newId('no-data');
  const gap = (viewBoxOf(root)?.width ?? size?.[0] ?? 800) / STRIPES;
  const pattern = select(root)
    .append('pattern')
    .attr('id', id)
    .attr('patternUnits', 'userSpaceOnUse')
    .attr('patternTransform', 'rotate(45)')
    .attr('width', gap)
    .attr('height', gap);
  const addStripe = (share: number, color: string): void => {
    const stripe = pattern.append('path').attr('d', `M0 0h${gap * share}v${gap}H0z`);
    stripe.style('fill', color).style('stroke', 'none');
  };
  addStripe(1, '#eeeeee');
  addStripe(0.3, '#c4c4c4');
  return `url(#${id}) #d9d9d9`;
}
