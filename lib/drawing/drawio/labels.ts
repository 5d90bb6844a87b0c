import type { Cell } from './model';

/** The start of a text, without the spaces that wrapping and markup change. */
const gist = (text: string, length: number): string => text.replace(/\s/g, '').slice(0, length);

/** How many characters may be searched, for all pages together. */
const SEARCHED = 200_000_000;

/** Gives a test of whether an element shows a label near the start of its text. */
export function labelTest(): (element: Element | undefined, label: string) => boolean {
  const texts = new Map<Element | undefined, string>();
  return (element, label) => {
    if (!texts.has(element)) texts.set(element, gist(element?.textContent ?? '', 2000));
    return Boolean(element) && texts.get(element)!.includes(gist(label, 200));
  };
}

/**
 * Gives a function for the share of a page's labels that the drawing shows. Pages are often copies
 * of each other, and then only their labels tell them apart.
 */
export function likenessTo(root: Element, pages: number): (cells: Cell[]) => number {
  const text = gist(root.textContent, Infinity);
  const tried = Math.min(200, SEARCHED / pages / text.length);
  return (cells) => {
    const labels = cells.filter(({ label }) => label).slice(0, tried);
    const shown = labels.filter(({ label }) => text.includes(gist(label, 200)));
    return (shown.length + 1) / (labels.length + 1);
  };
}
