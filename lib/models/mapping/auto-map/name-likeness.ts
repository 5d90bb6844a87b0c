// How much two names say the same. A term that one name lacks may stand in a name above it, so that
// `billToCity` is `invoiceAddress.town`.

import { findLast } from '../../../base/built-ins';
import { type Field, isFiller, isVague } from './fields';
import { type Relations, closeness } from './related-terms';

export interface NameLikeness {
  /** From 0 to 1. */
  score: number;
  /** The terms that answer to each other: the source's, then the target's. */
  links: [string, string][];
  /** Whether all of those are vague, as `id` is. */
  isVague: boolean;
  isByDescription?: boolean;
}

/** How alike a term of one side is to a term of the other. */
type Closeness = (own: string, other: string) => number;

/** A name, and the field that has it. */
interface Side {
  terms: string[];
  field: Field;
}

const unlike: NameLikeness = { score: 0, links: [], isVague: false };

const isNumber = (term: string): boolean => /^\d/.test(term);
const isTelling = (term: string): boolean => !isVague(term) && !isFiller(term) && !isNumber(term);

function weightOf(term: string): number {
  if (isFiller(term)) return 0.1;
  return isTelling(term) ? 1 : 0.5;
}

const aboutTheRecord = ['document', 'transaction', 'issue'];

function goesWithoutSaying(term: string, { group, topic }: Field): boolean {
  // The amount of a line is before tax, unless its name says otherwise.
  if (term === 'net' && group.terms.includes('line')) return true;
  return group.above.has(term) || term === topic || aboutTheRecord.includes(term);
}

/** `currency` and `currencyCode` are one thing, and so are `author` and `authorName`. */
function weightWhenLacking(term: string, { field }: Side, other: Field): number {
  if (goesWithoutSaying(term, field)) return 0.25 * weightOf(term);
  if (term === 'date' && other.kind.startsWith('date')) return 0.1;
  if (term === 'name' || term === '1') return 0.2;
  if (term === 'unit' && field.terms.includes('price')) return 0.3;
  if (term === 'list') return 1;
  return isVague(term) ? 0.35 : weightOf(term);
}

function closest(term: string, others: Iterable<string>, close: Closeness): [string, number] {
  let best: [string, number] = ['', 0];
  for (const other of others) {
    const score = close(term, other);
    if (score > best[1]) best = [other, score];
  }
  return best;
}

/** How much of one name the other field accounts for. */
interface Cover {
  /** The weight of the terms that are accounted for, and of all. */
  found: number;
  all: number;
  links: [string, string][];
  lacking: string[];
}

function cover(side: Side, other: Side, close: Closeness): Cover {
  const links: [string, string][] = [];
  const lacking: string[] = [];
  let [found, all] = [0, 0];
  for (const term of side.terms) {
    const [partner, inName] = closest(term, other.terms, close);
    const mayBeAbove = inName < closeness.synonym && !isVague(term);
    const above = mayBeAbove ? 0.95 * closest(term, other.field.group.above.keys(), close)[1] : 0;
    const score = Math.max(inName, above);
    const weight = score > 0 ? weightOf(term) : weightWhenLacking(term, side, other.field);
    if (inName > 0) links.push([term, partner]);
    if (score === 0) lacking.push(term);
    found += weight * score;
    all += weight;
  }
  return { found, all, links, lacking };
}

/** The term that says what a field is, where the others say whose or which. */
const headOf = ({ terms }: Side): string | undefined =>
  findLast(terms, (term) => isTelling(term) || term === 'list');

const saysWhat = (side: Side): boolean =>
  side.terms.some((term) => isTelling(term) && !aboutTheRecord.includes(term));

/** Most pairs have none, and are ruled out here. */
function haveLikeTerm(sources: string[], targets: string[], relations: Relations): boolean {
  for (const target of targets) {
    const related = relations.get(target);
    for (const source of sources) if (related?.has(source)) return true;
  }
  return false;
}

