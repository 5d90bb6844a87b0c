// A number that is worked out from those of the input.

import { type Column, type Frame, sampleOf } from '../frame';
import { affinity } from '../names';
import type { Guess, Question } from '../question';
import { call } from '../terms';
import { operandsOf } from './lookups';
import { NumberSearch, type Operand } from './number-search';
import { numberShapes } from './number-shapes';
import { averagesOf, partialTotalsOf, totalsOf } from './totals';

/** How many numbers are tried two at a time, two with a factor, and three at a time. */
const IN_PAIRS = 150;
const IN_SCALED_PAIRS = 30;
const IN_TRIPLES = 24;

/** Numbers that stand in the input as text, such as `$5.95`, `1.234,50` and `007`. */
function readNumbersOf(frame: Frame): Column[] {
  return frame.once(operandsOf).flatMap((column) => {
    const sample = sampleOf(frame, column);
    const isDressed = /^(0\d+|-?[$€£¥ ]*[\d.,]+[ $€£¥]*)$/.test(String(sample));
    if (typeof sample !== 'string' || !isDressed || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(sample))
      return [];
    const hasComma = /,\d*\D*$/.test(sample);
    const terms = [call('toNumber', column.term)];
    if (hasComma) terms.push(call('toNumber', column.term, ','));
    return frame.columnsOf(terms);
  });
}

/** `007` is a code until NUMBER has read it. */
const isAmount = (column: Column, row: number): boolean =>
  Number.isFinite(column.number(row)) && !/^0\d/.test(column.text(row)!);

function operandsFor({ frame, witnesses, leaf }: Question, columns: Column[]): Operand[] {
  frame.search.work.spend(columns.length * 100);
  return [...new Set(columns)]
    .filter((column) => witnesses.every(({ row }) => isAmount(column, row)))
    .map((column) => {
      const values = witnesses.map(({ row }) => column.number(row));
      return {
        term: column.term,
        values,
        first: values[0]!,
        likeness: affinity(column.term, leaf.path),
      };
    })
    .sort((a, b) => b.likeness - a.likeness);
}

/** `isExplained` says that another kind of rule fits, so that only simple rivals are of interest. */
export function* arithmetic(question: Question, isExplained: boolean): Iterable<Guess> {
  const { frame } = question;
  const shapes = numberShapes(question);
  if (shapes.length === 0) return;
  const index = frame.loops.length > 0 ? frame.columnsOf([call('index')]) : [];
  const plain = [frame.once(operandsOf), frame.once(readNumbersOf), frame.once(totalsOf)].flat();
  const operands = operandsFor(question, [...frame.learnt, ...plain]);
  const others = operandsFor(question, [...frame.once(averagesOf), ...index]);

  for (const shape of shapes) {
    const search = new NumberSearch(question, shape);
    const { found } = search;
    for (const operand of [...operands, ...others]) search.alone(operand);
    yield* found;
    search.pairs(operands.slice(0, IN_PAIRS));
    if (!isExplained) for (const operand of [...operands, ...others]) search.scaled(operand);
    yield* found;
    if (isExplained || found.length > 0) return;
    for (const operand of operandsFor(question, frame.once(partialTotalsOf))) search.alone(operand);
    for (const operand of operands) search.linear(operand);
    search.scaledPairs(operands.slice(0, IN_SCALED_PAIRS));
    // Three numbers make any single one.
    if (found.length === 0 && (shape.numbers.length > 1 || operands.length < 8))
      search.triples(operands.slice(0, IN_TRIPLES));
    yield* found;
    if (found.length > 0) return;
  }
}
