import { SvgWireError } from '../../base/errors';
import { limits } from '../limits';

// A short formula can nest lists until it would run for years. So a run may take only so many
// steps, in proportion to its input, which is measured only as far as the steps need.

/** The steps that the current run may still take, by the input that has been measured so far. */
let left = Infinity;
let unmeasured: Generator<number> | undefined;

/** The size of each value in some data. An object that is there twice counts once. */
function* sizesOf(input: unknown[]): Generator<number> {
  const parts = new Set<object>([input]);
  for (const part of parts) {
    for (const value of Object.values(part) as unknown[]) {
      yield 1 + (typeof value === 'string' ? value.length / 4 : 0);
      if (typeof value === 'object' && value) parts.add(value);
    }
  }
}

/** A step is about one item of a list through a short formula, or four characters of text. */
export function spend(steps: number): void {
  left -= steps;
  while (left < 0) {
    const { done, value: size } = unmeasured!.next();
    if (done) {
      const mend = 'Nest fewer lists, or use GROUP or LOOKUP.';
      throw new SvgWireError(
        'too-much-work',
        `This takes more work than its input explains. ${mend}`,
      );
    }
    left += size * limits.stepsPerValue;
  }
}

/** Counts the work of writing a value, if it is a long text. */
export function counted(value: unknown): unknown {
  if (typeof value === 'string' && value.length > 100) spend(value.length / 4);
  return value;
}

/** Spends as much as a tree would take to write. */
export function spendOn(tree: unknown): void {
  for (const size of sizesOf([tree])) spend(size);
}

/** Runs with a fresh allowance, and leaves that of a run around it as it was. */
export function metered<T>(input: unknown[], run: () => T): T {
  const outer = { left, unmeasured };
  left = limits.steps;
  unmeasured = sizesOf(input);
  try {
    return run();
  } finally {
    left = outer.left;
    unmeasured = outer.unmeasured;
  }
}
