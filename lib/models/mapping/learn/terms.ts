// A rule is a term of the engine. These build terms, and say how simple one is.

import type { FieldTerm, Literal, Path, Term } from '../../../engine/program/term';

type Input = Term | string | number | boolean;

export const field = (path: Path): Term => ({ kind: 'field', path });

export const literal = (value: Literal): Term => ({ kind: 'literal', value });

export function call(type: string, ...inputs: Input[]): Term {
  const terms = inputs.map((input) => (typeof input === 'object' ? input : literal(input)));
  return { kind: 'call', type, inputs: terms, output: 0 };
}

/** A part of a text, from 1. */
export function partOf(text: Term, separator: string, position: number): Term {
  return { kind: 'call', type: 'split', inputs: [text, literal(separator)], output: position };
}

/** A term and all that lie inside it. */
export function termsIn(term: Term | undefined): Term[] {
  if (!term) return [];
  return term.kind === 'call' ? [term, ...term.inputs.flatMap(termsIn)] : [term];
}

export const fieldsIn = (term: Term): FieldTerm[] =>
  termsIn(term).filter((each): each is FieldTerm => each.kind === 'field');

/** One for each operator, and a half for each field. Of two rules, the smaller is the simpler. */
export function sizeOf(term: Term): number {
  if (term.kind === 'literal') return 0.5;
  return termsIn(term).filter(({ kind }) => kind === 'call').length + fieldsIn(term).length / 2;
}
