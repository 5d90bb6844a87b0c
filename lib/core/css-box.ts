import { centreOf, transformPoint, type Box } from './geometry';

/** The element and all that is laid out around it, across shadow roots, from the inside out. */
export function ancestry(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

/** What CSS does to an element and to those around it, as a transform list. Empty if nothing. */
export function cssTransforms(element: Element): string {
  return ancestry(element).reduce((inner, box) => {
    const { zoom, translate, rotate, scale, transform } = getComputedStyle(box);
    const steps = [
      Number(zoom) !== 1 && Number(zoom) && `scale(${zoom})`,
      // Only marks that there is a shift: its size may be a percentage, which DOMMatrix refuses.
      translate && translate !== 'none' && 'scale(1)',
      /^[-\d.e]+deg$/.test(rotate) && `rotate(${rotate})`,
      scale && scale !== 'none' && `scale(${scale.split(' ', 2).join()})`,
      transform !== 'none' && transform,
    ];
    return [...steps, inner].filter(Boolean).join(' ');
  }, '');
}

let dividesByZoom: boolean | undefined;

/** The CSS `zoom` that WebKit divides an element's measures by. It is 1 in other engines. */
export function hiddenZoom(element: Element): number {
  const zoomOf = (box: Element): number => Number(getComputedStyle(box).zoom) || 1;
  const zoom = ancestry(element).reduce((product, box) => product * zoomOf(box), 1);
  if (zoom !== 1 && dividesByZoom === undefined) {
    const page = element.ownerDocument;
    const ruler = page.documentElement.appendChild(page.createElement('div'));
    ruler.style.cssText = 'all: initial; position: fixed; width: 100px';
    const plain = ruler.getBoundingClientRect().width;
    ruler.style.zoom = '2';
    dividesByZoom = ruler.getBoundingClientRect().width < 1.5 * plain;
    ruler.remove();
  }
  return dividesByZoom ? zoom : 1;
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

/** The matrix from an element's own CSS pixels, counted from inside its border, to the client's. */
export function boxMatrix(element: Element): DOMMatrix {
  const { a, b, c, d } = new DOMMatrix(cssTransforms(element));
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
