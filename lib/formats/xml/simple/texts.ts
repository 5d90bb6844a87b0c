import type { Datatype, Length } from './datatype';
import type { WhiteSpace } from '../../schema/facets';

/** What may start an XML name, and what may follow, as the insides of a character class. */
export const nameStart =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
export const nameRest = `\\u0300-\\u036F\\-.0-9\\xB7\\u203F\\u2040${nameStart}`;

// These search for a fault: a repeat over a long text could overflow the engine's stack.
const startsName = /* @__PURE__ */ new RegExp(`^[${nameStart}]`, 'u');
const outsideName = /* @__PURE__ */ new RegExp(`[^${nameRest}]`, 'u');

export const isNameToken = (text: string): boolean => text !== '' && !outsideName.test(text);
export const isName = (text: string): boolean => startsName.test(text) && isNameToken(text);
export const isLocalName = (text: string): boolean => isName(text) && !text.includes(':');

export function isLanguage(text: string): boolean {
  const isSubtag = (part: string): boolean => /^[a-zA-Z\d]{1,8}$/.test(part);
  return /^[a-zA-Z]{1,8}(?:-|$)/.test(text) && text.split('-').every(isSubtag);
}

function countCharacters(text: string): number {
  if (!/[\uD800-\uDBFF]/.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

export const characters: Length = { unit: 'characters', of: countCharacters };

export function textType(name: string, isValid: Datatype['isValid']): Datatype {
  return { name, family: 'string', isValid, length: characters };
}

export function anyText(name: string, whiteSpace: WhiteSpace): Datatype {
  return { ...textType(name, () => true), whiteSpace };
}

/** A prefix means nothing without its document, so only the local names are compared. */
export function qualifiedNameType(name: string): Datatype {
  const localName = (text: string): string => text.slice(text.indexOf(':') + 1);
  return {
    name,
    family: 'QName',
    isValid: (text) => !text.startsWith(':') && isName(text) && isLocalName(localName(text)),
    key: localName,
  };
}
