import { SvgWireError } from '../base/errors';

/** What keeps a shared formula or mapping from exhausting the stack, the memory or the clock. */
export const limits = {
  formulaLength: 20_000,
  /** Operators in a row, and levels of a path or of copied data. */
  depth: 400,
  /** Operators and reads behind one target, a shared one counted each time it is used. */
  terms: 20_000,
  /** The same behind all targets together: a fixed share, and more for each connector. */
  allTerms: 100_000,
  termsPerConnector: 5,
  /** Inputs or outputs of one operator. */
  ports: 1000,
  /** Named formulas in one mapping. */
  namedFormulas: 400,
  /** Characters in text that an operator makes. */
  textLength: 10_000_000,
  /** Items that `cross` makes. */
  pairs: 1_000_000,
  /** Characters of one number. */
  digits: 400,
  /** Characters of a pattern for a number or a date. */
  patternLength: 200,
  /** The work of one run: a fixed share, and more for each value of its input. */
  steps: 3_000_000,
  stepsPerValue: 5000,
} as const;

export function tooComplex(what = 'One value', most: number = limits.terms): SvgWireError {
  const limit = `${most} operators, or ${limits.depth} in a row`;
  return new SvgWireError('too-complex', `${what} takes more than ${limit}. Simplify it.`);
}
