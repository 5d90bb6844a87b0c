// The loops that may have made a list: those that give as many items in every row.

import { lastOf } from '../../../../base/built-ins';
import { printTerm } from '../../../../engine/formula/print';
import { textOf } from '../example';
import { fieldsOf } from '../frame';
import { isNamesake } from '../names';
import { call } from '../terms';
import { align } from './align';
import { grouped, selected } from './narrowed';
import { type ListQuestion, type Loop, type Offer, isKeys, loopOf, offerOf } from './offers';

const MOST_LOOPS = 5;
const MOST_ZIPPED = 8;

function zipped(question: ListQuestion, offers: Offer[]): Loop[] {
  const { cases, frame } = question;
  const isLongEnough = ({ counts, term }: Offer): boolean =>
    cases.every(({ wanted }, at) => counts[at]! >= wanted.length) &&
    frame.openLists(term).length === 1;
  const lists = offers
    .filter((offer) => !isKeys(offer) && isLongEnough(offer))
    .slice(0, MOST_ZIPPED);
  const even = lists.filter((offer) => loopOf(question, offer).length > 0);
  const pairs = lists.flatMap((a, at) => lists.slice(at + 1).map((b) => [a, b]));
  return [...pairs, ...(even.length > 2 ? [even] : [])].flatMap((some) => {
    const term = call('zip', ...some.map((offer) => offer.term));
    return loopOf(question, offerOf(question, term), some.length);
  });
}

/** A text that is cut into a list. The separator is what follows its first item. */
function split(question: ListQuestion): Loop[] {
  const telling = question.cases.find(({ wanted }) => wanted.length > 1);
  if (!telling) return [];
  return question.frame.once(fieldsOf).flatMap((column) => {
    const text = column.text(telling.row) ?? '';
    const separators = [', ', '; ', ...',;| /\n'].filter(
      (each) => text.split(each).length === telling.wanted.length,
    );
    const last = textOf(lastOf(telling.wanted))?.toLowerCase() ?? '';
    if (!text.toLowerCase().includes(last)) return [];
    const terms = separators.slice(0, 2).map((each) => call('split', column.term, each));
    return terms.flatMap((term) => loopOf(question, offerOf(question, term), 1));
  });
}

/** Where there are too many lists to try, those whose items look like the wanted ones. */
function likeliest({ cases }: ListQuestion, offers: Offer[]): Offer[] {
  if (offers.length <= MOST_LOOPS) return offers;
  const likeness = new Map(offers.map((offer) => [offer, align(offer, cases)?.likeness ?? 0]));
  return [...offers].sort((a, b) => likeness.get(b)! - likeness.get(a)!).slice(0, MOST_LOOPS);
}

/** The simplest first. The caller stops asking once one explains every field. */
export function* loopsFor(question: ListQuestion, offers: Offer[]): Iterable<Loop> {
  const { cases, frame } = question;
  const isEven = (offer: Offer): boolean => loopOf(question, offer).length > 0;
  const hasEnough = ({ counts }: Offer): boolean =>
    cases.every(({ wanted }, at) => counts[at]! >= wanted.length);
  const lists = offers.filter((offer) => !isKeys(offer));

  const even = lists.filter(isEven);
  const liesIn = (inner: Offer, outer: Offer): boolean =>
    frame.openLists(inner.term).slice(0, -1).map(printTerm).includes(printTerm(outer.term));
  for (const offer of likeliest(question, even)) {
    const rivals = isNamesake(offer.term, question.path) ? [] : even.slice(0, MOST_ZIPPED);
    const doubt = rivals.some((other) => liesIn(offer, other)) ? 'level' : undefined;
    const twins = rivals.filter((other) => liesIn(other, offer)).map(({ term }) => term);
    yield* loopOf(question, offer).map((loop): Loop => ({ ...loop, doubt, twins }));
  }
  if (frame.search.work.isSpent) return;
  const unlikely: Loop[] = [];
  for (const offer of likeliest(question, lists.filter(hasEnough))) {
    const groups = grouped(question, offer);
    yield* groups.filter(({ doubt }) => doubt !== 'chance');
    yield* selected(question, offer);
    unlikely.push(...groups.filter(({ doubt }) => doubt === 'chance'));
  }
  yield* unlikely;
  yield* split(question).slice(0, MOST_LOOPS);
  yield* zipped(question, offers).slice(0, MOST_LOOPS);
}

/** The loops over each field of an object. */
export function keyLoopsFor(question: ListQuestion, offers: Offer[]): Loop[] {
  const even = offers.filter((offer) => isKeys(offer) && loopOf(question, offer).length > 0);
  return likeliest(question, even).flatMap((offer) => loopOf(question, offer, 1.5));
}
