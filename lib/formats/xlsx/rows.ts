import type { XmlElement } from '@rgrove/parse-xml';
import { hasMoreThan, limits } from '../limits';
import { headerReach } from '../table/layout';
import type { Row } from '../table/row';
import { quoted } from '../quoted';
import { grid, readAddress } from './addresses';
import { childrenOf, itemsOf, startsOf } from './elements';
import { damaged } from './errors';
import { fillMerged } from './merges';
import { putCell } from './put-cell';
import { readCell } from './read-cell';
import { SheetSize, tooManyCells } from './sheet-size';
import type { Sheet, Workbook } from './workbook';

/** Bytes of a sheet that are enough to show its header. */
const HEAD = 200_000;

/** The rows of a sheet that have a value, in order. */
export function readRows(workbook: Workbook, { part }: Sheet): Row[] {
  const xml = workbook.archive.text(part);
  if (!startsOf('sheetData').test(xml)) throw damaged(`its part ${part} is no sheet`);
  if (hasMoreThan(limits.cells, startsOf('c'), xml)) throw tooManyCells();
  if (hasMoreThan(grid.rows * 2, startsOf('row'), xml)) throw tooManyRows();
  const size = new SheetSize();
  const rows = [...filledRows(itemsOf(xml, 'sheetData', 'row'), workbook, size)];
  rows.sort((a, b) => a.line - b.line);
  fillMerged(rows, xml, size);
  return rows;
}

/** The first rows of a sheet, for choosing among several. Nothing if it is empty. */
export function readHead(workbook: Workbook, { part }: Sheet): Row[] | undefined {
  const { archive } = workbook;
  const elements = itemsOf(archive.text(part, HEAD), 'sheetData', 'row', { isCut: true });
  const rows: Row[] = [];
  for (const row of filledRows(elements, workbook, new SheetSize())) {
    rows.push(row);
    if (rows.length === headerReach) break;
  }
  return rows.length || archive.sizeOf(part) > HEAD ? rows : undefined;
}

const tooManyRows = (): Error => damaged(`a sheet has rows outside 1 to ${grid.rows}`);

/** A row or a cell with no address follows the one before it. */
function* filledRows(
  elements: Iterable<XmlElement>,
  workbook: Workbook,
  size: SheetSize,
): Generator<Row> {
  let line = 0;
  for (const element of elements) {
    line = Number(element.attributes.r ?? line + 1);
    if (!Number.isInteger(line) || line < 1 || line > grid.rows) throw tooManyRows();
    const row: Row = { cells: [], line };
    let index = -1;
    for (const cell of childrenOf(element, 'c')) {
      const { r: address } = cell.attributes;
      const place = address ? readAddress(address) : { line, index: index + 1 };
      if (!place || place.index >= grid.columns) {
        throw damaged(
          `row ${line} has a cell outside the sheet, at ${quoted([address ?? 'its end'])}`,
        );
      }
      index = place.index;
      if (!element.attributes.r) {
        line = place.line;
        row.line = line;
      }
      const read = readCell(cell, workbook);
      if (read.text) putCell(row, index, read, size);
    }
    if (row.cells.length) yield row;
  }
}
