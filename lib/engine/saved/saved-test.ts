import type { ReadOptions, WriteOptions } from '../../formats/options';
import type { RunOptions } from '../options';

/** The text of a document, or the bytes of a workbook. */
export type SavedDocument = string | { base64: string };

/** What `transform` takes, but for what is code. */
export interface TestOptions
  extends
    Omit<
      ReadOptions & WriteOptions,
      'features' | 'onWarning' | 'encoding' | 'mapped' | 'counted' | 'keyed'
    >,
    Pick<RunOptions, 'parameters' | 'timeZone'> {
  /** The time that TODAY and NOW give, in ISO 8601. */
  now?: string;
}

/** An input, and the output that the mapping must give for it. */
export interface SavedTest {
  name: string;
  input: SavedDocument;
  /** The documents of further sources, by name. */
  sources?: Record<string, SavedDocument>;
  expected: SavedDocument;
  options?: TestOptions;
}
