import type { Decimal } from '../values/decimal';
import type { Moment } from '../values/moment';
import type { Condition } from './brackets';
import type { NumberLayout } from './number-layout';
import type { Signs } from './signs';

/** One of the parts that semicolons cut a pattern into. */
export interface Section {
  condition?: Condition;
  color?: string;
  /** It writes its own minus sign, unless it is given the number without one. */
  writeNumber(number: Decimal, signs: Signs): string;
  /** Set for a section that shows a date or a time. */
  writeMoment?(moment: Moment, signs: Signs): string;
  /** Set for a section that shows a number. */
  layout?: NumberLayout;
}

/** A pattern that has been read. */
export interface Formatter {
  /** Those for numbers and dates, in the order written. A currency has none. */
  sections: Section[];
  writeNumber(number: Decimal, signs: Signs): string;
  /** The colour that the pattern gives a number, as `[Red]` does. */
  colorOf(number: Decimal): string | undefined;
  /** Set if the pattern has a section for text. */
  writeText?(text: string): string;
}
