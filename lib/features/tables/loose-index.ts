import { addTo } from '../../base/add-to';
import type { Shape } from '../../drawing/names/shapes';
import { hasNumberPair, SPELLINGS } from './spellings';

/** A name in the drawing, and the shapes that have it, such as the islands of one country. */
export interface Target {
  name: string;
  shapes: Shape[];
}

/** Finds items by words that are spelt as theirs are. */
export class LooseIndex<Item extends Target = Target> {
  private readonly tables = SPELLINGS.map(() => new Map<string, Item[]>());
  private readonly withPairs = new Set<Item>();

  add(words: string[], item: Item): void {
    if (words.length === 0) return;
    if (hasNumberPair(words)) this.withPairs.add(item);
    SPELLINGS.forEach((spell, level) => addTo(this.tables[level]!, spell(words), item));
  }

  /** Those of the strictest spelling that finds any. */
  find(words: string[]): Item[] {
    for (const [level, spell] of SPELLINGS.entries()) {
      const items = this.tables[level]!.get(spell(words));
      if (!items) continue;
      // Either of 1-11 and 11-1 may be written 111, but neither is the other.
      const isRunTogether = level === SPELLINGS.length - 1 && hasNumberPair(words);
      return isRunTogether ? items.filter((item) => !this.withPairs.has(item)) : items;
    }
    return [];
  }
}

/** A shape that has two of the names counts once. */
export const distinctTargets = (targets: Target[]): Target[] =>
  targets.length < 2
    ? targets
    : [...new Map(targets.map((each) => [each.shapes[0], each])).values()];
