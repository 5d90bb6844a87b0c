// Joins rows to a drawing out of sight, to learn how they fit before they become part of the work.

import type { Table } from '../../api';
import type { Join } from './flat-join';
import { lookFor } from './look';

/** What says where a table's rows are. */
export type Source = Pick<Table, 'rows' | 'sheet' | 'header'>;

export const matchCount = ({ matches }: Join): number => Object.keys(matches).length;

/** The name that the table has here would mean nothing to a person. */
function withoutName({ message }: Error): never {
  throw new Error(message.replace('The table “data”', 'It').replace('It could not be read. ', ''));
}

export async function trialJoin(drawing: ArrayBuffer | string, table: Table): Promise<Join> {
  const tables = { data: { ...table, bind: 'none', noData: false as const } };
  const options = { svgContent: drawing, patterns: [], menu: false, tables };
  const diagram = SvgWire.diagram(document.createElement('div'), options);
  try {
    await diagram.ready.catch(withoutName);
    return diagram.table('data')!;
  } finally {
    diagram.remove();
  }
}

/** The settings that show one column. */
export async function showing(table: Table, join: Join, column: string): Promise<Table> {
  const { rows, sheet, header } = table;
  // Keys are the only cells that stay as they are written.
  const asKeys = rows && (await trialJoin('<svg/>', { rows, sheet, header, key: column }));
  return lookFor(join.rows, column, asKeys ? asKeys.rowsWithoutShape : []);
}
