// Weighs all the signs that two fields are the same thing, and puts them into words.

import { clashes } from '../../../engine/compiler/clashes';
import { isLeaf } from '../../../engine/schema-tree';
import type { Field } from './fields';
import { type NameLikeness, nameLikeness } from './name-likeness';
import {
  type AncestorLikeness,
  type Neighbours,
  ancestorLikeness,
  areOpposed,
} from './place-likeness';
import type { Relations } from './related-terms';
import { type ValueLikeness, valueLikeness } from './value-likeness';
import { isNumeric } from './value-profile';

export interface Signs {
  source: Field;
  target: Field;
  name: NameLikeness;
  ancestors: AncestorLikeness;
  values?: ValueLikeness;
}

/** The scores from which a pair is wired, and from which it is offered. */
export const thresholds = { sure: 0.58, likely: 0.38 };

const isNumberKind = (kind: string): boolean => kind === 'number' || kind === 'integer';

export function canBeAlike(source: Field, target: Field): boolean {
  const kinds = [source.kind, target.kind];
  const isTruthAndNumber = kinds.includes('boolean') && kinds.some(isNumberKind);
  return !isTruthAndNumber && !clashes(source.kind, target.kind) && !areOpposed(source, target);
}

export function signsOf(source: Field, target: Field, relations: Relations): Signs | undefined {
  const name = nameLikeness(source, target, relations);
  const hasValues = source.values && target.values;
  if ((name.score < 0.25 && !hasValues) || !canBeAlike(source, target)) return undefined;
  const values = hasValues && valueLikeness(source.values!, target.values!);
  if (name.score < 0.25 && !values!.isAmple && values!.shared === 0) return undefined;
  return { source, target, name, values, ancestors: ancestorLikeness(source, target, relations) };
}

/** What the types say, as a factor. Declared text may hold anything, but seldom holds a date. */
function typeFactor({ source, target, values }: Signs): number {
  const shape = isLeaf(source.node.type) === isLeaf(target.node.type) ? 1 : 0.9;
  const kinds = [source.kind, target.kind];
  if (source.kind === target.kind) return shape;
  const isAkin = kinds.every(isNumberKind) || kinds.every((kind) => kind.startsWith('date'));
  return shape * (isAkin || values?.isAmple || kinds.includes('any') ? 0.99 : 0.93);
}

/** What the values say where no name does. */
function scoreByValues({ source, target, values }: Signs): number {
  if (!values) return 0;
  const { score, shared, isAmple } = values;
  if (!isAmple) return shared > 0 ? thresholds.likely + 0.1 * score : 0;
  if (source.isNameless || target.isNameless) return 0.33 + 0.55 * score;
  // Two names that have nothing in common speak against it, and many things are numbers or dates.
  const { form } = source.values!;
  const isRareForm = form === target.values!.form && /addresses|phone/.test(form);
  if (isRareForm || (shared >= 0.5 && form !== 'dates')) return 0.68 * score;
  return 0.53 * score;
}

function scoreByNames({ source, target, name, values }: Signs): number {
  const isNameless = source.isNameless || target.isNameless;
  if (isNameless && !name.isByDescription && values?.isAmple) return 0;
  if (!values?.isAmple) return name.score;
  // The less a name says, the more is left for the values to say.
  const doubt = Math.min(0.5, 1.1 - name.score);
  const lean = values.isClash ? -0.6 : values.score - 0.5;
  return name.score < 0.25 ? 0 : Math.min(1, name.score + doubt * lean * 0.8);
}

const isInReference = ({ group }: Field): boolean => group.above.has('reference');

/** In a large standard, some field far down has a like name by mere chance. */
function remotenessFactor({ source, target, name, ancestors }: Signs): number {
  const optional = Math.abs(source.group.optional - target.group.optional);
  const isStrayRemark = source.isRemark !== target.isRemark && name.score < 0.75;
  const unexplained = Math.max(0, ancestors.unexplained - 2);
  // A reference describes another document.
  const isOfAnother = ancestors.lacksRole || isInReference(source) !== isInReference(target);
  const stray = (isStrayRemark ? 0.6 : 1) * (isOfAnother && optional > 1 ? 0.7 : 1);
  return 0.985 ** optional * 0.92 ** unexplained * stray;
}

export interface Score {
  score: number;
  /** Whether it rests on the values alone. */
  isByValues: boolean;
}

/** `haveLists` tells that both sides have lists inside their records. */
export function scoreOf(signs: Signs, neighbours: Neighbours, haveLists: boolean): Score {
  const { source, target, name, ancestors } = signs;
  const { agreeing, most } = neighbours.agreement(source, target);
  // One neighbour says little, and many say more than the names above.
  const share = (agreeing + ancestors.score) / (most + 1);
  const areBothTop = source.group.isTop && target.group.isTop;
  const place = areBothTop ? 1 : 0.65 * ancestors.score + 0.35 * share;
  const byPlace = name.isVague ? 0.42 + 0.58 * Math.max(place, 0.7 * share) : 0.7 + 0.3 * place;
  const sameSpelling = source.name === target.name ? 0.04 : 0;
  const byNames = scoreByNames(signs) * byPlace * typeFactor(signs);
  const byValues = scoreByValues(signs) * (0.85 + 0.15 * place);
  let score = Math.max(byNames, byValues);
  if (haveLists && source.group.lists !== target.group.lists) score *= 0.75;
  if (most > 0 && agreeing === 0 && !areBothTop && ancestors.score < 0.5) score *= 0.85;
  score *= remotenessFactor(signs);
  return { score: score + sameSpelling, isByValues: byValues > byNames };
}

function nameReason({ source, target, name }: Signs): string | undefined {
  if (name.score < 0.25 || (source.isNameless && !name.isByDescription)) return undefined;
  if (source.letters === target.letters) return 'The same name';
  const links = name.links.map(([from, to]) => (from === to ? `“${to}”` : `“${from}” ≈ “${to}”`));
  return `${name.isByDescription ? 'Descriptions' : 'Names'} share ${links.join(', ')}`;
}

function placeReason(
  { source, target, ancestors }: Signs,
  neighbours: Neighbours,
): string | undefined {
  const [from, to] = [source.group, target.group];
  if (from.isTop && to.isTop) return undefined;
  if (ancestors.score >= 0.6 && !from.isTop && !to.isTop)
    return `Under ${from.name} and ${to.name}`;
  const { agreeing, most } = neighbours.agreement(source, target);
  return agreeing > most / 2 ? 'Their neighbours pair up' : undefined;
}

function valueReason({ source, target, values }: Signs): string | undefined {
  if (!values || values.score < 0.6) return undefined;
  if (values.shared >= 0.2) return 'The samples share values';
  const { form } = target.values!;
  if (isNumeric(form)) return 'Both hold numbers of a like size';
  if (form !== source.values!.form) return undefined;
  return form === 'texts' ? 'Both hold texts that look alike' : `Both hold ${form}`;
}

export const reasonsOf = (signs: Signs, neighbours: Neighbours): string[] =>
  [nameReason(signs), placeReason(signs, neighbours), valueReason(signs)].flatMap(
    (each) => each ?? [],
  );
