// JSON and JSON Lines. Both are parsed by the browser's own parser, and keep every digit of a number.

import type { FormatEntry } from '../format';
import { checkLines } from '../limits';
import { checkHasMapped } from '../values/trail';
import type { Value } from '../values/value';
import { describeJson } from './describe';
import { parseJson, startsAsJson, startsAsJsonLines } from './parse';
import { jsonLinesReader } from './read-lines';
import { writeJson } from './write';

export const json: FormatEntry = {
  detects: ({ text }) => startsAsJson(text),
  describe: (file) => describeJson(file.parsed(parseJson), 'json'),
  codec: {
    slots: true,
    read(_schema, text, { mapped }) {
      const value = parseJson(text);
      checkHasMapped(value, mapped);
      return value;
    },
    write: (_schema, value, { indent = 2 }) => `${writeJson(value, indent)}\n`,
  },
};

function recordsOf(text: string): Value[] {
  checkLines(text);
  const records: Value[] = [];
  const fault = (error: unknown): never => {
    throw error;
  };
  const reader = jsonLinesReader({ record: (value) => records.push(value), fault }, {});
  reader.push(text);
  reader.end();
  return records;
}

export const jsonLines: FormatEntry = {
  detects: ({ text }) => startsAsJsonLines(text),
  describe: ({ text }) => describeJson(recordsOf(text), 'jsonl'),
  codec: {
    reader: (_schema, sink, options) => jsonLinesReader(sink, options),
    writer: () => ({
      write: (items) => items.map((item) => `${writeJson(item, 0)}\n`).join(''),
      end: () => '',
    }),
  },
};
