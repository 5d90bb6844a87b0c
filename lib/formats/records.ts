// Tables and JSON Lines are read and written record by record, so that a file of any size can stream.

import type { SvgWireError } from '../base/errors';
import type { Value } from './values/value';

/** Takes the records of a table or of JSON Lines as they are read. */
export interface RecordSink {
  record(value: Value, line: number): void;
  /** Hears of a record that cannot be read. Reading goes on unless it throws. */
  fault(error: SvgWireError): void;
}

/** Takes text in pieces that may be cut anywhere. */
export interface RecordReader {
  push(text: string): void;
  end(): void;
}

/** Gives a document's text in pieces, as the items of its list come in. */
export interface RecordWriter {
  /** If it throws, none of the items count as written. */
  write(items: Value[]): string;
  end(): string;
}
