import type { Bytes } from '../core/decode';
import type { BytesCodec, Codec } from './format';
import { formats } from './formats';
import { startsAsJsonLines } from './json/parse';
import { checkLines, limits, tooLarge } from './limits';
import { checkOption } from './options';
import type { ReadOptions, RecordReader, RecordSink, RecordWriter, WriteOptions } from './options';
import { isAlwaysList, unwrapLists, type Format, type Schema } from './schema';
import { Slot, slotMark } from './slot';
import { emptyFile, readText } from './text';
import { getMember, isMembers, type Value } from './value';

function codecOf(format: Format, options: ReadOptions & WriteOptions): Exclude<Codec, BytesCodec> {
  checkOption(
    'format',
    format,
    Object.entries(formats).flatMap(([name, { codec }]) => (codec ? name : [])),
  );
  checkOption('dateOrder', options.dateOrder, ['dmy', 'mdy', 'ymd']);
  checkOption('indent', options.indent, [...Array(11).keys()]);
  return formats[format].codec as Exclude<Codec, BytesCodec>;
}

/** The format of a document that starts so. A list of records may be JSON or JSON Lines. */
export function documentFormat(schema: Schema, start: string, options: ReadOptions = {}): Format {
  const format = options.format ?? schema.format;
  const [, lists] = unwrapLists(schema, schema.root);
  if (options.format || !format.startsWith('json') || !isAlwaysList(schema)) return format;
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
    return { value: isMembers(value) && isAlwaysList(schema) ? [value] : value };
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
  let slot: Slot | undefined;
  let tail: string | undefined;
  return {
    write(items) {
      if (slot) return slot.write!(items);
      if (!items.length) return '';
      // The first items are written with the frame, which may depend on them.
      const fresh = new Slot();
      const whole = codec.write(
        schema,
        withItems(frame, path, [...items, fresh as never]),
        options,
      );
      const [head, rest] = whole.split(slotMark);
      [slot, tail] = [fresh, rest];
      return head!;
    },
    end() {
      slot?.end?.();
      return tail ?? codec.write(schema, frame, options);
    },
  };
}

function withItems(frame: Value, [name, ...rest]: readonly string[], items: Value[]): Value {
  if (name === undefined) return items;
  if (Array.isArray(frame)) return [withItems(frame[0], [name, ...rest], items)];
  const members = isMembers(frame) ? frame : {};
  return { ...members, [name]: withItems(getMember(members, name), rest, items) };
}
