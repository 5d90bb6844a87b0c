import type { Display, Show } from '../contract';

/** A display's two functions, in whichever form a feature gave it. */
export function partsOf(display: Display): { show: Show; remove?: () => void } {
  if (typeof display === 'function') return { show: display };
  return { show: (value) => display.show(value), remove: () => display.remove?.() };
}
