// A splitter takes XML or JSON in pieces, and hands over the records of some lists as they come.
// All else in the document is its frame, which is kept.

import { SvgWireError } from '../../base/errors';
import type { ReadOptions } from '../options';
import type { RecordSink } from '../records';
import { getMember, isMembers, setMember, type Value } from '../values/value';

export type Names = readonly string[];

/** A list that lies in no other, and what takes its records. */
export interface SplitList {
  path: Names;
  sink: RecordSink;
  inner?: InnerList;
  /** Set where the sink keeps all the records, so that memory counts for more than time. */
  isKept?: boolean;
}

/** A list inside each record. Its items come one by one, where the record is longer than `length`. */
export interface InnerList {
  /** It starts at the record. */
  path: Names;
  length: number;
  sink: LongSink;
}

/** Takes a long record in place of its list's sink. Any fault in one ends the run. */
export interface LongSink {
  /** `soFar` gives the record's frame, at least as far as its first item. */
  open(soFar: () => Value, line: number): void;
  item(value: Value): void;
  /** The frame's list is to be replaced by the items, if there were any. */
  close(frame: Value): void;
}

/** The sink for the items of a long record. */
export const itemSink = ({ sink }: InnerList): RecordSink => ({
  record: (value) => sink.item(value),
  fault(error) {
    throw error;
  },
});

export interface Splitter {
  /** Takes text that may be cut anywhere. */
  push(text: string): void;
  /** The frame, at least as far as the first record. */
  frame(): Value;
  /** Gives the whole frame. Its lists are to be replaced by their records. */
  end(): Value;
}

/** All the paths that a mapping reads, for their values or for the number of their items. */
export const neededBy = ({ mapped = [], walked = [] }: ReadOptions): Names[] => [
  ...mapped,
  ...walked,
];

/** For a document whose end gives another meaning to records that have been handed over. */
export function cannotStream(cause: string): SvgWireError {
  const wayOut = 'Mend the file, or read it whole with `transform`.';
  return new SvgWireError('cannot-stream', `${cause}, which a stream cannot undo. ${wayOut}`);
}

export function valueAt(document: Value, path: Names): Value {
  let value = document;
  for (const name of path) value = isMembers(value) ? getMember(value, name) : undefined;
  return value;
}

/** A copy of `frame` that has these items as its list at `path`. */
export function withItems(frame: Value, [name, ...rest]: Names, items: Value[]): Value {
  if (name === undefined) return items;
  const members = isMembers(frame) ? { ...frame } : {};
  setMember(members, name, withItems(getMember(members, name), rest, items));
  return members;
}
