import { isInControl, listen } from '../presses';
import type { Viewport } from './viewport';

const PAN_STEP = 60;
const ZOOM_STEP = 1.25;

const zoomKeys: Record<string, (viewport: Viewport) => void> = {
  '+': (viewport) => viewport.zoomBy(ZOOM_STEP),
  '=': (viewport) => viewport.zoomBy(ZOOM_STEP),
  '-': (viewport) => viewport.zoomBy(1 / ZOOM_STEP),
  '0': (viewport) => viewport.fit(),
};

const panKeys: Record<string, [dx: number, dy: number]> = {
  ArrowLeft: [-PAN_STEP, 0],
  ArrowRight: [PAN_STEP, 0],
  ArrowUp: [0, -PAN_STEP],
  ArrowDown: [0, PAN_STEP],
};

/** The arrows pan while the surface itself has the focus; `+`, `-` and `0` zoom from within too. */
export function listenToKeys(viewport: Viewport, signal: AbortSignal): void {
  const { surface } = viewport;
  if (!surface.hasAttribute('tabindex')) {
    surface.setAttribute('tabindex', '0');
    signal.addEventListener('abort', () => surface.removeAttribute('tabindex'));
  }

  function keydown(event: KeyboardEvent): void {
    const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
    if (isTaken || isInControl(event)) return;
    const zoom = zoomKeys[event.key];
    const shift = panKeys[event.key];
    if (zoom) {
      zoom(viewport);
      event.preventDefault();
    } else if (shift && event.target === surface) {
      const moved = viewport.scrollBy(...shift);
      if (moved) event.preventDefault();
    }
  }

  listen(surface, { signal }, { keydown });
}
