import type { FormatEntry } from '../format';
import { startsAsJson } from '../json/parse';
import { looksLikeYaml } from '../yaml/detect';
import { isJsonSchema } from './keywords';
import { jsonSchemaPart } from './part';
import { topOf } from './top';

export const jsonSchema: FormatEntry = {
  detects: (file) =>
    (startsAsJson(file.text) || looksLikeYaml(file.text)) && isJsonSchema(topOf(file).top),
  describe: (file, options) =>
    jsonSchemaPart.get('A JSON Schema').describeJsonSchema(file, options),
};

/** Another name for the same, since `jsonSchema` detects and reads OpenAPI too. */
export const openApi: FormatEntry = { describe: jsonSchema.describe };
