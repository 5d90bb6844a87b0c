import { SvgWireError } from '../../core/errors';
import { isPlainNumber } from '../exact-number';
import { checkOption, type ReadOptions } from '../options';
import { emptyFile } from '../text';
import { countFilled, isPadding, splitRows, type Row } from './rows';

/** Where the table lies in a file. */
export interface Layout {
  delimiter: string;
  header: Row;
  /** Tells of the lines above the header, if any were passed over. */
  warning?: string;
}

/** The header is looked for among this many rows. */
const reach = 100;

/** A name without its case, spacing and the marks that people swap for a space. */
export function looseName(name: string): string {
  return (
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_\uFEFF-]+/g, '') || name
  );
}

/** A distinct name for each column, though the header repeats one or leaves one out. */
export function columnNames({ cells }: Row): string[] {
  const uses = new Map<string, number>();
  return cells.map((cell, index) => {
    const base = cell.trim() || `column ${index + 1}`;
    let name = base;
    while (uses.has(name)) name = `${base} ${uses.set(base, uses.get(base)! + 1).get(base)}`;
    uses.set(name, 1);
    return name;
  });
}

/** The layout under which a row holds the most of the `expected` names, else the most regular. */
export function findLayout(
  text: string,
  final: boolean,
  { delimiter: given, decimal }: ReadOptions,
  expected: string[] = [],
): Layout {
  checkOption('decimal', decimal, ['.', ',']);
  if (given !== undefined && !/^[^"\r\n]$/.test(given)) {
    throw new SvgWireError('bad-option', 'The `delimiter` must be one character, such as ";".');
  }
  const declared = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(text)?.[1];
  const known = given ?? declared;
  const wanted = new Set(expected.map(looseName));

  // On a tie the comma loses, since it also turns up in prose and in numbers.
  const layouts = (known ? [known] : ['\t', ';', ',', '|']).flatMap((delimiter) => {
    const all = splitRows(text, delimiter, 1, final, reach).rows.slice(declared ? 1 : 0);
    const rows = all.filter((row) => !isPadding(row));
    if (!rows.length) return [];
    const matches = rows.map(({ cells }) => countNames(cells, wanted));
    const matched = Math.max(...matches);
    const header = matched ? rows[matches.indexOf(matched)]! : likelyHeader(rows);
    const { length } = header.cells;
    const regular = length > 1 ? rows.filter(({ cells }) => cells.length === length).length : 0;
    // A single column is read with the delimiter that cuts none of its cells.
    const whole = rows.every(({ cells }) => cells.length === 1);
    const score =
      matched * reach * 2 + (regular || (whole ? 0.5 : 0) + (delimiter === ',' ? 0.25 : 0));
    return { delimiter, header, score, above: rows.indexOf(header) };
  });

  const [best] = layouts.sort((a, b) => b.score - a.score);
  if (!best) throw emptyFile();
  const { delimiter, header, above } = best;
  if (header.broken) throw unclosedQuote(header);
  if (!above) return { delimiter, header };
  const warning = `The header is on line ${header.line}. What stands above it was passed over.`;
  return { delimiter, header, warning };
}

function countNames(cells: string[], wanted: Set<string>): number {
  return wanted.size && new Set(cells.map(looseName).filter((name) => wanted.has(name))).size;
}

/** The first row that is as wide as most, and mostly filled. Titles and notes are not. */
function likelyHeader(rows: Row[]): Row {
  const widths = rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1);
  const often = (width: number): number => widths.filter((each) => each === width).length;
  const [usual = 0] = [...widths].sort((a, b) => often(b) - often(a) || b - a);
  const header = rows.find(({ cells }, index) => {
    const width = widths[index]!;
    if (isCaption(rows.slice(index, index + 3))) return false;
    return width >= usual && countFilled(cells) + (cells[0] ? 0 : 1) > width / 2;
  });
  return header && !isPlainNumber(header.cells[0] ?? '') ? header : rows[0]!;
}

/** A row that an empty one sets off from a row of names, under which numbers begin. */
function isCaption([row, names, data]: Row[]): boolean {
  if (!data || names!.line === row!.line + 1) return false;
  const isName = (cell: string): boolean => /^\D+$/.test(cell);
  return names!.cells.every(isName) && data.cells.some((cell) => isPlainNumber(cell));
}

export function unclosedQuote({ line }: Row): SvgWireError {
  return new SvgWireError(
    'bad-csv',
    `A quote on line ${line} is not closed. Close it, and double any quote inside the cell.`,
    { line },
  );
}
