// Reads and writes a whole document as ../document.ts does. A long list is taken a little at a time,
// since the trees that a parser and a writer make take many times the memory of the values.

import { isBytes, toUint8Array, type Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { canWriteInPieces, codecOf, documentFormat, isWorkbook } from '../document';
import { readDocument, writeDocument, type ReadDocument } from '../document';
import { measureJson } from '../json/measure';
import { limits, tooLarge } from '../limits';
import type { ReadOptions, WriteOptions } from '../options';
import type { RecordSink } from '../records';
import { isAlwaysList, type Schema } from '../schema/schema';
import { readText } from '../text';
import { isMembers, type Value } from '../values/value';
import { isNilElement, layoutOf } from '../xml/layout';
import { checkXmlSize } from '../xml/parse';
import { canSplit, listsOf, splitterOf } from './lists';
import { neededBy, withItems, type Names } from './splitter';
import { recordWriter, sliceOf } from './write';

/** Characters that are read at a time, and items that are written at a time. */
const pieceLength = 65_536;
const batchSize = 1000;

export function readWhole(
  schema: Schema,
  input: string | Bytes,
  options: ReadOptions,
  skip?: RecordSink['fault'],
): ReadDocument {
  const size = isBytes(input) ? input.byteLength : (input?.length ?? 0);
  const isPacked = isBytes(input) && isWorkbook(schema, toUint8Array(input), options);
  if (isPacked || (size <= pieceLength && !skip)) return readDocument(schema, input, options, skip);
  const text = readText(input, options.encoding);
  const format = documentFormat(schema, text, options);
  const needs = format === 'xml' ? { mapped: neededBy(options) } : options;
  const paths = canSplit(schema, format) && /\S/.test(text) ? listsOf(schema, needs) : [];
  if (paths.length === 0) return readDocument(schema, text, options, skip);
  codecOf(schema, options, format);
  if (format === 'xml') checkXmlSize(text);
  else measureJson(text);
  try {
    return { value: readSplit(schema, text, paths, { ...options, format }, skip) };
  } catch (error) {
    if (!(error instanceof SvgWireError) || error.code !== 'cannot-stream') throw error;
    return readDocument(schema, text, options, skip);
  }
}

/** An XML value without its layouts, which only a copy needs and which hold all its tags. */
function bare(value: Value): Value {
  if (Array.isArray(value)) return value.map(bare);
  if (!isMembers(value) || isNilElement(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, bare(inner)]));
}

function readSplit(
  schema: Schema,
  text: string,
  paths: Names[],
  options: ReadOptions,
  skip?: RecordSink['fault'],
): Value {
  const fault: RecordSink['fault'] = (error) => {
    if (!skip) throw error;
    skip(error);
  };
  const { format, isOnlyWalked, mapped = [] } = options;
  const isCounted =
    format === 'xml' && isOnlyWalked && mapped.length === 1 && `${mapped[0]}` === `${paths[0]}`;
  const lists = paths.map((path) => {
    const records: Value[] = [];
    const record = (value: Value): void => void records.push(isCounted ? bare(value) : value);
    return { path, records, sink: { record, fault }, isKept: !isCounted };
  });
  const splitter = splitterOf(schema, lists, options);
  // XML is parsed a record at a time anyway, and its values then share the one text.
  const length = format === 'xml' ? text.length : pieceLength;
  for (let at = 0; at < text.length; at += length) splitter.push(text.slice(at, at + length));
  let value = splitter.end();
  for (const { path, records } of lists) {
    if (records.length > 0) value = withItems(value, path, records);
  }
  return isMembers(value) && isAlwaysList(schema) ? [value] : value;
}

/** The longest list that lies in no other, and in no copy of an XML element. */
function longestList(value: Value, path: Names = []): { path: Names; items: Value[] } {
  if (Array.isArray(value)) return { path, items: value };
  let longest = { path, items: [] as Value[] };
  if (!isMembers(value) || layoutOf(value) || path.length > limits.depth) return longest;
  for (const [name, member] of Object.entries(value)) {
    const found = name.startsWith('#') ? longest : longestList(member, [...path, name]);
    if (found.items.length > longest.items.length) longest = found;
  }
  return longest;
}

export function writeWhole(
  schema: Schema,
  value: Value,
  options: WriteOptions,
): string | Uint8Array {
  const { path, items } = longestList(value);
  const isLong = items.length > batchSize && canWriteInPieces(schema, options, path);
  try {
    const written = isLong ? writeLong(schema, value, options) : undefined;
    if (written !== undefined) return written;
  } catch (error) {
    // An XSD that refuses the items in one run may take them in another order.
    const isOfOrder = error instanceof SvgWireError && error.place.path?.length === path.length - 1;
    if (!isOfOrder) throw error;
  }
  return writeDocument(schema, value, options);
}

/** Gives nothing where a later item needs a prefix, which is then to be declared on the root. */
function writeLong(schema: Schema, value: Value, options: WriteOptions): string | undefined {
  const { path, items } = longestList(value);
  const writer = recordWriter(schema, options, (first) => withItems(value, path, first));
  const pieces: string[] = [];
  for (let at = 0; at < items.length; at += batchSize) {
    const piece = writer.write(sliceOf(items, at, at + batchSize));
    if (at > 0 && schema.format === 'xml' && piece.includes(' xmlns:')) return undefined;
    pieces.push(piece);
  }
  const end = writer.end();
  if (options.onPiece) for (const piece of pieces.splice(0)) options.onPiece(piece);
  pieces.push(end);
  try {
    // Unlike `join`, this makes no second copy of the text.
    return pieces.reduce((text, piece) => text + piece);
  } catch {
    // An engine's strings end at about 500 million characters.
    throw tooLarge('The length of the output', limits.file, 'Split the input.');
  }
}
