import { ExactNumber } from '../values/exact-number';
import type { Members, Value } from '../values/value';
import { measureJson } from './measure';
import { syntaxError } from './syntax-error';

// Numbers that may not survive as a double: long, tiny, with an exponent or a last zero, or -0.
const fragileNumber =
  /(?:^|[:,[])\s*(?:-0|-?(?:[\d.]{16,}|0\.0{6}\d+|\d+\.\d*0|[\d.]+[eE][-+]?\d+))\s*(?:[,\]}]|$)/;
const escapeQuoteOrNumber = /\\.|"|-?\d[\d.eE+-]*/g;

/** Parses JSON and keeps every digit. `firstLine` is the line of the file that the text starts on. */
export function parseJson(text: string, firstLine = 1): Value {
  measureJson(text);
  let value;
  try {
    value = JSON.parse(text) as Value;
  } catch {
    throw syntaxError(text, firstLine);
  }
  return fragileNumber.test(text) ? restore(value, JSON.parse(quoteInexact(text)) as Value) : value;
}

/** Turns each number that would change into a string, so that a second parse shows its digits. */
function quoteInexact(json: string): string {
  let inString = false;
  return json.replace(escapeQuoteOrNumber, (token) => {
    if (token === '"') inString = !inString;
    else if (!inString && String(Number(token)) !== token) return `"${token}"`;
    return token;
  });
}

/** Takes the digits of each number from its place in `spelled`. */
function restore(value: Value, spelled: Value): Value {
  if (typeof value === 'number' && typeof spelled === 'string') return new ExactNumber(spelled);
  if (typeof value !== 'object' || value === null) return value;
  const members = value as Members;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const restored = restore(members[key], (spelled as Members)[key]);
    if (restored !== members[key]) members[key] = restored;
  }
  return value;
}

/** Whether text starts as JSON Lines does: a whole object or list on a line, and then another. */
export function startsAsJsonLines(text: string): boolean {
  const start = text.trimStart();
  const end = start.search(/[\r\n]/);
  if (end < 0 || !/^[{[]/.test(start) || !/^\s*[{[]/.test(start.slice(end))) return false;
  measureJson(start.slice(0, end));
  try {
    JSON.parse(start.slice(0, end));
    return true;
  } catch {
    return false;
  }
}

/** A header such as `[id],[name]` is CSV. A comment or a fence before JSON is a fault of the JSON. */
export function startsAsJson(text: string): boolean {
  return /^\s*(\/[/*]|```json|\{|\[(?!(?!true|false|null)\p{L}[^\]\n]*\]))/u.test(text);
}
