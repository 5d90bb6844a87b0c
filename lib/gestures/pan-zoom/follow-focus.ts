import { ancestry } from '../../base/css-box';
import { listen } from '../presses';
import type { Viewport } from './viewport';

interface Scroll {
  box: Element;
  left: number;
  top: number;
}

const scrollOf = (box: Element): Scroll => ({ box, left: box.scrollLeft, top: box.scrollTop });

/** Brings in what takes the focus, unless a press gave it: that must stay under the pointer. */
export function followFocus(viewport: Viewport, signal: AbortSignal): void {
  const { surface } = viewport;
  let pressed = false;
  /** Where all that scrolls around the surface stood when Tab was pressed. */
  let scrolls: Scroll[] = [];
  // A browser scrolls even a box with hidden overflow to show the focus, behind the view's back.
  const unscroll = (): void => surface.scrollTo(0, 0);

  function mousedown(): void {
    pressed = true;
    setTimeout(() => (pressed = false));
  }

  function keydown({ key }: KeyboardEvent): void {
    pressed = false;
    if (key !== 'Tab') return;
    scrolls = ancestry(surface).map(scrollOf);
    setTimeout(() => (scrolls = []));
  }

  function focusin(event: FocusEvent): void {
    const [focused, ...around] = event.composedPath() as [Element, ...EventTarget[]];
    if (pressed || !around.includes(surface)) return;
    unscroll();
    viewport.reveal(focused);
    // The browser may have scrolled already, to where the element was.
    for (const { box, left, top } of scrolls) box.scrollTo({ left, top, behavior: 'instant' });
    if (scrolls.length > 0) focused.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  listen(surface, { signal }, { scroll: unscroll });
  // Chromium would make a tab stop of an SVG element that listened for the focus itself.
  listen(surface.ownerDocument, { signal, capture: true }, { mousedown, keydown, focusin });
}
