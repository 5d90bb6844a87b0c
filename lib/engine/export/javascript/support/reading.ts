import { kindOfValue } from '../../../../formats/schema/branches';
import { isMembers } from '../../../../formats/values/value';
import { memberOf } from '../../../compiler/read';
import { isNothing } from '../../../values/convert';

const noMembers = {};

/** Gives something that a field can be read straight off. It refuses a list. */
export const holding = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? value
    : (memberOf(value, name) ?? noMembers);

/** One value in a list's place is a list of one. */
export const itemsOf = (value: unknown): unknown =>
  Array.isArray(value) || isNothing(value) ? value : [value];

export const ifOfKind = (value: unknown, kind: string): unknown =>
  kindOfValue(value) === kind ? value : undefined;

export function entriesBut(value: unknown, named: string[]): unknown {
  if (!isMembers(value)) return undefined;
  return Object.entries(value).filter(([name]) => !named.includes(name));
}
