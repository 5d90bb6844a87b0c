// A workbook is a ZIP archive of XML parts. One sheet of it is read into rows of text, as CSV would
// hold them, and all that follows is the work of ../table. A written workbook has one sheet.

import type { FormatEntry } from '../format';
import { isPacked } from '../text';
import { xlsxPart } from './part';

/** It takes in the files that only look like a workbook too, to say what to do with them. */
export const xlsx: FormatEntry = {
  detects: ({ bytes }) => bytes !== undefined && isPacked(bytes),
  describe: (file, options) => xlsxPart.get('A workbook').describeWorkbook(file, options),
  codec: {
    readBytes: (...given) => xlsxPart.get('A workbook').readWorkbook(...given),
    writeBytes: (...given) => xlsxPart.get('A workbook').writeWorkbook(...given),
  },
};
