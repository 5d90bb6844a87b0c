// The operators that work on plain values, and the aggregates. Each is a function of the support
// code, which has its name and takes all its ports.

import { tokensOf, type Token } from '../../../values/date-pattern';
import type { Port } from '../../../operators/definition';
import { functionNameOf } from '../../../operators/type-names';
import type { CallTerm } from '../../../program/term';
import { functionOf, type OperatorFunction } from '../support/operators';
import { unsupported } from '../unsupported';
import { call, sequenceOf, textLiteral } from '../xpath';
import { combined, valueOf, type Expression, type Place, type Translating } from './expression';
import type { Translation } from './expression';
import { asXPath, walkOf } from './walk';

const isDate = ({ type = '' }: Expression): boolean => /date|time/.test(type);

export function translateRun(
  term: CallTerm,
  { defaults = [], takesNoDates, ports }: OperatorFunction,
  place: Place,
  terms: Translating,
): Expression {
  if (term.inputs.slice(ports.length).some(Boolean)) {
    unsupported(`${functionNameOf(term.type)} with a pattern or a decimal mark`);
  }
  const inputs = ports.map((_, at) => term.inputs[at] && terms.translate(term.inputs[at], place));
  const wired = inputs.filter((input) => input !== undefined);
  if (takesNoDates && wired.some(isDate)) unsupported('arithmetic on dates');
  const required = ports.length - defaults.length;
  const codes = inputs.map((input, at) => (input ? valueOf(input) : defaults[at - required]!));
  return combined(wired, call(functionOf(term.type), ...codes));
}

export function translateAggregate(
  term: CallTerm,
  [first]: Port[],
  place: Place,
  terms: Translating,
): Expression {
  const count = first!.repeats ? term.inputs.length : 1;
  const lists = term.inputs.slice(0, count).map((input) => {
    const list = terms.translate(input!, { ...place, isInAggregate: true });
    return asXPath(walkOf(list), term.type === 'count' ? list.code : valueOf(list));
  });
  const extra = term.inputs[count] ? [terms.translate(term.inputs[count], place)] : [];
  const further = term.type === 'join' && extra.length === 0 ? ["', '"] : extra.map(valueOf);
  return combined(extra, call(functionOf(term.type), sequenceOf(lists), ...further));
}

/** A part of a date as a picture of `format-dateTime` has it. */
function pictureOf(token: Token, hasHalves: boolean): string {
  if ('text' in token) return token.text.replace(/[[\]]/g, '$&$&');
  const { letter, width } = token;
  const name = width > 3 ? 'Nn' : 'Nn,3-3';
  if (letter === 'A') return '[PN,2-2]';
  if (letter === 'E') return `[F${name}]`;
  if (letter === 'M' && width > 2) return `[M${name}]`;
  if (letter === 'Y' && width === 2) return '[Y01]';
  if (letter === 'Y' && width === 4) return '[Y0001]';
  if (!/[MDHhms]/.test(letter)) unsupported(`"${letter.repeat(width)}" in the pattern of a date`);
  return `[${letter === 'h' && !hasHalves ? 'H' : letter}${'1'.padStart(width, '0')}]`;
}

export const formatDate: Translation = ({ inputs: [date, pattern] }, place, terms) => {
  if (pattern?.kind !== 'literal' || typeof pattern.value !== 'string') {
    unsupported('FORMATDATE with a pattern that is worked out');
  }
  const tokens = tokensOf(pattern.value);
  const hasHalves = tokens.some((token) => 'letter' in token && token.letter === 'A');
  const picture = textLiteral(tokens.map((token) => pictureOf(token, hasHalves)).join(''));
  const input = terms.translate(date!, place);
  return combined([input], call(functionOf('formatDate'), valueOf(input), picture));
};
