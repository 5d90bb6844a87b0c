import { type Column, type Frame, type Series, fieldsOf, seriesOf } from '../frame';
import { textOf } from '../example';
import { affinity } from '../names';
import { call, fieldsIn } from '../terms';

const MOST_JOINS = 6;

/** The series of a frame, by the list that they lie in. */
export function listsOf(frame: Frame): Series[][] {
  const lists = new Map<string, Series[]>();
  for (const series of frame.once(seriesOf)) {
    const key = JSON.stringify(fieldsIn(series.list)[0]?.path);
    if (!lists.has(key)) lists.set(key, []);
    lists.get(key)!.push(series);
  }
  return [...lists.values()];
}

/** The fields of other lists, wherever a field here holds the key of one of their items. */
export function lookupsOf(frame: Frame): Column[] {
  const rows = frame.someRows;
  const joins: { key: Column; among: Series; list: Series[]; likeness: number }[] = [];
  for (const list of frame.once(listsOf)) {
    for (const among of list) {
      const keys = rows.map((row) => new Set(among.inRow(row).map(textOf)));
      if (!rows.every((row) => keys[row]!.size === among.inRow(row).length)) continue;
      frame.search.work.spend(frame.once(fieldsOf).length * rows.length);
      for (const key of frame.once(fieldsOf)) {
        const found = rows.filter((row) => key.text(row) && keys[row]!.has(key.text(row)));
        if (found.length * 2 <= rows.length || typeof key.inRow(found[0]!) === 'boolean') continue;
        const likeness = affinity(key.term, fieldsIn(among.term)[0]!.path);
        // A small number or two are found among the items of most lists.
        const distinct = [...new Set(found.map((row) => key.text(row)!))];
        if (likeness === 0 && distinct.join('').length < 3) continue;
        joins.push({ key, among, list, likeness: likeness + found.length / rows.length });
      }
    }
  }
  joins.sort((a, b) => b.likeness - a.likeness);
  return joins.slice(0, MOST_JOINS).flatMap(({ key, among, list }) => {
    const results = list.filter((series) => series !== among);
    return frame.columnsOf(results.map(({ term }) => call('lookup', key.term, among.term, term)));
  });
}

/** All the single values that a rule may start from. */
export const operandsOf = (frame: Frame): Column[] => [
  ...frame.once(fieldsOf),
  ...frame.once(lookupsOf),
];
