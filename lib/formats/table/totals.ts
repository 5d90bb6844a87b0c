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
    cell === '0' ? 0 : Number(cell) || Number(amountText(cell, '.') ?? amountText(cell, ',') ?? 0);
  const holdsSum = (cells: string[]): boolean =>
    sums.some((sum, at) => sum !== 0 && Math.abs(valueOf(cells[columns[at]!]) - sum) < 0.005);

  return (cells) => {
    if (rows > 1 && label.test(cells[0] || (cells.find(Boolean) ?? '')) && holdsSum(cells))
      return true;
    for (let at = 0; at < columns.length; at++) sums[at]! += valueOf(cells[columns[at]!]);
    rows++;
    return false;
  };
}
