import type { Value } from './value';

/** No written JSON or XML holds this character, so it can mark where a slot's items belong. */
export const slotMark = '\0';

/**
 * Ends a list whose further items come later. A writer that meets it writes `slotMark`, and leaves
 * here how those are written at that place.
 */
export class Slot<Shortcut = unknown> {
  /** What the format's writer may try first for each of those items. */
  declare shortcut?: Shortcut;
  write?: (items: Value[]) => string;
  /** Throws if the list must not end yet. */
  end?: () => void;
}
