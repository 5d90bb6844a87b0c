// A record that is long because of a list inside it, as a bank statement is by its entries, is mapped
// in portions. Each is the record with some of those items. What the mapping reads beside them must
// be known by then, and until it is the items are held.

import { limits, tooLarge } from '../../formats/limits';
import type { Format } from '../../formats/schema/schema';
import { withItems, type LongSink } from '../../formats/stream/splitter';
import type { Value } from '../../formats/values/value';
import type { Batches } from './batches';
import { areSettled, checkUnchanged } from './beside';
import type { InnerLists } from './list-finder';

interface OpenRecord {
  line: number;
  soFar: () => Value;
  /** The record around its items, once that is known. */
  frame?: Value;
  items: Value[];
  /** How many items have been handed on. */
  before: number;
  /** How many characters have been read while its items were held. */
  heldLength: number;
}

export class LongRecords implements LongSink {
  private current?: OpenRecord;

  constructor(
    private readonly lists: InnerLists,
    private readonly batches: Batches,
    private readonly format: Format,
    /** Gives a long record around its items by its number, if the input can be read ahead. */
    private readonly lookAhead: (number: number) => Value,
  ) {}

  open(soFar: () => Value, line: number): void {
    this.current = { line, soFar, items: [], before: 0, heldLength: 0 };
  }

  item(value: Value): void {
    this.current!.items.push(value);
  }

  close(frame: Value): void {
    const { lists, batches } = this;
    const { frame: assumed, items, before, line } = this.current!;
    this.current = undefined;
    const hasItems = before + items.length > 0;
    const record = hasItems ? withItems(frame, lists.from, items) : frame;
    if (before === 0) return batches.record(record, line);
    checkUnchanged(lists.beside, assumed, frame);
    batches.portion(record, line, { before, isLast: true });
  }

  /** Hands on the items so far, after a piece of the input of this length. */
  release(length: number): void {
    const { current, lists } = this;
    if (!current || current.items.length === 0) return;
    if (current.heldLength === 0) current.frame ??= this.frameOf(current);
    if (current.frame === undefined) return hold(current, length);
    const { frame, items, before, line } = current;
    this.batches.portion(withItems(frame, lists.from, items), line, { before, isLast: false });
    current.before += items.length;
    current.items = [];
  }

  private frameOf({ soFar }: OpenRecord): Value {
    const head = soFar();
    const isKnown = areSettled(this.lists.beside, head, this.format);
    return isKnown ? head : this.lookAhead(this.batches.received);
  }
}

function hold(record: OpenRecord, length: number): void {
  record.heldLength += length;
  if (record.heldLength <= limits.file) return;
  throw tooLarge(
    'The length of a record',
    limits.file,
    'The mapping reads a field of it that does not come before its list. Move it there, or name ' +
      'the file to `svgwire map`, which can read it twice.',
  );
}
