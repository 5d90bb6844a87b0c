// Pairs the fields of two schemas. It goes over them twice, since the pairs of the first round tell
// which objects belong together.

import { addTo } from '../../../base/add-to';
import type { SchemaNode } from '../../../engine/schema-tree';
import { candidateFinder, withoutRemarks } from './candidates';
import { type Field, fieldsOf, takeValues } from './fields';
import {
  type Score,
  type Signs,
  canBeAlike,
  reasonsOf,
  scoreOf,
  signsOf,
  thresholds,
} from './likeness';
import { Neighbours } from './place-likeness';
import { relate } from './related-terms';
import { rowFactorFor } from './table-rows';
import { Terms } from './terms';

export interface Pair {
  source: SchemaNode;
  target: SchemaNode;
}

export interface Pairing {
  sure: Pair[];
  /** The best first, and at most one for a target. */
  likely: (Pair & { reasons: string[] })[];
}

type FieldPair = Pick<Signs, 'source' | 'target'>;
type Scored = Signs & Score;

/** How far a sure pair must lead any other that either of its fields could be in. */
const lead = 0.035;
/** Of two fields that fit about as well, the one that must be filled is offered. */
const whenRequired = 1.08;

/** The fields that have the same path on both sides need no weighing. */
function twinsOf(sources: Field[], targets: Field[]): FieldPair[] {
  const [from, to] = [sources, targets].map((fields) => {
    const byPath = new Map<string, Field[]>();
    for (const field of fields) {
      const isLeftToValues = field.isNameless && field.values;
      if (!isLeftToValues) addTo(byPath, `${field.group.key}/${field.name}`, field);
    }
    return byPath;
  });
  return [...to!].flatMap(([path, [target, ...others]]) => {
    const [source, ...rivals] = from!.get(path) ?? [];
    const isOnly = source && others.length + rivals.length === 0;
    return isOnly && canBeAlike(source, target!) ? { source, target: target! } : [];
  });
}

function termsIn(fields: Field[]): Set<string> {
  const found = new Set<string>();
  for (const { terms, described, group } of fields) {
    for (const term of [...terms, ...described, ...group.above.keys()]) found.add(term);
  }
  return found;
}

function allSigns(sources: Field[], targets: Field[], terms: Terms): Signs[] {
  const relations = relate(termsIn(sources), termsIn(targets), terms);
  const candidatesFor = candidateFinder(sources, targets.length, relations);
  return targets.flatMap((target) =>
    [...candidatesFor(target)].flatMap((source) => signsOf(source, target, relations) ?? []),
  );
}

const rank = (pairs: Scored[]): Scored[] =>
  pairs.filter(({ score }) => score >= thresholds.likely).sort((a, b) => b.score - a.score);

/** Takes pairs from the best down. A field whose best pairs are as good as each other stays free. */
function surePairs(ranked: Scored[]): Scored[] {
  const pairsOf = new Map<Field, Scored[]>();
  for (const pair of ranked)
    for (const field of [pair.source, pair.target]) addTo(pairsOf, field, pair);
  const taken = new Set<Field>();
  const isOpen = ({ source, target }: Scored): boolean => !taken.has(source) && !taken.has(target);
  return ranked.filter((pair) => {
    if (pair.score < thresholds.sure || !isOpen(pair)) return false;
    // Values that are only somewhat alike do not become a pair by being the last ones left.
    const mustBeBest = pair.isByValues && pair.values!.score < 0.85;
    const hasRival = (field: Field): boolean => {
      const rival = pairsOf
        .get(field)!
        .find((each) => each !== pair && (mustBeBest || isOpen(each)));
      return rival !== undefined && rival.score > pair.score - lead;
    };
    if (hasRival(pair.source) || hasRival(pair.target)) return false;
    taken.add(pair.source).add(pair.target);
    return true;
  });
}

/** The best pair that is left for each field. */
function likelyPairs(ranked: Scored[], sure: Scored[]): Scored[] {
  const taken = new Set(sure.flatMap(({ source, target }) => [source, target]));
  return ranked.filter(({ source, target }) => {
    if (taken.has(source) || taken.has(target)) return false;
    taken.add(source).add(target);
    return true;
  });
}

/** `valuesOf` gives what a node holds in its sample. */
export function pairFields(
  sourceNodes: SchemaNode[],
  targetNodes: SchemaNode[],
  valuesOf: (node: SchemaNode) => string[],
): Pairing {
  const terms = new Terms(
    new Set([...sourceNodes, ...targetNodes].map(({ member }) => member?.name ?? '')),
  );
  const sources = fieldsOf(sourceNodes, terms);
  const targets = fieldsOf(targetNodes, terms);
  for (const field of [...sources, ...targets]) takeValues(field, valuesOf(field.node));

  const twins = twinsOf(sources, targets);
  const paired = new Set(twins.flatMap(({ source, target }) => [source, target]));
  const unpaired = (fields: Field[]): Field[] =>
    withoutRemarks(fields).filter((field) => !paired.has(field));
  const signs = allSigns(unpaired(sources), unpaired(targets), terms);
  const haveLists = [sources, targets].every((all) => all.some(({ group }) => group.lists > 0));
  const scoredBeside = (neighbours: Neighbours): Scored[] =>
    signs.map((each) => ({ ...each, ...scoreOf(each, neighbours, haveLists) }));

  const first = surePairs(rank(scoredBeside(new Neighbours(twins))));
  const neighbours = new Neighbours([...twins, ...first]);
  const scored = scoredBeside(neighbours);
  const sure = surePairs(rank(scored));
  const rowFactor = rowFactorFor(sources, targets);
  const offerScore = (pair: Scored): number =>
    pair.score * rowFactor(pair) * (pair.target.isRequired ? whenRequired : 1);
  const offered = rank(scored.map((pair) => ({ ...pair, score: offerScore(pair) })));
  const nodesOf = ({ source, target }: FieldPair): Pair => ({
    source: source.node,
    target: target.node,
  });
  const byTarget = new Map([...twins, ...sure].map((pair) => [pair.target, nodesOf(pair)]));
  return {
    sure: targets.flatMap((target) => byTarget.get(target) ?? []),
    likely: likelyPairs(offered, sure).map((pair) => ({
      ...nodesOf(pair),
      reasons: reasonsOf(pair, neighbours),
    })),
  };
}
