import { ancestry, clientBox } from '../../base/css-box';
import { clamp, type Box, type Point } from '../../base/geometry';
import type { DragSelectOptions } from './options';

/** How near an edge scrolling begins, in pixels. */
const ZONE = 20;
/** Pixels a millisecond, for each pixel by which the pointer is into the zone. */
const SPEED = 0.02;

const axes = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

/**
 * Gives a function to call at each frame of a drag that began at `start`. It scrolls whatever hides
 * a part of the SVG on the side where the pointer is, and asks `pan` to move the SVG's own view.
 */
export function edgeScroller(
  svg: SVGSVGElement,
  start: Point,
  pan: DragSelectOptions['autoScroll'],
): (pointer: Point, elapsed: number) => void {
  const { body, documentElement: root, scrollingElement } = svg.ownerDocument;
  const overflowOf = (element: Element): string => getComputedStyle(element).overflow;
  // The body's overflow is the window's, unless the root has one of its own.
  const isWindow = (element: Element): boolean =>
    element === root || (element === body && overflowOf(root) === 'visible');
  const frames = ancestry(svg)
    .slice(1)
    .filter((element) => !isWindow(element) && overflowOf(element) !== 'visible');

  return (pointer, elapsed) => {
    if (!pan) return;
    /** How far to go along each axis. An edge that the pointer has not moved towards is quiet. */
    const push = (view: Box): number[] =>
      axes.map(([at, size]) => {
        const within = clamp(pointer[at], view[at] + ZONE, view[at] + view[size] - ZONE);
        const depth = clamp(pointer[at] - within, -4 * ZONE, 4 * ZONE);
        const way = Math.sign(pointer[at] - start[at]);
        return way * Math.ceil(Math.max(0, way * depth) * SPEED * Math.min(elapsed, 50));
      });

    const visible = clientBox(svg);
    function scroll(element: Element | null, view: Box, scrolls: boolean): void {
      const wanted = push(view);
      const [left, top] = axes.map(([at, size], axis) => {
        const before = Math.min(0, visible[at] - view[at]);
        const after = Math.max(0, visible[at] + visible[size] - view[at] - view[size]);
        visible[at] -= before;
        visible[size] += before - after;
        return clamp(wanted[axis]!, before, after);
      });
      if (scrolls && (left || top)) element?.scrollBy({ left, top, behavior: 'instant' });
    }

    for (const frame of frames) {
      const view = clientBox(frame);
      // Less its scroll bars.
      view.width *= frame.clientWidth / (frame as HTMLElement).offsetWidth;
      view.height *= frame.clientHeight / (frame as HTMLElement).offsetHeight;
      if (view.width) scroll(frame, view, /auto|scroll/.test(overflowOf(frame)));
    }
    const { clientWidth: width, clientHeight: height } = scrollingElement ?? root;
    scroll(scrollingElement, { x: 0, y: 0, width, height }, true);
    const [dx, dy] = push(visible);
    if ((dx || dy) && typeof pan === 'function') pan(dx!, dy!);
  };
}
