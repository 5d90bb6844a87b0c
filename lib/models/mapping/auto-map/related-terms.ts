import { addTo } from '../../../base/add-to';
import type { Terms } from './terms';
import { entriesOf, kin, synonyms } from './vocabulary';

/** How alike two terms are, from 0 to 1, by what relates them. */
export const closeness = { same: 1, synonym: 0.88, sameStem: 0.85, shortened: 0.78, kin: 0.62 };

/** For each term of the target, the terms of the sources that are like it. */
export type Relations = Map<string, Map<string, number>>;

const stemOf = (word: string): string => word.replace(/(ation|ion|ment|ance|ing|ed|al|e|y)$/, '');

/** Whether a word is the start of another, or some of its consonants, as `mdl` is of `model`. */
function isShortFor(short: string, long: string): boolean {
  if (long.length < short.length + 2 || short.length > 6 || !/^[a-z]{2,}$/.test(short))
    return false;
  if (short.length > 2 && long.startsWith(short)) return true;
  if (/.[aeiou]/.test(short)) return false;
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length;
}

/** How alike two words with the same first letter are written. */
function spelledAlike(one: string, other: string, terms: Terms): number {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (terms.isKnown(short) && terms.isKnown(long)) return 0;
  const stem = stemOf(short);
  if (stem.length > 3 && stem === stemOf(long)) return closeness.sameStem;
  return !terms.isKnown(short) && isShortFor(short, long) ? closeness.shortened : 0;
}

/** Chinese and Japanese put no spaces between the words of a name. */
const isUnspaced = (word: string): boolean => /^[\p{sc=Han}\p{sc=Katakana}]{2}/u.test(word);

function listedRelations(): Map<string, [string, number][]> {
  const listed = new Map<string, [string, number][]>();
  const add = (table: string, score: number): void => {
    for (const words of entriesOf(table)) {
      for (const word of words) for (const other of words) addTo(listed, word, [other, score]);
    }
  };
  add(kin, closeness.kin);
  add(synonyms, closeness.synonym);
  return listed;
}

export function relate(sources: Set<string>, targets: Set<string>, terms: Terms): Relations {
  const listed = listedRelations();
  const byInitial = new Map<string, string[]>();
  for (const word of sources) addTo(byInitial, word[0]!, word);
  const unspaced = [...sources].filter(isUnspaced);

  function relatedTo(word: string): Map<string, number> {
    const related = new Map(listed.get(word));
    for (const other of byInitial.get(word[0]!) ?? []) {
      const score = spelledAlike(word, other, terms);
      if (score > (related.get(other) ?? 0)) related.set(other, score);
    }
    for (const other of isUnspaced(word) ? unspaced : []) {
      if (word.includes(other) || other.includes(word)) related.set(other, closeness.kin);
    }
    return related.set(word, closeness.same);
  }

  return new Map([...targets].map((word) => [word, relatedTo(word)]));
}
