import { trustedHtml } from '../../../base/trusted-html';
import { checkLimit, newTally } from '../../limits';
import { ENTITY_USE } from '../doctype';

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const CDATA = /(<!\[CDATA\[.*?(?:\]\]>|$))/s;

/**
 * Replaces entities with their text. Engines differ in how much they will expand, and none knows
 * `&nbsp;`, which labels often hold. An external entity is never read, and counts as empty.
 */
export function expandEntities(body: string, doctype: string): string {
  const declared = declarationsIn(doctype);
  const expanded = new Map<string, string>();
  const readAsHtml = htmlEntityReader();
  const tally = newTally();

  function valueOf(name: string, depth: number): string {
    checkLimit('nesting', depth);
    if (!expanded.has(name)) {
      const own = declared.get(name);
      expanded.set(name, own === undefined ? readAsHtml(name) : expand(inert(own), depth + 1));
      checkLimit('names', expanded.size);
    }
    const value = expanded.get(name)!;
    tally('entities', value.length);
    return value;
  }

  function expand(text: string, depth: number): string {
    // Counted first, since `replace` lists every match before it calls back.
    const uses = new RegExp(ENTITY_USE);
    while (uses.test(text)) tally('references', 1);
    return text.replace(ENTITY_USE, (_, name: string) => valueOf(name, depth));
  }

  // Every second piece is a CDATA section, where an ampersand is only an ampersand.
  const pieces = body.split(CDATA);
  return pieces.map((piece, index) => (index % 2 === 1 ? piece : expand(piece, 0))).join('');
}

/** The text of each entity, by name. Of two with one name, the first counts. */
function declarationsIn(doctype: string): Map<string, string> {
  const declared = new Map<string, string>();
  for (const [, name = '', inDoubleQuotes, inSingleQuotes] of doctype.matchAll(DECLARATION)) {
    if (!declared.has(name)) declared.set(name, inDoubleQuotes ?? inSingleQuotes ?? '');
  }
  return declared;
}

/** Gives a function that spells an entity of HTML's by number, and any other as it was. */
function htmlEntityReader(): (name: string) => string {
  const { body } = new DOMParser().parseFromString(trustedHtml(''), 'text/html');
  return (name) => {
    const written = `&${name};`;
    body.innerHTML = trustedHtml(written);
    const isKnown = body.textContent.length <= 2;
    return isKnown ? body.textContent.replace(/./gsu, byNumber) : written;
  };
}

const byNumber = (character: string): string => `&#${character.codePointAt(0)};`;

/** Plain text must not end the attribute that it is put in, nor change the numbers of lines. */
function inert(value: string): string {
  const isMarkup = value.includes('<');
  return isMarkup ? value : value.replace(/["']/g, byNumber).replace(/\r?\n/g, ' ');
}
