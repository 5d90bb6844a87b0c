// Among enough rules, one fits any few numbers by chance. So a rule is weighed: the bits that it
// would take to write down the values that it explains, less the bits that it takes to pick the rule
// from all that were tried. A margin of 10 bits is a chance of about one in a thousand.

import type { Term } from '../../../engine/program/term';
import { textOf } from './example';
import { fieldsOf } from './frame';
import type { Question } from './question';
import { fieldsIn } from './terms';

const DIGIT = Math.log2(10);
const LETTER = 4;
const OPERATOR = 2;
/** A separator, a pattern or a number of places is one of a few usual ones. */
const SETTING = 1.5;

/** The operators whose typed inputs are settings, and not values taken from the example. */
const withSettings =
  /^(format|parse|to[A-Z]|fromEpoch|split|join|extract|round|replace|pad|equal|notEqual|countIf)/;

/** Zeros around a number, signs and punctuation tell next to nothing. */
function bitsOf(value: unknown): number {
  const text = textOf(value) ?? '';
  if (/^(true|false|yes|no|[yn])?$/i.test(text)) return 1;
  const letters = text.replace(/\P{L}/gu, '').length;
  const digits = text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length;
  return 1 + letters * LETTER + digits * DIGIT;
}

/** Each value is written once, and each record then says which of them it has. */
function countEvidence({ cases }: Question): number {
  const counts = new Map<string | undefined, number>();
  for (const { wanted } of cases) counts.set(textOf(wanted), (counts.get(textOf(wanted)) ?? 0) + 1);
  let bits = 0;
  for (const [text, count] of counts) {
    bits += Math.max(0, bitsOf(text) - Math.log2(counts.size));
    bits += count * Math.log2(cases.length / count);
  }
  return bits;
}

const counted = new WeakMap<Question, number>();

export function evidenceOf(question: Question): number {
  if (!counted.has(question)) counted.set(question, countEvidence(question));
  return counted.get(question)!;
}

export function freedomOf(term: Term, { frame }: Question): number {
  const nearFields = Math.max(2, frame.once(fieldsOf).length);

  function bitsIn(each: Term | undefined, isSetting: boolean): number {
    if (!each || each.kind === 'field') return 0;
    if (each.kind === 'literal') {
      if (isSetting) return SETTING;
      return Array.isArray(each.value) ? Infinity : bitsOf(each.value) - 1;
    }
    const inputs = each.inputs.map((input) => bitsIn(input, withSettings.test(each.type)));
    return inputs.reduce((sum, bits) => sum + bits, OPERATOR);
  }

  const fields = new Set(fieldsIn(term).map(({ path }) => JSON.stringify(path)));
  return fields.size * Math.log2(nearFields) + bitsIn(term, false);
}
