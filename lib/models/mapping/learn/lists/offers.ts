// The lists of the input that a loop could walk at one place of the target.

import { OTHER, type Path, type Term } from '../../../../engine/program/term';
import type { Value } from '../../../../formats/values/value';
import { type Frame, type Walked, opensKeys } from '../frame';
import { affinity } from '../names';
import type { Case } from '../question';
import { field } from '../terms';
import type { Verdict } from '../verdict';

/** A loop may give this many more items than are wanted, to be filtered or grouped. */
const MOST_SURPLUS = 50_000;

/** A way to make a list. `rows` has, for each case, the row of each item in the inner frame. */
export interface Loop extends Verdict {
  term: Term;
  frame: Frame;
  rows: number[][];
  /** The lists inside it that have one item throughout, and so could be the loop as well. */
  twins?: Term[];
}

export interface ListQuestion {
  frame: Frame;
  path: Path;
  cases: Case<Value[]>[];
}

/** A list of the input, as a loop here would walk it. */
export interface Offer extends Walked {
  term: Term;
  counts: number[];
}

export function offerOf({ frame, cases }: ListQuestion, term: Term): Offer | undefined {
  const rows = cases.map(({ row }) => row);
  const wanted = cases.reduce((sum, each) => sum + each.wanted.length, 0);
  const walked = frame.walk(term, rows, wanted + MOST_SURPLUS);
  return walked && { ...walked, term, counts: rows.map((row) => walked.items.get(row)!.length) };
}

/** The loop, if it gives the right number of items in every case. */
export function loopOf(question: ListQuestion, offer: Offer | undefined, cost = 0): Loop[] {
  const { cases, path } = question;
  if (!offer || !cases.every(({ wanted }, at) => wanted.length === offer.counts[at])) return [];
  const { term, frame, items } = offer;
  const rows = cases.map(({ row }) => items.get(row)!);
  return [{ term, frame, rows, choices: [], cost: cost - affinity(term, path) }];
}

export const isKeys = ({ term }: Offer): boolean =>
  term.kind === 'field' && term.path.includes(OTHER);

/** The lists that can be walked here. The fields of an object count only if it is at hand. */
export function offersFor(question: ListQuestion): Offer[] {
  const { frame, path } = question;
  const isAtHand = (list: Path): boolean => {
    if (!opensKeys(frame, list)) return true;
    const first = list.indexOf(OTHER);
    return frame.openLists(field(list)).length <= 2 && !opensKeys(frame, list.slice(0, first));
  };
  const terms = frame.search.input.lists.filter(isAtHand).map(field);
  const offers = terms.flatMap((term) => offerOf(question, term) ?? []);
  const rankOf = (offer: Offer): number => Number(isKeys(offer)) - affinity(offer.term, path);
  return offers.sort((a, b) => rankOf(a) - rankOf(b));
}
