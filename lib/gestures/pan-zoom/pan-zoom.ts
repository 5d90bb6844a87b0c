// Pan and zoom for any element. `panZoom` listens on a surface to the wheel, drags, pinches and
// keys, and works out a transform. It moves nothing itself: the caller's `onChange` does. Whatever
// the view cannot use, such as a swipe past the edge of the content, is left to the page.

import type { Box, Point } from '../../base/geometry';
import { listenToDrags } from './drag';
import { listenToFingers } from './fingers';
import { followFocus } from './follow-focus';
import { listenToKeys } from './keys';
import { Viewport, type Framing, type ViewportOptions, type ViewTransform } from './viewport';
import { listenToWheel, type WheelUse } from './wheel';

export interface PanZoomOptions extends ViewportOptions {
  /**
   * What a plain wheel does; with Ctrl or ⌘ it always zooms. By default it scrolls the `'page'`,
   * as `'pan'` and `'zoom'` also do once the view can go no further.
   */
  wheel?: WheelUse;
  /**
   * Whether a press of a mouse, a pen or a first finger begins a pan. By default the main button
   * and a finger do. A press in a control never does, and two fingers always do.
   */
  filter?(press: PointerEvent): boolean;
  /** Whether the surface takes the focus, the arrows, `+`, `-` and `0`. True by default. */
  keys?: boolean;
  /** Whether an element that takes the focus is brought into view. True by default. */
  followFocus?: boolean;
}

/** A box is in the content's coordinates; a margin, a shift or a point is in the surface's. */
export interface PanZoom {
  transform(): ViewTransform;
  /** Goes as near to this as the limits allow. With no argument, applies limits that changed. */
  set(transform?: Partial<ViewTransform>): void;
  /** Moves the view as scrolling would, and says whether it moved. */
  scrollBy(dx: number, dy: number): boolean;
  /** Zooms about a point, by default the centre. */
  zoomBy(factor: number, about?: Point): void;
  /** Shows all the content. */
  fit(options?: Framing): void;
  /** Fills the view with a box or an element. */
  zoomTo(target: Box | Element, options?: Framing): void;
  /** Pans just far enough to show a box or an element. */
  reveal(target: Box | Element, margin?: number): void;
  /** The part of the content's plane that is in view. */
  visibleBox(): Box;
  /** Stops listening, and leaves the content where it is. */
  remove(): void;
}

export function panZoom(options: PanZoomOptions): PanZoom {
  const { wheel = 'page', filter = (press: PointerEvent) => press.button === 0 } = options;
  const listening = new AbortController();
  const { signal } = listening;
  const viewport = new Viewport({
    ...options,
    onChange(transform) {
      if (!signal.aborted) options.onChange(transform);
    },
  });

  listenToWheel(viewport, wheel, signal);
  listenToDrags(viewport, filter, signal);
  listenToFingers(viewport, filter, signal);
  if (options.keys ?? true) listenToKeys(viewport, signal);
  if (options.followFocus ?? true) followFocus(viewport, signal);

  return {
    transform: () => viewport.transform(),
    set: (transform) => viewport.set(transform),
    scrollBy: (dx, dy) => viewport.scrollBy(dx, dy),
    zoomBy: (factor, about) => viewport.zoomBy(factor, about),
    fit: (framing) => viewport.fit(framing),
    zoomTo: (target, framing) => viewport.zoomTo(target, framing),
    reveal: (target, margin) => viewport.reveal(target, margin),
    visibleBox: () => viewport.visibleBox(),
    remove: () => listening.abort(),
  };
}
