import { Band, pointOf } from './band';
import { checkOptions } from './drag-select-options';
import type { DragSelect, DragSelectOptions, SelectionEvent } from './drag-select-options';
import { edgeScroller } from './edge-scroll';
import { createOverlay } from './overlay';
import { CLICK_SLIP, isInControl, listen } from './presses';
import { carrierOf, Survey } from './survey';
import { trackPointer } from './track-pointer';

/** How long a pointer move may wait for shapes to be measured, in milliseconds. */
const PATIENCE = 40;

function modeOf({ shiftKey, altKey }: PointerEvent): SelectionEvent['mode'] {
  if (altKey) return 'subtract';
  return shiftKey ? 'add' : 'replace';
}

function without<Item>(items: readonly Item[], others: ReadonlySet<Item>): Item[] {
  return items.filter((item) => !others.has(item));
}

/** A callback that throws is reported to the page, and the drag goes on. */
function notify<Event>(callback: ((event: Event) => unknown) | undefined, event: Event): void {
  try {
    callback?.(event);
  } catch (error) {
    reportError(error);
  }
}

/** Rubber-band selection on an inline SVG, by mouse, pen or finger. */
export function dragSelect<Item = SVGGraphicsElement>(
  options: DragSelectOptions<Item>,
): DragSelect {
  checkOptions(options);
  const {
    svg,
    selector,
    autoScroll = true,
    threshold = 0,
    filter = (event) => !event.button,
  } = options;
  const overlay = createOverlay(svg);
  const listening = new AbortController();
  const { signal } = listening;
  let lastResult: readonly Item[] = [];
  let survey: Survey | undefined;
  let stopTracking: (() => void) | undefined;

  function resurvey(onProgress?: () => void): Survey {
    survey = new Survey(options, survey);
    survey.start(onProgress);
    return survey;
  }

  function follow(press: PointerEvent): void {
    const referenceElement = options.referenceElement ?? null;
    const event = { svg, referenceElement, pointerEvent: press, mode: modeOf(press) };
    const band = new Band(carrierOf(options), pointOf(press));
    const pan = typeof autoScroll === 'function' ? autoScroll : undefined;
    const scrollAtEdge = autoScroll && edgeScroller(svg, pointOf(press), pan);
    let pointer = pointOf(press);
    let active = false;
    let before: readonly Item[] = [];
    let selected: readonly Item[] = [];
    let selectedSet = new Set<Item>();
    let measured: Survey | undefined;

    function find(
      rule: 'enclosure' | 'intersection',
      prepare?: (survey: Survey) => void,
    ): SVGGraphicsElement[] {
      measured ??= resurvey(() => active && update());
      prepare?.(measured);
      return measured.select(band.area, band.toClient, rule) as SVGGraphicsElement[];
    }

    function change(next: readonly Item[]): void {
      if (next.length === selected.length && next.every((item, at) => item === selected[at]))
        return;
      const nextSet = new Set(next);
      const difference = {
        selectedElements: next,
        previousSelectedElements: selected,
        newlySelectedElements: without(next, selectedSet),
        newlyDeselectedElements: without(selected, nextSet),
      };
      [selected, selectedSet] = [next, nextSet];
      if (difference.newlySelectedElements.length + difference.newlyDeselectedElements.length > 0) {
        notify(options.onSelectionChange, { ...band.describe(event), ...difference });
      }
    }

    function update(prepare?: (survey: Survey) => void): void {
      band.stretchTo(pointer);
      const hits =
        typeof selector === 'function'
          ? selector({
              ...band.describe(event),
              getEnclosures: () => find('enclosure', prepare),
              getIntersections: () => find('intersection', prepare),
            })
          : (find(selector ?? 'enclosure', prepare) as Item[]);
      if (active) overlay.show(band.area);
      if (event.mode === 'add') change([...new Set([...before, ...hits])]);
      else change(event.mode === 'subtract' ? without(before, new Set(hits)) : hits);
    }

    function begin(): void {
      before = options.selection
        ? [...options.selection()]
        : lastResult.filter((item) => !(item instanceof Node) || svg.contains(item));
      let refused = false;
      notify(options.onSelectionStart, { ...event, cancel: () => (refused = true) });
      active = !refused && !signal.aborted;
      if (!active) stopTracking?.();
    }

    const stop = trackPointer(svg, press, {
      move(pointerEvent, distance) {
        if (!active && distance >= threshold) begin();
        if (!active) return;
        event.pointerEvent = pointerEvent;
        pointer = pointOf(pointerEvent);
        update((shapes) => shapes.catchUp(PATIENCE));
      },
      frame(elapsed) {
        if (active && scrollAtEdge) scrollAtEdge(pointer, elapsed);
        if (active && band.stretchTo(pointer)) update();
      },
      end(pointerEvent, cancelled) {
        if (!active) return;
        active = false;
        overlay.hide();
        event.pointerEvent = pointerEvent;
        if (cancelled) {
          change(before);
        } else {
          pointer = pointOf(pointerEvent);
          // A drag's result is exact. A click is not kept waiting for more than what it hit.
          const isClick =
            Math.hypot(pointer.x - press.clientX, pointer.y - press.clientY) < CLICK_SLIP;
          update((shapes) => (isClick ? shapes.include(press.target) : shapes.advance(Infinity)));
        }
        lastResult = selected;
        if (signal.aborted) return;
        notify(options.onSelectionEnd, {
          ...band.describe(event),
          selectedElements: selected,
          cancelled,
        });
      },
    });
    stopTracking = () => {
      active = false;
      stop();
    };
    if (threshold <= 0) begin();
    if (active) update();
  }

  function pointerdown(event: PointerEvent): void {
    const isSecondFinger = event.isTrusted && !event.isPrimary;
    if (isSecondFinger || overlay.element.style.display !== 'none') return;
    if (!isInControl(event) && filter(event)) follow(event);
  }

  listen(svg, { signal }, { pointerdown });
  const { touchAction } = svg.style;
  if (getComputedStyle(svg).touchAction !== 'none') svg.style.touchAction = 'pinch-zoom';
  const warmUp = setTimeout(() => survey || typeof selector === 'function' || resurvey());

  return {
    dragAreaOverlay: overlay.element,
    cancel() {
      if (signal.aborted) return;
      listening.abort();
      clearTimeout(warmUp);
      stopTracking?.();
      survey?.stop();
      overlay.remove();
      svg.style.touchAction = touchAction;
    },
  };
}
