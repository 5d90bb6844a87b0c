import type { Point } from '../../../base/geometry';
import { listen, pointOf, slipOf } from '../../../gestures/presses';
import { trackPointer } from '../../../gestures/track-pointer';

/** Points are the client's. None of these runs for a press that never moves. */
export interface Drag {
  start?(): void;
  move(at: Point): void;
  /** Runs at each frame, also while the pointer rests. If it gives true, `move` runs again. */
  hold?(at: Point): boolean;
  /** There is no point if the drag was given up. */
  end?(at?: Point): void;
}

/** Follows a press until it is released, or the editor is gone. */
export function followDrag(editor: Element, press: PointerEvent, drag: Drag): void {
  let at: Point | undefined;
  const stop = trackPointer(editor, press, {
    move(event, distance) {
      // A long press has opened a menu.
      if (!editor.isConnected || (!at && editor.querySelector('.sw-menu'))) return stop();
      if (distance < slipOf(press)) return;
      if (!at) drag.start?.();
      drag.move((at = pointOf(event)));
    },
    frame() {
      if (!editor.isConnected) stop();
      else if (at && drag.hold?.(at)) drag.move(at);
    },
    end(event, ending) {
      holding.abort();
      if (at && editor.isConnected) drag.end?.(ending === 'cancel' ? undefined : pointOf(event));
    },
  });
  // Safari ignores `touch-action` inside an SVG, and a touch stays with its element even after that
  // has scrolled out of the page.
  const holding = new AbortController();
  listen(
    press.target!,
    { signal: holding.signal, passive: false },
    { touchmove: (event) => at && event.cancelable && event.preventDefault() },
  );
}

const EDGE = 20;

/** How far to scroll in one frame while a pointer is held near either end of a stretch. */
export function edgePush(at: number, start: number, length: number): number {
  const past = Math.max(0, at - (start + length - EDGE)) - Math.max(0, start + EDGE - at);
  return Math.sign(past) * Math.min(Math.abs(past) / 2, 24);
}
