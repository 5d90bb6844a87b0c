import { splitFlags } from '../../base/regex-text';
import { safeRegex, type SafeRegex } from '../../base/safe-regex';

const KEPT = 100;
const compiled = new Map<string, SafeRegex>();

/** Whether a field's `pattern` matches the whole text. Many fields share a few patterns. */
export function fitsPattern(pattern: string, text: string): boolean {
  if (!compiled.has(pattern)) {
    if (compiled.size === KEPT) compiled.clear();
    const { source, flags } = splitFlags(pattern);
    compiled.set(pattern, safeRegex(`^(?:${source})$`, flags));
  }
  return compiled.get(pattern)!.test(text);
}
