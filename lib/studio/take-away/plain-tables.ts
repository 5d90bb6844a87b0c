import type { Table } from '../api';
import { trialJoin } from '../data/tables/trial-join';

/** An address on the web stays one, since its file may change. */
const holdsFile = ({ rows }: Table): boolean =>
  typeof rows === 'string' && /^data:|^\s*[[{]|[\r\n]/.test(rows);

/**
 * Tables whose files have been read into lists. A page then needs no reader, and does not publish
 * the other sheets of a workbook. `keyOf` gives the key that a table is using.
 */
export async function plainTables(
  tables: Record<string, Table>,
  keyOf: (name: string) => string | undefined,
): Promise<Record<string, Table>> {
  const reading = Object.entries(tables).map(async ([name, table]) => {
    if (!holdsFile(table)) return [name, table];
    const { rows, sheet, header, ...rest } = table;
    const read = await trialJoin('<svg/>', { rows, sheet, header, key: keyOf(name) });
    return [name, { ...rest, key: read.key, rows: read.rows }];
  });
  return Object.fromEntries(await Promise.all(reading));
}
