import type { Point } from '../../base/geometry';
import { CLICK_SLIP, isInControl, listen, pointOf } from '../presses';
import type { Viewport } from './viewport';

interface Finger {
  /** Where it landed and where it is now, in the window. */
  landed: Point;
  client: Point;
  /** The point of the content that stays under it. */
  held: Point;
  /** Whether it may pan by itself. */
  mayPan: boolean;
}

/** What Safari sends for a pinch, on a trackpad as on a screen. `scale` is 1 at the start. */
interface GestureEvent extends MouseEvent {
  scale: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/**
 * Pans by one finger and zooms by two, until the signal is aborted. A lone finger that sets off in
 * a direction in which the view cannot move is left to scroll the page.
 */
export function listenToFingers(
  viewport: Viewport,
  filter: (press: PointerEvent) => boolean,
  signal: AbortSignal,
): void {
  const { surface } = viewport;
  const fingers = new Map<number, Finger>();
  /** Whether the fingers that are down move the view, and not the page. */
  let claimed = false;
  /** A field keeps a finger to itself by stopping its `touchstart`. */
  let touchHeard = false;

  const contentUnder = (client: Point): Point => viewport.toContent(viewport.toSurface(client));

  /** Keeps the view from jumping when a finger comes or goes. */
  function holdAfresh(): void {
    for (const finger of fingers.values()) finger.held = contentUnder(finger.client);
  }

  function wantsToPan({ landed, client, mayPan }: Finger): boolean {
    if (!mayPan || !touchHeard) return false;
    const dx = landed.x - client.x;
    const dy = landed.y - client.y;
    return Math.abs(dx) > Math.abs(dy) ? viewport.canScrollBy(dx, 0) : viewport.canScrollBy(0, dy);
  }

  function follow(): void {
    const [first, second] = fingers.values();
    const firstAt = viewport.toSurface(first!.client);
    if (!second) return viewport.place(first!.held, firstAt);
    const secondAt = viewport.toSurface(second.client);
    const scale = distance(firstAt, secondAt) / distance(first!.held, second.held);
    viewport.place(midpoint(first!.held, second.held), midpoint(firstAt, secondAt), scale);
  }

  function land(press: PointerEvent): void {
    if (press.pointerType !== 'touch') return;
    // The release of a finger is lost if the element under it has left the page.
    if (press.isPrimary) fingers.clear();
    const client = pointOf(press);
    const mayPan = !isInControl(press) && filter(press);
    fingers.set(press.pointerId, { landed: client, client, held: client, mayPan });
    holdAfresh();
    touchHeard = false;
  }

  function touchstart(): void {
    touchHeard = true;
    claimed = fingers.size > 1;
  }

  function move(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId);
    if (!finger) return;
    finger.client = pointOf(event);
    const hasSetOff = distance(finger.landed, finger.client) >= CLICK_SLIP;
    if (!claimed && hasSetOff) claimed = wantsToPan(finger);
    if (claimed) follow();
  }

  function lift({ pointerId }: PointerEvent): void {
    if (!fingers.delete(pointerId)) return;
    holdAfresh();
    if (fingers.size === 0) claimed = false;
  }

  // Only a touch event can keep the page from scrolling once a finger is down. `touch-action` would
  // have to say so beforehand, when the direction is not yet known.
  function touchmove(event: TouchEvent): void {
    const isOurs = claimed || [...fingers.values()].some(wantsToPan);
    if (isOurs && event.cancelable) event.preventDefault();
  }

  let lastScale = 1;
  function pinchInSafari(event: Event): void {
    const gesture = event as GestureEvent;
    gesture.preventDefault();
    // On a screen, the fingers' own events have done the zooming.
    if (gesture.type === 'gesturechange' && fingers.size === 0) {
      viewport.zoomBy(gesture.scale / lastScale, viewport.toSurface(pointOf(gesture)));
    }
    lastScale = gesture.scale;
  }

  listen(surface, { signal, passive: false }, { pointerdown: land, touchstart, touchmove });
  listen(
    surface.ownerDocument,
    { signal, capture: true },
    { pointermove: move, pointerup: lift, pointercancel: lift },
  );
  surface.addEventListener('gesturestart', pinchInSafari, { signal, passive: false });
  surface.addEventListener('gesturechange', pinchInSafari, { signal, passive: false });
}
