import type { FormatEntry } from '../format';
import { rootName } from '../xml/root-name';
import { isXsd } from './definition';
import { describeXsd } from './describe';
import { parseXsd } from './parse';

export const xsd: FormatEntry = {
  detects: (file) => rootName(file.text) === 'schema' && isXsd(file.parsed(parseXsd)),
  describe: (file, { root }, files) => describeXsd(file.parsed(parseXsd), files, root),
};
