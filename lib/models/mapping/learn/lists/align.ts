// Pairs the items of a list in the output with those of a list in the input, by the values that
// they share. What is left out then shows a filter, and what has moved shows a sort.

import { addTo } from '../../../../base/add-to';
import { type Value, isMembers } from '../../../../formats/values/value';
import { textOf } from '../example';
import { type Column, type Walked, fieldsOf } from '../frame';
import type { Case } from '../question';
import { looseKey } from '../values/copies';

const MOST_KEYS = 60;
const MOST_CELLS = 20_000;
/** A value that more items share than this tells little of which is which. */
const MOST_SHARERS = 50;

/** The values of an item, and the words in them. */
export function keysIn(value: Value, keys = new Set<unknown>()): Set<unknown> {
  if (keys.size > MOST_KEYS) return keys;
  const inner = isMembers(value) ? Object.values(value) : value;
  if (Array.isArray(inner)) for (const each of inner) keysIn(each, keys);
  const text = textOf(value);
  const words = text?.match(/[\p{L}\p{N}]+(\.\d+)?/gu)?.slice(0, 8) ?? [];
  for (const each of text ? [text, ...words] : []) keys.add(looseKey(each));
  return keys;
}

interface Alignment {
  /** For each case, the row inside the loop that each of its items came from. */
  rows: number[][];
  /** How many values an item shares with its row, on average. */
  likeness: number;
}

function pair(items: Value[], rows: number[], columns: Column[]): [number[], number] | undefined {
  const holders = new Map<unknown, number[]>();
  for (const row of rows) {
    const keys = new Set(columns.flatMap((column) => [...keysIn(column.text(row))]));
    for (const key of keys) addTo(holders, key, row);
  }
  const free = new Set(rows);
  const paired: number[] = [];
  let shared = 0;
  for (const item of items) {
    const votes = new Map<number, number>();
    for (const key of keysIn(item)) {
      const sharers = holders.get(key) ?? [];
      const some = sharers.length > MOST_SHARERS ? [] : sharers.filter((row) => free.has(row));
      for (const row of some) votes.set(row, (votes.get(row) ?? 0) + 1 / Math.sqrt(sharers.length));
    }
    const [best] = [...votes].sort(([a, aVotes], [b, bVotes]) => bVotes - aVotes || a - b);
    if (!best) return undefined;
    free.delete(best[0]);
    paired.push(best[0]);
    shared += best[1];
  }
  return [paired, shared];
}

/** Nothing, if some item has nothing in common with any that is left. */
export function align({ frame, items }: Walked, cases: Case<Value[]>[]): Alignment | undefined {
  const columns = frame.once(fieldsOf);
  const rows: number[][] = [];
  let shared = 0;
  for (const { row, wanted } of cases) {
    const own = items.get(row)!;
    frame.search.work.spend(own.length * columns.length * 20);
    const varies = (column: Column): boolean =>
      own.length === 1 || own.some((each) => column.inRow(each) !== column.inRow(own[0]!));
    const varying = columns.filter(varies).slice(0, Math.max(4, MOST_CELLS / own.length));
    const paired = pair(wanted, own, varying.length > 0 ? varying : columns);
    if (!paired) return undefined;
    rows.push(paired[0]);
    shared += paired[1];
  }
  return { rows, likeness: shared / Math.max(1, rows.flat().length) };
}
