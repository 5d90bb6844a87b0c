import type { FormatEntry } from './format';
import { allFormats, builtInFormats, customFormats } from './formats';
import { GivenFile, type SchemaInput } from './given-file';
import { checkOption, type SchemaOptions } from './options';
import { rememberSample } from './samples';
import type { Schema } from './schema/schema';

export type { SchemaOptions } from './options';

/** Reads a sample or a schema, in any of the formats. */
export function readSchema(input: SchemaInput, options: SchemaOptions = {}): Schema {
  const file = new GivenFile(input, options.encoding);
  const schema = formatOf(file, options).describe(file, options);
  if (!schema.warnings?.length) delete schema.warnings;
  rememberSample(schema, input, options.encoding);
  return schema;
}

function formatOf(
  file: GivenFile,
  { format, features, fileName = '' }: SchemaOptions,
): FormatEntry {
  if (format !== undefined) {
    const formats = allFormats(features);
    checkOption('format', format, [...formats.keys()]);
    return formats.get(format)!;
  }
  const custom = file.isText ? [...customFormats(features).values()] : [];
  const endsName = (ending: string): boolean =>
    fileName.toLowerCase().endsWith(`.${ending.toLowerCase()}`);
  const byName = custom.find(({ extensions }) => extensions?.some(endsName));
  // The last of the built-in formats takes any text.
  return byName ?? [...custom, ...builtInFormats.values()].find((each) => each.detects?.(file))!;
}
