import { ExactNumber } from '../../formats/values/exact-number';
import { spend } from '../program/meter';
import type { RunOptions } from '../options';
import { isBlank, isNothing, isNumber, plainNumber, readNumber, toNumber, toText } from './convert';
import { type Decimal, order, withFiner } from './decimal';
import { checkNesting } from './fault';
import { exactInstant, isDate, readClock, toMoment } from './moment';
import { placeBoth } from './zones';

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
  if (typeof a === 'string' ? a === spellingOf(b) : typeof b === 'string' && b === spellingOf(a))
    return true;
  if (!isNumber(a) && !isNumber(b)) return keyOf(a) === keyOf(b);
  // Beside a number a ticked box is 1, as it is in arithmetic.
  const counted = (value: unknown): unknown =>
    typeof value === 'boolean' ? Number(value) : (plainNumber(value) ?? value);
  return keyOf(counted(a)) === keyOf(counted(b));
}

/** What a value is ordered by: its rank (numbers, instants, text, nothing), then itself. */
export type SortKey = [rank: number, value: Decimal | string];

export function sortKey(value: unknown): SortKey {
  if (isNothing(value) || isBlank(value)) return [3, 0];
  const number = plainNumber(value);
  if (number !== undefined) return [0, number];
  const text = toText(value);
  if (!/^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/.test(text)) return [2, text];
  const instant = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  if (Number.isNaN(instant)) return [2, text];
  const finer = /\.\d{3}(\d{1,30})/.exec(text)?.[1];
  return [1, finer ? withFiner(instant, finer) : instant];
}

/** Text goes by code unit, so the order is the same on every machine. */
export function compareKeys([rankA, a]: SortKey, [rankB, b]: SortKey): number {
  if (rankA !== rankB) return rankA - rankB;
  return typeof a === 'string' ? Number(a > b) - Number(a < b) : order(a, b as Decimal);
}

/** The order of two times or of two dates, in any spelling that + and - read. */
function compareTimes(a: unknown, b: unknown, options: RunOptions): number | undefined {
  const [first, second] = [readClock(a), readClock(b)];
  if (first !== undefined && second !== undefined) return order(first, second);
  // One that is ambiguous is an error only beside another date.
  if (!isDate(a) || !isDate(b)) return undefined;
  const [x, y] = placeBoth(toMoment(a, options), toMoment(b, options), options.timeZone);
  return order(exactInstant(x), exactInstant(y));
}

/** -1, 0 or 1. A number compares only with a number. */
export function compare(a: unknown, b: unknown, options: RunOptions = {}): number {
  if (isNumber(a) || isNumber(b)) return compareKeys([0, toNumber(a)], [0, toNumber(b)]);
  const [x, y] = [sortKey(a), sortKey(b)];
  const areIsoInUtc = x[0] === 1 && y[0] === 1 && !options.timeZone;
  const byTime = x[0] > 0 && y[0] > 0 && !areIsoInUtc ? compareTimes(a, b, options) : undefined;
  if (byTime !== undefined) return byTime;
  if (x[0] === y[0]) return compareKeys(x, y);
  const [m, n] = [readNumber(a), readNumber(b)];
  if (m !== undefined && n !== undefined) return compareKeys([0, m], [0, n]);
  return compareKeys([2, toText(a)], [2, toText(b)]);
}
