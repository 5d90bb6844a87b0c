// Matches the key 101 to the shape room-101, and the key US-CA to the shape ca. A prefix counts
// only if it serves half the keys that find a shape, so that a stray York is not taken for New York.

import { addTo } from '../../base/add-to';
import { isCounted } from './counted-cells';
import { LooseIndex, type Target } from './loose-index';
import { isMadeUp, wordsOf } from './spellings';

/** In words. */
const LONGEST_PREFIX = 3;

/** Each way to take some words off the front of a name, as the prefix and the rest. */
function cuts(name: string): [string, string[]][] {
  const words = wordsOf(name);
  const length = Math.max(0, Math.min(LONGEST_PREFIX, words.length - 1));
  return Array.from({ length }, (_, at) => [words.slice(0, at + 1).join(' '), words.slice(at + 1)]);
}

/** What is taken off a key, or else off a name. */
const ruleOf = (ofKey: string, ofName: string): string => `${ofKey}|${ofName}`;

export class Prefixes {
  private readonly rests = new LooseIndex<Target & { prefix: string }>();

  constructor(
    targets: Iterable<Target>,
    private readonly whole: LooseIndex,
  ) {
    for (const target of targets) {
      if (isMadeUp(target.name)) continue;
      for (const [prefix, rest] of cuts(target.name)) this.rests.add(rest, { ...target, prefix });
    }
  }

  /** What each key may mean, by the rule that serves the most. Rules that tie give a key several. */
  match(keys: readonly string[], found: ReadonlyMap<string, Target>): Map<string, Target[]> {
    const byRule = new Map<string, Map<string, Target[]>>();
    for (const key of keys) {
      for (const [rule, target] of this.candidatesFor(key)) {
        if (!byRule.has(rule)) byRule.set(rule, new Map());
        addTo(byRule.get(rule)!, key, target);
      }
    }
    const meanings = new Map<string, Target[]>();
    if (byRule.size === 0) return meanings;

    const votes = new Map([...byRule].map(([rule, served]) => [rule, served.size]));
    for (const rule of [...found].flatMap(([key, { name }]) => rulesKeptBy(key, name))) {
      if (votes.has(rule)) votes.set(rule, votes.get(rule)! + 1);
    }
    const most = [...votes.values()].reduce((one, other) => Math.max(one, other));
    for (const [rule, served] of byRule) {
      const isCommon = votes.get(rule) === most && most * 2 >= found.size + served.size;
      if (!isCommon) continue;
      served.forEach((targets, key) => targets.forEach((each) => addTo(meanings, key, each)));
    }
    return meanings;
  }

  private *candidatesFor(key: string): Generator<[string, Target]> {
    for (const target of this.rests.find(wordsOf(key))) yield [ruleOf('', target.prefix), target];
    for (const [prefix, rest] of cuts(key)) {
      for (const target of this.whole.find(rest)) {
        if (!isCounted(target.shapes[0]!, target.name)) yield [ruleOf(prefix, ''), target];
      }
    }
  }
}

/** The rules that a key and the name that it has found agree with. */
function rulesKeptBy(key: string, name: string): string[] {
  const ofKey = cuts(key).map(([prefix]) => ruleOf(prefix, ''));
  return [...ofKey, ...cuts(name).map(([prefix]) => ruleOf('', prefix))];
}
