// Reads and writes documents by a schema, whatever their format: whole, or in pieces for a stream.
// A document need not be of its schema's own format. A workbook may stand in for CSV, and YAML or
// JSON Lines for JSON.

import { isBytes, toUint8Array, type Bytes } from '../base/decode';
import { SvgWireError } from '../base/errors';
import type { BytesCodec, Codec } from './format';
import { allFormats, documentFormats, requireFormat } from './formats';
import { startsAsJsonLines } from './json/parse';
import { checkLines, limits, tooLarge } from './limits';
import { checkOption } from './options';
import type { ReadOptions, WriteOptions } from './options';
import type { RecordReader, RecordSink } from './records';
import { isAlwaysList, isTabular, membersOf, unwrapLists } from './schema/schema';
import type { Format, Schema } from './schema/schema';
import { hasOpenColumns } from './table/output';
import { emptyFile, isPacked, readText } from './text';
import { isMembers, type Value } from './values/value';
import { looksLikeYaml } from './yaml/detect';

const indents = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** What reads and writes a document of this schema, in its own format unless another is given. */
export function codecOf(
  schema: Schema,
  options: ReadOptions & WriteOptions,
  format = schema.format,
): Codec {
  if (format === schema.format) requireFormat(schema, options.features);
  checkOption('format', format, documentFormats(options.features));
  checkOption('dateOrder', options.dateOrder, ['dmy', 'mdy', 'ymd']);
  checkOption('indent', options.indent, indents);
  checkOption('decimal', options.decimal, ['.', ',']);
  return allFormats(options.features).get(format)!.codec!;
}

/** Whether a document that starts so is read as a workbook. One may stand in for CSV. */
export function isWorkbook(
  schema: Schema,
  start: Uint8Array,
  { format }: ReadOptions = {},
): boolean {
  return format ? format === 'xlsx' : isTabular(schema.format) && isPacked(start);
}

/** The format of a text that starts so. A list of records may be JSON or JSON Lines. */
export function documentFormat(schema: Schema, start: string, options: ReadOptions = {}): Format {
  if (options.format) return options.format;
  const { format } = schema;
  if (isTabular(format)) return 'csv';
  if (format !== 'json' && format !== 'jsonl') return format;
  if (looksLikeYaml(start)) return 'yaml';
  if (!isAlwaysList(schema)) return format;
  if (startsAsJsonLines(start)) return 'jsonl';
  const [, lists] = unwrapLists(schema, schema.root);
  if (lists === 1 && /^\s*\[/.test(start)) return 'json';
  const isSpreadOverLines = /^\s*\{\s*[\r\n]/.test(start);
  return isSpreadOverLines ? 'json' : format;
}

export interface ReadDocument {
  value: Value;
  /** For a table and for JSON Lines: the line of each record. */
  lines?: number[];
  /** Set where those are the rows of a sheet. */
  unit?: 'row';
}

type Skip = RecordSink['fault'];

/** Reads a whole document. `skip` may hear of records that cannot be read, in place of an error. */
export function readDocument(
  schema: Schema,
  input: string | Bytes,
  options: ReadOptions = {},
  skip?: Skip,
): ReadDocument {
  if (isBytes(input) && isWorkbook(schema, toUint8Array(input), options)) {
    const { readBytes } = codecOf(schema, options, 'xlsx') as BytesCodec;
    const read = gather(skip, (sink) => readBytes(schema, toUint8Array(input), sink, options));
    return { ...read, unit: 'row' };
  }
  const text = readText(input, options.encoding);
  if (!text.trim()) throw emptyFile();
  const codec = codecOf(schema, options, documentFormat(schema, text, options));
  if ('readBytes' in codec) {
    throw new SvgWireError(
      'not-text',
      'A workbook was expected, and this is text. Pass its bytes.',
    );
  }
  if ('read' in codec) {
    const value = codec.read(schema, text, options);
    // A list of one record, saved as JSON Lines, is a plain object.
    return { value: isMembers(value) && isAlwaysList(schema) ? [value] : value };
  }
  checkLines(text);
  return gather(skip, (sink) => {
    const reader = codec.reader(schema, sink, options);
    reader.push(text);
    reader.end();
  });
}

function gather(skip: Skip | undefined, read: (sink: RecordSink) => void): ReadDocument {
  const value: Value[] = [];
  const lines: number[] = [];
  read({
    record(record, line) {
      value.push(record);
      lines.push(line);
    },
    fault(error) {
      if (!skip) throw error;
      skip(error);
    },
  });
  return { value, lines };
}

/** The records of a document that is written as a list of them. */
export function recordsOf(document: Value): Value[] {
  if (Array.isArray(document)) return document;
  return document == null ? [] : [document];
}

/** Gives text, or the bytes of a workbook. */
export function writeDocument(
  schema: Schema,
  value: Value,
  options: WriteOptions = {},
): string | Uint8Array {
  const codec = codecOf(schema, options);
  try {
    if ('write' in codec) return codec.write(schema, value, options);
    if ('writeBytes' in codec) return codec.writeBytes(schema, recordsOf(value), options);
    const writer = codec.writer(schema, options);
    return writer.write(recordsOf(value)) + writer.end();
  } catch (error) {
    // An engine's strings end at about 500 million characters.
    if (!(error instanceof RangeError)) throw error;
    throw tooLarge('The length of the output', limits.file, 'Split the input.');
  }
}

/** Whether the order of an XML list's items does not depend on how many there are. */
function isWrittenInOneRun(schema: Schema, path: readonly string[]): boolean {
  let type = schema.root;
  for (const name of path) {
    const member = membersOf(schema, type).find((each) => each.name === name);
    if (!member || member.cycle !== undefined || member.view) return false;
    type = member.type;
  }
  return path.length > 1;
}

/** Whether a document can be begun before all the items of its list at `path` are known. */
export function canWriteInPieces(
  schema: Schema,
  options: WriteOptions,
  path: readonly string[],
): boolean {
  const codec = codecOf(schema, options);
  if (schema.format === 'xml') return isWrittenInOneRun(schema, path);
  if ('write' in codec) return codec.slots === true;
  const hasHeaderFromData = isTabular(schema.format) && hasOpenColumns(schema, options.keyed);
  return 'writer' in codec && path.length === 0 && !hasHeaderFromData;
}

/** Reads CSV or JSON Lines in pieces. Gives nothing for a format that must be read whole. */
export function recordReader(
  schema: Schema,
  sink: RecordSink,
  options: ReadOptions = {},
): RecordReader | undefined {
  const codec = codecOf(schema, options, options.format);
  return 'reader' in codec ? codec.reader(schema, sink, options) : undefined;
}
