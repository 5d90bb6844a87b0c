import type { FormatEntry } from '../format';
import { xml } from '../xml/format';

export const wsdl: FormatEntry = { describe: xml.describe };
