import type { Bytes } from '../core/decode';
import { describeCsv } from './csv/describe';
import { describeJson } from './json/describe';
import { parseJson, startsAsJsonLines } from './json/parse';
import { readDocument } from './document';
import type { Schema } from './schema';
import { readText } from './text';
import { describeXml } from './xml/describe';
import { parseTags } from './xml/parse';

export function readSchema(input: string | Bytes, options: { format?: string } = {}): Schema {
  const text = readText(input);
  if (/^\s*</.test(text)) return describeXml(parseTags(text).root);
  if (options.format === 'jsonl' || startsAsJsonLines(text)) {
    return describeJson(readDocument({ format: 'jsonl', root: 'any' }, text).value, 'jsonl');
  }
  return /^\s*[{[]/.test(text) ? describeJson(parseJson(text), 'json') : describeCsv(text, {});
}
