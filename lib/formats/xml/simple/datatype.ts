import type { WhiteSpace } from '../../schema/facets';

/**
 * The texts and the values of a built-in type. Each function takes text whose white space is
 * normalised, and all but `isValid` take valid text only.
 */
export interface Datatype {
  /** What messages call it. */
  name: string;
  /** The primitive type that holds its values. Values of two families are never equal. */
  family: string;
  /** `collapse`, unless it is given. */
  whiteSpace?: WhiteSpace;
  isValid(text: string): boolean;
  /** The same text for every spelling of one value. Without it, a value has only one spelling. */
  key?(text: string): string;
  /** Below zero if `one` is less, zero if they are equal, and NaN if they have no order. */
  compare?(one: string, other: string): number;
  /** What the length facets count. */
  length?: Length;
  /** Only dates and times have this. */
  hasZone?(text: string): boolean;
}

export interface Length {
  unit: 'characters' | 'bytes' | 'items';
  of(text: string): number;
}
