/** The time of a reading that is missing, or has been given up. */
export const NEVER = -Infinity;

let elapsed = 0;
let last: { steady: number; wall: number } | undefined;

/**
 * Milliseconds that never run slow. `performance.now` stands still while a computer sleeps, and
 * the date can be set back, so each step is the greater of the two. That can only age a reading.
 */
export function now(): number {
  const next = { steady: performance.now(), wall: Date.now() };
  if (last) {
    const steady = next.steady - last.steady;
    const wall = next.wall - last.wall;
    // Both are rounded, and to take the greater at every step would add up their errors.
    elapsed += wall > steady + 1000 ? wall : steady;
  }
  last = next;
  return elapsed;
}
