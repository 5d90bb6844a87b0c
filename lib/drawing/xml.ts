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

const VALUE = /"[^"<]*"|'[^'<]*'/y;
/** A comment or the like, or else a tag up to its `>` or to its last allowed attribute. */
const MARKUP =
  /<(?:!--.*?(?:-->|$)|!\[CDATA\[.*?(?:\]\]>|$)|[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*){0,1000})/sy;
/** What holds nothing. HTML's void tags are closed when the text is mended. */
const LEAF = /<(?:[!?]|\/?(?:br|hr|img)\b)/y;

/** Refuses text with too many tags, levels or attributes, before any is parsed. */
export function checkTags(text: string, tally = newTally()): void {
  const isAt = (pattern: RegExp, index: number): boolean => {
    pattern.lastIndex = index;
    return pattern.test(text);
  };
  let depth = 0;
  for (let at = text.indexOf('<'), end; at >= 0; at = text.indexOf('<', end)) {
    isAt(MARKUP, at);
    end = MARKUP.lastIndex;
    const closes = text[at + 1] === '/';
    if (!closes) tally('elements', 1);
    if (text[end] !== '>' && text[at + 1] !== '!' && isAt(VALUE, end))
      checkLimit('attributes', Infinity);
    if (text[end - 1] === '/' || isAt(LEAF, at)) continue;
    if (closes) depth--;
    else checkLimit('nesting', depth++);
  }
}
