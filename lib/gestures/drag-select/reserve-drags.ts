import { listen } from '../presses';

interface Reserving {
  /** Gives the drags back to the browser. */
  signal: AbortSignal;
  /** Whether the page's own filter decides which presses begin a band. */
  isFiltered: boolean;
  isBandOut(): boolean;
}

/** From this many elements on, a style that they all inherit takes a time that shows. */
const LARGE = 2000;

/** Keeps the browser from taking a drag on the SVG for its own: to select text, or to scroll. */
export function reserveDrags(
  svg: SVGSVGElement,
  { signal, isFiltered, isBandOut }: Reserving,
): void {
  const { touchAction, userSelect, webkitUserSelect } = svg.style;
  signal.addEventListener('abort', () => {
    Object.assign(svg.style, { touchAction, userSelect, webkitUserSelect });
  });
  const isLargeWithoutTouch =
    !navigator.maxTouchPoints && svg.getElementsByTagName('*').item(LARGE);

  // Firefox would scroll to select text, even where there is none.
  svg.style.setProperty('-moz-user-select', 'none');
  // This restyles every shape. With no text it serves only the presses that a filter turns away.
  if (!isLargeWithoutTouch || isFiltered || svg.querySelector('text,foreignObject')) {
    // Safari knows the property only with its prefix.
    Object.assign(svg.style, { userSelect: 'none', webkitUserSelect: 'none' });
  }

  // Chromium notes at each paint, shape by shape, where touches may not scroll. That takes a
  // quarter of a large drawing's frame, and serves nothing where there is no touch screen.
  if (isLargeWithoutTouch) return;

  function touchmove(event: Event): void {
    if (isBandOut()) event.preventDefault();
  }
  listen(svg, { signal, passive: false }, { touchmove });
  // A finger that a filter turns away must still scroll the page.
  if (!isFiltered && getComputedStyle(svg).touchAction !== 'none') {
    svg.style.touchAction = 'pinch-zoom';
  }
}
