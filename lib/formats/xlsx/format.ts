import type { FormatEntry } from '../format';
import { isPacked } from '../text';
import { notWorkbook } from './other-files';
import { describeWorkbook, readWorkbook } from './read';
import { writeWorkbook } from './write';

/** It takes in the files that only look like a workbook too, to say what to do with them. */
export const xlsx: FormatEntry = {
  detects: ({ bytes }) => bytes !== undefined && isPacked(bytes),
  describe({ bytes }, options) {
    if (!bytes) throw notWorkbook();
    return describeWorkbook(bytes, options);
  },
  codec: { readBytes: readWorkbook, writeBytes: writeWorkbook },
};
