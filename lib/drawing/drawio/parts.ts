import { PAINTED } from '../names/shapes';

/** Whether an element is a shadow, a label's backdrop or its fallback image. */
function isDecoration(element: Element): boolean {
  const shadow =
    element.getAttribute('opacity') === '0.25' &&
    element.getAttribute('transform')?.startsWith('translate(');
  const backdrop =
    element.nextElementSibling?.localName === 'text' &&
    element.parentElement?.hasAttribute('font-size');
  return Boolean(shadow || backdrop || element.closest('switch,defs,clipPath'));
}

/** The outlines inside an element. */
export function outlinesIn(container: Element): SVGGraphicsElement[] {
  const found = container.querySelectorAll<SVGGraphicsElement>(PAINTED);
  return [...found].filter((element) => !isDecoration(element));
}

/**
 * A cell's own shape. Its group cannot be measured: it also holds the cells inside it, and a
 * label as wide as the canvas.
 */
export function ownParts(group: Element): SVGGraphicsElement[] | undefined {
  const cell = group.closest('[data-cell-id]');
  const isOwn = (element: Element): boolean => element.closest('[data-cell-id]') === cell;
  const outlines = outlinesIn(group);
  const texts = [...group.querySelectorAll('text')];
  return [outlines.filter(isOwn), outlines, texts].find((parts) => parts.length > 0);
}
