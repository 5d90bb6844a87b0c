// A format is one entry of the table in formats.ts, and all else of it lies in its own folder. An
// entry tells whether a file is its own, and describes such a file as a `Schema`. Unless it is only a
// language for schemas, it also has a codec, which reads documents into `Value`s and writes them back.
//
// An entry must stay light, since every page with a mapper has them all. It reaches whatever is heavy
// through the part.ts of its folder: see parts.ts.

import type { GivenFile } from './given-file';
import type { ReadOptions, SchemaOptions, WriteOptions } from './options';
import type { RecordReader, RecordSink, RecordWriter } from './records';
import type { Schema } from './schema/schema';
import type { Value } from './values/value';

/** For text that is read and written whole. */
export interface TextCodec {
  read(schema: Schema, text: string, options: ReadOptions): Value;
  write(schema: Schema, value: Value, options: WriteOptions): string;
  /** Set if `write` can leave a `Slot` for items that come later. */
  slots?: boolean;
}

/** For text that is read and written record by record. */
export interface RecordCodec {
  reader(schema: Schema, sink: RecordSink, options: ReadOptions): RecordReader;
  writer(schema: Schema, options: WriteOptions): RecordWriter;
}

/** For a file of records that is not text. */
export interface BytesCodec {
  readBytes(schema: Schema, bytes: Uint8Array, sink: RecordSink, options: ReadOptions): void;
  writeBytes(schema: Schema, records: Value[], options: WriteOptions): Uint8Array;
}

export type Codec = TextCodec | RecordCodec | BytesCodec;

export interface FormatEntry {
  /** The endings of its files' names, where those are not just the format's own name. */
  extensions?: readonly string[];
  /** Whether a sample or a schema is of this format. With none, the format must be asked for. */
  detects?(file: GivenFile): boolean;
  describe(file: GivenFile, options: SchemaOptions): Schema;
  codec?: Codec;
}
