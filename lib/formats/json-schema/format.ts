import type { FormatEntry } from '../format';
import { parseJson, startsAsJson } from '../json/parse';
import { describeJsonSchema } from './describe';
import { isJsonSchema } from './keywords';

export const openApi: FormatEntry = {
  describe: (file, { root }, files) => describeJsonSchema(file.parsed(parseJson), files, root),
};

export const jsonSchema: FormatEntry = {
  detects: (file) => startsAsJson(file.text) && isJsonSchema(file.parsed(parseJson)),
  describe: openApi.describe,
};
