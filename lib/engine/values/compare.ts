import { ExactNumber } from '../../formats/values/exact-number';
import { spend } from '../program/meter';
import type { RunOptions } from '../options';
import { isBlank, isNothing, isNumber, plainNumber, readNumber, toNumber, toText } from './convert';
import { type Decimal, order, withFiner } from './decimal';
import { checkNesting } from './fault';
import { dates } from './get-dates';

/** Equal for values that count as one in a group or a lookup: `12`, `12.0` and `"12"` do. */
export function keyOf(value: unknown): unknown {
  if (typeof value === 'string' || isNothing(value)) return value;
  if (isNumber(value)) return String(toNumber(value));
  return typeof value === 'object' && !(value instanceof Date) ? treeKey(value, 0) : toText(value);
}

/** An XSD's number `007` is equal to 7, and also to the text that it was written as. */
const spellingOf = (value: unknown): string | undefined =>
  value instanceof ExactNumber ? value.spelling : undefined;

/** The keys that an index files a value under. */
export function keysOf(value: unknown): unknown[] {
  const spelling = spellingOf(value);
  return spelling === undefined ? [keyOf(value)] : [keyOf(value), spelling];
}

/** The key to ask an index for. */
export function keyIn(index: Map<unknown, unknown>, value: unknown): unknown {
  const spelling = spellingOf(value);
  return spelling !== undefined && index.has(spelling) ? spelling : keyOf(value);
}

/** The key of an object or a list, whatever the order of its members. */
function treeKey(value: unknown, depth: number): string {
  if (typeof value === 'object' && value && !isNumber(value) && !(value instanceof Date)) {
    checkNesting(value, depth);
    const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    const keys = entries.map(([name, inner]) => treeKey(name, 0) + treeKey(inner, depth + 1));
    return `${Array.isArray(value) ? '[' : '{'}${keys.join()})`;
  }
  const key = JSON.stringify(keyOf(value) ?? null);
  spend(1 + key.length / 4);
  return key;
}

export function equal(a: unknown, b: unknown): boolean {
  if (typeof a === typeof b && typeof a !== 'object') return a === b;
  if (typeof a === 'string' && a === spellingOf(b)) return true;
  if (typeof b === 'string' && b === spellingOf(a)) return true;
  if (!isNumber(a) && !isNumber(b)) return keyOf(a) === keyOf(b);
  // Beside a number a ticked box is 1, as it is in arithmetic.
  const counted = (value: unknown): unknown =>
    typeof value === 'boolean' ? Number(value) : (plainNumber(value) ?? value);
  return keyOf(counted(a)) === keyOf(counted(b));
}

/** The order of the kinds of value in a sorted list. */
const ranks = { number: 0, instant: 1, text: 2, nothing: 3 };

/** What a value is ordered by: the rank of its kind, and then itself. */
interface SortKey {
  rank: number;
  value: Decimal | string;
}

/** The milliseconds since 1970 of a date in ISO 8601. One with no offset counts as UTC. */
function isoInstant(text: string): Decimal | undefined {
  if (!/^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/.test(text)) return undefined;
  const instant = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  if (Number.isNaN(instant)) return undefined;
  const finer = /\.\d{3}(\d{1,30})/.exec(text)?.[1];
  return finer ? withFiner(instant, finer) : instant;
}

export function sortKey(value: unknown): SortKey {
  if (isNothing(value) || isBlank(value)) return { rank: ranks.nothing, value: 0 };
  const number = plainNumber(value);
  if (number !== undefined) return { rank: ranks.number, value: number };
  const text = toText(value);
  const instant = isoInstant(text);
  if (instant !== undefined) return { rank: ranks.instant, value: instant };
  return { rank: ranks.text, value: text };
}

/** Text goes by code unit, so the order is the same on every machine. */
export function compareTexts(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function compareKeys(a: SortKey, b: SortKey): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  if (typeof a.value === 'string') return compareTexts(a.value, b.value as string);
  return order(a.value, b.value as Decimal);
}

/** Every date and every time has one. */
const hasDigit = (value: unknown): boolean => /\d/.test(toText(value));

/** -1, 0 or 1. A number compares only with a number. */
export function compare(a: unknown, b: unknown, options: RunOptions = {}): number {
  if (isNumber(a) || isNumber(b)) return order(toNumber(a), toNumber(b));
  const [x, y] = [sortKey(a), sortKey(b)];
  const areIsoInUtc = x.rank === ranks.instant && y.rank === ranks.instant && !options.timeZone;
  const mayBeTimes = x.rank !== ranks.number && y.rank !== ranks.number && !areIsoInUtc;
  const byTime =
    mayBeTimes && [a, b].every(hasDigit) ? dates().compareTimes(a, b, options) : undefined;
  if (byTime !== undefined) return byTime;
  if (x.rank === y.rank) return compareKeys(x, y);
  // A code such as 012 sorts as text, but beside 9 it is a number.
  const [first, second] = [readNumber(a), readNumber(b)];
  if (first !== undefined && second !== undefined) return order(first, second);
  return compareTexts(toText(a), toText(b));
}
