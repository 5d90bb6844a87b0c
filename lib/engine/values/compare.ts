import { isMembers } from '../../formats/value';
import { isBlank, isNothing, isNumber, plainNumber, readNumber, toNumber, toText } from './convert';
import { type Decimal, order } from './decimal';

/** Equal for values that count as one in a group or a lookup: `12`, `12.0` and `"12"` do. */
export function keyOf(value: unknown): unknown {
  if (typeof value === 'string' || isNothing(value)) return value;
  if (isNumber(value)) return String(toNumber(value));
  if (Array.isArray(value)) return JSON.stringify(value.map(keyOf));
  if (!isMembers(value) || value instanceof Date) return toText(value);
  const names = Object.keys(value).sort();
  return JSON.stringify({ names, values: names.map((name) => keyOf(value[name])) });
}

export function equal(a: unknown, b: unknown): boolean {
  if (typeof a === typeof b && typeof a !== 'object') return a === b;
  const numeric = isNumber(a) || isNumber(b);
  return numeric
    ? keyOf(plainNumber(a) ?? a) === keyOf(plainNumber(b) ?? b)
    : keyOf(a) === keyOf(b);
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
  return Number.isNaN(instant) ? [2, text] : [1, instant];
}

/** Text goes by code unit, so the order is the same on every machine. */
export function compareKeys([rankA, a]: SortKey, [rankB, b]: SortKey): number {
  if (rankA !== rankB) return rankA - rankB;
  return typeof a === 'string' ? Number(a > b) - Number(a < b) : order(a, b as Decimal);
}

/** -1, 0 or 1. A number compares only with a number. */
export function compare(a: unknown, b: unknown): number {
  if (isNumber(a) || isNumber(b)) return compareKeys([0, toNumber(a)], [0, toNumber(b)]);
  const [x, y] = [sortKey(a), sortKey(b)];
  if (x[0] === y[0]) return compareKeys(x, y);
  const [m, n] = [readNumber(a), readNumber(b)];
  if (m !== undefined && n !== undefined) return compareKeys([0, m], [0, n]);
  return compareKeys([2, toText(a)], [2, toText(b)]);
}
