import { clamp } from '../../base/geometry';
import { isInControl, listen, pointOf } from '../presses';
import type { Viewport } from './viewport';

export type WheelUse = 'page' | 'pan' | 'zoom';

const LINE_HEIGHT = 16;
/** Wheel events that come within this many milliseconds of each other are one turn of the wheel. */
const SAME_TURN = 150;

/** How much one event zooms. A pinch on a trackpad sends small steps with Ctrl, a mouse large ones. */
function zoomFactorOf({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const rate = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 0.003 : 0.1;
  const boost = ctrlKey ? 5 : 1;
  return 2 ** clamp(-deltaY * rate * boost, -0.4, 0.4);
}

/** How many pixels each unit of an event's deltas is. A browser may count in lines or in pages. */
export function wheelUnitOf({ deltaMode }: WheelEvent, line: number, page: number): number {
  if (deltaMode === WheelEvent.DOM_DELTA_LINE) return line;
  return deltaMode === WheelEvent.DOM_DELTA_PAGE ? page : 1;
}

/** Zooms or pans by the wheel, until the signal is aborted. */
export function listenToWheel(viewport: Viewport, use: WheelUse, signal: AbortSignal): void {
  const { surface } = viewport;
  let lastZoomed = -Infinity;

  function zoom(event: WheelEvent): void {
    const before = viewport.transform().k;
    viewport.zoomBy(zoomFactorOf(event), viewport.toSurface(pointOf(event)));
    // A turn that runs into the limit must not go on to scroll the page.
    const isSameTurn = event.timeStamp - lastZoomed < SAME_TURN;
    if (viewport.transform().k === before && !isSameTurn) return;
    lastZoomed = event.timeStamp;
    event.preventDefault();
  }

  function pan(event: WheelEvent): void {
    const unit = wheelUnitOf(event, LINE_HEIGHT, surface.clientHeight);
    const dx = event.deltaX * unit;
    const dy = event.deltaY * unit;
    const isTurnedSideways = event.shiftKey && dx === 0;
    const moved = isTurnedSideways ? viewport.scrollBy(dy, 0) : viewport.scrollBy(dx, dy);
    if (moved) event.preventDefault();
  }

  function wheel(event: WheelEvent): void {
    if (event.ctrlKey || event.metaKey) {
      // At the limit too, or the browser would zoom the page.
      event.preventDefault();
      zoom(event);
    } else if (use === 'zoom' && !isInControl(event)) zoom(event);
    else if (use === 'pan' && !event.defaultPrevented) pan(event);
  }

  listen(surface, { signal, passive: false }, { wheel });
}
