// The search is bounded by steps and not by the clock, so an example gives the same mapping on
// every machine. A step is about one try of a sum in floating point.

import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';

/** What it costs to compile a term, and to run it on one record. */
export const COMPILING = 400;
export const RUNNING = 20;

const FOR_ALL = 150_000_000;
const FOR_ONE_QUESTION = 2_000_000;

/** Ends the search for one rule. */
class OutOfWork extends Error {}

export class Work {
  private left = FOR_ALL;
  private leftForQuestion = Infinity;

  /** From here on, only copies and plain loops are looked for. */
  get isSpent(): boolean {
    return this.left < 0;
  }

  spend(steps: number): void {
    this.left -= steps;
    this.leftForQuestion -= steps;
    if (this.leftForQuestion < 0) throw new OutOfWork();
  }

  /** Runs a search that has to check its finds on so many records. Tells whether it came to its end. */
  within(records: number, search: () => void): boolean {
    if (this.isSpent) return false;
    const outer = this.leftForQuestion;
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
