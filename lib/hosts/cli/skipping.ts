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
  let kept = [...(records?.keys() ?? [])];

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

  for (;;) {
    try {
      compiler.start(records ? kept.map((index) => records[index]) : value, further);
      return writeTarget(saved, writer.write(), options);
    } catch (error) {
      if (!(error instanceof SvgWireError) || !isOfOneRecord(error)) throw error;
      const failed = kept[(error.place.record ?? 0) - 1];
      if (failed === undefined) throw error;
      // One bad cell in a column is seldom alone, and a run for each would take quadratic time.
      const spreads = isOfOneCell(error) && isAlike(error, faultAlone(failed));
      kept = kept.filter((index) => {
        const other = spreads && index > failed ? faultAlone(index) : undefined;
        const fault = index === failed ? error : isAlike(error, other) && other;
        if (fault) skip(atRecord(fault, placeOf(index)));
        return !fault;
      });
    }
  }
}

const isOfOneCell = ({ code, place }: SvgWireError): boolean =>
  code === 'bad-value' && place.field !== undefined;

const isAlike = ({ code, place }: SvgWireError, other?: SvgWireError): boolean =>
  other?.code === code && JSON.stringify(other.place) === JSON.stringify({ ...place, record: 1 });

/** An ambiguity is the whole file's: to skip its records would lose good ones. */
export function isOfOneRecord({ code, place }: SvgWireError): boolean {
  return !code.startsWith('ambiguous-') && !place.file;
}

export function atRecord(error: SvgWireError, where: string): SvgWireError {
  const counted = /^Record \d+/;
  const message = counted.test(error.message)
    ? error.message.replace(counted, where)
    : `${where}: ${error.message}`;
  return new SvgWireError(error.code, message, error.place, error.cause);
}
