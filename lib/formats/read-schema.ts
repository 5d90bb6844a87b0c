import { SvgWireError } from '../core/errors';
import { describeCsv } from './csv/describe';
import { readDocument } from './document';
import { describeJsonSchema } from './json-schema/describe';
import { isJsonSchema } from './json-schema/keywords';
import { describeJson } from './json/describe';
import { parseJson, startsAsJsonLines } from './json/parse';
import { checkOption, type ReadOptions } from './options';
import type { Format, Schema } from './schema';
import { SchemaFiles, schemaText, type SchemaInput } from './schema-files';
import { emptyFile } from './text';
import { describeXml } from './xml/describe';
import { parseXml } from './xml/parse';
import { isXsd } from './xsd/definition';
import { describeXsd } from './xsd/describe';
import { parseXsd } from './xsd/parse';

export type SchemaFormat = Format | 'tsv' | 'json-schema' | 'openapi' | 'xsd';

export interface SchemaOptions extends Pick<ReadOptions, 'encoding' | 'delimiter' | 'decimal'> {
  /** What the file is, where it is not to be detected. `json` and `xml` mean a sample. */
  format?: SchemaFormat;
  /** The definition or element that documents start with. For JSON it may be a pointer. */
  root?: string;
  /** The files that the schema refers to, by name or URL. Nothing is ever fetched. */
  files?: Record<string, SchemaInput> | Map<string, SchemaInput>;
  /** Goes on without files that are missing. What they define becomes a field of any type. */
  partial?: boolean;
}

type Reader = (text: string, options: SchemaOptions, files: SchemaFiles) => Schema;

const jsonSchema: Reader = (text, { root }, files) =>
  describeJsonSchema(parseJson(text), files, root);

const readers: Record<SchemaFormat, Reader> = {
  json: (text) => describeJson(parseJson(text), 'json'),
  jsonl: (text) =>
    describeJson(readDocument({ format: 'jsonl', root: 'any' }, text).value, 'jsonl'),
  csv: describeCsv,
  tsv: (text, options) => describeCsv(text, { ...options, delimiter: '\t' }),
  xml: (text) => describeXml(parseXml(text)),
  'json-schema': jsonSchema,
  openapi: jsonSchema,
  xsd: (text, { root }, files) => describeXsd(parseXsd(text), files, root),
};

const detecting: Reader = (text, options, files) => {
  if (/^\s*</.test(text)) {
    const root = parseXsd(text);
    return isXsd(root) ? describeXsd(root, files, options.root) : describeXml(root);
  }
  if (startsAsJsonLines(text)) return readers.jsonl(text, options, files);
  // A header such as `[id],[name]` is CSV. A comment or a fence before JSON is a fault of the JSON.
  if (/^\s*(\/[/*]|```json|\{|\[(?!(?!true|false|null)\p{L}[^\]\n]*\]))/u.test(text)) {
    const value = parseJson(text);
    return isJsonSchema(value)
      ? describeJsonSchema(value, files, options.root)
      : describeJson(value, 'json');
  }
  if (
    /^(---\s*$|(openapi|swagger|\$schema|properties):(\s|$))/m.test(text.slice(0, 1000)) &&
    !/^.*[,;\t]/.test(text)
  ) {
    throw new SvgWireError('bad-schema', 'The file is YAML, which is not read. Save it as JSON.');
  }
  return describeCsv(text, options);
};

/** Reads a sample (JSON, JSON Lines, CSV, XML) or a schema (JSON Schema, OpenAPI, XSD). */
export function readSchema(input: SchemaInput, options: SchemaOptions = {}): Schema {
  const { format } = options;
  checkOption('format', format, Object.keys(readers));
  const text = schemaText(input, options.encoding);
  if (!text.trim()) throw emptyFile();
  const files = new SchemaFiles(options.files);
  const { warnings = [], ...schema } = (format ? readers[format] : detecting)(text, options, files);
  warnings.push(...files.warnings(options.partial));
  return warnings.length ? { ...schema, warnings } : schema;
}
