// The help stands apart from the definitions, so that a page that only runs operators leaves it
// out.

import type { builtInFamilies } from '../families';

/** A line of help, an example, and its result over the sample in the operator reference. */
export type HelpEntry = readonly [help: string, example: string, result?: unknown];

type Families = typeof builtInFamilies;

/** An entry for each operator of a family, in the order in which they are listed. */
export type Help<Family extends keyof Families> = Record<
  keyof Families[Family],
  Required<HelpEntry>
>;
