import type { Value } from './value';

/** No written JSON or XML holds this character, so it can mark where a slot's items belong. */
export const slotMark = '\0';

/**
 * Stands in a list for items that come later. A writer that meets it writes `slotMark`, and leaves
 * here how an item is written at that place.
 */
export class Slot {
  separator = '';
  write?: (item: Value) => string;
}
