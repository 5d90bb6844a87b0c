// Where an element's CSS box is on the screen, under any CSS transform or zoom around it.

import { centreOf, transformPoint, type Box } from './geometry';

/** The element and all that is laid out around it, across shadow roots, from the inside out. */
export function ancestry(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

/**
 * An engine from before CSS `zoom` was a standard divides an element's measures by its zoom. This
 * gives the factor that undoes that, which is 1 in other engines.
 */
export function hiddenZoom(element: Element): number {
  const followsStandard = 'currentCSSZoom' in Element.prototype;
  if (followsStandard) return 1;
  const zooms = ancestry(element).map((box) => Number(getComputedStyle(box).zoom) || 1);
  return zooms.reduce((product, zoom) => product * zoom, 1);
}

/** `getBoundingClientRect`, in the pixels of pointer events under CSS `zoom` too. */
export function clientBox(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = hiddenZoom(element);
  return {
    x: x * zoom + scrollX * (zoom - 1),
    y: y * zoom + scrollY * (zoom - 1),
    width: width * zoom,
    height: height * zoom,
  };
}

/** How CSS turns and scales an element, with all that it does to those around it. */
function cssDistortion(element: Element): DOMMatrix {
  const outsideIn = ancestry(element).reverse();
  return new DOMMatrix(outsideIn.flatMap(transformsOf).join(' '));
}

/** An element's own zoom, rotation, scale and transform, as CSS functions. An old engine lacks some. */
function transformsOf(element: Element): string[] {
  const { zoom, rotate, scale, transform } = getComputedStyle(element);
  const steps: string[] = [];
  if (Number(zoom)) steps.push(`scale(${zoom})`);
  if (/^[-\d.e]+deg$/.test(rotate)) steps.push(`rotate(${rotate})`);
  if (scale && scale !== 'none') steps.push(`scale(${scale.split(' ', 2).join()})`);
  if (transform !== 'none') steps.push(transform);
  return steps;
}

/** The matrix from an element's own CSS pixels, counted from inside its border, to the client's. */
export function boxMatrix(element: Element): DOMMatrix {
  const { a, b, c, d } = cssDistortion(element);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  // However a box is turned, its centre stays the centre of its bounds.
  const middle = {
    x: (offsetWidth ?? clientWidth + 2 * clientLeft) / 2 - clientLeft,
    y: (offsetHeight ?? clientHeight + 2 * clientTop) / 2 - clientTop,
  };
  const turned = transformPoint(middle, { a, b, c, d, e: 0, f: 0 });
  const centre = centreOf(clientBox(element));
  return new DOMMatrix([a, b, c, d, centre.x - turned.x, centre.y - turned.y]);
}
