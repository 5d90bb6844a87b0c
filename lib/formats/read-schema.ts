import { formats } from './formats';
import { GivenFile, type SchemaInput } from './given-file';
import { checkOption, type SchemaOptions } from './options';
import type { Schema } from './schema/schema';
import { SchemaFiles } from './schema/schema-files';

export type { SchemaFormat, SchemaOptions } from './options';

/** Reads a sample or a schema, in any of the formats. */
export function readSchema(input: SchemaInput, options: SchemaOptions = {}): Schema {
  const { format } = options;
  checkOption('format', format, Object.keys(formats));
  const file = new GivenFile(input, options.encoding);
  const files = new SchemaFiles(options.files);
  const entry = format
    ? formats[format]
    : Object.values(formats).find((each) => each.detects?.(file))!;
  const { warnings = [], ...schema } = entry.describe(file, options, files);
  warnings.push(...files.warnings(options.partial));
  return warnings.length ? { ...schema, warnings } : schema;
}
