// Joins rows to a drawing out of sight, to learn how they fit before they become part of the work.

import type { Diagram, Table } from '../../api';
import { namingColumns, valueColumn } from './columns';
import { lookFor, tooltipFor } from './look';

export type Join = NonNullable<ReturnType<Diagram['table']>>;

/** What says where a table's rows are. */
export type Source = Pick<Table, 'rows' | 'sheet' | 'header'>;

export const matchCount = ({ matches }: Join): number => Object.keys(matches).length;

export async function trialJoin(drawing: ArrayBuffer | string, table: Table): Promise<Join> {
  const tables = { data: { ...table, bind: 'none', noData: false as const } };
  const options = { svgContent: drawing, patterns: [], menu: false, tables };
  const diagram = SvgWire.diagram(document.createElement('div'), options);
  try {
    await diagram.ready;
    return diagram.table('data')!;
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(
      message.replace(/^The table “data” (could not be read\. )?/, (_, read) =>
        read ? '' : 'It ',
      ),
    );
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

/** Of some ways to read a file, the one that finds the most shapes. It throws if none can be read. */
async function bestOf(drawing: ArrayBuffer, sources: readonly Source[]): Promise<[Source, Join]> {
  const readable: [Source, Join][] = [];
  const failures: unknown[] = [];
  for (const source of sources) {
    await trialJoin(drawing, source).then(
      (join) => join.rows.length > 0 && readable.push([source, join]),
      (cause) => failures.push(cause),
    );
  }
  const [best] = readable.sort(([, one], [, other]) => matchCount(other) - matchCount(one));
  if (!best) throw failures[0] ?? new Error('It has no rows.');
  return best;
}

/** A header whose key names a shape, and which holds a number, is a row like the others. */
async function withoutHeader(
  drawing: ArrayBuffer,
  source: Source,
  join: Join,
): Promise<[Source, Join] | undefined> {
  if (!join.columns.some((column) => /^\W?\d[\d.,]*\s*\S{0,3}$/.test(column))) return undefined;
  const bare = { ...source, header: false };
  const other = await trialJoin(drawing, bare).catch(() => undefined);
  return other && matchCount(other) > matchCount(join) ? [bare, other] : undefined;
}

/** A table that is ready to show: with its key, a value, a legend and tooltips. */
export async function tableFor(
  drawing: ArrayBuffer,
  sources: readonly Source[],
): Promise<[Table, Join]> {
  const best = await bestOf(drawing, sources);
  const [source, guessed] = (await withoutHeader(drawing, ...best)) ?? best;
  // Where nothing matches, the keys are to be matched by clicking, and words are best for that.
  const [words] = matchCount(guessed) > 0 ? [] : namingColumns(guessed.rows, guessed.columns);
  const key = words ?? guessed.key;
  const join = key === guessed.key ? guessed : await trialJoin(drawing, { ...source, key });
  const others = join.columns.filter((column) => column !== key);
  const shown = valueColumn(join.rows, others);
  if (shown === undefined) {
    throw new Error('It has one column. It needs one that names the shapes, and one of values.');
  }
  const look = await showing(source, join, shown);
  return [{ ...source, key, ...look, ...tooltipFor(join.rows, others, shown) }, join];
}
