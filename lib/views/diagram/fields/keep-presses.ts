import { select } from 'd3-selection';
import { FOCUSABLE } from './focusable';

/** Pan-and-zoom libraries cancel a press anywhere in the drawing, and with it an input's focus. */
export function keepPresses(layer: SVGGElement): void {
  const inputAt = ({ target }: Event): Element | null =>
    (target as Element).closest('[data-field-type=input]');
  select(layer)
    .on(
      'mousedown touchstart dblclick',
      (event: Event) => inputAt(event) && event.stopPropagation(),
      { passive: true },
    )
    .on('pointerup', (event: Event) => {
      const input = inputAt(event);
      if (!input || input.matches(':focus-within')) return;
      (event.target as Element).closest<HTMLElement>(FOCUSABLE)?.focus();
    });
}
