// YAML holds the same values as JSON, so its samples are described as JSON's are. js-yaml reads the
// syntax (events.ts), and compose.ts makes the values, with every digit and within the limits.

import type { FormatEntry } from '../format';
import { describeJson } from '../json/describe';
import { checkHasMapped } from '../values/trail';
import { looksLikeYaml } from './detect';
import { yamlPart } from './part';

export const yaml: FormatEntry = {
  detects: ({ text }) => looksLikeYaml(text),
  describe(file) {
    const { value, warnings, disputes } = file.parsed(yamlPart.get('YAML').parseYaml);
    return { ...describeJson(value, 'yaml'), warnings: [...warnings, ...disputes] };
  },
  codec: {
    slots: true,
    read(_schema, text, { mapped, onWarning }) {
      const { value, warnings, disputes } = yamlPart.get('YAML').parseYaml(text);
      checkHasMapped(value, mapped);
      for (const warning of [...warnings, ...disputes]) onWarning?.(warning);
      return value;
    },
    write: (_schema, value, { indent = 2 }) => yamlPart.get('YAML').writeYaml(value, indent),
  },
};
