import { memberOf } from '../../../compiler/read';

const noMembers = {};

/** A list is refused, unless the name is the place of one of its items. */
function inPlaceOfObject(value: unknown, name: string): unknown {
  const isItem = Array.isArray(value) && value[name as never] !== undefined;
  return isItem ? value : (memberOf(value, name) ?? noMembers);
}

/** Gives something that a field can be read straight off. */
export const holding = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? value
    : inPlaceOfObject(value, name);
