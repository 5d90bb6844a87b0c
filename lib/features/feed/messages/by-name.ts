// Fields are fed by name, but CSV and XML seldom come as an object of names and values. These are
// the other usual shapes, turned into that one.

import { mapObject } from 'underscore';
import { isPlainNumber } from '../../../formats/values/exact-number';
import type { Fields } from '../../../models/diagram/fields';
import { isRow, type Row } from '../../../models/diagram/rows/row';
import type { Reading } from './read';

const MOMENT = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d|$)/;

/** Lists of pairs are looked for in objects that lie this deep in a message. */
const DEEPEST = 8;

type IsNamed = (name: string) => boolean;

export const isRowList = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRow);

/** Attributes become plain members, and an element that only wraps a list becomes that list. */
function withoutMarkup(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutMarkup);
  if (!isRow(value)) return value;
  const members = Object.entries(value).map(([name, member]): [string, unknown] => [
    name === '#text' ? 'value' : name.replace(/^@/, ''),
    withoutMarkup(member),
  ]);
  const [only, other] = members;
  return !other && Array.isArray(only?.[1]) ? only[1] : Object.fromEntries(members);
}

/** A column that also holds words is read as text. Only what is a number beyond doubt becomes one. */
function typed(cell: unknown): unknown {
  if (typeof cell !== 'string') return cell ?? null;
  const numeral = /^-?\d+,\d{3}$/.test(cell) ? cell : cell.replace(',', '.');
  return isPlainNumber(numeral) && String(Number(numeral)) === numeral ? Number(numeral) : cell;
}

/** Rows that each hold a field's name and its value. */
function fromPairs(rows: Row[], isField: IsNamed, isCsv: boolean): Row | undefined {
  const columns = Object.keys(rows[0]!);
  const names = columns.find((column) => rows.some((row) => isField(String(row[column]))));
  const others = columns.filter((column) => column !== names);
  const values = others.length === 1 ? others[0] : others.find((each) => /^value$/i.test(each));
  if (names === undefined || values === undefined) return undefined;
  const pairs = rows.map((row) => [row[names], typed(row[values])]);
  // With no header, the first pair has been taken for one.
  if (isCsv && isField(names)) pairs.unshift([names, typed(values)]);
  return Object.fromEntries(pairs);
}

/** The latest row of a log. Some logs grow at the top, so the order alone cannot tell. */
function latestOf(rows: Row[]): Row {
  if (rows.length === 1) return rows[0]!;
  const timeIn = (cell: unknown): number =>
    MOMENT.test(String(cell)) ? Date.parse(String(cell).replace(' ', 'T')) : NaN;
  const isTime = (column: string): boolean => rows.every((row) => timeIn(row[column]));
  const [column, other] = Object.keys(rows[0]!).filter(isTime);
  if (column === undefined || other !== undefined) {
    const wayOut = 'Send one row, or one column of times such as 2026-03-04T10:00.';
    throw new Error(`It has ${rows.length} rows, and nothing tells which is the latest. ${wayOut}`);
  }
  return rows.reduce((best, row) => (timeIn(row[column]) >= timeIn(best[column]) ? row : best));
}

/**
 * A document whose members are named as fields and tables are. What fits no shape stays as it is.
 * `wanted` are more names that count as those of fields.
 */
export function byName(
  { document, format }: Reading,
  fields: Fields,
  tables: string[],
  wanted: readonly string[] = [],
): object {
  const isField: IsNamed = (name) => Boolean(fields.named(name)) || wanted.includes(name);
  const isTaken: IsNamed = (name) => tables.includes(name) || isField(name);
  const plain = format === 'xml' ? withoutRoot(document, fields, isTaken) : document;
  if (isRowList(plain)) {
    if (tables.length > 0) return plain;
    const namesFields = Object.keys(plain[0]!).some(isTaken);
    return (
      fromPairs(plain, isField, format === 'csv') ??
      (namesFields ? mapObject(latestOf(plain), typed) : plain)
    );
  }
  const pairsIn = (parent: object, prefix: string, depth: number): Row[] =>
    Object.entries(parent).flatMap(([name, member]): Row[] => {
      if (typeof member !== 'object' || isTaken(prefix + name)) return [];
      const own = isRowList(member) && fromPairs(member, isField, false);
      if (own) return [own];
      return isRow(member) && depth < DEEPEST
        ? pairsIn(member, `${prefix}${name}.`, depth + 1)
        : [];
    });
  const pairs = pairsIn(plain, '', 0);
  return pairs.length > 0 ? { ...Object.assign({}, ...pairs), ...plain } : plain;
}

/** The root element is left out, unless a field's name begins with it. */
function withoutRoot(document: object, fields: Fields, isTaken: IsNamed): object {
  const [root = '', content] = Object.entries(document)[0] ?? [];
  const inner = withoutMarkup(content);
  const isNamed =
    isTaken(root) || fields.some((field) => field.attributes.name.startsWith(`${root}.`));
  return isNamed || typeof inner !== 'object' || !inner ? { [root]: inner } : inner;
}
