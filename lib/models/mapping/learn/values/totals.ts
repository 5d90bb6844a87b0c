// One value from a list: a sum, a count, a joined text, or one of its items.

import type { Term } from '../../../../engine/program/term';
import { readNumber } from '../../../../engine/values/convert';
import { isDate } from '../../../../engine/values/moment';
import { textOf } from '../example';
import { type Column, type Frame, type Series, opensKeys } from '../frame';
import type { Guess, Question } from '../question';
import { call, field } from '../terms';
import { looseKey } from './copies';
import { listsOf } from './lookups';

const MOST_FACTORS = 20;
const MOST_LABELS = 5;
/** Past so many items, fewer pairs of fields are multiplied. */
const LONG_LIST = 200;

const isLabel = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean';

function isNumeric(frame: Frame, series: Series): boolean {
  const values = frame.someRows.flatMap((row) => series.inRow(row).slice(0, 20)).filter(textOf);
  return values.length > 0 && values.every((value) => readNumber(value) !== undefined);
}

function productsOf(factors: Series[]): Term[] {
  const some = factors.slice(
    0,
    factors[0] && factors[0].inRow(0).length > LONG_LIST ? 6 : MOST_FACTORS,
  );
  return some.flatMap((a, at) => some.slice(at + 1).map((b) => call('multiply', a.term, b.term)));
}

/** The counts and sums that further arithmetic may start from. */
export function totalsOf(frame: Frame): Column[] {
  const lists = frame.search.input.lists.filter((path) => !opensKeys(frame, path)).map(field);
  const counts = lists.filter((list) => frame.openLists(list).length > 0);
  const summed = frame.once(listsOf).flatMap((list) => {
    const numbers = list.filter((series) => isNumeric(frame, series));
    return [...numbers.map(({ term }) => term), ...productsOf(numbers)];
  });
  return frame.columnsOf([
    ...counts.map((list) => call('count', list)),
    ...summed.map((term) => call('sum', term)),
  ]);
}

export function averagesOf(frame: Frame): Column[] {
  const hasSeveral = (series: Series): boolean =>
    frame.someRows.some((row) => new Set(series.inRow(row).map(textOf)).size > 1);
  const all = frame.once(listsOf).flat();
  const numbers = all.filter((series) => isNumeric(frame, series) && hasSeveral(series));
  const types = ['average', 'min', 'max'];
  return frame.columnsOf(numbers.flatMap(({ term }) => types.map((type) => call(type, term))));
}

/** The sums and counts of the items that have one label, as the credits among payments. */
export function partialTotalsOf(frame: Frame): Column[] {
  const terms = frame.once(listsOf).flatMap((list) => {
    const numbers = list.filter((series) => isNumeric(frame, series)).slice(0, MOST_LABELS);
    const conditions = list.slice(0, MOST_FACTORS).flatMap((series) => {
      const values = frame.someRows.flatMap((row) => series.inRow(row).slice(0, LONG_LIST));
      const labels = [...new Set(values)].filter((value): value is string | boolean =>
        isLabel(value),
      );
      const isFew = labels.length > 1 && labels.length <= Math.min(MOST_LABELS, values.length - 1);
      return isFew ? labels.map((label) => call('equal', series.term, label)) : [];
    });
    return conditions
      .slice(0, MOST_FACTORS)
      .flatMap((condition) => [
        call('count', call('filter', list[0]!.list, condition)),
        ...numbers.map(({ term }) => call('sum', call('filter', term, condition))),
      ]);
  });
  return frame.columnsOf(terms);
}

/** `JOIN(tags, ", ")`. The separator is what follows the first value. */
export function* joins({ frame, filled }: Question): Iterable<Guess> {
  for (const series of frame.once(listsOf).flat()) {
    const telling = filled.slice(0, 12).find(({ row }) => series.inRow(row).length > 1);
    if (!telling) continue;
    const text = textOf(telling.wanted)!;
    const [first, second] = series.inRow(telling.row).map(textOf);
    if (!first || !second || !text.startsWith(first)) continue;
    const separator = text.slice(first.length, text.indexOf(second, first.length));
    if (separator.length > 5) continue;
    yield { term: call('join', series.term, separator) };
    yield { term: call('join', call('distinct', series.term), separator) };
  }
}

/** An item by its place, by its rank, or by a label beside it, as the phone whose type is "home". */
export function* picks({ frame, filled, cases }: Question): Iterable<Guess> {
  const [witness] = filled;
  if (!witness) return;
  const rows = filled.slice(0, 12).map(({ row }) => row);
  const wanted = looseKey(witness.wanted);
  for (const list of frame.once(listsOf)) {
    for (const series of list) {
      const { term } = series;
      const values = series.inRow(witness.row);
      frame.search.work.spend(values.length);
      const at = values.findIndex((value) => looseKey(value) === wanted);
      if (at < 0) continue;
      if (rows.every((row) => new Set(series.inRow(row).map(looseKey)).size <= 1)) {
        const hasSeveral = rows.some((row) => series.inRow(row).length > 1);
        yield { term: call('first', term), doubt: hasSeveral ? undefined : 'position' };
        continue;
      }
      const doubt = cases.length < 3 ? 'position' : undefined;
      const isRanked = readNumber(witness.wanted) !== undefined || isDate(witness.wanted);
      for (const type of ['first', 'last', ...(isRanked ? ['min', 'max'] : [])])
        yield { term: call(type, term), doubt };
      const isTuple = list.length === 1 && values.length <= 4;
      const isMemorised = cases.length === 1 && !isTuple;
      if (at > 0) yield { term: call('itemAt', term, at + 1), penalty: 0.1, doubt, isMemorised };
      for (const labels of list.slice(0, MOST_FACTORS)) {
        const label = labels.inRow(witness.row)[at];
        if (labels === series || typeof label !== 'string') continue;
        yield { term: call('lookup', label, labels.term, term), penalty: -0.4, doubt };
      }
    }
  }
}
