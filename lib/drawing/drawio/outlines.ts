import { boxAround, type Box, type Point } from '../../base/geometry';
import { PAINTED } from '../names/shapes';

/** Whether an element is a shadow, a label's backdrop or its fallback image. */
export function isDecoration(element: Element): boolean {
  const isShadow =
    element.getAttribute('opacity') === '0.25' &&
    element.getAttribute('transform')?.startsWith('translate(');
  const isBackdrop =
    element.nextElementSibling?.localName === 'text' &&
    element.parentElement?.hasAttribute('font-size');
  return Boolean(isShadow || isBackdrop || element.closest('switch,defs,clipPath'));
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

/** Reads an outline's box from its attributes, as the drawing is in no page yet. */
export function boxOfOutline(outline: Element): Box {
  const number = (name: string): number => Number(outline.getAttribute(name));
  if (outline.localName === 'path') return boxAround(pointsIn(outline.getAttribute('d') ?? ''));
  if (outline.localName !== 'ellipse') {
    return { x: number('x'), y: number('y'), width: number('width'), height: number('height') };
  }
  const rx = number('rx');
  const ry = number('ry');
  return { x: number('cx') - rx, y: number('cy') - ry, width: 2 * rx, height: 2 * ry };
}

/** draw.io writes paths with absolute commands only, whose numbers are all pairs of x and y. */
export function* pointsIn(pathData: string): Generator<Point> {
  const numbers = pathData.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
  for (let index = 0; index + 1 < numbers.length; index += 2) {
    yield { x: Number(numbers[index]), y: Number(numbers[index + 1]) };
  }
}
