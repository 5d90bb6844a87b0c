import { hasOwn } from '../../base/built-ins';
import type { Members, Value } from '../values/value';

/** Where one value is wanted, an element with attributes stands for its text. */
export function textOfElement(object: Members): Value {
  if (hasOwn(object, '#text')) return object['#text'];
  const names = Object.keys(object);
  return names.length > 0 && names.every((name) => name.startsWith('@')) ? undefined : object;
}
