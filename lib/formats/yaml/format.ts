import { SvgWireError } from '../../core/errors';
import type { FormatEntry } from '../format';

export const yaml: FormatEntry = {
  detects: ({ text }) =>
    /^(---\s*$|(openapi|swagger|\$schema|properties):(\s|$))/m.test(text.slice(0, 1000)) &&
    !/^.*[,;\t]/.test(text),
  describe() {
    throw new SvgWireError('bad-schema', 'The file is YAML, which is not read. Save it as JSON.');
  },
};
