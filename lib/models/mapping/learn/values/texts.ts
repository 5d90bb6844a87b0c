// A text that is made from one field.

import type { Term } from '../../../../engine/program/term';
import type { Guess, Question } from '../question';
import { call } from '../terms';
import { type Piece, piecesOf } from './pieces';

const NOT_WORD = /[^\p{L}\p{N}]/gu;

/** The same letters and digits, with other marks between them, as in a slug or a bare IBAN. */
function respelled(term: Term, given: string[], wanted: string[]): Term[] {
  const marksIn = (texts: string[]): string[] => [...new Set(texts.join('').match(NOT_WORD))];
  const [before, after] = [marksIn(given), marksIn(wanted)];
  const gone = before.filter((mark) => !after.includes(mark));
  const added = after.find((mark) => !before.includes(mark)) ?? '';
  if (gone.length < 2) return gone.map((mark) => call('replace', term, mark, added));
  const marks = gone.join('').replace(/[\\\]^-]/g, '\\$&');
  return [call('regexReplace', term, `[${marks}]+`, added)];
}

/** A part by its place. In a single record, any few characters have a place. */
function* slices(term: Term, given: string, wanted: string, isSingle: boolean): Iterable<Guess> {
  const at = given.indexOf(wanted);
  const { length } = wanted;
  const manner = { penalty: 0.4, doubt: isSingle ? 'fixedPart' : undefined } as const;
  if (at === 0) yield { term: call('left', term, length), ...manner };
  if (given.endsWith(wanted)) yield { term: call('right', term, length), ...manner };
  if (at <= 0) return;
  if (given.endsWith(wanted)) yield { term: call('substring', term, at + 1), ...manner };
  else yield { term: call('substring', term, at + 1, length), ...manner };
}

/** What may be done to a whole field, in its own case or another. */
function* reworked(question: Question, { column }: Piece, given: string): Iterable<Guess> {
  const { witnesses } = question;
  const { row, text: wanted } = witnesses[0]!;
  const { term } = column;
  if (witnesses.every((each) => column.text(each.row) === each.text)) return;
  if (wanted.endsWith(given) && /^(0*| *)$/.test(wanted.slice(0, -given.length))) {
    const fill = witnesses.map(({ text }) => text[0]!).find((first) => /[0 ]/.test(first));
    if (fill) yield { term: call('padStart', term, wanted.length, fill), penalty: -0.1 };
  }
  if (typeof column.inRow(row) !== 'string') return;
  if (given.includes(wanted)) yield* slices(term, given, wanted, witnesses.length === 1);
  // To drop the marks of an amount gives its cents only while it has two decimals.
  const isAmount = /^\D{0,4}[\d.,]*\d[.,]\d\d?\D{0,4}$/.test(given);
  if (isAmount || given.replace(NOT_WORD, '') !== wanted.replace(NOT_WORD, '')) return;
  const all = witnesses.map((each) => column.text(each.row) ?? '');
  const spellings = respelled(
    term,
    all,
    witnesses.map(({ text }) => text),
  );
  yield* spellings.map((each) => ({ term: each, penalty: 0.3 }));
}

export function* texts(question: Question): Iterable<Guess> {
  const { frame, witnesses } = question;
  const [witness] = witnesses;
  if (!witness) return;
  const { row, text: wanted } = witness;
  const number = typeof witness.wanted === 'string' ? NaN : Number(wanted);
  const isTruth = /^(true|false)$/.test(wanted);
  const start = /[\p{L}\p{N}]/u.exec(wanted)?.[0] ?? '';
  const pieces = frame.once(piecesOf);
  frame.search.work.spend(pieces.length * 20);
  for (const piece of pieces) {
    const { column, penalty, isWhole } = piece;
    const { term } = column;
    const given = column.text(row);
    if (!given) continue;
    if (given === wanted) yield { term, penalty };
    else if (number && column.number(row) === number) {
      yield* question.firstFit([term, call('toNumber', term)], { penalty });
    }
    if (!isWhole) continue;
    if (given.includes(start) || wanted.endsWith(given)) yield* reworked(question, piece, given);
    if (term.kind !== 'field') continue;
    if (given.length === Number(wanted) && typeof column.inRow(row) === 'string')
      yield { term: call('length', term), penalty: 0.4 };
    if (isTruth && /^(y|n|yes|no|on|off|0|1)$/i.test(given))
      yield { term: call('toBoolean', term) };
  }
}
