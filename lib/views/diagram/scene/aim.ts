// Works out what a person means who points at a place. The browser gives the topmost element, which
// may be only a label, an icon or a glaze over the shape that is meant. It gives nothing for the
// inside of an unfilled shape, or for one that has the pointer turned off.

import type { Point } from '../../../base/geometry';
import { hrefOf } from '../../../drawing/addresses';
import type { Stage } from '../contract';

export const isText = (element: Element): boolean => Boolean(element.closest('text,foreignObject'));

/** The elements of the drawing that the browser finds at a point of the window, from the top. */
export function stackAt({ root, layer }: Stage, { x, y }: Point): Element[] {
  const all = (root.getRootNode() as Document).elementsFromPoint?.(x, y) ?? [];
  return all.filter((each) => each !== root && root.contains(each) && !layer.contains(each));
}

/** The same, with those that it passes over. This restyles the drawing, so it is the second try. */
export function fullStackAt(stage: Stage, point: Point): Element[] {
  stage.canvas.toggleAttribute('data-sw-aiming', true);
  const stack = stackAt(stage, point);
  stage.canvas.toggleAttribute('data-sw-aiming', false);
  return stack;
}

/** How far beside the pointer a line is looked for, in pixels. */
const NEAR = [0.5, -1, 1, -2, 2];

/** A wanted line that a click has only just missed. */
export function lineNear(
  stage: Stage,
  { x, y }: Point,
  isWanted: (element: Element) => boolean,
): Element | undefined {
  for (const point of NEAR.flatMap((by) => [
    { x: x + by, y },
    { x, y: y + by },
  ])) {
    const found = firstReached(stackAt(stage, point), isWanted);
    if (found && (found.matches('line') || getComputedStyle(found).fill === 'none')) return found;
  }
  return undefined;
}

/** The topmost of the wanted elements in a stack that is not hidden behind some other. */
export function firstReached(
  stack: Element[],
  isWanted: (element: Element) => boolean,
): Element | undefined {
  const others = stack.filter((each) => !isWanted(each) && !isText(each));
  const reached = stack.filter((each, depth) => {
    const isHiddenBy = (other: Element): boolean =>
      stack.indexOf(other) < depth && !isSmaller(other, each) && opacityOf(other) >= 0.5;
    return isWanted(each) && !others.some(isHiddenBy);
  });
  // An empty frame gives way to what it frames.
  const isFrame = (element: Element, depth: number): boolean =>
    getComputedStyle(element).fill === 'none' &&
    reached.slice(depth + 1).some((below) => isSmaller(below, element));
  return reached.find((each, depth) => !isFrame(each, depth));
}

function isSmaller(one: Element, other: Element): boolean {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  return a.width * a.height < b.width * b.height;
}

/** How much of what lies behind an element its fill hides, from 0 to 1. */
function opacityOf(element: Element): number {
  const { fill, fillOpacity } = getComputedStyle(element);
  let opacity = fill === 'none' ? 0 : opacityOfPaint(fill, element) * Number(fillOpacity);
  for (let each = element; each.localName !== 'svg'; each = each.parentElement!) {
    const style = getComputedStyle(each);
    // Shading that is blended in hides nothing.
    opacity *= /^(normal)?$/.test(style.mixBlendMode) ? Number(style.opacity) : 0;
  }
  return opacity;
}

const alphaOf = (color: string): number => Number(/^rgba.* (.+)\)/.exec(color)?.[1] ?? 1);

/** A gradient that is nearly clear somewhere is a glaze, so it counts as its clearest stop. */
function opacityOfPaint(paint: string, element: Element): number {
  const id = /^url\("?#(.+?)"?\)/.exec(paint)?.[1];
  return id ? opacityOfGradient(id, element.getRootNode() as Document) : alphaOf(paint);
}

function opacityOfGradient(id: string, page: Document): number {
  const gradient = page.getElementById(id) as Element | null;
  // A gradient with no stops takes those of the one that it refers to.
  const source = page.getElementById((gradient && hrefOf(gradient)?.slice(1)) ?? '');
  const stops = (gradient?.firstElementChild ? gradient : source)?.querySelectorAll('stop') ?? [];
  const opacities = Array.from(stops, (stop) => {
    const { stopColor, stopOpacity } = getComputedStyle(stop);
    return alphaOf(stopColor) * Number(stopOpacity);
  });
  return opacities.reduce((least, each) => Math.min(least, each), 1);
}
