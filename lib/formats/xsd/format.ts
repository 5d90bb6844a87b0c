import type { FormatEntry } from '../format';
import { rootName } from '../xml/root-name';
import { isXsd, parseXsd } from './parse';
import { xsdPart } from './part';

export const xsd: FormatEntry = {
  detects: (file) => rootName(file.text) === 'schema' && isXsd(file.parsed(parseXsd)),
  describe: (file, options) => xsdPart.get('An XSD').describeXsd(file, options),
};
