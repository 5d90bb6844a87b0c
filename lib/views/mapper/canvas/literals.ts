// The text in an operator's input, and the value that it stands for.

import { numberLiteral } from '../../../engine/formula/leaves';
import { printLiteral } from '../../../engine/formula/print';
import type { Literal, Scalar } from '../../../engine/program/term';
import { isPlainNumber } from '../../../formats/values/exact-number';

/** A quote inside is doubled, as in a formula. */
const IN_QUOTES = /^"([^"]|"")*"$/;

const words = /* @__PURE__ */ new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** What was typed into an input of a type. Quotes make it text, and are needed only in doubt. */
export function readLiteral(text: string, type: string): Scalar | undefined {
  if (text === '') return undefined;
  if (IN_QUOTES.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (type === 'text') return text;
  const word = text.trim().toLowerCase();
  if (words.has(word)) return words.get(word);
  const number = isPlainNumber(word) ? numberLiteral(word) : undefined;
  return number ?? text;
}

/** The text that reads back as this value. Spaces at either end are shown by quotes. */
export function showLiteral(value: Literal | undefined, type: string): string {
  if (value === undefined) return '';
  const isPlain = typeof value === 'string' && value.trim() === value;
  return isPlain && readLiteral(value, type) === value ? value : printLiteral(value);
}
