// An object whose fields are named by values of the input, as in `{"DE": 49, "FR": 33}`.

import { lastOf } from '../../../../base/built-ins';
import { printTerm } from '../../../../engine/formula/print';
import type { Term } from '../../../../engine/program/term';
import type { Value } from '../../../../formats/values/value';
import { textOf } from '../example';
import { type Frame, type Series, fieldsOf, seriesOf } from '../frame';
import type { Case } from '../question';
import { call } from '../terms';

const MOST_KEYS = 3;

/** What gives the names, and the value that is wanted under each. */
export interface Keys {
  term: Term;
  frame: Frame;
  cases: Case<Value>[];
}

/** Whether a field's name is a value of the input, and not the name of one of its fields. */
export function dataNamesOf({ search }: Frame): (name: string) => boolean {
  const { leaves, texts } = search.input;
  const names = new Set(leaves.map(lastOf));
  return (name) => name !== '' && texts.has(name) && !names.has(name);
}

const isOfValues = ({ term, list }: Series): boolean => printTerm(term) === printTerm(list);

export function keysFor(frame: Frame, cases: Case<Map<string, Value>>[]): Keys[] {
  const rows = cases.map(({ row }) => row);
  const single = frame
    .once(fieldsOf)
    .filter((column) =>
      cases.every(({ row, wanted }) => wanted.size === 1 && wanted.has(column.text(row)!)),
    )
    .map(({ term }) => {
      const inner = cases.map(({ row, wanted }) => ({ row, wanted: [...wanted.values()][0] }));
      return { term, frame, cases: inner };
    });

  const several = frame.once(seriesOf).flatMap((series): Keys[] => {
    const givesNames = ({ row, wanted }: (typeof cases)[number]): boolean => {
      const names = new Set(series.inRow(row).map(textOf));
      return names.size === wanted.size && [...wanted.keys()].every((name) => names.has(name));
    };
    if (!cases.every(givesNames)) return [];
    const repeats = cases.some(({ row, wanted }) => series.inRow(row).length > wanted.size);
    const group = call('group', series.list, series.term);
    const isAsLong = (other: Series): boolean =>
      other !== series && rows.every((row) => other.inRow(row).length === series.inRow(row).length);
    const beside = frame.once(seriesOf).filter((other) => isOfValues(other) && isAsLong(other));
    const zips = isOfValues(series)
      ? beside.map((other) => call('each', call('zip', series.term, other.term), series.term))
      : [];
    return (repeats ? [group] : [series.term, ...zips.slice(0, 1), group]).flatMap((term) => {
      const walked = frame.walk(term, rows);
      const name = walked?.frame.column(series.term);
      if (!walked || !name) return [];
      const inner = cases.flatMap(({ row, wanted }) =>
        walked.items.get(row)!.map((item) => ({ row: item, wanted: wanted.get(name.text(item)!) })),
      );
      return { term, frame: walked.frame, cases: inner };
    });
  });
  return [...single, ...several].slice(0, MOST_KEYS);
}
