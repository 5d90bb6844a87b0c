// When each cell of a table was last fed. A column that no feed has brought never grows old.

import type { Field } from '../../../models/diagram/field';
import { cellOf, type CellPlace, type FedRow } from '../../../models/diagram/rows/row';
import { isEmpty } from '../../../models/diagram/empty';
import { NEVER } from '../clock';

interface TableTimes {
  /** The columns that some row was fed, in lower case. */
  columns: Set<string>;
  rows: Map<string, Map<string, number>>;
  /** The key of each row by the name of its field, which outlasts a scene. */
  keys: Map<string, string>;
}

export class CellTimes {
  /** When the rows were loaded. Until its row is fed, a cell of a fed column is that old. */
  loadTime?: number;
  private readonly tables = new Map<string, TableTimes>();

  /** Tells whether it may change what is stale. */
  note(
    { table, key, cells, fieldName }: FedRow,
    time: number,
    isOld: (time: number) => boolean,
  ): boolean {
    const { columns, rows, keys } = this.timesOf(table);
    const times = rows.get(key) ?? new Map<string, number>();
    rows.set(key, times);
    if (fieldName !== undefined) keys.set(fieldName, key);
    let matters = false;
    for (const [name, cell] of Object.entries(cells)) {
      const column = name.toLowerCase();
      const next = cell == null || Number.isNaN(cell) ? NEVER : time;
      const before = times.get(column);
      matters ||= before === undefined || isOld(before) !== isOld(next);
      times.set(column, next);
      columns.add(column);
    }
    return matters;
  }

  expire(): void {
    if (this.loadTime !== undefined) this.loadTime = NEVER;
    for (const { rows } of this.tables.values()) {
      for (const times of rows.values()) times.forEach((_, column) => times.set(column, NEVER));
    }
  }

  /** It is nothing for a cell that expects no reading. `air.temp` is as old as the cell `air`. */
  timeOf({ table, key, column }: CellPlace): number | undefined {
    const { columns, rows } = this.timesOf(table);
    const name = column.toLowerCase();
    const fed = columns.has(name) ? name : name.split('.')[0]!;
    return columns.has(fed) ? (rows.get(key)?.get(fed) ?? this.loadTime) : undefined;
  }

  /** The time of each filled cell of a field's row that expects readings. */
  timesIn({ attributes: { name, table, row } }: Field): [column: string, time: number][] {
    if (table === undefined || !row || !this.tables.get(table)?.columns.size) return [];
    const key = this.timesOf(table).keys.get(name) ?? '';
    return Object.keys(row).flatMap((column) => {
      const time = this.timeOf({ table, key, column });
      return time === undefined || isEmpty(cellOf(row, column)) ? [] : [[column, time]];
    });
  }

  private timesOf(table: string): TableTimes {
    const known = this.tables.get(table);
    if (known) return known;
    const times: TableTimes = { columns: new Set(), rows: new Map(), keys: new Map() };
    this.tables.set(table, times);
    return times;
  }
}
