import { splitFlags } from '../../base/regex-text';
import { regexPart } from '../../base/safe-regex/part';
import type { SafeRegex } from '../../base/safe-regex/search';

const KEPT = 100;
const compiled = new Map<string, SafeRegex>();

/** Whether a field's `pattern` matches the whole text. Many fields share a few patterns. */
export function fitsPattern(pattern: string, text: string): boolean {
  if (!compiled.has(pattern)) {
    if (compiled.size === KEPT) compiled.clear();
    const { source, flags } = splitFlags(pattern);
    const { safeRegex } = regexPart.get('The setting “pattern”');
    compiled.set(pattern, safeRegex(`^(?:${source})$`, flags));
  }
  return compiled.get(pattern)!.test(text);
}
