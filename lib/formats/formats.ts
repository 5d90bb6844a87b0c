import { csv, tsv } from './csv/format';
import type { FormatEntry } from './format';
import { jsonSchema, openApi } from './json-schema/format';
import { json, jsonLines } from './json/format';
import type { SchemaFormat } from './options';
import { wsdl } from './wsdl/format';
import { xlsx } from './xlsx/format';
import { xml } from './xml/format';
import { xsd } from './xsd/format';
import { yaml } from './yaml/format';

/** Every format by its name. A file is of the first that detects it. */
export const formats: Readonly<Record<SchemaFormat, FormatEntry>> = {
  xlsx,
  xsd,
  wsdl,
  xml,
  jsonl: jsonLines,
  'json-schema': jsonSchema,
  openapi: openApi,
  yaml,
  json,
  tsv,
  csv,
};
