import { checkLimit } from './limits';

const parseDocument = (text: string): Document =>
  new DOMParser().parseFromString(text, 'application/xml');

/**
 * The root element of XML text, or the parser's complaint. It belongs to a document with no window,
 * where nothing runs or loads.
 */
export function parseXml(text: string): Element | string {
  const root = parseFragment(text);
  if (root) return root;
  const parsed = parseDocument(text);
  const error = parsed.querySelector('parsererror');
  if (!error) return parsed.documentElement;
  return (error.querySelector('div') ?? error.firstChild)?.textContent ?? '';
}

/** Chromium reads a fragment much faster than a document, but tells nothing about a fault in one. */
function parseFragment(text: string): Element | undefined {
  const holder = parseDocument('<x/>').createElement('x');
  try {
    holder.innerHTML = text.replace(/^<\?xml\s.*?\?>/s, '');
  } catch {
    return undefined;
  }
  const [root, ...others] = [...holder.childNodes].filter(
    ({ nodeType, nodeValue }) =>
      nodeType === holder.ELEMENT_NODE || (nodeType === holder.TEXT_NODE && nodeValue?.trim()),
  );
  return root === holder.firstElementChild && others.length === 0 ? (root as Element) : undefined;
}

/** Refuses text with too many tags before any is parsed. Gives their count, added to `before`. */
export function countElements(text: string, before = 0): number {
  const tags = /<[^/]/g;
  let count = before;
  while (tags.test(text)) checkLimit('elements', ++count);
  return count;
}
