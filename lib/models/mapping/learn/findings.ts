// What learning tells of each field of the target.

import type { Path } from '../../../engine/program/term';
import type { TransformOptions } from '../../../engine/transform';

/** Why a rule was wired but may be wrong. */
const doubts = {
  several: 'Several rules fit the example.',
  chance: 'It fits, but on so few values that this may be chance.',
  fixedPart: 'A fixed part of this rule was seen in too few records.',
  constant: 'It is the same in every record, but may not be in the next document.',
  threshold: 'The example does not show exactly where the limit lies.',
  position: 'It takes an item by its place or its label, which the next document may not share.',
  level:
    'An inner list has one item throughout, so the example does not show which list this follows.',
  noise: 'The example has the noise of binary arithmetic in its last digits. The rule has not.',
};

/** Why a field was not explained. */
const gaps = {
  unknown: 'No rule was found that gives this in every record.',
  once: 'It is seen only once, and nothing in the input surely gives it.',
  memorised: 'A rule fits, but it may only repeat the example.',
  items: 'No rule was found for which items it has, or for their order.',
  empty: 'It is empty throughout the example.',
  wired: 'It was wired before, and gives something else than the example.',
  differs: 'The mapping gives something else than the example here.',
  notInTarget: 'The target has no such field.',
  limit: 'The search was given up before a rule was found.',
};

export type Doubt = keyof typeof doubts;
export type Gap = keyof typeof gaps;

export const reasons: Record<Doubt | Gap, string> = { ...doubts, ...gaps };

export interface Finding {
  /** The field or the list of the target. */
  path: Path;
  /** What is wired to it. */
  formula?: string;
  /** Why it is unsure or unexplained, as a code and as a sentence. */
  reason?: Doubt | Gap;
  message?: string;
  /** Other formulas that fit the example, the likeliest first. */
  choices: string[];
  /** A value that the example wants there. */
  value?: string;
}

export interface Learned {
  /** Wired, and well supported by the example. */
  rules: Finding[];
  /** Wired, and to be checked by a person. */
  unsure: Finding[];
  /** Where the mapping does not give what the example wants. */
  unexplained: Finding[];
  /** Whether the mapping, run on the input, gives the output. */
  matches: boolean;
}

/** The others are those that the mapping will be run with, such as `dateOrder`. */
export interface LearnOptions extends TransformOptions {
  /** Takes both schemas from the example and drops every connector, whatever the mapping has. */
  replace?: boolean;
}
