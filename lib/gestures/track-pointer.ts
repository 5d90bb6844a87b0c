import { listen, slipOf } from './presses';

export interface PointerTracker {
  /** `distance` is the furthest that the pointer has been from the press. */
  move(event: PointerEvent, distance: number): void;
  /** Called at each frame once the press has become a drag. */
  frame(elapsed: number): void;
  end(event: PointerEvent, outcome: 'click' | 'drag' | 'cancel'): void;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The click follows the release at once, or a little later for a finger. */
function swallowClick(view: Window, { pointerType }: PointerEvent): void {
  const waiting = new AbortController();
  const pointerdown = (): void => waiting.abort();
  listen(
    view,
    { signal: waiting.signal, capture: true, once: true },
    { click: swallow, pointerdown },
  );
  setTimeout(pointerdown, pointerType === 'touch' ? 100 : 0);
}

/**
 * Follows a press until it is released, or cancelled by Escape, a second finger or the browser.
 * Gives a function that stops following it.
 */
export function trackPointer(
  surface: Element,
  press: PointerEvent,
  tracker: PointerTracker,
): () => void {
  const view = surface.ownerDocument.defaultView!;
  const { pointerId } = press;
  const slip = slipOf(press);
  const listening = new AbortController();
  let latest = press;
  let distance = 0;
  let frame = 0;
  let cancelled = false;

  function reach({ clientX, clientY }: PointerEvent): number {
    return (distance = Math.max(
      distance,
      Math.hypot(clientX - press.clientX, clientY - press.clientY),
    ));
  }

  function stop(): void {
    listening.abort();
    cancelAnimationFrame(frame);
  }

  function cancel(): void {
    cancelAnimationFrame(frame);
    if (cancelled) return;
    cancelled = true;
    tracker.end(latest, 'cancel');
  }

  function tick(last?: number): void {
    frame = requestAnimationFrame((time) => {
      tick(time);
      tracker.frame(time - (last ?? time));
    });
  }

  function beginDrag(): void {
    tick();
    // No sooner, since a captured pointer's click goes to the surface and not to the shape.
    try {
      surface.setPointerCapture(pointerId);
    } catch {
      // A script's own events have no pointer to capture.
    }
  }

  listen(
    view,
    { signal: listening.signal, capture: true },
    {
      pointermove(event) {
        if (event.pointerId !== pointerId || cancelled) return;
        latest = event;
        if (reach(event) >= slip && !frame) beginDrag();
        tracker.move(event, distance);
      },
      pointerup(event) {
        if (event.pointerId !== pointerId) return;
        stop();
        const isDrag = reach(event) >= slip;
        if (!cancelled) tracker.end(event, isDrag ? 'drag' : 'click');
        if (isDrag || cancelled) swallowClick(view, event);
      },
      pointercancel(event) {
        if (event.pointerId !== pointerId) return;
        latest = event;
        stop();
        cancel();
      },
      pointerdown({ pointerType }) {
        // A palm that lands beside a pen is no reason to stop.
        if (pointerType !== press.pointerType) return;
        stop();
        cancel();
      },
      keydown(event) {
        if (event.key !== 'Escape' || cancelled) return;
        swallow(event);
        cancel();
      },
      selectstart: swallow,
      dragstart: swallow,
    },
  );
  return stop;
}
