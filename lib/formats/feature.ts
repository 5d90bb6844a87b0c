// What a feature needs to know to add a format: it turns text into plain data, and plain data into
// text. The schema, the preview and the command line follow from those two.

import type { Named } from '../base/features';

export interface FormatContext {
  /** Tells the user of something that was passed over. Reading or writing goes on. */
  warn(message: string): void;
}

/** A format of text files. It has `read`, `write` or both, and none of its functions may be async. */
export interface CustomFormat {
  /**
   * The endings of its files' names, with no dot. A sample that is named so is of this format, and
   * the first one names a download.
   */
  readonly extensions?: readonly string[];
  /** Whether a sample is of this format. It is asked before the built-in formats, so be strict. */
  detects?(text: string): boolean;
  /**
   * Gives what JSON can hold, and also dates and big integers. Without it, the format can only be
   * a target, and its sample is given as JSON.
   */
  read?(text: string, context: FormatContext): unknown;
  /**
   * Takes what JSON can hold. A number with more digits than JavaScript keeps comes as text. Without
   * it, the format can only be a source.
   */
  write?(data: unknown, context: FormatContext): string;
}

export interface FormatFeature extends Named {
  /** By the names that the option `format` and saved mappings call them. */
  readonly formats?: Readonly<Record<string, CustomFormat>>;
}
