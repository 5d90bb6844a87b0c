import type { Row } from '../table/row';
import type { SheetCell } from './read-cell';
import type { SheetSize } from './sheet-size';

/** Puts a cell into a row, after as many empty ones as its place needs. */
export function putCell(
  row: Row,
  index: number,
  { text, isNumber, remark }: SheetCell,
  size: SheetSize,
): void {
  const { cells } = row;
  size.add(Math.max(0, index + 1 - cells.length), text);
  while (cells.length < index) cells.push('');
  cells[index] = text;
  if (isNumber || row.numbers?.[index]) {
    row.numbers ??= [];
    row.numbers[index] = Boolean(isNumber);
  }
  if (remark) {
    row.remarks ??= new Map();
    row.remarks.set(index, remark);
  }
}
