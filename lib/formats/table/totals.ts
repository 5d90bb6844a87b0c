import { amountText } from './numbers';

const label = /^(grand |sub)?(totals?|totaal|totale|sum|summe|gesamt)\W*$/i;

/**
 * Gives a test, to be shown each row in turn, for the totals that a spreadsheet puts under a
 * table: a row that says so, and holds the sum of one of the `columns` above it.
 */
export function totalsSpotter(columns: number[]): (cells: string[]) => boolean {
  const sums = columns.map(() => 0);
  let rows = 0;
  const valueOf = (cell = ''): number =>
    Number(cell) || Number(amountText(cell, '.') ?? amountText(cell, ',') ?? 0);

  return (cells) => {
    const matches = (sum: number, index: number): boolean =>
      sum !== 0 && Math.abs(valueOf(cells[columns[index]!]) - sum) < 0.005;
    if (rows > 1 && label.test(cells.find(Boolean) ?? '') && sums.some(matches)) return true;
    columns.forEach((column, index) => {
      sums[index]! += valueOf(cells[column]);
    });
    rows++;
    return false;
  };
}
