// Values that stand in the input as they are, and those that stand nowhere in it.

import { addTo } from '../../../../base/add-to';
import type { Scalar } from '../../../../engine/program/term';
import { isNumber, readNumber } from '../../../../engine/values/convert';
import { isDate } from '../../../../engine/values/moment';
import { textOf } from '../example';
import { type Column, type Frame, fieldsOf } from '../frame';
import { isNamesake } from '../names';
import type { Finder, Guess, Question } from '../question';
import { call, literal } from '../terms';
import { lookupsOf } from './lookups';

/** Equal for values that a target may write alike, such as `12.50`, `"12.5"` and `"12,5"`. */
export function looseKey(value: unknown): unknown {
  const text = textOf(value)?.trim().toLowerCase();
  return String(readNumber(text?.replace(',', '.')) ?? text ?? '');
}

/** Gives the fields that hold about the same value in a row. */
function indexOf(frame: Frame): (row: number, value: unknown) => Column[] {
  const byRow = new Map<number, Map<unknown, Column[]>>();
  return (row, value) => {
    if (!byRow.has(row)) {
      const index = new Map<unknown, Column[]>();
      for (const column of frame.once(fieldsOf)) addTo(index, looseKey(column.inRow(row)), column);
      byRow.set(row, index);
    }
    return byRow.get(row)!.get(looseKey(value)) ?? [];
  };
}

export const copies: Finder = ({ frame, leaf, cases, witnesses }) => {
  const { row, wanted } = witnesses[0] ?? cases[0]!;
  const alike = frame.once(indexOf)(row, wanted);
  // The target may convert a value, as an XSD does a date. Any field is a copy of an empty one.
  const mayDiffer = witnesses.length === 0 || /date|time|boolean|any/.test(leaf.kind);
  const columns = mayDiffer ? frame.once(fieldsOf) : alike;
  const isLikely = ({ term }: Column): boolean =>
    witnesses.length > 0 || isNamesake(term, leaf.path);
  return columns.filter(isLikely).map(({ term }) => ({ term }));
};

export function scalarOf(value: unknown): Scalar {
  if (typeof value === 'object' && isNumber(value)) return { number: String(value) };
  return value as Scalar;
}

/** Whether a constant could as well be worked out from something that the records share. */
function mayVary({ frame, cases, witnesses }: Question): boolean {
  const rows = cases.slice(0, 12).map(({ row }) => row);
  const isShared = (column: Column): boolean =>
    rows.every((row) => column.text(row) && column.text(row) === column.text(rows[0]!));
  const text = witnesses[0]?.text ?? '';
  const isTruthOrTime = /^(true|false|yes|no|[yn01]?)$/i.test(text) || isDate(text);
  const { texts, leaves } = frame.search.input;
  const isInInput = texts.has(text) || leaves.some((path) => path.includes(text));
  return cases.length < 3 || isTruthOrTime || isInInput || frame.once(fieldsOf).some(isShared);
}

/** A value that is seen once shows nothing of whether it is fixed. */
export const constants: Finder = (question) => {
  const { cases, witnesses } = question;
  const { wanted } = cases[0]!;
  if (witnesses.length > 1 || (textOf(wanted) === undefined && wanted !== null)) return [];
  const term = literal(scalarOf(wanted));
  if (cases.length === 1) return [{ term, isMemorised: true }];
  return [{ term, penalty: 0.1, doubt: mayVary(question) ? 'constant' : undefined }];
};

/** The number of an item in its loop, and values of another list that a key leads to. */
export function* reached({ frame, witnesses }: Question): Iterable<Guess> {
  const [witness] = witnesses;
  if (!witness) return;
  if (frame.loops.length > 0) yield { term: call('index') };
  for (const column of frame.once(lookupsOf)) {
    if (looseKey(column.inRow(witness.row)) === looseKey(witness.wanted))
      yield { term: column.term };
  }
}
