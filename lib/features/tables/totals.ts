// A formula reads a column as a list: `SUM(rooms.area)`, or `SUM(rooms.selected.area)` for the rows
// whose shapes are selected. Each column that some formula names becomes a field with no shape.

import { cellOf, type Row } from '../../models/diagram/rows/row';
import { isEmpty } from '../../models/diagram/empty';
import type { Plan } from '../../views/diagram/feature';

export interface Column {
  /** The name of its field. */
  name: string;
  column: string;
  isOfSelection: boolean;
}

const WITH_FORMULAS = ['formula', 'tooltip', 'caption', 'link'];

/** The columns of a table that the formulas of a plan name. */
export function columnsNamedIn({ fields, options }: Plan, table: string): Column[] {
  const texts = new Set<unknown>(Object.values(options.tables ?? {}).flatMap(settingsOf));
  for (const { settings } of fields) {
    for (const name of WITH_FORMULAS) texts.add(Reflect.get(settings, name));
  }
  const escaped = table.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const mention = new RegExp(
    `(?:^|[^\\p{L}\\p{N}_])${escaped}\\]?\\.(selected\\.)?(?:\\[([^\\]]+)\\]|([\\p{L}\\p{N}_]+))`,
    'gu',
  );
  const columns = new Map<string, Column>();
  for (const text of texts) {
    if (typeof text !== 'string') continue;
    for (const [, selected = '', bracketed, bare] of text.matchAll(mention)) {
      const column = (bracketed ?? bare)!;
      const name = `${table}.${selected}${column}`;
      columns.set(name, { name, column, isOfSelection: Boolean(selected) });
    }
  }
  return [...columns.values()];
}

function settingsOf(table: object): unknown[] {
  return Object.entries(table).flatMap(([name, value]) => (name === 'rows' ? [] : [value]));
}

export const cellsIn = (rows: readonly Row[], column: string): unknown[] =>
  rows.map((row) => cellOf(row, column)).filter((cell) => !isEmpty(cell));
