import type { Diagram } from '../../api';
import type { Row } from './columns';

export type Join = NonNullable<ReturnType<Diagram['table']>>;

const isNested = (cell: unknown): cell is Row =>
  Object.prototype.toString.call(cell) === '[object Object]';

const cellsOf = (row: Row, prefix = ''): [string, unknown][] =>
  Object.entries(row).flatMap(([name, cell]) => {
    if (isNested(cell)) return cellsOf(cell, `${prefix}${name}.`);
    return Array.isArray(cell) ? [] : [[prefix + name, cell]];
  });

/** A join whose nested cells are columns, named as a table's settings name them: `air.temp`. */
export function flatJoin(join: Join): Join {
  const rows = join.rows.map((row) => Object.fromEntries(cellsOf(row)));
  return { ...join, rows, columns: [...new Set(rows.flatMap((row) => Object.keys(row)))] };
}
