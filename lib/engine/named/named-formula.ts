// A named formula is defined once in a mapping, and then used like any operator. It reads nothing
// but its inputs, and runs exactly as if it were written out at each use.

import { featureType } from '../operators/type-names';

export interface NamedFormula {
  name: string;
  inputs: string[];
  formula: string;
  /** A sentence for the mapper. */
  help?: string;
}

export interface SavedFormula extends NamedFormula {
  /**
   * The types of the features' operators that it calls. Any other name in it is built in or named,
   * so it keeps its meaning whichever features the mapping is opened with.
   */
  uses?: string[];
}

/** What the type of a named formula has in place of a feature's name. */
export const NAMED = 'formula';

export const namedType = (name: string): string => featureType(NAMED, name);
