import { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import type { Format } from '../../models/diagram/settings';

/** Any value as an output of this diagram would show it. */
export function written(value: unknown, collection: Fields, format?: Format): string {
  return new Field({ name: '', type: 'output', value, format }, { collection }).text();
}
