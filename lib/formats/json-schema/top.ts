// A JSON Schema may be written in JSON or in YAML.

import type { GivenFile } from '../given-file';
import { parseJson, startsAsJson } from '../json/parse';
import { isMembers, type Value } from '../values/value';
import { looksLikeYaml } from '../yaml/detect';
import { yamlPart } from '../yaml/part';

/** The whole of a file, and what parsing it had to say. */
export function topOf(file: GivenFile): { top: Value; warnings: string[] } {
  const isJson = startsAsJson(file.text) && !looksLikeYaml(file.text);
  if (isJson) return { top: file.parsed(parseJson), warnings: [] };
  const { value, warnings } = file.parsed(yamlPart.get('YAML').parseYaml);
  return { top: withVersionAsText(value), warnings };
}

/** Without quotes, the version in `swagger: 2.0` is a number. */
function withVersionAsText(top: Value): Value {
  if (!isMembers(top)) return top;
  const key = ['openapi', 'swagger'].find((name) => typeof top[name]?.valueOf() === 'number');
  return key ? { ...top, [key]: String(top[key]) } : top;
}
