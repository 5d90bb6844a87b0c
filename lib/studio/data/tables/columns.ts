// Guesses what the columns of a table are for.

export type Row = Record<string, unknown>;

const CODES =
  /(^|[^a-z])(id|ids|no|nr|key|code|index|fips|geoid|iso|zip|postcode|year|lat|latitude|lon|lng|longitude|floor|x|y)$|^#?$/i;
/** Whole numbers under these headings tell things apart, and measure nothing. */
const NUMBERED = /^(sensor|device|serial|rank|room|desk|seat|zone|station|channel|number)$/i;
const NAMES = /name|title|label/i;
/** The default colours tell this many words apart. */
const MOST_CATEGORIES = 7;

const cellsIn = (rows: readonly Row[], column: string): unknown[] =>
  rows.map((row) => row[column]).filter((cell) => cell != null && cell !== '');

const isNumber = (cell: unknown): boolean =>
  typeof cell === 'number' || (typeof cell === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell));

/** A column's numbers, or none unless most of its cells are numbers. */
export function numbersIn(rows: readonly Row[], column: string): number[] {
  const cells = cellsIn(rows, column);
  const numbers = cells.filter(isNumber).map(Number);
  return numbers.length * 2 > cells.length ? numbers : [];
}

/** The rows that have something else in a column of numbers. */
export function rowsWithoutNumber(rows: readonly Row[], column: string): Row[] {
  if (numbersIn(rows, column).length === 0) return [];
  return rows.filter((row) => String(row[column] ?? '').trim() && !isNumber(row[column]));
}

/** Whether a column only numbers the rows, from 0 or from 1. */
export function countsRows(rows: readonly Row[], column: string): boolean {
  const numbers = numbersIn(rows, column);
  const [first = NaN] = numbers;
  return (
    numbers.length > 2 && [0, 1].includes(first) && numbers.every((each, at) => each === first + at)
  );
}

/** How well a column would colour shapes. */
function meritOf(rows: readonly Row[], column: string): number {
  const cells = cellsIn(rows, column);
  const numbers = numbersIn(rows, column);
  const { size } = new Set(cells);
  if (size === 0 || cells.some((cell) => typeof cell === 'object')) return 0;
  if (size === 1 && rows.length > 1) return 1;
  if (numbers.length === 0) return size <= MOST_CATEGORIES && !NAMES.test(column) ? 4 : 2;
  if (NUMBERED.test(column) && numbers.every(Number.isInteger)) return 3;
  return countsRows(rows, column) || CODES.test(column.replace(/([a-z])([A-Z])/g, '$1 $2')) ? 3 : 5;
}

/** A measure if there is one, else a few kinds. Codes and row numbers are no measures. */
export function valueColumn(rows: readonly Row[], columns: readonly string[]): string | undefined {
  const merits = columns.map((column) => meritOf(rows, column));
  return columns[merits.indexOf(Math.max(...merits))];
}

/** The columns of text that is different in nearly every row. Those called a name come first. */
export function namingColumns(rows: readonly Row[], columns: readonly string[]): string[] {
  const naming = columns.filter((column) => {
    const texts = cellsIn(rows, column).filter((cell) => typeof cell === 'string');
    return numbersIn(rows, column).length === 0 && new Set(texts).size > rows.length / 2;
  });
  return [...new Set([...naming.filter((column) => NAMES.test(column)), ...naming])];
}

/** The column that says what a person calls each row. */
export const nameColumn = (rows: readonly Row[], columns: readonly string[]): string | undefined =>
  namingColumns(rows, columns).find((column) => NAMES.test(column));
