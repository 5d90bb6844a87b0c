// Pages are often copies of each other, and then only their labels tell which one was exported.

import type { Page } from './model';

/** How much of a label is compared, and how far into an element's text it is looked for. */
const LABEL_LENGTH = 200;
const TEXT_LENGTH = 2000;

const MOST_LABELS = 200;
/** How many characters may be searched, for all pages together. */
const MOST_SEARCHED = 200_000_000;

/** The start of a text, without the spaces that wrapping and markup change. */
const gist = (text: string, length: number): string => text.replace(/\s/g, '').slice(0, length);

/** Gives a test of whether an element shows a label near the start of its text. */
export function labelTest(): (element: Element | undefined, label: string) => boolean {
  const texts = new Map<Element, string>();
  return (element, label) => {
    if (!element) return false;
    if (!texts.has(element)) texts.set(element, gist(element.textContent, TEXT_LENGTH));
    return texts.get(element)!.includes(gist(label, LABEL_LENGTH));
  };
}

/** Gives a function for the share of a page's labels that the drawing shows, which is never 0. */
export function likenessTo(root: Element, pageCount: number): (page: Page) => number {
  const text = gist(root.textContent, Infinity);
  const labelsPerPage = Math.min(MOST_LABELS, MOST_SEARCHED / pageCount / text.length);
  return (page) => {
    const tried = page.filter(({ label }) => label).slice(0, labelsPerPage);
    const shown = tried.filter(({ label }) => text.includes(gist(label, LABEL_LENGTH)));
    return (shown.length + 1) / (tried.length + 1);
  };
}
