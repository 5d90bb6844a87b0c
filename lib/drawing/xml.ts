import { checkLimit, newTally } from './limits';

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

/** A comment or the like, an end tag, or a start tag's name. HTML's void tags are mended later. */
const MARKUP =
  /<(?:!--.*?(?:-->|$)|!\[CDATA\[.*?(?:\]\]>|$)|[!?]|(\/?)(?:((?:br|hr|img)\b)|[^\s<>/]*))/gs;
/** As many attributes as are allowed, and then the slash of an empty element or one more. */
const ATTRIBUTES =
  /(?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*')){0,1000}(\s*\/|\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))?/y;

/** Refuses text with too many tags, levels or attributes, before any is parsed. */
export function checkTags(text: string, tally = newTally()): void {
  let depth = 0;
  MARKUP.lastIndex = 0;
  for (let found; (found = MARKUP.exec(text));) {
    const [, slash, isVoid] = found;
    if (!slash) tally('elements', 1);
    if (slash === '') {
      ATTRIBUTES.lastIndex = MARKUP.lastIndex;
      const next = ATTRIBUTES.exec(text)![1];
      MARKUP.lastIndex = ATTRIBUTES.lastIndex;
      if (next?.includes('=')) checkLimit('attributes', Infinity);
      if (!next && !isVoid) checkLimit('nesting', depth++);
    } else if (slash && !isVoid) depth--;
  }
}
