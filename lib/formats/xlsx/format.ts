import { SvgWireError } from '../../core/errors';
import type { FormatEntry } from '../format';

export const xlsx: FormatEntry = {
  describe() {
    throw new SvgWireError(
      'not-text',
      'The file is a workbook. Save its data as CSV, JSON or XML.',
    );
  },
};
