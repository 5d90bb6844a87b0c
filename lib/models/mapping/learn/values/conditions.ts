// What tells some records from the others. A filter needs that, and so does a field that has one of
// two values, or that only some records have.

import type { Term } from '../../../../engine/program/term';
import { isBlank, isNothing } from '../../../../engine/values/convert';
import { textOf } from '../example';
import { type Column, type Frame, seriesOf } from '../frame';
import { type Case, type Guess, Question } from '../question';
import { call, literal } from '../terms';
import { scalarOf } from './copies';
import { operandsOf } from './lookups';
import { totalsOf } from './totals';

const MOST_IN_PAIRS = 40;
const MOST_LABELS = 8;

/** Asks for a condition. Nothing counts as false, as it does to IF and FILTER. */
export function whether(
  frame: Frame,
  path: Question['leaf']['path'],
  cases: Case<boolean>[],
): Question {
  const convert = (value: unknown): boolean => value === true;
  return new Question(frame, { path, kind: 'any', convert, spell: (value) => value }, cases);
}

/** The roundest number that is at least `low` and below `high`. */
function roundBetween(low: number, high: number): number {
  if (low <= 0 && high > 0) return 0;
  for (let power = 12; power > -9; power--) {
    for (const step of [10 ** power, 10 ** power / 2]) {
      const number = Number((Math.ceil(low / step) * step).toPrecision(12));
      if (number < high) return number;
    }
  }
  return low;
}

function* thresholds(column: Column, yes: number[], no: number[]): Iterable<Guess> {
  const rangeOf = (rows: number[]): [number, number] => {
    const numbers = rows.map((row) => column.number(row));
    return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  };
  const [[yesLow, yesHigh], [noLow, noHigh]] = [rangeOf(yes), rangeOf(no)];
  const manner = { penalty: 0.2, doubt: 'threshold' } as const;
  const guess = (type: string, limit: number): Guess => ({
    term: call(type, column.term, limit),
    ...manner,
  });
  if (yesLow > noHigh) {
    yield guess('greater', roundBetween(noHigh, yesLow));
    yield guess('atLeast', 0 - roundBetween(-yesLow, -noHigh));
  } else if (yesHigh < noLow) {
    yield guess('atMost', roundBetween(yesHigh, noLow));
    yield guess('less', 0 - roundBetween(-noLow, -yesHigh));
  }
}

function* aboutOne(column: Column, yes: number[], no: number[]): Iterable<Guess> {
  const { term } = column;
  const [held, other] = [column.inRow(yes[0]!), column.inRow(no[0]!)];
  const isEmpty = (value: unknown): boolean => isNothing(value) || isBlank(value);
  if (held === true) yield { term };
  if (held === false) yield { term: call('not', term), penalty: -0.8 };
  if (isEmpty(held) && !isEmpty(other)) yield { term: call('isBlank', term), penalty: -0.3 };
  if (isEmpty(other) && !isEmpty(held)) {
    const exists = other === '' ? call('not', call('isBlank', term)) : call('exists', term);
    yield { term: exists, penalty: other === '' ? -1.3 : -0.3 };
  }
  if (typeof held === 'boolean') return;
  // A value that tells every record from every other is a name, and to test for it is to memorise.
  const rows = [...yes, ...no];
  const isMemorised = new Set(rows.map((row) => column.text(row))).size === rows.length;
  const compared = (type: string, value: unknown): Term =>
    call(type, term, literal(scalarOf(value)));
  if (textOf(held)) yield { term: compared('equal', held), isMemorised };
  if (textOf(other)) yield { term: compared('notEqual', other), isMemorised, penalty: 0.05 };
  yield* thresholds(column, yes, no);
}

export function* conditions({ frame, cases }: Question): Iterable<Guess> {
  const some = cases.slice(0, 2000);
  const rowsWith = (truth: boolean): number[] =>
    some.filter(({ wanted }) => wanted === truth).map(({ row }) => row);
  const [yes, no] = [rowsWith(true), rowsWith(false)];
  if (yes.length === 0 || no.length === 0) return;
  const columns = [...frame.once(operandsOf), ...frame.learnt, ...frame.once(totalsOf)];
  for (const column of columns) yield* aboutOne(column, yes, no);

  for (const series of frame.once(seriesOf)) {
    const labels = series
      .inRow(yes[0]!)
      .filter((value): value is string => typeof value === 'string');
    for (const label of labels.slice(0, MOST_LABELS)) {
      const has = (row: number): boolean => series.inRow(row).includes(label);
      if (yes.length < 2 || !yes.every(has) || no.some(has)) continue;
      yield { term: call('greater', call('countIf', series.term, label), 0), penalty: -0.9 };
    }
  }

  const paired = columns.slice(0, MOST_IN_PAIRS);
  for (const [at, a] of paired.entries()) {
    frame.search.work.spend(paired.length * 10);
    for (const [other, b] of paired.entries()) {
      const isSame = (row: number): boolean => a.text(row) === b.text(row);
      const isAbove = (row: number): boolean => a.number(row) > b.number(row);
      if (at < other && yes.every(isSame) && !no.some(isSame)) {
        yield { term: call('equal', a.term, b.term), penalty: -0.6 };
      }
      if (yes.every(isAbove) && !no.some(isAbove)) yield { term: call('greater', a.term, b.term) };
    }
  }
}
