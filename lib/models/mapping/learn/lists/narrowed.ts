// A list with fewer items than the input's, or with the same in another order.

import { printTerm } from '../../../../engine/formula/print';
import type { Term } from '../../../../engine/program/term';
import { compare } from '../../../../engine/values/compare';
import { type Column, FAILED, fieldsOf } from '../frame';
import { call } from '../terms';
import { whether } from '../values/conditions';
import { looseKey } from '../values/copies';
import { conditionFor } from '../values/value-rule';
import { UNEXPLAINED, type Verdict } from '../verdict';
import { unlessRefused } from '../work';
import { align, keysIn } from './align';
import { type ListQuestion, type Loop, type Offer, loopOf, offerOf } from './offers';

const MOST_KEYS = 3;
/** So many items fall into the order of some field by chance less than once in a hundred times. */
const SURELY_SORTED = 6;

/** The fields that differ from item to item. */
function ownFields({ frame }: ListQuestion, offer: Offer): Column[] {
  return offer.frame.once(fieldsOf).filter(({ term }) => !frame.column(term));
}

/** One item for each value of a key. */
export function grouped(question: ListQuestion, offer: Offer): Loop[] {
  if (loopOf(question, offer).length > 0) return [];
  const isKey = (column: Column): boolean =>
    question.cases.every(({ row, wanted }) => {
      const keys = new Set(offer.items.get(row)!.map((item) => column.text(item)));
      return keys.size === wanted.length;
    });
  const isOwn = (key: Term): boolean => printTerm(key) === printTerm(offer.term);
  const keys = ownFields(question, offer).filter(isKey).slice(0, MOST_KEYS);
  /** A key that the output does not show may give the right number of items by chance. */
  function doubtOf(key: Term): Loop['doubt'] {
    const { row, wanted } = question.cases.find((each) => each.wanted.length > 0)!;
    const first = offer.frame.column(key)!.inRow(offer.items.get(row)![0]!);
    if (!keysIn(wanted[0]).has(looseKey(first))) return 'chance';
    return keys.length > 1 ? 'several' : undefined;
  }

  return keys.flatMap(({ term: key }) =>
    (isOwn(key) ? ['distinct', 'group'] : ['group', 'distinct']).flatMap((type) => {
      const term = isOwn(key) ? call(type, key) : call(type, offer.term, key);
      const doubt = doubtOf(key);
      return loopOf(question, offerOf(question, term), doubt === 'chance' ? 4 : 1).map((loop) => ({
        ...loop,
        doubt,
      }));
    }),
  );
}

/** Each gives a sort of some items. */
function sortsFor(
  question: ListQuestion,
  offer: Offer,
  rows: number[][],
): ((items: Term) => Term)[] {
  const keys = [
    ...ownFields(question, offer),
    ...offer.frame.columnsOf([call('index', offer.term)]),
  ];

  function isSortedBy(key: Column, direction: number): boolean {
    const follows = (before: number, after: number): boolean => {
      const [a, b] = [key.inRow(before), key.inRow(after)];
      const order = a === FAILED || b === FAILED ? NaN : unlessRefused(() => compare(a, b), NaN);
      return order === 0 ? before < after : order * direction < 0;
    };
    return rows.every((own) => own.slice(1).every((row, at) => follows(own[at]!, row)));
  }

  return keys.flatMap((key) => {
    if (isSortedBy(key, 1)) return (items: Term) => call('sort', items, key.term);
    return isSortedBy(key, -1) ? (items: Term) => call('sort', items, key.term, 'desc') : [];
  });
}

function filterFor({ cases, path }: ListQuestion, offer: Offer, kept: Set<number>): Verdict {
  const all = cases.flatMap(({ row }) => offer.items.get(row)!);
  if (all.length === kept.size) return { term: offer.term, choices: [], cost: 0 };
  const truths = all.map((row) => ({ row, wanted: kept.has(row) }));
  const verdict = conditionFor(whether(offer.frame, path, truths), { isNeeded: true });
  const filter = (condition: Term): Term => call('filter', offer.term, condition);
  return {
    ...verdict,
    term: verdict.term && filter(verdict.term),
    choices: verdict.choices.map(filter),
  };
}

/**
 * A filter, a sort, or both. Where the items are known and the rule for them is not, it gives the
 * plain loop with a gap, so that the fields can still be wired.
 */
export function selected(question: ListQuestion, offer: Offer): Loop[] {
  const rows = align(offer, question.cases)?.rows;
  if (!rows) return [];
  const isInOrder = rows.every((own) => own.every((row, at) => at === 0 || own[at - 1]! < row));
  if (isInOrder && loopOf(question, offer).length > 0) return [];

  const filter = filterFor(question, offer, new Set(rows.flat()));
  const sorts = isInOrder ? [(items: Term) => items] : sortsFor(question, offer, rows);
  const [sort, ...otherSorts] = sorts;
  const choices = sort ? filter.choices.map(sort) : [];
  const [loop] = sort && filter.term ? loopOf(question, offerOf(question, sort(filter.term))) : [];
  if (!loop) {
    return [
      { term: offer.term, frame: offer.frame, rows, gap: 'items', choices, cost: UNEXPLAINED / 2 },
    ];
  }
  const isShort = !isInOrder && rows.flat().length - rows.length + 1 < SURELY_SORTED;
  const sortDoubt = otherSorts.length > 0 ? 'several' : undefined;
  return [
    {
      ...loop,
      doubt: filter.doubt ?? sortDoubt ?? (isShort ? 'chance' : undefined),
      choices: [...choices, ...otherSorts.slice(0, MOST_KEYS).map((other) => other(filter.term!))],
      cost: 2,
    },
  ];
}
