// Which shapes should have a row. Those that have none are reported, and get the "no data" look.

import type { Shape } from '../../drawing/names/shapes';
import type { Target } from './loose-index';
import { isMadeUp } from './spellings';

const ownName = ({ names }: Shape): string | undefined =>
  names.find(({ value }) => !isMadeUp(value))?.value;

const asTargets = (shapes: readonly Shape[]): Target[] =>
  shapes.flatMap((shape) => {
    const name = ownName(shape);
    return name === undefined || shape.isReused ? [] : { name, shapes: [shape] };
  });

/** Whether a name has these parts in order, with anything between them. */
function fits(name: string, [first = '', ...parts]: string[]): boolean {
  const last = parts.pop();
  if (last === undefined) return name === first;
  let at = first.length;
  for (const part of parts) {
    const start = name.indexOf(part, at);
    if (start < 0) return false;
    at = start + part.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}

/** The shapes that the setting `shapes` names. A group stands for the named shapes right in it. */
export function statedShapes(all: readonly Shape[], stated: readonly string[]): Target[] {
  const patterns = stated.map((each) => each.split('*'));
  const named = all.flatMap((shape) => {
    const name = shape.names.find(({ value }) => patterns.some((parts) => fits(value, parts)));
    return name ? { name: name.value, shapes: [shape] } : [];
  });
  const group = named.length === 1 ? named[0]!.shapes[0]!.element : undefined;
  const isMember = ({ element }: Shape): boolean =>
    element.parentNode === group && element.localName !== 'text';
  const members = asTargets(all.filter(isMember));
  return members.length > 0 ? members : named;
}

/** The start that all the names share, up to a separator or a number, as `room-` is. */
function sharedPrefix(names: string[]): string {
  const prefix = /^[^\d\s_.:-]+(?:[\s_.:-]|(?=\d))/.exec(names[0] ?? '')?.[0] ?? '';
  return names.every((name) => name.startsWith(prefix)) ? prefix : '';
}

const sortOf = ({ element }: Shape): string => `${element.localName} ${element.classList[0]}`;

/**
 * Guesses them: the named shapes beside those that have a row, with the same prefix if those share
 * one, and else of the same element and class.
 */
export function peersOf(all: readonly Shape[], matched: readonly Target[]): Target[] {
  const taken = new Set(matched.flatMap(({ shapes }) => shapes));
  const parents = new Set([...taken].map(({ element }) => element.parentNode));
  const free = all.filter((shape) => !taken.has(shape) && parents.has(shape.element.parentNode));
  if (free.length === 0) return [];
  const sorts = new Set([...taken].map(sortOf));
  const prefix = sharedPrefix(matched.map(({ name }) => name));
  const isPeer = ({ name, shapes: [shape] }: Target): boolean => {
    const { element } = shape!;
    if (element.localName === 'text' || parents.has(element)) return false;
    return prefix ? name.startsWith(prefix) : sorts.has(sortOf(shape!));
  };
  return asTargets(free).filter(isPeer);
}
