// `--skip-bad-records` for a mapping that cannot stream.

import { SvgWireError } from '../../base/errors';
import { assemble } from '../../engine/compile';
import { move } from '../../engine/program/flow';
import { openMapping } from '../../engine/saved/open';
import type { SavedMapping } from '../../engine/saved/saved';
import {
  needsOf,
  readFurther,
  schemaOf,
  writeTarget,
  type TransformOptions,
} from '../../engine/transform';
import { readDocument } from '../../formats/document';
import type { Piece } from './output';

/** Maps a whole list of records, again and again, each time without those that failed. */
export function transformSkipping(
  saved: SavedMapping,
  bytes: Buffer,
  options: TransformOptions,
  skip: (error: SvgWireError) => void,
): Piece {
  const open = openMapping(saved, options.features);
  const { compiler, writer } = assemble(open, { ...options, exact: true });
  const settings = { ...options, ...needsOf(open) };
  const { value, lines, unit } = readDocument(schemaOf(saved.sources[0]!), bytes, settings, skip);
  const further = readFurther(open, options);
  const records = Array.isArray(value) ? value : undefined;
  const placeOf = (index: number): string =>
    lines ? `${unit === 'row' ? 'Row' : 'Line'} ${lines[index]}` : `Record ${index + 1}`;
  /** The indexes of the records that have not failed. */
  let kept = [...(records?.keys() ?? [])];

  /** The error of a record when it is mapped by itself, if it has one. */
  function faultAlone(index: number): SvgWireError | undefined {
    compiler.rewind();
    move(compiler.documents[0]!, [records![index]], 0);
    try {
      writer.write();
    } catch (error) {
      if (error instanceof SvgWireError) return error;
      throw error;
    }
    return undefined;
  }

  /**
   * The record that an error names, and the later ones that have the same fault, by their indexes.
   */
  function faultsLike(error: SvgWireError, failed: number): Map<number, SvgWireError> {
    const faults = new Map([[failed, error]]);
    // One bad cell in a column is seldom alone, and a run for each would take quadratic time.
    if (!isOfOneCell(error) || !isAlike(error, faultAlone(failed))) return faults;
    for (const index of kept) {
      const other = index > failed ? faultAlone(index) : undefined;
      if (other && isAlike(error, other)) faults.set(index, other);
    }
    return faults;
  }

  for (;;) {
    try {
      compiler.start(records ? kept.map((index) => records[index]) : value, further);
      return writeTarget(saved, writer.write(), options);
    } catch (error) {
      if (!(error instanceof SvgWireError) || !isOfOneRecord(error)) throw error;
      const failed = kept[(error.place.record ?? 0) - 1];
      if (failed === undefined) throw error;
      const faults = faultsLike(error, failed);
      for (const [index, fault] of faults) skip(atRecord(fault, placeOf(index)));
      kept = kept.filter((index) => !faults.has(index));
    }
  }
}

const isOfOneCell = ({ code, place }: SvgWireError): boolean =>
  code === 'bad-value' && place.field !== undefined;

/** Whether a record that was mapped by itself, and so is record 1, failed in the same way. */
const isAlike = ({ code, place }: SvgWireError, other?: SvgWireError): boolean =>
  other?.code === code && JSON.stringify(other.place) === JSON.stringify({ ...place, record: 1 });

/** An ambiguity is the whole file's: to skip its records would lose good ones. */
export function isOfOneRecord({ code, place }: SvgWireError): boolean {
  return !code.startsWith('ambiguous-') && !place.file;
}

/** The same error, with `where` in place of the number of its record. */
export function atRecord(error: SvgWireError, where: string): SvgWireError {
  const counted = /^Record \d+/;
  const message = counted.test(error.message)
    ? error.message.replace(counted, where)
    : `${where}: ${error.message}`;
  return new SvgWireError(error.code, message, error.place, error.cause);
}
