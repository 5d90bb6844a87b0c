// Pages are often copies of each other, and then only their labels tell which one was exported.

import type { Cell, Page } from './model';

/** How much of a label is compared, and how far into an element's text it is looked for. */
const LABEL_LENGTH = 200;
const TEXT_LENGTH = 2000;

/** `NodeFilter` itself is missing where a server lends only its parser. */
const SHOW_TEXT = 4;

const MOST_LABELS = 200;
/** How many characters may be searched, for all pages together. */
const MOST_SEARCHED = 200_000_000;

/** The start of a text, without the spaces that wrapping and markup change. */
const gist = (text: string, length: number): string => text.replace(/\s/g, '').slice(0, length);

/** A placeholder or an entity, which the model holds as it was typed. */
const UNRESOLVED = /%[^%\s]+%|&#?\w+;/;

/** The longest part of a label that is drawn as it stands. */
function literalIn(label: string): string {
  const parts = label.split(UNRESOLVED);
  return gist(
    parts.reduce((most, part) => (part.length > most.length ? part : most)),
    LABEL_LENGTH,
  );
}

/** A cell's properties, with its label as `holder` shows it where that differs from the model's. */
export function withDrawnLabel(
  properties: Cell['properties'],
  holder?: Element | null,
): Cell['properties'] {
  if (!holder || !UNRESOLVED.test(properties.get('label') ?? '')) return properties;
  const html = holder.querySelector('foreignObject');
  const walker = holder.ownerDocument.createTreeWalker(html ?? holder, SHOW_TEXT);
  let drawn = '';
  while (walker.nextNode()) drawn += ` ${walker.currentNode.textContent}`;
  return new Map(properties).set('label', drawn.replace(/\s+/g, ' ').trim());
}

/** Gives a test of whether an element shows a label near the start of its text. */
export function labelTest(): (element: Element | undefined, label: string) => boolean {
  const texts = new Map<Element, string>();
  return (element, label) => {
    if (!element) return false;
    if (!texts.has(element)) texts.set(element, gist(element.textContent, TEXT_LENGTH));
    return texts.get(element)!.includes(literalIn(label));
  };
}

/** Gives a function for the share of a page's labels that the drawing shows, which is never 0. */
export function likenessTo(root: Element, pageCount: number): (page: Page) => number {
  const text = gist(root.textContent, Infinity);
  const labelsPerPage = Math.min(MOST_LABELS, MOST_SEARCHED / pageCount / text.length);
  return (page) => {
    const tried = page.filter(({ label }) => label).slice(0, labelsPerPage);
    const shown = tried.filter(({ label }) => text.includes(literalIn(label)));
    return (shown.length + 1) / (tried.length + 1);
  };
}
