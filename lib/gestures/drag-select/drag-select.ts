import { reportUncaught } from '../../base/built-ins';
import { createBand } from './band';
import type { Rule } from './bounds';
import { differ } from './difference';
import { checkOptions } from './options';
import type { DragSelect, DragSelectOptions, SelectionEvent } from './options';
import { edgeScroller } from './edge-scroll';
import { createOverlay } from './overlay';
import { isInControl, listen, pointOf } from '../presses';
import { createSurvey } from './survey';
import { trackPointer } from '../track-pointer';

/** From this many elements on, it shows in each frame that touches are kept from scrolling. */
const LARGE = 2000;

function modeOf({ shiftKey, altKey }: PointerEvent): SelectionEvent['mode'] {
  if (altKey) return 'subtract';
  return shiftKey ? 'add' : 'replace';
}

function combine<Item>(mode: SelectionEvent['mode'], before: Item[], hits: Item[]): Item[] {
  if (mode === 'replace') return hits;
  const items = new Set(before);
  for (const hit of hits) items[mode === 'add' ? 'add' : 'delete'](hit);
  return [...items];
}

/** A callback that throws is reported to the page, and the drag goes on. */
function notify<Event>(callback: ((event: Event) => unknown) | undefined, event: Event): void {
  try {
    callback?.(event);
  } catch (error) {
    reportUncaught(error);
  }
}

/** Rubber-band selection on an inline SVG, by mouse, pen or finger. */
export function dragSelect<Item = SVGGraphicsElement>(
  options: DragSelectOptions<Item>,
): DragSelect {
  checkOptions(options);
  const { svg, selector, referenceElement = null, autoScroll = true, threshold = 0 } = options;
  const { filter = (event) => !event.button } = options;
  const carrier = referenceElement instanceof SVGGraphicsElement ? referenceElement : svg;
  const survey = createSurvey(options, carrier);
  const overlay = createOverlay(svg);
  const listening = new AbortController();
  const { signal } = listening;
  const warmUp = setTimeout(() => typeof selector === 'function' || survey.restart());
  let lastResult: Item[] = [];
  /** Whether a band is out. */
  let active = false;
  let stopTracking: (() => void) | undefined;

  function follow(press: PointerEvent): void {
    const event = { svg, referenceElement, pointerEvent: press, mode: modeOf(press) };
    const band = createBand(carrier, pointOf(press));
    const scrollAtEdge = edgeScroller(svg, pointOf(press), autoScroll);
    const compare = differ<Item>();
    let before: Item[] = [];
    let selectedElements: Item[] = [];
    let surveying = false;

    function change(next: Item[]): void {
      const previousSelectedElements = selectedElements;
      const [newlySelectedElements, newlyDeselectedElements] = compare(next);
      if (newlySelectedElements.length + newlyDeselectedElements.length === 0) return;
      // The callback gets a copy, which it is free to sort.
      selectedElements = [...next];
      const lists = {
        selectedElements,
        previousSelectedElements,
        newlySelectedElements,
        newlyDeselectedElements,
      };
      notify(options.onSelectionChange, band.describe(event, lists));
    }

    /** Selects again. `measure` runs first, unless a custom selector has no use for the shapes. */
    function update(measure?: () => void): void {
      function find(rule: Rule): SVGGraphicsElement[] {
        if (!surveying) survey.restart(() => active && update());
        surveying = true;
        measure?.();
        return survey.select(band.area, band.toClient, rule) as SVGGraphicsElement[];
      }
      const finders = {
        getEnclosures: () => find('enclosure'),
        getIntersections: () => find('intersection'),
      };
      const hits =
        typeof selector === 'function'
          ? [...new Set(selector(band.describe(event, finders)))]
          : (find(selector ?? 'enclosure') as Item[]);
      if (active) overlay.show(band.area, band.toClient);
      change(combine(event.mode, before, hits));
    }

    function begin(): void {
      clearTimeout(warmUp);
      const isStillThere = (item: Item): boolean => !(item instanceof Node) || svg.contains(item);
      before = [...new Set(options.selection?.() ?? lastResult.filter(isStillThere))];
      active = true;
      notify(options.onSelectionStart, { ...event, cancel: () => (active = false) });
      if (!active) stopTracking?.();
    }

    function moveTo(pointerEvent: PointerEvent): void {
      event.pointerEvent = pointerEvent;
      band.stretchTo(pointOf(pointerEvent));
    }

    stopTracking = trackPointer(svg, press, {
      move(pointerEvent, distance) {
        if (!active && distance >= threshold) begin();
        moveTo(pointerEvent);
        if (active) update(survey.catchUp);
      },
      frame(elapsed) {
        if (active) scrollAtEdge(pointOf(event.pointerEvent), elapsed);
        if (active && band.follow()) update();
      },
      end(pointerEvent, outcome) {
        if (!active) return;
        active = false;
        overlay.hide();
        band.follow();
        const cancelled = outcome === 'cancel';
        if (cancelled) {
          event.pointerEvent = pointerEvent;
          change(before);
        } else {
          moveTo(pointerEvent);
          // A drag's result is exact. A click is not kept waiting for more than what it hit.
          update(() => survey.finish(outcome === 'click' ? press.target : null));
        }
        lastResult = [...selectedElements];
        if (!signal.aborted)
          notify(options.onSelectionEnd, band.describe(event, { selectedElements, cancelled }));
      },
    });
    if (threshold <= 0) begin();
    if (active) update(() => survey.finish(press.target));
  }

  function pointerdown(event: PointerEvent): void {
    const isSecondFinger = event.isTrusted && !event.isPrimary;
    if (active || isSecondFinger || isInControl(event) || !filter(event)) return;
    stopTracking?.();
    follow(event);
  }

  const { touchAction, userSelect } = svg.style;
  // Firefox would scroll too, to select text.
  svg.style.userSelect = 'none';
  listen(svg, { signal }, { pointerdown });
  // Chromium notes at each paint, shape by shape, where touches may not scroll. That takes a
  // quarter of a large drawing's frame, and serves nothing where there is no touch screen.
  if (navigator.maxTouchPoints || !svg.getElementsByTagName('*')[LARGE]) {
    const touchmove = (event: Event): unknown => active && event.preventDefault();
    listen(svg, { signal, passive: false }, { touchmove });
    // A finger that a filter turns away must still scroll the page.
    if (!options.filter && getComputedStyle(svg).touchAction !== 'none')
      svg.style.touchAction = 'pinch-zoom';
  }

  return {
    dragAreaOverlay: overlay.element,
    cancel() {
      if (signal.aborted) return;
      active = false;
      listening.abort();
      clearTimeout(warmUp);
      stopTracking?.();
      survey.stop();
      overlay.remove();
      Object.assign(svg.style, { touchAction, userSelect });
    },
  };
}
