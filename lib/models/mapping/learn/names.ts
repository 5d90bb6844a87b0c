// Names never decide whether a rule fits. They break ties, and make a small coincidence believable.

import { lastOf } from '../../../base/built-ins';
import type { Path, Term } from '../../../engine/program/term';
import { wordsOf } from '../auto-map/words';
import { fieldsIn, termsIn } from './terms';

/** The words by which a field tells that it is the result of an operator. */
const hints = new Map(
  Object.entries({
    sum: 'sum total subtotal',
    add: 'sum total gross',
    subtract: 'difference balance net profit margin remaining',
    multiply: 'total subtotal amount area',
    divide: 'ratio per average',
    count: 'count number nb size',
    average: 'average mean',
    min: 'minimum lowest earliest cheapest',
    max: 'maximum highest latest',
    first: 'first primary main',
    last: 'last latest',
    index: 'index position pos number line seq sequence rank row',
    length: 'length',
    year: 'year',
    month: 'month',
    day: 'day',
    days: 'day night duration',
  }),
);

const known = new Map<string, string[]>();

function wordsIn(names: string[]): string[] {
  if (known.size > 10_000) known.clear();
  const words = names.flatMap((name) => {
    if (!known.has(name)) known.set(name, wordsOf(name));
    return known.get(name)!;
  });
  return [...new Set(words)];
}

const namesOf = (path: Path): string[] =>
  path.filter((name): name is string => typeof name === 'string' && name !== '#text');

function overlap(a: string[], b: string[]): number {
  const shared = a.filter((word) => b.includes(word));
  // A number tells apart names that are alike, and makes none alike.
  return shared.some((word) => /\D/.test(word)) ? shared.length / new Set([...a, ...b]).size : 0;
}

/** Whether a term is a field of the target's own name. */
export function isNamesake(term: Term, target: Path): boolean {
  if (term.kind !== 'field') return false;
  const [own, other] = [namesOf(target), namesOf(term.path)];
  const spelling = (names: string[], count: number): string => wordsIn(names.slice(-count)).join();
  const name = spelling(own, 1);
  return name !== '' && (name === spelling(other, 1) || name === spelling(other, 2));
}

/** The words of a rule: those of its fields' own names, all that it has, and those that it suggests. */
interface Words {
  near: string[];
  all: string[];
  hinted: string[];
}

const ofTerms = new WeakMap<Term, Words>();

function wordsOfTerm(term: Term): Words {
  const fields = fieldsIn(term).map(({ path }) => namesOf(path));
  const inside = termsIn(term);
  const labels = inside.flatMap((each) =>
    each.kind === 'literal' && typeof each.value === 'string' && each !== term ? each.value : [],
  );
  return {
    near: wordsIn(fields.map((path) => lastOf(path) ?? '')),
    all: wordsIn([...fields.flat(), ...labels]),
    hinted: inside.flatMap(
      (each) => (each.kind === 'call' && hints.get(each.type)?.split(' ')) || [],
    ),
  };
}

const ofTargets = new WeakMap<Path, [own: string[], whole: string[]]>();

/** From 0 to 1: how well the names in a rule go with that of the target. */
export function affinity(term: Term, target: Path): number {
  if (!ofTerms.has(term)) ofTerms.set(term, wordsOfTerm(term));
  if (!ofTargets.has(target)) {
    ofTargets.set(target, [wordsIn(namesOf(target).slice(-1)), wordsIn(namesOf(target))]);
  }
  const { near, all, hinted } = ofTerms.get(term)!;
  const [own, whole] = ofTargets.get(target)!;
  const isHinted = hinted.some((word) => own.includes(word));
  const byName = 0.55 * overlap(own, near);
  const byPath = 0.45 * overlap(whole, all);
  return Math.min(1, byName + byPath + (isHinted ? 0.35 : 0));
}
