import { hasOwn } from '../base/built-ins';
import type { Bytes } from '../base/decode';
import { SvgWireError } from '../base/errors';
import type { ReadDocument } from '../formats/document';
import type { ReadOptions, WriteOptions } from '../formats/options';
import { inFile } from '../formats/place';
import type { Schema } from '../formats/schema/schema';
import { readWhole, writeWhole } from '../formats/stream/whole';
import { type Value, setMember } from '../formats/values/value';
import { blameSource } from './saved/blame';
import { openMapping } from './saved/open';
import { countedColumns, keyedColumns } from './saved/columns-used';
import { assemble } from './compile';
import { pathsRead } from './saved/mapped';
import type { RunOptions } from './options';
import {
  type MappingLike,
  type OpenMapping,
  type SavedContainer,
  type SavedMapping,
  noSchema,
} from './saved/saved';

export interface TransformOptions extends RunOptions, ReadOptions, WriteOptions {
  features?: RunOptions['features'];
  /** The documents of further sources, by name. */
  sources?: Record<string, string | Bytes>;
}

export function schemaOf({ name, schema }: SavedContainer): Schema {
  if (schema) return schema;
  throw noSchema(name);
}

/** What a mapping needs of the source of that name, by default the first. */
export function needsOf(mapping: OpenMapping, source?: string): ReadOptions {
  return {
    ...pathsRead(mapping, source),
    counted: countedColumns(mapping, source),
    features: mapping.catalogue.features,
  };
}

/** Writes what a mapping gave, in its target's format. */
export function writeTarget(
  saved: SavedMapping,
  output: unknown,
  options: WriteOptions,
): string | Uint8Array {
  const settings = { ...options, keyed: keyedColumns(saved) };
  try {
    return writeWhole(schemaOf(saved.target), output as Value, settings);
  } catch (error) {
    throw blameSource(error, saved);
  }
}

/** Reads the documents of the sources after the first. */
export function readFurther(
  mapping: OpenMapping,
  options: TransformOptions,
): Record<string, Value> {
  const further: Record<string, Value> = {};
  const { sources = {}, dateOrder, onWarning } = options;
  for (const source of mapping.saved.sources.slice(1)) {
    const { name } = source;
    if (!hasOwn(sources, name)) continue;
    const settings = { dateOrder, onWarning, ...needsOf(mapping, name) };
    try {
      setMember(further, name, readWhole(schemaOf(source), sources[name]!, settings).value);
    } catch (error) {
      throw inFile(error, name, `Source "${name}"`);
    }
  }
  return further;
}

/** Adds the line to an error that names a record of the first source. */
function withLine(error: SvgWireError, { lines, unit }: ReadDocument): SvgWireError {
  const { file, record } = error.place;
  const line = record && !file ? lines?.[record - 1] : undefined;
  return line ? atLine(error, line, unit) : error;
}

export function atLine(error: SvgWireError, line: number, unit?: string): SvgWireError {
  const message = error.message.replace(/^Record \d+/, `$& (${unit ?? 'line'} ${line})`);
  return new SvgWireError(error.code, message, { ...error.place, line }, error.cause);
}

/**
 * Runs a mapping on a document, and gives the text of the target's format. A workbook target gives
 * bytes, which a typed program says with `transform<Uint8Array>(…)`.
 */
export function transform<Output extends string | Uint8Array = string>(
  mapping: MappingLike,
  input: string | Bytes,
  options?: TransformOptions,
): Output;
// `ReturnType` goes by the last signature, and must give a string.
export function transform(
  mapping: MappingLike,
  input: string | Bytes,
  options?: TransformOptions,
): string;
export function transform(
  mapping: MappingLike,
  input: string | Bytes,
  options: TransformOptions = {},
): string | Uint8Array {
  const open = openMapping(mapping, options.features);
  const { saved } = open;
  const { compiler, writer } = assemble(open, { ...options, exact: true });
  const settings = { ...options, ...needsOf(open) };
  const reading = readWhole(schemaOf(saved.sources[0]!), input, settings);
  compiler.start(reading.value, readFurther(open, options));
  try {
    return writeTarget(saved, writer.write(), settings);
  } catch (error) {
    throw error instanceof SvgWireError ? withLine(error, reading) : error;
  }
}
