import { ancestry } from '../../base/css-box';
import type { Point } from '../../base/geometry';
import type { PanZoom, PanZoomOptions } from './pan-zoom';
import { isInControl, listen } from '../presses';

const KEY_PAN = 60;
const KEY_ZOOM = 1.25;
const LINE_HEIGHT = 16;

const zoomKeys: Record<string, (view: PanZoom) => void> = {
  '+': (view) => view.zoomBy(KEY_ZOOM),
  '=': (view) => view.zoomBy(KEY_ZOOM),
  '-': (view) => view.zoomBy(1 / KEY_ZOOM),
  '0': (view) => view.fit(),
};

const panKeys: Record<string, [number, number]> = {
  ArrowLeft: [-KEY_PAN, 0],
  ArrowRight: [KEY_PAN, 0],
  ArrowUp: [0, -KEY_PAN],
  ArrowDown: [0, KEY_PAN],
};

/** What the controls act on. */
export interface Controlled {
  view: PanZoom;
  /** Hands an event to d3-zoom. */
  forward(event: Event): void;
  canScrollBy(dx: number, dy: number): boolean;
  signal: AbortSignal;
}

/** Decides which wheels, presses and touches move the view. The rest are left to the page. */
export function listenToPointers(
  {
    surface,
    wheel = 'page',
    filter = (event) => !('button' in event && event.button),
  }: PanZoomOptions,
  { view, forward, canScrollBy, signal }: Controlled,
): void {
  const starts = (event: MouseEvent | TouchEvent): boolean => !isInControl(event) && filter(event);
  /** Where a lone finger landed, until its first move shows whether it pans or scrolls the page. */
  let landing: Point | undefined;
  let panning = false;

  listen(
    surface,
    { signal, passive: false },
    {
      wheel(event) {
        if (event.ctrlKey || event.metaKey) {
          // At the limit too, or the browser would zoom the page.
          event.preventDefault();
          forward(event);
        } else if (wheel === 'zoom' && !isInControl(event)) {
          forward(event);
        } else if (wheel === 'pan' && !event.defaultPrevented) {
          const unit = [1, LINE_HEIGHT, surface.clientHeight][event.deltaMode] ?? 1;
          const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
          const moved = event.shiftKey && !dx ? view.scrollBy(dy, 0) : view.scrollBy(dx, dy);
          if (moved) event.preventDefault();
        }
      },
      mousedown(event) {
        if (event.view && starts(event)) forward(event);
      },
      touchstart(event) {
        const [first, second] = event.touches;
        panning = Boolean(second) || starts(event);
        landing = first && !second ? { x: first.clientX, y: first.clientY } : undefined;
        if (panning) forward(event);
      },
      touchmove(event) {
        const [finger] = event.touches;
        if (panning && landing && finger) {
          const [dx, dy] = [landing.x - finger.clientX, landing.y - finger.clientY];
          if (!dx && !dy) return;
          panning = Math.abs(dx) > Math.abs(dy) ? canScrollBy(dx, 0) : canScrollBy(0, dy);
          landing = undefined;
        }
        if (panning && event.cancelable) forward(event);
      },
      touchend: forward,
      touchcancel: forward,
    },
  );
}

/** The arrows pan while the surface itself has the focus; `+`, `-` and `0` zoom from within too. */
export function listenToKeys(surface: Element, { view, signal }: Controlled): void {
  if (!surface.hasAttribute('tabindex')) {
    surface.setAttribute('tabindex', '0');
    signal.addEventListener('abort', () => surface.removeAttribute('tabindex'));
  }
  const keydown = (event: KeyboardEvent): void => {
    const taken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
    if (taken || isInControl(event)) return;
    const zoom = zoomKeys[event.key];
    const pan = event.target === surface && panKeys[event.key];
    zoom?.(view);
    if (zoom || (pan && view.scrollBy(...pan))) event.preventDefault();
  };
  listen(surface, { signal }, { keydown });
}

/** Brings in what takes the focus, unless a press gave it: that must stay under the pointer. */
export function followFocus(surface: Element, { view, signal }: Controlled): void {
  let pressed = false;
  /** Where all that scrolls around the surface stood when Tab was pressed. */
  let scrolls: [Element, number, number][] = [];
  // A browser scrolls even a box with hidden overflow to show the focus, behind the view's back.
  const unscroll = (): void => surface.scrollTo(0, 0);

  listen(surface, { signal }, { scroll: unscroll });
  // Chromium would make a tab stop of an SVG element that listened for the focus itself.
  listen(
    surface.ownerDocument,
    { signal, capture: true },
    {
      mousedown() {
        pressed = true;
        setTimeout(() => (pressed = false));
      },
      keydown({ key }) {
        pressed = false;
        if (key !== 'Tab') return;
        scrolls = ancestry(surface).map((box) => [box, box.scrollLeft, box.scrollTop]);
        setTimeout(() => (scrolls = []));
      },
      focusin(event) {
        const path = event.composedPath();
        if (pressed || path.indexOf(surface) < 1) return;
        const focused = path[0] as Element;
        unscroll();
        view.reveal(focused);
        // The browser may have scrolled already, to where the element was.
        for (const [box, left, top] of scrolls) box.scrollTo({ left, top, behavior: 'instant' });
        if (scrolls.length > 0) focused.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      },
    },
  );
}
