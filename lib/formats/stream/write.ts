import { codecOf } from '../document';
import type { RecordCodec, TextCodec } from '../format';
import { quickLinesWriter } from '../json/write-lines';
import type { WriteOptions } from '../options';
import type { RecordWriter } from '../records';
import type { Schema } from '../schema/schema';
import { listedRecord, setRecords } from '../values/record-numbers';
import { Slot, slotMark } from '../values/slot';
import type { Value } from '../values/value';
import { quickWriter } from '../xml/stream/quick-write';

/** A part of a list, which still knows the records that its items were made from. */
export function sliceOf(items: Value[], from: number, to = items.length): Value[] {
  const slice = items.slice(from, to);
  setRecords(
    slice,
    slice.map((_, at) => listedRecord(items, from + at)),
  );
  return slice;
}

/**
 * Writes a document in pieces, as the items of one list come in. `documentOf` gives the document
 * that has some items as that list. It is only for a schema that `canWriteInPieces` allows.
 */
export function recordWriter(
  schema: Schema,
  options: WriteOptions = {},
  documentOf: (items: Value[]) => Value = (items) => items,
): RecordWriter {
  const codec = codecOf(schema, options) as TextCodec | RecordCodec;
  if (schema.format === 'jsonl') return quickLinesWriter();
  if ('writer' in codec) return codec.writer(schema, options);
  /** Once the first items are written: where further ones go, and the text that follows them all. */
  let begun: { slot: Slot; tail: string } | undefined;
  return {
    write(items) {
      if (begun) return begun.slot.write!(items);
      if (!items.length) return '';
      // The first items are written with the frame, which may depend on them.
      const slot = new Slot();
      if (schema.format === 'xml') slot.shortcut = quickWriter(schema, options);
      const first = sliceOf(items, 0);
      first.push(slot as never);
      const [head, tail] = codec.write(schema, documentOf(first), options).split(slotMark);
      begun = { slot, tail: tail! };
      return head!;
    },
    end() {
      begun?.slot.end?.();
      return begun?.tail ?? codec.write(schema, documentOf([]), options);
    },
  };
}
