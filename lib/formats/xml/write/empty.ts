// What the option `omitEmpty` leaves out.

import { Slot } from '../../values/slot';
import { isMembers, type Value } from '../../values/value';
import { layoutOf } from '../layout';
import { isAttribute } from '../names';
import { isElement, type Child } from './children';
import type { OutputPlace } from './output-place';

type Surroundings = Pick<OutputPlace, 'isInText'>;

/** Whether a value would be written as elements with no text and no attribute. */
function isEmpty(value: Value, around: Surroundings): boolean {
  if (Array.isArray(value)) return value.every((item) => isEmpty(item, around));
  if (value instanceof Slot) return false;
  if (!isMembers(value)) {
    const text = String(value ?? '');
    return around.isInText ? text === '' : text.trim() === '';
  }
  const { parts = [] } = layoutOf(value) ?? {};
  const hasForeign = parts.some(({ name }) => !name);
  const hasText = around.isInText && parts.some(({ name }) => name === '#text');
  if (hasForeign || hasText) return false;
  return Object.entries(value).every(([name, inner]) =>
    isAttribute({ name }) ? inner == null : isEmpty(inner, around),
  );
}

/** Whether a child is an element that holds nothing, is not nil, and is not always required. */
export function isOmissible(child: Child, around: Surroundings): boolean {
  const { member, value, tag } = child;
  if (!member || member.required || value === null || !isElement(child)) return false;
  return !tag?.children.some(isAttribute) && isEmpty(value, around);
}
