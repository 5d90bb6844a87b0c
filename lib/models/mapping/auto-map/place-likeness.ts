// How alike the places of two fields are: by the names above them, and by where their neighbours go.

import type { Field, Group } from './fields';
import { type Relations, closeness } from './related-terms';
import { entriesOf, opposites, roles } from './vocabulary';

const oppositeTerms = /* @__PURE__ */ entriesOf(opposites);
const roleTerms = /* @__PURE__ */ roles.split(' ');

const isRole = (term: string): boolean => roleTerms.includes(term);

const stances = /* @__PURE__ */ new WeakMap<Field, number[]>();

/** For each set of opposites, a bit for each of them that a field's names say. */
function stancesOf(field: Field): number[] {
  if (!stances.has(field)) {
    const says = (term: string): boolean =>
      field.terms.includes(term) || field.group.above.has(term);
    const bitsOf = (terms: string[]): number =>
      terms.reduce((bits, term, at) => (says(term) ? bits | (1 << at) : bits), 0);
    stances.set(field, oppositeTerms.map(bitsOf));
  }
  return stances.get(field)!;
}

/** Whether each says one of a set of opposites that the other does not. */
export function areOpposed(one: Field, other: Field): boolean {
  const others = stancesOf(other);
  return stancesOf(one).some((bits, at) => bits & ~others[at]! && others[at]! & ~bits);
}

export interface AncestorLikeness {
  /** How much of what stands above each field the other says too, from 0 to 1. */
  score: number;
  /** About how many terms it does not say. */
  unexplained: number;
  /** Whether one lies under a party, such as the buyer, of which the other says nothing. */
  lacksRole: boolean;
}

export function ancestorLikeness(
  source: Field,
  target: Field,
  relations: Relations,
): AncestorLikeness {
  // Two fields at the top have nothing above them, and are in the same place.
  let [found, all] = [0.1, 0.1];
  let lacksRole = false;
  function weigh(own: Field, other: Field, close: (own: string, other: string) => number): void {
    const said = [...other.group.above.keys(), ...other.terms];
    for (const [term, weight] of own.group.above) {
      found += weight * said.reduce((best, each) => Math.max(best, close(term, each)), 0);
      all += weight;
      if (own.group.isTop || !isRole(term)) continue;
      lacksRole ||= !said.some((each) => close(term, each) > (isRole(each) ? 0 : closeness.kin));
    }
  }
  weigh(source, target, (from, to) => relations.get(to)?.get(from) ?? 0);
  weigh(target, source, (to, from) => relations.get(to)?.get(from) ?? 0);
  const areBothTop = source.group.isTop && target.group.isTop;
  return { score: areBothTop ? 1 : found / all, unexplained: all - found, lacksRole };
}

/** Which groups the fields of each group are paired into. */
export class Neighbours {
  private readonly counts = new Map<Group, Map<Group | undefined, number>>();
  private readonly partners = new Map<Field, Field>();

  constructor(pairs: { source: Field; target: Field }[]) {
    for (const { source, target } of pairs) {
      this.partners.set(source, target).set(target, source);
      this.count(source.group, target.group);
      this.count(source.group, undefined);
      this.count(target.group, undefined);
    }
  }

  /** How many of the paired fields beside one go beside the other, and how many could. */
  agreement(source: Field, target: Field): { agreeing: number; most: number } {
    const [ofSource, ofTarget] = [source, target].map((field) => this.partners.get(field));
    const most = Math.min(
      this.countOf(source.group) - (ofSource ? 1 : 0),
      this.countOf(target.group) - (ofTarget ? 1 : 0),
    );
    const between = this.countOf(source.group, target.group) - (ofSource === target ? 1 : 0);
    return { agreeing: Math.min(between, most), most };
  }

  /** With no second group, all the pairs of the first. */
  private countOf(group: Group, other?: Group): number {
    return this.counts.get(group)?.get(other) ?? 0;
  }

  private count(group: Group, other: Group | undefined): void {
    const counts = this.counts.get(group) ?? new Map<Group | undefined, number>();
    this.counts.set(group, counts.set(other, this.countOf(group, other) + 1));
  }
}
