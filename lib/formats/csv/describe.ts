import { isPlainNumber } from '../exact-number';
import { guessKind } from '../guess-kind';
import { checkLines } from '../limits';
import type { Member, Schema } from '../schema';
import { columnNames, findLayout, unclosedQuote } from './layout';
import { markShownBy, numberText, type DecimalMark } from './numbers';
import { isPadding, splitRows } from './rows';
import { totalsSpotter } from './totals';

/** The schema of a CSV sample: a list of its columns, each typed by all of its cells. */
export function describeCsv(
  text: string,
  given: { delimiter?: string; decimal?: DecimalMark },
): Schema {
  checkLines(text);
  const { delimiter, header, warning } = findLayout(text, true, given);
  const names = columnNames(header);
  const isTotals = totalsSpotter(names.map((_, index) => index).slice(0, 100));
  const rows = splitRows(text, delimiter, 1, true).rows.filter(
    (row) => row.line > header.line && !isPadding(row) && !isTotals(row.cells),
  );
  const broken = rows.find((row) => row.broken);
  if (broken) throw unclosedQuote(broken);
  const columns = names.map((): string[] => []);
  for (const { cells } of rows) cells.forEach((cell, index) => cell && columns[index]?.push(cell));

  const decimal = given.decimal ?? findDecimal(columns, delimiter);
  // Digits with spaces or an exponent may be codes, and `1,234` alone is ambiguous.
  const isNumber = (cell: string): boolean => {
    if (decimal) return !/[e ]|^-?\./i.test(cell) && numberText(cell, decimal) !== undefined;
    return isPlainNumber(cell) || (delimiter === ';' && isPlainNumber(cell.replace(',', '.')));
  };
  const members = names.flatMap((name, index): Member[] => {
    const cells = columns[index]!;
    return header.cells[index] || cells.length ? [{ name, type: guessKind(cells, isNumber) }] : [];
  });

  const wide = rows.find(({ cells }) => cells.slice(names.length).some(Boolean));
  const warnings = [warning, wide && `Line ${wide.line} has more cells than the header.`];
  return {
    format: 'csv',
    sample: true,
    ...(delimiter !== ',' && { delimiter }),
    ...(decimal && { decimal }),
    root: { kind: 'array', items: { kind: 'object', members } },
    warnings: warnings.filter((each) => each !== undefined),
  };
}

/** The mark that most cells show, among the columns that hold nothing but numbers. */
function findDecimal(columns: string[][], delimiter: string): DecimalMark | undefined {
  const votes = (mark: DecimalMark): number =>
    columns
      .filter((cells) => cells.every((cell) => numberText(cell, mark)))
      .flat()
      .filter((cell) => markShownBy(cell) === mark).length;
  // Between commas, "1,2" is as likely a list as a number.
  const lead = votes('.') - (delimiter === ',' ? 0 : votes(','));
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}
