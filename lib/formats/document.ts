import type { Bytes } from '../core/decode';
import { csvReader } from './csv/read';
import { csvWriter } from './csv/write';
import { parseJson, startsAsJsonLines } from './json/parse';
import { jsonLinesReader } from './json/read-lines';
import { writeJson } from './json/write';
import { checkLines, limits, tooLarge } from './limits';
import { checkOption } from './options';
import type { ReadOptions, RecordReader, RecordSink, RecordWriter, WriteOptions } from './options';
import { unwrapLists, type Format, type Schema } from './schema';
import { Slot, slotMark } from './slot';
import { emptyFile, readText } from './text';
import { hasMapped, noMappedFields, topNames, trailOf } from './trail';
import { getMember, isMembers, type Value } from './value';
import { readXml } from './xml/read';
import { writeXml } from './xml/write';

/** A format is read and written either whole or record by record. */
type Codec =
  | {
      read(schema: Schema, text: string, options: ReadOptions): Value;
      write(schema: Schema, value: Value, options: WriteOptions): string;
    }
  | {
      reader(schema: Schema, sink: RecordSink, options: ReadOptions): RecordReader;
      writer(schema: Schema, options: WriteOptions): RecordWriter;
    };

const codecs: Record<Format, Codec> = {
  json: {
    read(_, text, { mapped = [] }) {
      const value = parseJson(text);
      if (!hasMapped(value, trailOf(mapped))) throw noMappedFields(mapped, topNames(value));
      return value;
    },
    write: (_, value, { indent = 2 }) => `${writeJson(value, indent)}\n`,
  },
  jsonl: {
    reader: (_, sink, options) => jsonLinesReader(sink, options),
    writer: () => ({
      write: (items) => items.map((item) => `${writeJson(item, 0)}\n`).join(''),
      end: () => '',
    }),
  },
  csv: { reader: csvReader, writer: csvWriter },
  xml: { read: readXml, write: writeXml },
};

function codecOf(format: Format, options: ReadOptions & WriteOptions): Codec {
  checkOption('format', format, Object.keys(codecs));
  checkOption('dateOrder', options.dateOrder, ['dmy', 'mdy', 'ymd']);
  checkOption('indent', options.indent, [...Array(11).keys()]);
  return codecs[format];
}

/** The format of a document that starts so. A list of records may be JSON or JSON Lines. */
export function documentFormat(schema: Schema, start: string, options: ReadOptions = {}): Format {
  const format = options.format ?? schema.format;
  const [, lists] = unwrapLists(schema, schema.root);
  if (options.format || !format.startsWith('json') || !lists) return format;
  if (startsAsJsonLines(start)) return 'jsonl';
  if (lists === 1 && /^\s*\[/.test(start)) return 'json';
  return /^\s*\{\s*[\r\n]/.test(start) ? 'json' : format;
}

/**
 * Reads a whole document. For CSV and JSON Lines, `lines` holds the line of each record, and
 * `skip` may hear of those that cannot be read, in place of an error.
 */
export function readDocument(
  schema: Schema,
  input: string | Bytes,
  options: ReadOptions = {},
  skip?: RecordSink['fault'],
): { value: Value; lines?: number[] } {
  const text = readText(input, options.encoding);
  if (!text.trim()) throw emptyFile();
  const codec = codecOf(documentFormat(schema, text, options), options);
  if ('read' in codec) {
    const value = codec.read(schema, text, options);
    // A list of one record, saved as JSON Lines, is a plain object.
    return { value: isMembers(value) && unwrapLists(schema, schema.root)[1] ? [value] : value };
  }
  checkLines(text);
  const value: Value[] = [];
  const lines: number[] = [];
  const sink: RecordSink = {
    record(record, line) {
      value.push(record);
      lines.push(line);
    },
    fault(error) {
      if (!skip) throw error;
      skip(error);
    },
  };
  const reader = codec.reader(schema, sink, options);
  reader.push(text);
  reader.end();
  return { value, lines };
}

export function writeDocument(schema: Schema, value: Value, options: WriteOptions = {}): string {
  const codec = codecOf(schema.format, options);
  try {
    if ('write' in codec) return codec.write(schema, value, options);
    const writer = codec.writer(schema, options);
    const items = Array.isArray(value) ? value : [value].filter((item) => item != null);
    return writer.write(items) + writer.end();
  } catch (error) {
    // An engine's strings end at about 500 million characters.
    if (!(error instanceof RangeError)) throw error;
    throw tooLarge('The length of the output', limits.file, 'Split the input.');
  }
}

/** Reads CSV or JSON Lines in pieces. Gives nothing for a format that must be read whole. */
export function recordReader(
  schema: Schema,
  sink: RecordSink,
  options: ReadOptions = {},
): RecordReader | undefined {
  const codec = codecOf(options.format ?? schema.format, options);
  return 'reader' in codec ? codec.reader(schema, sink, options) : undefined;
}

/** Writes the document `frame` in pieces, as the items of its list at `path` come in. */
export function recordWriter(
  schema: Schema,
  options: WriteOptions = {},
  path: readonly string[] = [],
  frame: Value = [],
): RecordWriter {
  const codec = codecOf(schema.format, options);
  if ('writer' in codec) return codec.writer(schema, options);
  const slot = new Slot();
  let head: string | undefined;
  let tail: string | undefined;
  let started = false;
  return {
    write(items) {
      if (!items.length) return '';
      if (head === undefined) {
        [head, tail] = codec.write(schema, withSlot(frame, path, slot), options).split(slotMark);
      }
      const text = (started ? slot.separator : head!) + items.map(slot.write!).join(slot.separator);
      started = true;
      return text;
    },
    end: () => (started ? tail! : codec.write(schema, frame, options)),
  };
}

function withSlot(frame: Value, [name, ...rest]: readonly string[], slot: Slot): Value {
  if (name === undefined) return [slot as never];
  if (Array.isArray(frame)) return [withSlot(frame[0], [name, ...rest], slot)];
  const members = isMembers(frame) ? frame : {};
  return { ...members, [name]: withSlot(getMember(members, name), rest, slot) };
}
