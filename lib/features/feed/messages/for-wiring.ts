// A wiring is drawn from a sample. That is a message as it comes, or, if the wiring was begun on a
// live diagram, a message as it was shaped to feed fields by name. Its schema tells which.

import { hasOwn } from '../../../base/built-ins';
import type { SavedMapping } from '../../../engine/saved/saved';

/** `shape` gives the message by name, and is told the names that the wiring looks for. */
export function forWiring(
  { sources }: SavedMapping,
  message: object,
  shape: (names: readonly string[]) => object,
): object {
  const root = sources.find(({ name }) => name !== 'inputs')?.schema?.root;
  if (typeof root !== 'object') return message;
  if (root.kind === 'array') {
    const shaped = Array.isArray(message) ? message : shape([]);
    return Array.isArray(shaped) ? shaped : message;
  }
  const names = root.kind === 'object' ? root.members.map(({ name }) => name) : [];
  const lacking = names.filter((name) => !hasOwn(message, name));
  if (lacking.length === 0) return message;
  const shaped = shape(lacking);
  return lacking.some((name) => hasOwn(shaped, name)) ? shaped : message;
}
