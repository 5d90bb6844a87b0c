import { reportUncaught } from '../../base/built-ins';
import { pointOf } from '../presses';
import { trackPointer, type Outcome } from '../track-pointer';
import { createBand } from './band';
import { differ } from './difference';
import { edgeScroller } from './edge-scroll';
import type { DragSelectOptions, Rule, SelectionEvent } from './options';
import type { Overlay } from './overlay';
import type { Survey } from './survey/survey';

/** One press, and all that comes of it. */
export interface Drag {
  /** Follows the pointer. The first callbacks may run at once. */
  start(): void;
  /** False before the threshold is passed, and after the end. */
  isBandOut(): boolean;
  /** Ends it with no further callback. */
  stop(): void;
}

/** What outlasts a drag. */
interface Surroundings<Item> {
  /** The element that the shapes move with when the view does. */
  carrier: SVGGraphicsElement;
  survey: Survey;
  overlay: Overlay;
  /** Aborted once the whole behaviour is removed, which a callback may do. */
  signal: AbortSignal;
  /** Called as the band appears. Gives what was selected before. */
  onBegin(): Iterable<Item>;
  onEnd(selected: Item[]): void;
}

type Mode = SelectionEvent['mode'];

export function followDrag<Item>(
  press: PointerEvent,
  options: DragSelectOptions<Item>,
  { carrier, survey, overlay, signal, onBegin, onEnd }: Surroundings<Item>,
): Drag {
  const { svg, selector, referenceElement = null, autoScroll = true, threshold = 0 } = options;
  const event = { svg, referenceElement, pointerEvent: press, mode: modeOf(press) };
  const band = createBand(carrier, pointOf(press));
  const scrollAtEdge = edgeScroller(svg, pointOf(press), autoScroll);
  const compare = differ<Item>();
  let before: Item[] = [];
  let selected: Item[] = [];
  let isBandOut = false;
  let isSurveying = false;
  let stopTracking: (() => void) | undefined;

  function start(): void {
    stopTracking = trackPointer(svg, press, { move, frame, end });
    if (threshold <= 0) begin();
    if (isBandOut) update(() => survey.measureOne(press.target));
  }

  function stop(): void {
    isBandOut = false;
    stopTracking?.();
  }

  function begin(): void {
    before = [...new Set(onBegin())];
    isBandOut = true;
    function cancel(): void {
      isBandOut = false;
    }
    notify(options.onSelectionStart, { ...event, cancel });
    if (!isBandOut) stop();
  }

  function move(pointerEvent: PointerEvent, distance: number): void {
    if (!isBandOut && distance >= threshold) begin();
    stretchTo(pointerEvent);
    if (isBandOut) update();
  }

  function frame(elapsed: number): void {
    if (!isBandOut) return;
    scrollAtEdge(pointOf(event.pointerEvent), elapsed);
    // The page's own panning may have ended the drag.
    if (isBandOut && band.follow()) update();
  }

  function end(pointerEvent: PointerEvent, outcome: Outcome): void {
    if (!isBandOut) return;
    isBandOut = false;
    overlay.hide();
    band.follow();
    const cancelled = outcome === 'cancel';
    if (cancelled) {
      event.pointerEvent = pointerEvent;
      select(before);
    } else {
      stretchTo(pointerEvent);
      // A drag's result is exact. A click is not kept waiting for more than what it hit.
      update(outcome === 'click' ? () => survey.measureOne(press.target) : survey.measureAll);
    }
    onEnd([...selected]);
    if (signal.aborted) return;
    notify(options.onSelectionEnd, band.describe(event, { selectedElements: selected, cancelled }));
  }

  function stretchTo(pointerEvent: PointerEvent): void {
    event.pointerEvent = pointerEvent;
    band.stretchTo(pointOf(pointerEvent));
  }

  /** Selects again. `measure` runs first, unless the page's selector has no use for the shapes. */
  function update(measure?: () => void): void {
    const hits = hitsOfBand(measure);
    if (isBandOut) overlay.show(band.area, band.toClient);
    select(combine(event.mode, before, hits));
  }

  function hitsOfBand(measure?: () => void): Item[] {
    if (typeof selector !== 'function') return shapesBy(selector ?? 'enclosure', measure) as Item[];
    const context = band.describe(event, {
      getEnclosures: () => shapesBy('enclosure', measure),
      getIntersections: () => shapesBy('intersection', measure),
    });
    return [...new Set(selector(context))];
  }

  function shapesBy(rule: Rule, measure?: () => void): SVGGraphicsElement[] {
    if (!isSurveying) {
      isSurveying = true;
      survey.restart(() => {
        if (isBandOut) update();
      });
    }
    measure?.();
    return survey.select(band.area, band.toClient, rule) as SVGGraphicsElement[];
  }

  function select(next: Item[]): void {
    const [added, removed] = compare(next);
    if (added.length + removed.length === 0) return;
    const previous = selected;
    // The callback gets a copy, which it is free to sort.
    selected = [...next];
    const change = band.describe(event, {
      selectedElements: selected,
      previousSelectedElements: previous,
      newlySelectedElements: added,
      newlyDeselectedElements: removed,
    });
    notify(options.onSelectionChange, change);
  }

  return { start, stop, isBandOut: () => isBandOut };
}

function modeOf({ shiftKey, altKey }: PointerEvent): Mode {
  if (altKey) return 'subtract';
  return shiftKey ? 'add' : 'replace';
}

function combine<Item>(mode: Mode, before: Item[], hits: Item[]): Item[] {
  if (mode === 'replace') return hits;
  const items = new Set(before);
  for (const hit of hits) {
    if (mode === 'add') items.add(hit);
    else items.delete(hit);
  }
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
