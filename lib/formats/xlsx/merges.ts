import type { Remark, Row } from '../table/row';
import { readAddress } from './addresses';
import { itemsOf } from './elements';
import { putCell } from './put-cell';
import type { SheetSize } from './sheet-size';

const merged: Remark = {
  topic: 'merged',
  text: 'it is merged with the cell above. Each row of a merged cell was given its value.',
};

/**
 * A cell that is merged down the rows belongs to each, as a group's name does. One that is merged
 * across stays in its first column, as a title must. A row with no value of its own stays empty.
 */
export function fillMerged(rows: Row[], sheetXml: string, size: SheetSize): void {
  let places: Map<number, number> | undefined;
  for (const { attributes } of itemsOf(sheetXml, 'mergeCells', 'mergeCell')) {
    const [from, to] = (attributes.ref ?? '').split(':').map(readAddress);
    if (!from || !to || to.line <= from.line) continue;
    places ??= new Map(rows.map(({ line }, at) => [line, at]));
    const first = places.get(from.line) ?? -1;
    const { index } = from;
    const top = rows[first];
    if (!top?.cells[index]) continue;
    const remark = top.remarks?.get(index) ?? merged;
    const cell = { text: top.cells[index], isNumber: top.numbers?.[index], remark };
    for (let at = first + 1; at < rows.length && rows[at]!.line <= to.line; at++) {
      // Merges that overlap would otherwise cost time and no memory, and meet no limit.
      size.add(1, '');
      rows[at - 1]!.reachesDown = true;
      if (!rows[at]!.cells[index]) putCell(rows[at]!, index, cell, size);
    }
  }
}
