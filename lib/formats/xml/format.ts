import type { FormatEntry } from '../format';
import { describeXml } from './describe';
import { parseXml } from './parse';
import { readXml } from './read';
import { withVersions } from './versions';
import { writeXml } from './write/write';

export const xml: FormatEntry = {
  detects: ({ text }) => /^\s*</.test(text),
  describe: ({ text }, options) =>
    withVersions(describeXml(parseXml(text)), options, (other) => describeXml(parseXml(other))),
  codec: { read: readXml, write: writeXml, slots: true },
};
