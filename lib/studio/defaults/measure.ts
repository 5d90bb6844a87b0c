// Where things are on the screen.

import type { Sides } from './boxes';
import { around, heightOf, widthOf } from './boxes';

/** A text that a person can see in the drawing. One in outlines may have no wording. */
export interface DrawnText {
  element: Element;
  wording?: string;
  box: Sides;
  /** The height of one line. */
  line: number;
}

/** What the diagram adds, and what is drawn only where it is copied. */
export const NOT_DRAWN =
  '.sw-layer,.sw-captions,.sw-legend,defs,symbol,clipPath,mask,pattern,marker';

const LINE_HEIGHT = 1.2;

export function onScreen(box: Pick<DOMRect, 'x' | 'y' | 'width' | 'height'>, by: DOMMatrix): Sides {
  const corners = [box.x, box.x + box.width].flatMap((x) =>
    [box.y, box.y + box.height].map((y) => new DOMPoint(x, y).matrixTransform(by)),
  );
  return around(corners.map(({ x, y }) => ({ left: x, right: x, top: y, bottom: y })));
}

/** Without its stroke, which some browsers count in a client rectangle. */
export function boxOf(element: SVGGraphicsElement): Sides {
  const matrix = element.getScreenCTM();
  // WebKit leaves the place of a `use` out of its own box.
  if (!matrix || element.localName === 'use') return element.getBoundingClientRect();
  return onScreen(element.getBBox(), matrix);
}

function textNodesIn(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter(
    ({ data, parentElement }) => data.trim() && !parentElement?.closest('title,desc,style'),
  );
}

export const wordingOf = (element: Element): string =>
  textNodesIn(element)
    .flatMap(({ data }) => data.trim().split(/\s+/))
    .join(' ');

/** Inkscape notes what a text said when it turns it into outlines. A control's label is another thing. */
export const outlinedWordingOf = (letter: Element): string | undefined =>
  letter.closest(':is(g,path)[aria-label]:not([role])')?.getAttribute('aria-label') || undefined;

/** An HTML label lies in a frame that may be as large as the drawing, so its lines are measured. */
function linesIn(label: Element): DOMRect[] {
  const range = document.createRange();
  return textNodesIn(label).flatMap((node) => {
    range.selectNodeContents(node);
    return [...range.getClientRects()];
  });
}

function measured(element: SVGGraphicsElement): Pick<DrawnText, 'box' | 'line'> | undefined {
  if (element.localName !== 'text') {
    const lines = linesIn(element);
    return lines[0] && { box: around(lines), line: Math.min(lines[0].height, lines[0].width * 4) };
  }
  const box = element.getBoundingClientRect();
  const { c = 0, d = 1 } = element.getScreenCTM() ?? {};
  const { fontSize } = getComputedStyle(textNodesIn(element)[0]?.parentElement ?? element);
  return { box, line: parseFloat(fontSize) * Math.hypot(c, d) * LINE_HEIGHT };
}

export function textsIn(root: SVGSVGElement): DrawnText[] {
  return [...root.querySelectorAll<SVGGraphicsElement>('text,foreignObject')].flatMap((element) => {
    const isFallback = element.matches('switch > foreignObject ~ text');
    const wording = wordingOf(element);
    const place = wording && !isFallback && !element.closest(NOT_DRAWN) && measured(element);
    const isSeen = place && widthOf(place.box) > 0 && heightOf(place.box) > 0;
    return isSeen ? { element, wording, ...place } : [];
  });
}

export function isOpaque(figure: Element): boolean {
  if (!figure.matches('rect,circle,ellipse,polygon,path')) return false;
  const { fill, opacity, fillOpacity } = getComputedStyle(figure);
  return fill.startsWith('rgb(') && opacity === '1' && fillOpacity === '1';
}

/** Whether a field's box would lie aslant on an element, or on its side as it does on a tall one. */
export function isTurned(element: SVGGraphicsElement): boolean {
  const { a = 1, b = 0 } = element.getScreenCTM() ?? {};
  const [across, down] = [Math.abs(a), Math.abs(b)];
  if (down < across / 50) return false;
  const box = boxOf(element);
  return across > down / 50 || heightOf(box) > 2 * widthOf(box);
}
