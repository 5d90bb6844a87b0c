// CSV and workbooks share all of this folder. Each turns its file into `Row`s of text and finds the
// `TableLayout`. From there, columns are paired with the schema's fields, and each cell is read by
// the kind of its column and by the habits that the whole file shows, such as its decimal mark.

import { SvgWireError } from '../../base/errors';
import type { ReadOptions } from '../options';
import type { RecordSink } from '../records';
import type { Schema } from '../schema/schema';
import { quoted } from '../quoted';
import { setMember, type Members, type Value } from '../values/value';
import { findColumns, type Column } from './columns';
import { cellName, rowName, type TableLayout } from './layout';
import { widthOf, type Row } from './row';
import { totalsSpotter } from './totals';

/** Turns the rows under a header into records. */
export interface RowReader {
  /** Notes the habits that these rows show. It comes before any of them is read. */
  see(rows: Row[]): void;
  read(row: Row): void;
}

export function rowReader(
  schema: Schema,
  layout: TableLayout,
  sink: RecordSink,
  options: ReadOptions,
): RowReader {
  const { onWarning } = options;
  const { header, delimiter } = layout;
  for (const warning of layout.warnings) onWarning?.(warning);
  const columns = findColumns(schema, layout, options);
  const filledWidth = header ? widthOf(header) : layout.width;
  const numeric = columns.filter(({ kind }) => ['number', 'integer', 'counted'].includes(kind));
  const isTotals = totalsSpotter(numeric.map(({ index }) => index));
  /** What has been warned of: a column, a topic in a column, or the layout. */
  const warned = new Set<unknown>();

  const warnOnce = (about: unknown, message: string): void => {
    if (!warned.has(about)) onWarning?.(message);
    warned.add(about);
  };

  const isHeader = ({ cells }: Row): boolean =>
    filledWidth > 1 &&
    header !== undefined &&
    header.cells.every((name, index) => name === cells[index]);

  /** Tells of a row's remarks. A cell with no value is a fault only where a mapping needs it. */
  const faultOf = ({ remarks, line }: Row): SvgWireError | undefined => {
    for (const { name, index, isWanted } of columns) {
      const remark = isWanted && remarks!.get(index);
      if (!remark) continue;
      const message = `${cellName(layout, line, name)}: ${remark.text}`;
      if (remark.isFault && options.mapped) {
        return new SvgWireError('bad-cell', message, { line, field: name });
      }
      warnOnce(`${remark.topic} ${index}`, message);
    }
    return undefined;
  };

  const readCell = (cell: string, column: Column, { line, numbers, remarks }: Row): Value => {
    const { name, index, kind, reader } = column;
    if (!cell || !reader) return cell;
    const isStored = numbers?.[index] && reader.readStored;
    const value = isStored ? reader.readStored!(cell) : reader.read(cell.trim(), line, name);
    const isMisfit = value === undefined && kind !== 'counted' && !remarks?.has(index);
    if (isMisfit && !warned.has(column)) {
      const where = cellName(layout, line, name);
      warnOnce(column, `${where}: ${quoted([cell])} is no ${kind}, and was read as text.`);
    }
    return value ?? cell;
  };

  const read = (row: Row): void => {
    const { cells, line } = row;
    if (delimiter && cells.length > layout.width && widthOf(row) > layout.width) {
      return sink.fault(tooWide(row, layout));
    }
    if (isTotals(cells)) {
      return onWarning?.(`${rowName(layout, line)} is a totals row, and was passed over.`);
    }
    if (isHeader(row)) {
      return onWarning?.(`${rowName(layout, line)} repeats the header, and was passed over.`);
    }
    if (delimiter && cells.length < filledWidth) {
      const fewer = `Line ${line} has fewer cells than the ${header ? 'header' : 'table'}.`;
      warnOnce(layout, `${fewer} The last fields are missing.`);
    }
    const fault = row.remarks && faultOf(row);
    if (fault) return sink.fault(fault);
    const record: Members = {};
    for (const column of columns) {
      // A sheet leaves out its last empty cells, while a short line of CSV lacks those fields.
      const cell = cells[column.index] ?? (delimiter ? undefined : '');
      if (cell === undefined || row.remarks?.get(column.index)?.isFault) continue;
      setMember(record, column.name, readCell(cell, column, row));
    }
    sink.record(record, line);
  };

  const see = (rows: Row[]): void => {
    for (const { index, reader } of columns) {
      if (!reader?.see) continue;
      for (const { cells, numbers } of rows) if (!numbers?.[index]) reader.see(cells[index] ?? '');
    }
  };

  return { see, read };
}

function tooWide({ cells, line }: Row, { header, width, delimiter }: TableLayout): SvgWireError {
  const message =
    `Line ${line} has ${cells.length} cells, but the ${header ? 'header' : 'table'} has ${width}. ` +
    `Put quotes around any cell that holds ${quoted([delimiter])}.`;
  return new SvgWireError('bad-csv', message, { line });
}
