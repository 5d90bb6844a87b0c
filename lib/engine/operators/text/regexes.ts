import { type SafeRegex, safeRegex } from '../../../base/safe-regex';
import { spend } from '../../program/meter';
import type { Definition } from '../definition';
import { edit, test } from '../everyday/text';

const compiled = /* @__PURE__ */ new Map<string, SafeRegex>();

/** A leading `(?i)` ignores case. */
function regexOf(pattern: string): SafeRegex {
  if (!compiled.has(pattern)) {
    spend(3000);
    if (compiled.size > 100) compiled.clear();
    const [start = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    compiled.set(pattern, safeRegex(pattern.slice(start.length), flags, spend));
  }
  return compiled.get(pattern)!;
}

export const regexes = {
  match: {
    ...test('pattern', (text, pattern) => regexOf(pattern).test(text)),
    aliases: 'matches regexMatch',
  },
  extract: edit(
    'pattern:text',
    (text: string, pattern: string) => {
      const match = regexOf(pattern).exec(text);
      return match?.[match.length > 1 ? 1 : 0];
    },
    'regexExtract',
  ),
  regexReplace: edit('pattern:text new:text', (text: string, pattern: string, fresh: string) =>
    regexOf(pattern).replace(text, fresh),
  ),
} satisfies Record<string, Definition>;
