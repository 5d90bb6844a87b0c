import { centreOf, transformPoint, type Box } from './geometry';

/** The element and all that is laid out around it, across shadow roots, from the inside out. */
export function ancestry(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

/** The CSS `zoom` that an engine from before its standard divides an element's measures by, or 1. */
export function hiddenZoom(element: Element): number {
  const zoomed = 'currentCSSZoom' in Element.prototype ? [] : ancestry(element);
  return zoomed.reduce((zoom, box) => zoom * (Number(getComputedStyle(box).zoom) || 1), 1);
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
  const steps = ancestry(element)
    .reverse()
    .flatMap((box) => {
      const { zoom, rotate, scale, transform } = getComputedStyle(box);
      return [
        Number(zoom) && `scale(${zoom})`,
        /^[-\d.e]+deg$/.test(rotate) && `rotate(${rotate})`,
        scale && scale !== 'none' && `scale(${scale.split(' ', 2).join()})`,
        transform !== 'none' && transform,
      ];
    });
  return new DOMMatrix(steps.filter(Boolean).join(' '));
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