function compare(source: Side, target: Side, relations: Relations): NameLikeness {
  if (!haveLikeTerm(source.terms, target.terms, relations)) return unlike;
  const close: Closeness = (from, to) => relations.get(to)?.get(from) ?? 0;
  const forth = cover(source, target, close);
  const back = cover(target, source, (to, from) => close(from, to));
  const bothLack = (test: (term: string) => boolean): boolean =>
    forth.lacking.some(test) && back.lacking.some(test);
  // Only a vague name may leave it to the names above it to say what it is.
  const lacksHead = (side: Side, other: Side, { lacking, links }: Cover): boolean => {
    const head = headOf(side);
    if (!head || goesWithoutSaying(head, side.field)) return false;
    const isInName = links.some(([term]) => term === head);
    return lacking.includes(head) || (!isInName && saysWhat(other));
  };
  const isOnlyFilled = forth.links.every(([term]) => isFiller(term) || isNumber(term));
  if (bothLack(isNumber) || (isOnlyFilled && forth.lacking.length + back.lacking.length > 0)) {
    return unlike;
  }

  let score = (forth.found + back.found) / (forth.all + back.all);
  // An order's number is not its count.
  const isLoose = ([from, to]: [string, string]): boolean =>
    (from === 'count') !== (to === 'count') && isVague(from) && isVague(to);
  if (bothLack(isVague) || forth.links.some(isLoose)) score *= 0.6;
  if (bothLack(isTelling)) score *= 0.9;
  if (lacksHead(source, target, forth)) score *= 0.75;
  if (lacksHead(target, source, back)) score *= 0.75;
  const isExplained = [source, target].some((side) => headOf(side)) && score > 0.7;
  const isVagueLink = !isExplained && forth.links.every(([term]) => !isTelling(term));
  return { score, links: forth.links, isVague: isVagueLink };
}

/** Whether one name is the first letters of the other's words, as `VIN` is. */
function isAcronym(short: Field, long: Field): boolean {
  if (short.terms.length !== 1 || long.terms.length < 3) return false;
  return short.terms[0] === long.terms.map((term) => term[0]).join('');
}

/** A vague name is also read with its parent's: `author.name` is an `author`. */
function withParent(field: Field): Side | undefined {
  const { terms, group } = field;
  if (group.isTop || field.isRemark || terms.some(isTelling)) return undefined;
  return { terms: [...group.terms.filter((term) => !terms.includes(term)), ...terms], field };
}

export function nameLikeness(source: Field, target: Field, relations: Relations): NameLikeness {
  const [from, to] = [source, target].map((field) => ({ terms: field.terms, field })) as [
    Side,
    Side,
  ];
  let best = compare(from, to, relations);
  if (source.letters === target.letters) return { ...best, score: 1 };
  if (isAcronym(source, target) || isAcronym(target, source)) {
    return { score: 0.8, links: [[source.name, target.name]], isVague: false };
  }

  function consider(one: Side | undefined, other: Side | undefined, trust: number): boolean {
    const likeness = one && other ? compare(one, other, relations) : unlike;
    const isBetter = likeness.score * trust > best.score;
    if (isBetter) best = { ...likeness, score: likeness.score * trust };
    return isBetter;
  }
  if (to.terms.some(isTelling)) consider(withParent(source), to, 0.92);
  if (from.terms.some(isTelling)) consider(from, withParent(target), 0.92);

  const [told, asked] = [source, target].map((field) =>
    field.described.length > 0 ? { terms: field.described, field } : undefined,
  );
  // Where a name can be read, its description is mostly about other things.
  const [ofSource, ofTarget] = [source.isCryptic ? 0.92 : 0.72, target.isCryptic ? 0.92 : 0.72];
  const byDescription = [
    consider(told, to, ofSource),
    consider(from, asked, ofTarget),
    consider(told, asked, Math.max(ofSource, ofTarget) * 0.95),
  ];
  return byDescription.includes(true) ? { ...best, isByDescription: true } : best;
}
