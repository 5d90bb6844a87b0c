import type { FormatEntry } from '../format';
import { describeJson } from '../json/describe';
import { checkHasMapped } from '../values/trail';
import { looksLikeYaml } from './detect';
import { parseYaml } from './parse';
import { writeYaml } from './write';

export const yaml: FormatEntry = {
  detects: ({ text }) => looksLikeYaml(text),
  describe(file) {
    const { value, warnings, disputes } = file.parsed(parseYaml);
    const schema = describeJson(value, 'json');
    return {
      ...schema,
      format: 'yaml',
      warnings: [...warnings, ...disputes, ...(schema.warnings ?? [])],
    };
  },
  codec: {
    slots: true,
    read(_, text, { mapped, onWarning }) {
      const { value, warnings, disputes } = parseYaml(text);
      checkHasMapped(value, mapped);
      for (const warning of [...warnings, ...disputes]) onWarning?.(warning);
      return value;
    },
    write: (_, value, { indent = 2 }) => writeYaml(value, indent),
  },
};
