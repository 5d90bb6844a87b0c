import { SvgWireError } from '../core/errors';

/** What keeps a shared formula or mapping from exhausting the stack, the memory or the clock. */
export const limits = {
  formulaLength: 20_000,
  /** Operators in a row, and levels of a path or of copied data. */
  depth: 400,
  /** Operators and reads behind one target, a shared one counted each time it is used. */
  terms: 20_000,
  /** Inputs or outputs of one operator. */
  ports: 1000,
  /** Characters in text that an operator makes. */
  textLength: 10_000_000,
  /** Items that `cross` makes. */
  pairs: 1_000_000,
  /** Characters of one number. */
  digits: 400,
  /** The work of one run: a fixed share, and more for each value of its input. */
  steps: 3_000_000,
  stepsPerValue: 5000,
} as const;

export function tooComplex(): SvgWireError {
  const most = `${limits.terms} operators, or ${limits.depth} in a row`;
  return new SvgWireError('too-complex', `One value takes more than ${most}. Simplify it.`);
}
