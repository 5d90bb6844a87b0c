import type { FormatEntry } from '../format';
import { rootName } from '../xml/root-name';
import { parseXml } from '../xml/parse';
import { describeWsdl, isWsdl } from './describe';

export const wsdl: FormatEntry = {
  detects: (file) =>
    /^(definitions|description)$/.test(rootName(file.text)) && isWsdl(file.parsed(parseXml)),
  describe: (file, { root }, files) => describeWsdl(file.parsed(parseXml), files, root),
};
