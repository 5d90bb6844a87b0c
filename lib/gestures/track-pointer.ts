import { listen, slipOf } from './presses';

/** How a press ended. It is a click if the pointer never went further than a slip. */
export type Outcome = 'click' | 'drag' | 'cancel';

/** How long after a finger is lifted its click may come, in milliseconds. */
const TOUCH_CLICK_DELAY = 100;

export interface PointerTracker {
  /** `distance` is the furthest that the pointer has been from the press. */
  move(event: PointerEvent, distance: number): void;
  /** Called at each frame once the press has become a drag, with the milliseconds since the last. */
  frame(elapsed: number): void;
  /** Called once, unless the tracking is stopped first. */
  end(event: PointerEvent, outcome: Outcome): void;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The click follows the release at once, or a little later for a finger. */
function swallowClick(view: Window, { pointerType }: PointerEvent): void {
  const waiting = new AbortController();
  const giveUp = (): void => waiting.abort();
  listen(
    view,
    { signal: waiting.signal, capture: true, once: true },
    { click: swallow, pointerdown: giveUp },
  );
  setTimeout(giveUp, pointerType === 'touch' ? TOUCH_CLICK_DELAY : 0);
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
  /** The latest request for a frame. There is none until the press is a drag. */
  let frame = 0;
  /** After Escape the pointer is still followed, so that its click can be swallowed. */
  let cancelled = false;

  /** Notes how far the pointer has gone, and tells whether the press is a drag by now. */
  function hasSlipped({ clientX, clientY }: PointerEvent): boolean {
    distance = Math.max(distance, Math.hypot(clientX - press.clientX, clientY - press.clientY));
    return distance >= slip;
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
        if (hasSlipped(event) && !frame) beginDrag();
        tracker.move(event, distance);
      },
      pointerup(event) {
        if (event.pointerId !== pointerId) return;
        stop();
        const isDrag = hasSlipped(event);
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
