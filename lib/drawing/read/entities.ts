import { checkLimit, newTally } from '../limits';

const REFERENCE = /&(?!(?:amp|lt|gt|quot|apos);)([a-z_][\w.:-]*);/gi;
const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/**
 * Replaces entities with their text and blanks out the DOCTYPE, keeping line numbers. Engines
 * differ in how much they will expand, and none knows `&nbsp;`, which labels often hold.
 * An external entity is never read, and counts as empty.
 */
export function expandEntities(text: string): string {
  const [start, end] = findDoctype(text);
  const doctype = text.slice(start, end);
  const declared = new Map<string, string>();
  for (const [, name = '', double, single] of doctype.matchAll(DECLARATION)) {
    if (!declared.has(name)) declared.set(name, double ?? single ?? '');
  }

  const expanded = new Map<string, string>();
  const tally = newTally();
  let holder: Element | undefined;
  const htmlEntity = (reference: string): string => {
    holder ??= new DOMParser().parseFromString('', 'text/html').body;
    holder.innerHTML = reference;
    const { textContent } = holder;
    return textContent.length > 2 ? reference : textContent.replace(/./gsu, byNumber);
  };
  const expand = (source: string, depth: number): string => {
    // Counted first, since `replace` lists every match before it calls back.
    const uses = new RegExp(REFERENCE);
    while (uses.test(source)) tally('references', 1);
    return source.replace(REFERENCE, (reference, name: string) => {
      checkLimit('nesting', depth);
      let value = expanded.get(name);
      if (value === undefined) {
        const own = declared.get(name);
        value = own === undefined ? htmlEntity(reference) : expand(quoted(own), depth + 1);
        checkLimit('names', expanded.set(name, value).size);
      }
      tally('entities', value.length);
      return value;
    });
  };

  const blank = doctype.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
  const body = text.slice(0, start) + blank + text.slice(end);
  if (body.search(REFERENCE) < 0) return body;
  // Odd parts are CDATA sections, where an ampersand is only an ampersand.
  const parts = body.split(/(<!\[CDATA\[.*?(?:\]\]>|$))/s);
  return parts.map((part, index) => (index % 2 ? part : expand(part, 0))).join('');
}

function findDoctype(text: string): [number, number] {
  const pieces = /<!--.*?(?:-->|$)|<!DOCTYPE|<[a-z]|"[^"]*"|'[^']*'|[[\]>]/gis;
  let start = -1;
  let inSubset = false;
  for (const { 0: piece, index } of text.matchAll(pieces)) {
    if (start < 0 && /^<[a-z]/i.test(piece)) break;
    if (/^<!D/i.test(piece)) start = index;
    else if (piece === '[' || piece === ']') inSubset = piece === '[';
    else if (piece === '>' && start >= 0 && !inSubset) return [start, index + 1];
  }
  return [0, 0];
}

const byNumber = (character: string): string => `&#${character.codePointAt(0)};`;

/** A quote in plain text must not end the attribute that the text is put in. */
function quoted(value: string): string {
  return value.includes('<') ? value : value.replace(/["']/g, byNumber).replace(/\r?\n/g, ' ');
}
