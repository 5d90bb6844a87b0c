// Where a piece of XML ends, by its marks alone. Each function gives -1 where the text ends first.
// A piece may be ill-formed: that is for the parser to tell.

const asides = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

const spelledName = /[^\s<>/]*/y;

/** The name of a tag as it is spelled, from the offset of its first letter. */
export function nameAt(text: string, at: number): string {
  spelledName.lastIndex = at;
  return spelledName.exec(text)?.[0] ?? '';
}

function after(text: string, mark: string, from: number): number {
  const found = text.indexOf(mark, from);
  return found < 0 ? -1 : found + mark.length;
}

/** Of a tag, a comment, CDATA or an instruction. A tag that is left open ends at the next. */
export function endOfMarkup(text: string, start: number): number {
  const aside = asides.find(([open]) => text.startsWith(open, start));
  if (aside) return after(text, aside[1], start + aside[0].length);
  let quote = '';
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at];
    if (char === '<') return at;
    if (char === '>' && !quote) return at + 1;
    if (char === quote) quote = '';
    else if (!quote && (char === '"' || char === "'")) quote = char;
  }
  return -1;
}

export const isEmptyTag = (tag: string): boolean => /\/>\s*$/.test(tag);

/** Of an element. Only tags of its own name count, so it is found in spite of faults inside. */
export function endOfElement(text: string, start: number): number {
  const name = nameAt(text, start + 1);
  let depth = 0;
  let at = start;
  while (at >= 0) {
    const end = endOfMarkup(text, at);
    if (end < 0) return -1;
    const isEndTag = text[at + 1] === '/';
    if (nameAt(text, at + (isEndTag ? 2 : 1)) === name) {
      if (isEndTag) depth--;
      else if (!isEmptyTag(text.slice(at, end))) depth++;
      if (depth === 0) return end;
    }
    at = text.indexOf('<', end);
  }
  return -1;
}

const doctypeStart = /<!DOCTYPE(?:[^"'[>]|"[^"]*"|'[^']*')*[[>]/y;
const subsetEnd = /\]\s*>/g;

function endOfDoctype(text: string, start: number): number {
  doctypeStart.lastIndex = start;
  if (!doctypeStart.test(text)) return -1;
  if (text[doctypeStart.lastIndex - 1] === '>') return doctypeStart.lastIndex;
  subsetEnd.lastIndex = doctypeStart.lastIndex;
  return subsetEnd.test(text) ? subsetEnd.lastIndex : -1;
}

/** Of all that comes before the root element. */
export function endOfProlog(text: string): number {
  let at = text.indexOf('<');
  while (at >= 0 && at + 1 < text.length) {
    if (!'!?'.includes(text[at + 1]!)) return at;
    const end = text.startsWith('<!DOCTYPE', at) ? endOfDoctype(text, at) : endOfMarkup(text, at);
    at = end < 0 ? -1 : text.indexOf('<', end);
  }
  return -1;
}
