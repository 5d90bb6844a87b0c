import { checkLimit, type Tally } from '../limits';

const VALUE = /"[^"<]*"|'[^'<]*'/y;
/** A comment, a CDATA section, or a tag up to its `>`. It reads no more than 1,000 attributes. */
const MARKUP =
  /<(?:!--.*?(?:-->|$)|!\[CDATA\[.*?(?:\]\]>|$)|[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*){0,1000})/sy;
/** What holds nothing. HTML's void tags are closed when the text is mended. */
const LEAF = /<(?:[!?]|\/?(?:br|hr|img)\b)/y;

/** Refuses XML text with too many tags, levels or attributes, before any of it is parsed. */
export function checkTags(text: string, tally: Tally): void {
  function isAt(pattern: RegExp, index: number): boolean {
    pattern.lastIndex = index;
    return pattern.test(text);
  }

  let depth = 0;
  let start = text.indexOf('<');
  while (start >= 0) {
    const end = isAt(MARKUP, start) ? MARKUP.lastIndex : start + 1;
    const isEndTag = text[start + 1] === '/';
    if (!isEndTag) tally('elements', 1);

    const hasMoreAttributes = text[end] !== '>' && text[start + 1] !== '!' && isAt(VALUE, end);
    if (hasMoreAttributes) checkLimit('attributes', Infinity);

    const isLeaf = text[end - 1] === '/' || isAt(LEAF, start);
    if (!isLeaf && !isEndTag) checkLimit('nesting', depth);
    if (!isLeaf) depth += isEndTag ? -1 : 1;
    start = text.indexOf('<', end);
  }
}
