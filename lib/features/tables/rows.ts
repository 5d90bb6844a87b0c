import { hasOwn } from '../../base/built-ins';
import { cellOf, columnIn, isRow, type Row } from '../../models/diagram/rows/row';
import { asWritten } from '../../models/diagram/rows/written-rows';
import { isEmpty } from '../../models/diagram/empty';

/** The column of the keys where rows are given by key and the table names no other. */
const KEY = 'key';

const isList = (value: unknown): value is Row[] => Array.isArray(value) && value.some(isRow);

/** Rows from a list, or from an object of rows or of single values by their keys. */
export function toRows(given: unknown, key = KEY): Row[] | undefined {
  if (Array.isArray(given))
    return given.length === 0 || isList(given) ? given.filter(isRow) : undefined;
  if (!isRow(given)) return undefined;
  return Object.entries(given).map(([name, value]) => ({
    [key]: name,
    ...(isRow(value) ? value : { value }),
  }));
}

/** The member that a table's name means. `data.rooms` looks inside `data`. */
export const memberAt = (document: Row, name: string): unknown =>
  document[name] ?? (name.includes('.') ? cellOf(document, name) : undefined);

/** The list in a document that wraps one: that of the table's name, or else the first. */
export function listIn(document: unknown, name: string): Row[] | undefined {
  if (isList(document)) return document;
  if (!isRow(document)) return undefined;
  const members = Object.values(document);
  const own = [memberAt(document, name), ...members].find(isList);
  // Rows by key are all objects, and a list in one of those is only a cell.
  if (own || (members.length > 1 && members.every(isRow) && !isRow(document.data))) return own;
  const wrappers = [document.data, ...members].filter(isRow);
  return wrappers.map((each) => listIn(each, name)).find(Boolean);
}

/** Some cells, under the names that a row has for their columns. */
function speltAs(row: Row, cells: Row): Row {
  if (Object.keys(cells).every((name) => hasOwn(row, name))) return cells;
  const spelt = Object.entries(cells).map(([name, cell]) => [columnIn(row, name) ?? name, cell]);
  return Object.fromEntries(spelt);
}

/** The rows of one table by their keys, in the order that they first came. */
export class Rows {
  readonly byKey = new Map<string, Row>();
  /** The cells that were fed, which outlast a scene. */
  readonly fed = new Map<string, Row>();
  /** Other spellings of keys, as a feed may have. */
  private readonly aliases = new Map<string, string>();

  constructor(public keyColumn?: string) {}

  get all(): Row[] {
    return [...this.byKey.values()];
  }

  keyOf(row: Row): string | undefined {
    const key = cellOf(asWritten(row), this.keyColumn ?? KEY);
    if (isEmpty(key) || isRow(key)) return undefined;
    const written = String(key).trim();
    return this.aliases.get(written) ?? written;
  }

  withoutKey(row: Row): Row {
    const column = columnIn(row, this.keyColumn ?? KEY);
    return Object.fromEntries(Object.entries(row).filter(([name]) => name !== column));
  }

  /** Takes rows, of which the last with a key counts. Gives the keys that were repeated. */
  fill(rows: readonly Row[]): string[] {
    const repeated: string[] = [];
    for (const row of rows) {
      const key = this.keyOf(row);
      if (key === undefined) continue;
      if (this.byKey.has(key)) repeated.push(key);
      this.byKey.set(key, row);
    }
    return repeated;
  }

  /** Puts fed cells over those of the row with their key, or adds a row. Gives the key as known. */
  update(cells: Row): string | undefined {
    const key = this.keyOf(cells);
    if (key !== undefined) this.merge(key, cells, true);
    return key;
  }

  /** Makes one row of two whose keys have turned out to mean the same shape. */
  unite(key: string, other: string): void {
    this.merge(key, this.byKey.get(other)!, this.fed.has(other));
    this.byKey.delete(other);
    this.fed.delete(other);
    this.aliases.set(other, key);
  }

  private merge(key: string, cells: Row, isFed: boolean): void {
    const before = this.byKey.get(key) ?? {};
    // A key stays as it was first written.
    const keyed = this.byKey.get(key) ?? asWritten(cells);
    const keyColumn = columnIn(keyed, this.keyColumn ?? KEY);
    const changes = { ...speltAs(before, cells) };
    if (keyColumn !== undefined && hasOwn(changes, keyColumn))
      changes[keyColumn] = keyed[keyColumn];
    this.byKey.set(key, { ...before, ...changes });
    if (isFed) this.fed.set(key, { ...this.fed.get(key), ...changes });
  }
}
