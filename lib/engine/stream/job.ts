import type { SvgWireError } from '../../base/errors';
import type { SavedMapping } from '../saved/saved';
import type { TransformOptions } from '../transform';

/** What a stream is given. It is all bytes or all text. */
export type Chunk = string | Uint8Array;

/** Text, or the bytes of a workbook. */
export type Piece = string | Uint8Array;

export interface Job {
  saved: SavedMapping;
  options: TransformOptions;
  /** Hears of a bad record, which is then left out. Without it, the first one ends the run. */
  skip?: (error: SvgWireError) => void;
  /** Words the error of a record of CSV or JSON Lines, where that is not to be as `transform` does. */
  atLine?: (error: SvgWireError, line: number) => SvgWireError;
  /** Gives the input once more from its start, so that what follows the records can be read first. */
  again?: () => Iterable<Uint8Array>;
  /**
   * So much of the input is held back, to tell its format by and to write the first items from. A
   * record that is longer may be mapped in portions.
   */
  headSize?: number;
}

/** Enough of a file's start to tell JSON from JSON Lines. */
export const headSizeOf = ({ headSize = 256_000 }: Job): number => headSize;
