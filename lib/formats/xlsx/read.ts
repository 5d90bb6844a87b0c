import { SvgWireError } from '../../base/errors';
import type { GivenFile } from '../given-file';
import { checkOption, type ReadOptions, type SchemaOptions } from '../options';
import type { RecordSink } from '../records';
import { membersOf, type Schema } from '../schema/schema';
import { describeTable } from '../table/describe';
import { findHeader, headerWarnings, headerReach, type TableLayout } from '../table/layout';
import { rowReader } from '../table/read';
import type { Row } from '../table/row';
import { quoted } from '../quoted';
import { documentSheet, sampleSheet, type Choice } from './choose-sheet';
import { dateText } from './days';
import { notWorkbook } from './other-files';
import { readRows } from './rows';
import { checkCells } from './sheet-size';
import { openWorkbook, type Workbook } from './workbook';

/** The layout of a sheet, and the rows under its header. */
function findTable(
  workbook: Workbook,
  { sheet, warning }: Choice,
  hasHeader: boolean | undefined,
  expected: string[] = [],
): [TableLayout, Row[]] {
  checkOption('header', hasHeader, [true, false]);
  const rows = readRows(workbook, sheet);
  if (!rows.length) {
    const message = `The sheet ${quoted([sheet.name])} is empty. Check the export that made it.`;
    throw new SvgWireError('empty-file', message);
  }
  const layout: TableLayout = {
    unit: 'row',
    width: rows.reduce((most, { cells }) => Math.max(most, cells.length), 0),
    warnings: warning ? [warning] : [],
    dateAt: (days) => dateText(days, workbook.system),
  };
  if (hasHeader === false) {
    // A last column that is empty leaves no trace in a sheet.
    layout.width = Math.max(layout.width, expected.length);
    return [layout, rows];
  }
  const head = rows.slice(0, headerReach);
  const { header } = findHeader(head, expected);
  layout.warnings.push(...headerWarnings(head, header, 'row', { isStated: hasHeader }));
  return [{ ...layout, header }, rows.slice(rows.indexOf(header) + 1)];
}

/** The schema of one sheet of a sample. */
export function describeWorkbook({ bytes }: GivenFile, options: SchemaOptions): Schema {
  if (!bytes) throw notWorkbook();
  checkOption('decimal', options.decimal, ['.', ',']);
  const workbook = openWorkbook(bytes);
  const choice = sampleSheet(workbook, options.sheet);
  const [layout, rows] = findTable(workbook, choice, options.header);
  return {
    format: 'xlsx',
    sheet: choice.sheet.name,
    ...(choice.names.length > 1 && { sheets: choice.names }),
    ...describeTable(rows, layout, options.decimal),
  };
}

export function readWorkbook(
  schema: Schema,
  bytes: Uint8Array,
  sink: RecordSink,
  options: ReadOptions,
): void {
  const workbook = openWorkbook(bytes);
  const choice = documentSheet(workbook, schema, options.sheet);
  const names = membersOf(schema, schema.root).map(({ name }) => name);
  const [layout, rows] = findTable(workbook, choice, options.header ?? schema.header, names);
  // Each record has a field for each column, however few cells its row has.
  checkCells(rows.length * Math.min(layout.width, names.length || layout.width));
  const reader = rowReader(schema, layout, sink, options);
  reader.see(rows);
  for (const row of rows) reader.read(row);
}
