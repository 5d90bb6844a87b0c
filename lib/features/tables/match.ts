// Finds the shapes that keys name. A key is tried as it is written, then in ever looser spellings,
// and last without a prefix that most keys, or the names of most of their shapes, have in common.
// A key that could mean two shapes means neither.

import type { Shape } from '../../drawing/names/shapes';
import { isCounted, showsNumber } from './counted-cells';
import { distinctTargets, LooseIndex, type Target } from './loose-index';
import { Prefixes } from './prefixes';
import { wordsOf } from './spellings';

export interface Matches {
  found: Map<string, Target>;
  /** For a key that is too loose, the names that it could mean. */
  doubtful: Map<string, string[]>;
}

const isText = ({ element }: Shape): boolean => /^(text|tspan)$/.test(element.localName);

export class Matcher {
  private readonly byName = new Map<string, Target>();
  private readonly pinned = new Map<string, Target>();
  /** Where numbers are written on a drawing, a key means those, and not the id of a cell. */
  private readonly showsNumbers: boolean;
  private whole?: LooseIndex;
  private prefixes?: Prefixes;

  /** `named` finds what has no name among `shapes`: text, or a shape by its fingerprint. */
  constructor(
    shapes: readonly Shape[],
    private readonly named: (name: string) => Shape | undefined,
  ) {
    this.showsNumbers = shapes.some(showsNumber);
    for (const shape of shapes) {
      if (shape.isReused || isText(shape) || shape.element.localName === 'svg') continue;
      for (const { value } of shape.names) {
        if (!this.misleads(shape, value)) this.addName(value, shape);
      }
    }
  }

  /** Says outright which shape a key means. Tells whether there is such a shape. */
  pin(key: string, name: string, shape?: Shape): boolean {
    const target = this.byName.get(name) ?? (shape && { name, shapes: [shape] });
    if (target) this.pinned.set(key, target);
    return Boolean(target);
  }

  /** `known` are the keys that were matched before, which tell what prefix is common. */
  match(keys: readonly string[], known: ReadonlyMap<string, Target> = new Map()): Matches {
    const matches: Matches = { found: new Map(), doubtful: new Map() };
    const { found, doubtful } = matches;
    const take = (key: string, candidates: Target[]): boolean => {
      const targets = distinctTargets(candidates);
      const names = targets.map(({ name }) => name);
      if (targets.length === 1) found.set(key, targets[0]!);
      else if (targets.length > 1) doubtful.set(key, names);
      return targets.length > 0;
    };
    const left = keys.filter((key) => {
      const exact = this.pinned.get(key) ?? this.byName.get(key);
      return !take(key, exact ? [exact] : this.wholeNames().find(wordsOf(key)));
    });
    if (left.length === 0) return matches;

    this.prefixes ??= new Prefixes(this.byName.values(), this.wholeNames());
    const byPrefix = this.prefixes.match(left, new Map([...known, ...found]));
    for (const key of left) {
      if (take(key, byPrefix.get(key) ?? [])) continue;
      const shape = this.named(key);
      if (shape && !this.misleads(shape, key)) found.set(key, { name: key, shapes: [shape] });
    }
    return matches;
  }

  private misleads(shape: Shape, name: string): boolean {
    return this.showsNumbers && isCounted(shape, name);
  }

  private addName(name: string, shape: Shape): void {
    const target = this.byName.get(name);
    if (!target) this.byName.set(name, { name, shapes: [shape] });
    // Tools often give a group and the one shape in it the same name.
    else if (!target.shapes[target.shapes.length - 1]!.element.contains(shape.element)) {
      target.shapes.push(shape);
    }
  }

  private wholeNames(): LooseIndex {
    if (this.whole) return this.whole;
    this.whole = new LooseIndex();
    for (const target of this.byName.values()) this.whole.add(wordsOf(target.name), target);
    return this.whole;
  }
}
