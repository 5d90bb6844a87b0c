import { hasOwn } from '../../../base/built-ins';

/** A row of a table: its cells by the names of their columns. */
export type Row = Readonly<Record<string, unknown>>;

/** Where a cell is. */
export interface CellPlace {
  table: string;
  key: string;
  column: string;
}

/** Some cells that were fed, as the fields' event `fed:row` gives them. */
export interface FedRow {
  table: string;
  key: string;
  cells: Row;
  /** The name of the row's field, if it has one. */
  fieldName?: string;
}

/** What was read for a table. */
export interface Records {
  document?: unknown;
  /** Where all cells were read as text: the rows with their numbers. */
  typed?(keyColumn?: string): Row[];
  warnings?: string[];
}

export const isRow = (value: unknown): value is Row =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

export const isSameColumn = (one: string, other: string): boolean =>
  one.toLowerCase() === other.toLowerCase();

/** The names of all columns, in the order that they first come. A row may lack some. */
export const columnsOf = (rows: readonly Row[]): string[] => [
  ...new Set(rows.flatMap((row) => Object.keys(row))),
];

/** The row's own spelling of a column's name, which may differ in case. */
export function columnIn(row: Row, name: string): string | undefined {
  if (hasOwn(row, name)) return name;
  return Object.keys(row).find((column) => isSameColumn(column, name));
}

/** A cell, or `undefined` if there is no such column. `air.temp` looks inside the cell `air`. */
export function cellOf(row: Row, name: string): unknown {
  const column = columnIn(row, name);
  if (column !== undefined) return row[column] ?? null;
  const dot = name.indexOf('.');
  const outer = dot > 0 ? cellOf(row, name.slice(0, dot)) : undefined;
  return isRow(outer) ? cellOf(outer, name.slice(dot + 1)) : undefined;
}
