import type { ReadOptions } from '../formats/options';
import type { MappingFeature } from './feature';

type Time = Date | number | string;

/** What the host gives to a mapping or a formula when it runs. */
export interface RunOptions {
  /** Features for this mapping, beside those that `use` was given. */
  features?: readonly MappingFeature[];
  /** The values of `parameter` operators, by name. */
  parameters?: Record<string, unknown>;
  /** What `call` operators run, by name. A saved mapping never holds code. */
  functions?: Record<string, (...inputs: never[]) => unknown>;
  /** Settles text such as `03/04/2026` where a date is needed. */
  dateOrder?: ReadOptions['dateOrder'];
  /**
   * The zone of TODAY and NOW, and of a time with no offset that meets one with. UTC unless given.
   */
  timeZone?: string;
  /**
   * Fixes the clock: a Date, milliseconds since 1970, ISO 8601 text, or a function that gives one.
   */
  now?: Time | (() => Time);
  /** Gives numbers from 0 up to 1, as `Math.random` does, for UUID to use. */
  random?: () => number;
  /** @internal The source that holds a form's fields, and what throws for one with no value. */
  form?: { source: string; check(name: string): unknown };
  /** Hears, once in a run, of each thing passed over, such as the longer list's end in a zip. */
  onWarning?: (message: string) => void;
}

export interface OutputOptions extends RunOptions {
  /** Set where the output is to be written as a document, so that numbers keep their digits. */
  exact?: boolean;
}
