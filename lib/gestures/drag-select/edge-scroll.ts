import { ancestry, clientBox } from '../../base/css-box';
import { clamp, type Box, type Point } from '../../base/geometry';
import type { DragSelectOptions } from './options';

/** How near an edge scrolling begins, in pixels. */
const ZONE = 20;
/** Further into the zone than this, scrolling gets no faster. */
const DEEPEST = 4 * ZONE;
/** Pixels a millisecond, for each pixel by which the pointer is into the zone. */
const SPEED = 0.02;
/** A slow frame counts as this many milliseconds, so that the view does not jump. */
const LONGEST_FRAME = 50;

/** A box's extent along one axis. */
interface Span {
  from: number;
  to: number;
}

const across = ({ x, width }: Box): Span => ({ from: x, to: x + width });
const down = ({ y, height }: Box): Span => ({ from: y, to: y + height });

/** The pointer along one axis, and what is left to see of the SVG there. */
interface Axis {
  pointer: number;
  /** Where the drag began. */
  start: number;
  visible: Span;
}

/**
 * Gives a function to call at each frame of a drag that began at `start`. It scrolls whatever hides
 * a part of the SVG on the side where the pointer is. Where `autoScroll` is a function, it is also
 * asked to move the SVG's own view.
 */
export function edgeScroller(
  svg: SVGSVGElement,
  start: Point,
  autoScroll: DragSelectOptions['autoScroll'],
): (pointer: Point, elapsed: number) => void {
  const frames = clippingAncestors(svg);
  const { documentElement, scrollingElement } = svg.ownerDocument;

  return (pointer, elapsed) => {
    if (!autoScroll) return;
    const whole = clientBox(svg);
    const x = { pointer: pointer.x, start: start.x, visible: across(whole) };
    const y = { pointer: pointer.y, start: start.y, visible: down(whole) };

    /** Looks at the SVG through a view, which `scroller` can move. */
    function lookThrough(view: Box, scroller: Element | null): void {
      const left = scrollAlong(x, across(view), elapsed);
      const top = scrollAlong(y, down(view), elapsed);
      x.visible = overlapOf(x.visible, across(view));
      y.visible = overlapOf(y.visible, down(view));
      if (left || top) scroller?.scrollBy({ left, top, behavior: 'instant' });
    }

    for (const frame of frames) {
      const view = viewOf(frame);
      if (view.width) lookThrough(view, /auto|scroll/.test(overflowOf(frame)) ? frame : null);
    }
    const { clientWidth: width, clientHeight: height } = scrollingElement ?? documentElement;
    lookThrough({ x: 0, y: 0, width, height }, scrollingElement);

    const dx = pushAlong(x, x.visible, elapsed);
    const dy = pushAlong(y, y.visible, elapsed);
    if ((dx || dy) && typeof autoScroll === 'function') autoScroll(dx, dy);
  };
}

/** How far the pointer asks a view to go. An edge that it has not moved towards is quiet. */
function pushAlong({ pointer, start }: Axis, view: Span, elapsed: number): number {
  const beyondCalm = pointer - clamp(pointer, view.from + ZONE, view.to - ZONE);
  const direction = Math.sign(pointer - start);
  const depth = clamp(direction * beyondCalm, 0, DEEPEST);
  return direction * Math.ceil(depth * SPEED * Math.min(elapsed, LONGEST_FRAME));
}

/** The push, but no further than the view hides a part of the SVG. */
function scrollAlong(axis: Axis, view: Span, elapsed: number): number {
  const hiddenBefore = Math.max(0, view.from - axis.visible.from);
  const hiddenAfter = Math.max(0, axis.visible.to - view.to);
  return clamp(pushAlong(axis, view, elapsed), -hiddenBefore, hiddenAfter);
}

function overlapOf(one: Span, other: Span): Span {
  return { from: Math.max(one.from, other.from), to: Math.min(one.to, other.to) };
}

const overflowOf = (element: Element): string => getComputedStyle(element).overflow;

/** The elements around the SVG that can hide a part of it, from the inside out, less the window. */
function clippingAncestors(svg: SVGSVGElement): Element[] {
  const { body, documentElement: root } = svg.ownerDocument;
  // The body's overflow is the window's, unless the root has one of its own.
  const isWindow = (element: Element): boolean =>
    element === root || (element === body && overflowOf(root) === 'visible');
  return ancestry(svg)
    .slice(1)
    .filter((element) => !isWindow(element) && overflowOf(element) !== 'visible');
}

/** An element's box, less its scroll bars. */
function viewOf(frame: Element): Box {
  const { x, y, width, height } = clientBox(frame);
  const { clientWidth, clientHeight, offsetWidth, offsetHeight } = frame as HTMLElement;
  return {
    x,
    y,
    width: width * (clientWidth / offsetWidth),
    height: height * (clientHeight / offsetHeight),
  };
}
