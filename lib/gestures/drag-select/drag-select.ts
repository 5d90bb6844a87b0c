// Rubber-band selection on any inline SVG. It needs nothing else of the library, and it changes no
// shape: it only tells its callbacks what is selected.
//
// A press begins a drag (`drag.ts`), which stretches a band (`band.ts`) and shows it (`overlay.ts`).
// `survey/` knows where the shapes are, and settles most of them by their boxes. Only for a shape at
// the band's edge does `outline/` work out what exactly it paints.

import { isInControl, listen } from '../presses';
import { followDrag, type Drag } from './drag';
import { checkOptions, type DragSelect, type DragSelectOptions } from './options';
import { createOverlay } from './overlay';
import { reserveDrags } from './reserve-drags';
import { createSurvey } from './survey/survey';

const isMainButton = ({ button }: PointerEvent): boolean => !button;

/** Rubber-band selection on an inline SVG, by mouse, pen or finger. */
export function dragSelect<Item = SVGGraphicsElement>(
  options: DragSelectOptions<Item>,
): DragSelect {
  checkOptions(options);
  const { svg, selector, referenceElement, filter = isMainButton } = options;
  const carrier = referenceElement instanceof SVGGraphicsElement ? referenceElement : svg;
  const survey = createSurvey(options, carrier);
  const overlay = createOverlay(svg);
  const listening = new AbortController();
  const { signal } = listening;
  let drag: Drag | undefined;
  let lastResult: Item[] = [];

  // Shapes are measured ahead of the first press. A selector of the page's may never need them.
  const warmUp = setTimeout(() => {
    if (typeof selector !== 'function') survey.restart();
  });

  function onBegin(): Iterable<Item> {
    clearTimeout(warmUp);
    const isStillThere = (item: Item): boolean => !(item instanceof Node) || svg.contains(item);
    return options.selection?.() ?? lastResult.filter(isStillThere);
  }

  function onEnd(result: Item[]): void {
    lastResult = result;
  }

  function pointerdown(press: PointerEvent): void {
    const isSecondFinger = press.isTrusted && !press.isPrimary;
    if (drag?.isBandOut() || isSecondFinger || isInControl(press) || !filter(press)) return;
    drag?.stop();
    drag = followDrag(press, options, { carrier, survey, overlay, signal, onBegin, onEnd });
    drag.start();
  }

  listen(svg, { signal }, { pointerdown });
  reserveDrags(svg, {
    signal,
    isFiltered: Boolean(options.filter),
    isBandOut: () => drag?.isBandOut() ?? false,
  });

  return {
    dragAreaOverlay: overlay.element,
    cancel() {
      if (signal.aborted) return;
      listening.abort();
      clearTimeout(warmUp);
      drag?.stop();
      survey.stop();
      overlay.remove();
    },
  };
}
