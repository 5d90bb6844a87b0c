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
import { valueAt, withItems, type Names } from './splitter';

/** A part of a list, which still knows the records that its items were made from. */
export function sliceOf(items: Value[], from: number, to = items.length): Value[] {
  const slice = items.slice(from, to);
  setRecords(
    slice,
    slice.map((_, at) => listedRecord(items, from + at)),
  );
  return slice;
}

/** Once the first items of a list are written: where further ones go, and the text after them all. */
export interface Begun {
  slot: Slot;
  tail: string;
}

/** Gives the text up to the end of a list's first items. `write` writes all that holds the list. */
function begin(
  schema: Schema,
  options: WriteOptions,
  items: Value[],
  write: (first: Value[]) => string,
): [head: string, rest: Begun] {
  const slot = new Slot();
  if (schema.format === 'xml') slot.shortcut = quickWriter(schema, options);
  const first = sliceOf(items, 0);
  first.push(slot as never);
  const text = write(first);
  // An earlier mark is that of a list inside the last item.
  const at = text.lastIndexOf(slotMark);
  return [text.slice(0, at), { slot, tail: text.slice(at + 1) }];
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
  let begun: Begun | undefined;
  return {
    write(items) {
      if (begun) return begun.slot.write!(items);
      if (!items.length) return '';
      // The first items are written with the frame, which may depend on them.
      const [head, rest] = begin(schema, options, items, (first) =>
        codec.write(schema, documentOf(first), options),
      );
      begun = rest;
      return head;
    },
    end() {
      begun?.slot.end?.();
      return begun?.tail ?? codec.write(schema, documentOf([]), options);
    },
  };
}

/** Takes the items that each portion of a long record makes, in turn. */
export type PortionWriter = (items: Value[], isLast: boolean) => string;

/** With a `path`, the portions of a record make one item, and each adds to its list at that path. */
export function portionWriter(
  schema: Schema,
  options: WriteOptions,
  writer: RecordWriter,
  path?: Names,
): PortionWriter {
  if (!path) return (items) => writer.write(items);
  let begun: Begun | undefined;
  return (items, isLast) => {
    const list = valueAt(items[0], path);
    const added = Array.isArray(list) ? list : [];
    if (begun) {
      const { slot, tail } = begun;
      const written = slot.write!(added);
      if (!isLast) return written;
      slot.end?.();
      begun = undefined;
      return written + tail;
    }
    if (isLast) return writer.write(items);
    if (added.length === 0) return '';
    const [head, rest] = begin(schema, options, added, (first) =>
      writer.write(sliceOf(items, 0).fill(withItems(items[0], path, first))),
    );
    begun = rest;
    return head;
  };
}
