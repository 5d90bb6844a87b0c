import { SvgWireError } from '../core/errors';
import type { DateOrder } from './dates';
import type { Format } from './schema';
import { quoted } from './text';
import type { Value } from './value';

/** Each setting is worked out from the file where it is not given. */
export interface ReadOptions {
  /** The document's format, where it is not the schema's. */
  format?: Format;
  /** For bytes that are neither Unicode nor Windows-1252, such as `shift_jis`. */
  encoding?: string;
  delimiter?: string;
  /** The decimal mark in CSV. It settles `1,234`. */
  decimal?: '.' | ',';
  /** The order of day, month and year. It settles `03/04/2026`. */
  dateOrder?: DateOrder;
  /** Hears of what was passed over, such as a title above the header. */
  onWarning?: (message: string) => void;
  /** @internal The paths that a mapping reads. Input that has none of them is an error. */
  mapped?: readonly (readonly string[])[];
}

export interface WriteOptions {
  /** `false` lets text such as `=A1` run as a formula when CSV is opened in a spreadsheet. */
  escapeFormulas?: boolean;
  /** Spaces for each level of JSON and XML: 2 unless given, and 0 for a single line. */
  indent?: number;
  /** `false` writes XML even where its XSD would refuse it, as for a mapping half made. */
  validate?: boolean;
}

/** Refuses an option that is given, and is none of its choices. */
export function checkOption(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  const message = `The option \`${name}\` is ${quoted([value])}. Give one of ${quoted(choices, 11)}.`;
  throw new SvgWireError('bad-option', message);
}

/** Takes the records of CSV or JSON Lines as they are read. */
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
