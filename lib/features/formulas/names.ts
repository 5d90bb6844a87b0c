import { addTo } from '../../base/add-to';
import type { FormulaOptions } from '../../engine/formula/formula';
import type { Fields } from '../../models/diagram/fields';

/** A misspelt name is compared with every other, so only the first mistakes get a suggestion. */
const MOST_COMPARISONS = 50_000;

/** Tells the parser which names there are. */
export function namesOf(fields: Fields): Pick<FormulaOptions, 'names' | 'candidates'> {
  let byLowerCase: Map<string, string[]> | undefined;
  let comparisons = 0;
  const all = (): Set<string> => new Set(fields.pluck('name'));

  const candidates = (typed: string): Iterable<string> => {
    if (!byLowerCase) {
      byLowerCase = new Map();
      for (const name of all()) addTo(byLowerCase, name.toLowerCase(), name);
    }
    const inAnotherCase = byLowerCase.get(typed.toLowerCase());
    if (inAnotherCase) return inAnotherCase;
    comparisons += fields.length;
    return comparisons < MOST_COMPARISONS ? all() : [];
  };
  const has = (name: string): boolean => Boolean(fields.named(name));
  return { names: { has, [Symbol.iterator]: () => all().values() }, candidates };
}
