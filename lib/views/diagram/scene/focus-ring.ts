import { select } from 'd3-selection';
import type { ShapeIndex } from '../../../drawing/names/shape-index';
import { frameOf, measuredParts, spaceOf, transformOf } from '../../../drawing/anatomy/frame';
import type { Stage } from '../contract';

const GAP = 3;

/**
 * Rings the shape that has the keyboard's focus. An outline would scale with the drawing's units,
 * and on a draw.io cell it would go round the whole canvas. Gives the function that redraws it.
 */
export function focusRing({ canvas, layer }: Stage, shapes: ShapeIndex): () => void {
  let focused: Element | undefined;
  const draw = (): void => {
    const [shape] = focused ? shapes.around(focused) : [];
    const space = shape && spaceOf(layer);
    const frame = space && frameOf(measuredParts(shape), space);
    select(layer)
      .selectAll('.sw-ring')
      .data(frame ? ['sw-ring sw-ring-back', 'sw-ring'] : [])
      .join('rect')
      .attr('class', (name) => name)
      .attr('transform', frame ? transformOf(frame) : null)
      .attr('x', -GAP)
      .attr('y', -GAP)
      .attr('rx', 2 * GAP)
      .attr('width', (frame?.width ?? 0) + 2 * GAP)
      .attr('height', (frame?.height ?? 0) + 2 * GAP);
  };
  select(canvas).on('focusin.ring focusout.ring keydown.ring keyup.ring', (event: Event) => {
    const element = event.target as Element;
    // Safari 15.0 does not know the selector. Inside :is() that is no error, and the key tells.
    const isByKey = event.type.startsWith('key') || element.matches(':is(:focus-visible)');
    const ringed = event.type !== 'focusout' && isByKey && element.matches('.sw-pressable');
    if (!ringed && !focused) return;
    focused = ringed ? element : undefined;
    draw();
  });
  return () => focused && draw();
}
