// Skips bad records where a mapping cannot stream.

import { SvgWireError } from '../../base/errors';
import type { Bytes } from '../../base/decode';
import { listsOf } from '../../formats/stream/lists';
import { valueAt, withItems } from '../../formats/stream/splitter';
import { readWhole } from '../../formats/stream/whole';
import type { Value } from '../../formats/values/value';
import { assemble } from '../compile';
import { move } from '../program/flow';
import { openMapping } from '../saved/open';
import type { SavedMapping } from '../saved/saved';
import { needsOf, readFurther, schemaOf, writeTarget, type TransformOptions } from '../transform';

/** Maps a whole list of records, again and again, each time without those that failed. */
export function transformSkipping(
  saved: SavedMapping,
  input: string | Bytes,
  options: TransformOptions,
  skip: (error: SvgWireError) => void,
): string | Uint8Array {
  const open = openMapping(saved, options.features);
  const { compiler, writer } = assemble(open, { ...options, exact: true });
  const settings = { ...options, ...needsOf(open) };
  const schema = schemaOf(saved.sources[0]!);
  const { value, lines, unit } = readWhole(schema, input, settings, skip);
  const further = readFurther(open, options);
  // With several lists, an error's number would not tell whose record it is.
  const [path = [], otherList] = listsOf(schema, settings);
  const list = otherList ? undefined : valueAt(value, path);
  const records = Array.isArray(list) ? list : undefined;
  const documentOf = (indexes: number[]): Value =>
    records
      ? withItems(
          value,
          path,
          indexes.map((index) => records[index]),
        )
      : value;
  const placeOf = (index: number): string =>
    lines ? `${unit === 'row' ? 'Row' : 'Line'} ${lines[index]}` : `Record ${index + 1}`;
  /** The indexes of the records that have not failed. */
  let kept = [...(records?.keys() ?? [])];

  /** The error of a record when it is mapped by itself, if it has one. */
  function faultAlone(index: number): SvgWireError | undefined {
    compiler.rewind();
    move(compiler.documents[0]!, documentOf([index]), 0);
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
      compiler.start(documentOf(kept), further);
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
