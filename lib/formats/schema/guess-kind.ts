import { isPlainNumber } from '../values/exact-number';
import type { LeafKind } from './schema';

const isoDay = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/;
const isoClock = /^T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?$/;

/** The kind of a sample's texts, where numbers and booleans have a spelling of their own. */
export function guessStringKind(texts: string[]): LeafKind {
  const filled = texts.filter(Boolean);
  if (!filled.length || !filled.every((text) => isoDay.test(text))) return 'string';
  if (filled.every((text) => text.length === 10)) return 'date';
  return filled.every((text) => isoClock.test(text.slice(10))) ? 'datetime' : 'string';
}

/** The kind of a sample's texts, in a format where everything is text. */
export function guessKind(texts: string[], isNumber = isPlainNumber): LeafKind {
  const filled = texts.map((text) => text.trim()).filter(Boolean);
  if (!filled.length) return 'string';
  if (filled.every((text) => isNumber(text))) return 'number';
  return filled.every((text) => /^(true|false)$/i.test(text)) ? 'boolean' : guessStringKind(filled);
}
