// Both functions throw `NotFetched` for a pattern until the code that reads one has come.

import { patternsPart } from './patterns-part.auto';
import { currencyFormatter, generalFormatter, isCurrency } from './plain';
import type { Signs } from './signs';
import type { Formatter } from './types';

const currencies = new Map<string, Formatter>();

export function formatterOf(pattern: string): Formatter {
  if (pattern === 'General') return generalFormatter;
  if (!isCurrency(pattern)) return patternsPart.get(`The format “${pattern}”`).formatterOf(pattern);
  if (!currencies.has(pattern)) currencies.set(pattern, currencyFormatter(pattern));
  return currencies.get(pattern)!;
}

export function formatOther(value: unknown, pattern: string, signs: Signs): string | undefined {
  // A format that needs no part has no section for a date or a text.
  if (pattern === 'General' || isCurrency(pattern)) return undefined;
  return patternsPart.get().formatOther(value, pattern, signs);
}
