import type { FormatEntry } from '../format';
import type { Schema } from '../schema/schema';
import { rootName } from '../xml/root-name';
import type { Tag } from '../xml/tag';
import { withVersions } from '../xml/versions';
import { isXsd } from './definition';
import { describeXsd } from './describe';
import { parseXsd } from './parse';

export const xsd: FormatEntry = {
  detects: (file) => rootName(file.text) === 'schema' && isXsd(file.parsed(parseXsd)),
  describe(file, options, files) {
    const describe = (top: Tag): Schema => describeXsd(top, files, options.root);
    return withVersions(describe(file.parsed(parseXsd)), options, (text) =>
      describe(parseXsd(text)),
    );
  },
};
