import { type Bytes, isBytes, toUint8Array } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { assemble } from '../compile';
import { openMapping } from '../saved/open';
import type { MappingLike } from '../saved/saved';
import type { TransformOptions } from '../transform';
import type { Chunk } from './job';
import { Run } from './run';

export interface TransformStreamOptions extends TransformOptions {
  /** Hears of a record that cannot be read or mapped, which is then left out. */
  onBadRecord?: (error: SvgWireError) => void;
}

/**
 * `transform` as a web stream, which takes bytes or text and gives text. A workbook target gives
 * bytes, which a typed program says with `transformStream<Uint8Array>(…)`.
 */
export function transformStream<Output extends string | Uint8Array = string>(
  mapping: MappingLike,
  options: TransformStreamOptions = {},
): TransformStream<string | Bytes, Output> {
  const open = openMapping(mapping, options.features);
  // A mapping that cannot run is refused at once.
  assemble(open, options);
  const run = new Run({ saved: open.saved, options, skip: options.onBadRecord });
  let kind: string | undefined;

  const chunkOf = (given: unknown): Chunk => {
    kind ??= typeof given;
    if (typeof given === kind && typeof given === 'string') return given;
    // The bytes are copied, since whoever gave them may fill them anew.
    if (typeof given === kind && isBytes(given)) return new Uint8Array(toUint8Array(given));
    throw new SvgWireError('not-text', 'The chunks of a stream must all be bytes, or all be text.');
  };

  // eslint-disable-next-line compat/compat -- Only a caller that has web streams gets here.
  return new TransformStream({
    transform(chunk, output) {
      for (const piece of run.push(chunkOf(chunk))) output.enqueue(piece as Output);
    },
    flush: (output) => output.enqueue(run.end() as Output),
  });
}
