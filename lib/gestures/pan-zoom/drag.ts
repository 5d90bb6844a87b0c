import { isInControl, listen, pointOf } from '../presses';
import { trackPointer } from '../track-pointer';
import type { Viewport } from './viewport';

/** Pans by the drag of a mouse or a pen, until the signal is aborted. */
export function listenToDrags(
  viewport: Viewport,
  filter: (press: PointerEvent) => boolean,
  signal: AbortSignal,
): void {
  const { surface } = viewport;
  /** The latest press, if it may begin a drag. */
  let press: PointerEvent | undefined;
  /** Set while a drag is under way. */
  let stopTracking: (() => void) | undefined;

  function pointerdown(event: PointerEvent): void {
    const pans = event.pointerType !== 'touch' && !isInControl(event) && filter(event);
    press = pans ? event : undefined;
  }

  // A field keeps a press to itself by stopping the mouse or touch event that follows it.
  function begin(): void {
    if (!press) return;
    const held = viewport.toContent(viewport.toSurface(pointOf(press)));
    stopTracking = trackPointer(surface, press, {
      move: (event) => viewport.place(held, viewport.toSurface(pointOf(event))),
      frame() {},
      end: () => (stopTracking = undefined),
    });
    press = undefined;
  }

  // On a tablet a pen sends touch events too, and would scroll the page.
  function touchmove(event: TouchEvent): void {
    if (stopTracking && event.cancelable) event.preventDefault();
  }

  listen(
    surface,
    { signal, passive: false },
    { pointerdown, mousedown: begin, touchstart: begin, touchmove },
  );
  signal.addEventListener('abort', () => stopTracking?.());
}
