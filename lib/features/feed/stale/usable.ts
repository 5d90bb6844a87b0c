import type { Field } from '../../../models/diagram/field';

/** The bindings that can show nothing but a number. */
const OF_NUMBERS = new Set('level width height opacity rotate move stretch bend'.split(' '));

/** Whether a fed value is a reading. A level that is fed "ERR" would otherwise look like an empty tank. */
export function isUsable(given: unknown, { attributes: { bind, scale } }: Field): boolean {
  if (given == null || Number.isNaN(given)) return false;
  if (typeof given !== 'string') return true;
  const needsNumber = scale || bind?.some((name) => OF_NUMBERS.has(name));
  return !needsNumber || (given.trim() !== '' && !Number.isNaN(Number(given)));
}
