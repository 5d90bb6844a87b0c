import { limits, tooLarge } from '../limits';

const WAY_OUT = 'Split the sheet, or save it as CSV.';

export const tooManyCells = (): Error =>
  tooLarge('The number of cells in the sheet', limits.cells, WAY_OUT);

export function checkCells(count: number): void {
  if (count > limits.cells) throw tooManyCells();
}

/** Counts what a sheet comes to as it is read. Gaps, merges and shared texts cost its file nothing. */
export class SheetSize {
  private cells = 0;
  private characters = 0;

  add(cells: number, text: string): void {
    this.cells += cells;
    checkCells(this.cells);
    this.characters += text.length;
    if (this.characters > limits.file) {
      throw tooLarge('The length of the text in the sheet', limits.file, WAY_OUT);
    }
  }
}
