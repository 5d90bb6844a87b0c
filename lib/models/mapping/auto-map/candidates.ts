// Which pairs of fields are worth a closer look. Two large standards have too many to look at all.

import { addTo } from '../../../base/add-to';
import type { Field } from './fields';
import type { Relations } from './related-terms';

/** About how many pairs are looked at. */
const mostPairs = 60_000;
const manyFields = 1000;
const fewestForTerm = 4;

/** Gives the sources to compare with a target: those with a like term, nearest the root first. */
export function candidateFinder(
  sources: Field[],
  targetCount: number,
  relations: Relations,
): (target: Field) => Iterable<Field> {
  if (sources.length * targetCount <= mostPairs) return () => sources;
  const most = Math.max(fewestForTerm, Math.floor(mostPairs / targetCount / 8));
  const termsOf = ({ terms, described }: Field): string[] => [...terms, ...described.slice(0, 3)];
  const contextOf = ({ terms, group }: Field): string[] => [...terms, ...group.terms];

  /** By a name, by one term, and by a term with another from its name or its parent's. */
  const index = new Map<string, Field[]>();
  for (const field of sources) {
    const keys = new Set([`=${field.letters}`, `=${field.group.name}/${field.letters}`]);
    for (const term of termsOf(field)) keys.add(term);
    for (const term of field.terms) {
      for (const other of contextOf(field)) keys.add(`${term} ${other}`);
    }
    for (const key of keys) addTo(index, key, field);
  }

  const like = (term: string): string[] => [...relations.get(term)!.keys()];
  return (target) => {
    const found = new Set<Field>();
    const add = (key: string): void =>
      index
        .get(key)
        ?.slice(0, most)
        .forEach((each) => found.add(each));
    add(`=${target.letters}`);
    add(`=${target.group.name}/${target.letters}`);
    for (const term of termsOf(target).flatMap(like)) {
      const count = index.get(term)?.length ?? 0;
      if (count <= most || most > fewestForTerm) add(term);
      if (count <= most) continue;
      for (const other of contextOf(target).flatMap(like))
        if (other !== term) add(`${term} ${other}`);
    }
    return found;
  };
}

/**
 * Most fields of a large standard are optional remarks on a text, such as `@schemeAgencyName`. Of those,
 * other schemas commonly have only the currency and the unit.
 */
export function withoutRemarks(fields: Field[]): Field[] {
  const isWanted = ({ isRemark, node, terms }: Field): boolean =>
    !isRemark ||
    node.member!.required === true ||
    (terms.length < 3 && /^(currency|unit)$/.test(terms[0]!));
  return fields.length > manyFields ? fields.filter(isWanted) : fields;
}
