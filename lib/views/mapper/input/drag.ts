import { clamp, type Point } from '../../../base/geometry';
import { listen, pointOf, slipOf } from '../../../gestures/presses';
import { trackPointer } from '../../../gestures/track-pointer';
import type { CanvasView } from '../canvas/canvas';
import { editorOf } from '../elements';

/** Points are the window's. None of these runs for a press that never moves. */
export interface Drag {
  start?(): void;
  move(client: Point): void;
  /** Runs at each frame, also while the pointer rests. If it gives true, `move` runs again. */
  hold?(client: Point): boolean;
  /** There is no point if the drag was given up. */
  end?(client?: Point): void;
}

/** Follows a press until it is released, or the editor is gone. Call it from the press's listener. */
export function followDrag(press: PointerEvent, drag: Drag): void {
  const editor = editorOf(press.currentTarget as Element)!;
  const holding = new AbortController();
  /** Where the pointer is, once the press has become a drag. */
  let client: Point | undefined;

  const stopTracking = trackPointer(editor, press, {
    move(event, distance) {
      const hasOpenedMenu = !client && editor.querySelector('.sw-menu');
      if (!editor.isConnected || hasOpenedMenu) return stop();
      if (distance < slipOf(press)) return;
      if (!client) drag.start?.();
      client = pointOf(event);
      drag.move(client);
    },
    frame() {
      if (!editor.isConnected) stop();
      else if (client && drag.hold?.(client)) drag.move(client);
    },
    end(event, outcome) {
      holding.abort();
      if (!client || !editor.isConnected) return;
      drag.end?.(outcome === 'cancel' ? undefined : pointOf(event));
    },
  });

  function stop(): void {
    holding.abort();
    stopTracking();
  }

  // Safari ignores `touch-action` inside an SVG, and a touch stays with its element even after that
  // has scrolled out of the page.
  function touchmove(event: TouchEvent): void {
    if (client && event.cancelable) event.preventDefault();
  }
  listen(press.target!, { signal: holding.signal, passive: false }, { touchmove });
}

/** How near an edge scrolling starts, and the most that it moves in one frame, in pixels. */
const EDGE = 20;
const FASTEST = 24;

/** How far to scroll in one frame while a pointer is held near either end of a stretch. */
export function edgePush(at: number, start: number, length: number): number {
  const intoStart = Math.max(0, start + EDGE - at);
  const intoEnd = Math.max(0, at - (start + length - EDGE));
  return clamp((intoEnd - intoStart) / 2, -FASTEST, FASTEST);
}

/** Pans while a pointer is held at the canvas's edge, and tells whether it did. */
export function panAtEdge(canvas: CanvasView, client: Point): boolean {
  const { x, y, width, height } = canvas.el.getBoundingClientRect();
  const dx = edgePush(client.x, x, width);
  const dy = edgePush(client.y, y, height);
  return (dx !== 0 || dy !== 0) && canvas.zoom.scrollBy(dx, dy);
}
