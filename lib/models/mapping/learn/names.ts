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
    count: 'count number',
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
  return names.flatMap((name) => {
    if (!known.has(name)) known.set(name, wordsOf(name));
    return known.get(name)!;
  });
}

const namesOf = (path: Path): string[] =>
  path.filter((name): name is string => typeof name === 'string' && name !== '#text');

function overlap(a: string[], b: string[]): number {
  const shared = a.filter((word) => b.includes(word)).length;
  return shared / Math.max(1, new Set([...a, ...b]).size);
}

/** Whether a term is a field of the target's own name. */
export function isNamesake(term: Term, target: Path): boolean {
  if (term.kind !== 'field') return false;
  const [own, other] = [namesOf(target), namesOf(term.path)];
  const spelling = (names: string[], count: number): string => wordsIn(names.slice(-count)).join();
  const name = spelling(own, 1);
  return name !== '' && (name === spelling(other, 1) || name === spelling(other, 2));
}

/** From 0 to 1: how well the names in a rule go with that of the target. */
export function affinity(term: Term, target: Path): number {
  const names = namesOf(target);
  const own = wordsIn(names.slice(-1));
  const fields = fieldsIn(term).map(({ path }) => namesOf(path));
  const near = wordsIn(fields.map((path) => lastOf(path) ?? ''));
  const inside = termsIn(term);
  const labels = inside.flatMap((each) =>
    each.kind === 'literal' && typeof each.value === 'string' && each !== term ? each.value : [],
  );
  const hinted = inside.flatMap((each) => (each.kind === 'call' && hints.get(each.type)) || []);
  const isHinted = hinted.some((line) => line.split(' ').some((word) => own.includes(word)));
  const all = wordsIn([...fields.flat(), ...labels]);
  const byName = 0.55 * overlap([...new Set(own)], near);
  const byPath = 0.45 * overlap([...new Set(wordsIn(names))], all);
  return Math.min(1, byName + byPath + (isHinted ? 0.35 : 0));
}
