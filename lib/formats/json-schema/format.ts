import type { FormatEntry } from '../format';
import type { GivenFile } from '../given-file';
import { parseJson, startsAsJson } from '../json/parse';
import { isMembers, type Value } from '../values/value';
import { looksLikeYaml } from '../yaml/detect';
import { parseYaml } from '../yaml/parse';
import { describeJsonSchema } from './describe';
import { isJsonSchema } from './keywords';

const isYaml = ({ text }: GivenFile): boolean => !startsAsJson(text) || looksLikeYaml(text);

function topOf(file: GivenFile): Value {
  if (!isYaml(file)) return file.parsed(parseJson);
  const { value } = file.parsed(parseYaml);
  if (!isMembers(value)) return value;
  // Without quotes, the version in `swagger: 2.0` is a number.
  const key = ['openapi', 'swagger'].find((name) => typeof value[name]?.valueOf() === 'number');
  return key ? { ...value, [key]: String(value[key]) } : value;
}

export const openApi: FormatEntry = {
  describe(file, { root }, files) {
    if (isYaml(file)) files.warn(file.parsed(parseYaml).warnings);
    return describeJsonSchema(topOf(file), files, root, files.nameOf(file.text));
  },
};

export const jsonSchema: FormatEntry = {
  detects: (file) =>
    (startsAsJson(file.text) || looksLikeYaml(file.text)) && isJsonSchema(topOf(file)),
  describe: openApi.describe,
};
