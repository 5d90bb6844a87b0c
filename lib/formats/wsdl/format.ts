import type { FormatEntry } from '../format';
import { parseXml } from '../xml/parse';
import { rootName } from '../xml/root-name';
import { xsdPart } from '../xsd/part';
import { isWsdl } from './detect';

export const wsdl: FormatEntry = {
  detects: (file) =>
    /^(definitions|description)$/.test(rootName(file.text)) && isWsdl(file.parsed(parseXml)),
  describe: (file, options) => xsdPart.get('A WSDL').describeWsdl(file, options),
};
