// CSV is split into rows here, and all that follows is the work of ../table. Its delimiter and its
// header are found anew in each document, so a mapping reads a file however that was saved.

import type { FormatEntry } from '../format';
import { describeCsv } from './describe';
import { csvReader } from './read';
import { csvWriter } from './write';

/** Any text is a table of at least one column, so this comes last. */
export const csv: FormatEntry = {
  detects: () => true,
  describe: ({ text }, options) => describeCsv(text, options),
  codec: { reader: csvReader, writer: csvWriter },
};

export const tsv: FormatEntry = {
  describe: ({ text }, options) => describeCsv(text, { ...options, delimiter: '\t' }),
};
