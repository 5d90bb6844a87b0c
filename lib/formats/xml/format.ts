import type { FormatEntry } from '../format';
import { describeXml } from './describe';
import { parseXml } from './parse';
import { readXml } from './read';
import { writeXml } from './write';

export const xml: FormatEntry = {
  detects: ({ text }) => /^\s*</.test(text),
  describe: ({ text }) => describeXml(parseXml(text)),
  codec: { read: readXml, write: writeXml, slots: true },
};
