import { readNumber } from '../values/convert';
import { formatValue } from './formatter';
import type { Signs } from './signs';

export { formatterOf } from './formatter';

/** Writes a date or a text by a pattern. Text that spells a number, such as 007, is left alone. */
export function formatOther(value: unknown, pattern: string, signs: Signs): string | undefined {
  return readNumber(value) === undefined ? formatValue(value, pattern, signs, {}) : undefined;
}
