// The search is bounded by steps and not by the clock, so an example gives the same mapping on
// every machine. A step is about one try of a sum in floating point.

import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';

/** What it costs to compile a term, and to run it on one record. */
export const COMPILING = 1500;
export const RUNNING = 50;

const FOR_EACH_FIELD = 1_000_000;
const FOR_ONE_QUESTION = 4_000_000;

/** Ends the search for one rule. */
class OutOfWork extends Error {}

export class Work {
  private left: number;
  private leftForQuestion = Infinity;

  /** An input of fewer than 100 fields is allowed as much as one of 100. */
  constructor(fields: number) {
    this.left = FOR_EACH_FIELD * Math.min(Math.max(fields, 100), 500);
  }

  /** From here on, only copies and plain loops are looked for. */
  get isSpent(): boolean {
    return this.left < 0;
  }

  spend(steps: number): void {
    this.left -= steps;
    this.leftForQuestion -= steps;
    if (this.leftForQuestion < 0) throw new OutOfWork();
  }

  /** Does work that many questions gain by, and that so counts against none of them. */
  shared<Result>(make: () => Result): Result {
    const { leftForQuestion } = this;
    this.leftForQuestion = Infinity;
    const result = make();
    this.leftForQuestion = leftForQuestion;
    return result;
  }

  /** Runs a search that has to check its finds on so many records. Tells whether it came to its end. */
  within(records: number, search: () => void): boolean {
    if (this.isSpent) return false;
    const outer = this.leftForQuestion;
    this.left += records * RUNNING * 4;
    this.leftForQuestion = FOR_ONE_QUESTION + records * RUNNING * 20;
    try {
      search();
      return true;
    } catch (error) {
      if (error instanceof OutOfWork) return false;
      throw error;
    } finally {
      this.leftForQuestion = outer;
    }
  }
}

/** Gives `otherwise` where the engine refuses something, as it will most of what is tried. */
export function unlessRefused<Result, Other>(run: () => Result, otherwise: Other): Result | Other {
  try {
    return run();
  } catch (error) {
    if (error instanceof SvgWireError && !(error instanceof NotFetched)) return otherwise;
    throw error;
  }
}
