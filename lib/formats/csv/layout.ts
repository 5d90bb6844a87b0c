import { SvgWireError } from '../../base/errors';
import { checkOption, type ReadOptions } from '../options';
import { findHeader, headerReach, headerWarnings, type TableLayout } from '../table/layout';
import { isPadding, type Row } from '../table/row';
import { emptyFile } from '../text';
import { unclosedQuote } from './quotes';
import { splitRows, type Dialect } from './rows';

export type CsvLayout = TableLayout &
  Dialect & {
    /** No record starts above this line. */
    firstLine: number;
  };

interface LayoutOptions extends ReadOptions {
  /** The names of the schema's fields. */
  expected?: string[];
  /** Set where more text is to come. */
  isCut?: boolean;
}

/** The first rows of a file as one delimiter splits them. */
interface Trial {
  delimiter: string;
  rows: Row[];
  /** With no header, it is just the first row. */
  header: Row;
  /** How many of the expected names the header has. */
  matched: number;
  /** How much the rows look like a table. */
  regularity: number;
}

/** On a tie the earlier wins. The comma is late, since it also turns up in prose and in numbers. */
const usualDelimiters = ['\t', ';', ',', '|'];

/** A first line such as `sep=;`, by which Excel is told the delimiter. */
const declaration = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i;

function checkOptions({ delimiter, decimal, header, quote }: ReadOptions): void {
  checkOption('decimal', decimal, ['.', ',']);
  checkOption('header', header, [true, false]);
  checkOption('quote', quote, [true, false]);
  if (delimiter === undefined || /^[^"\r\n]$/.test(delimiter)) return;
  throw new SvgWireError('bad-option', 'The `delimiter` must be one character, such as ";".');
}

/** The number of rows that are as wide as the header. A single column scores less than one row. */
function regularityOf(rows: Row[], header: Row, delimiter: string): number {
  const width = header.cells.length;
  if (width > 1) return rows.filter(({ cells }) => cells.length === width).length;
  // A single column is read with a delimiter that cuts none of its cells, and then with the comma.
  const cutsNothing = rows.every(({ cells }) => cells.length === 1);
  return (cutsNothing ? 0.5 : 0) + (delimiter === ',' ? 0.25 : 0);
}

function trialOf(rows: Row[], delimiter: string, options: LayoutOptions): Trial {
  const { expected = [] } = options;
  const { header, matched } =
    options.header === false ? firstRowOf(rows, expected) : findHeader(rows, expected);
  return { delimiter, rows, header, matched, regularity: regularityOf(rows, header, delimiter) };
}

/** With no header to match, the schema still tells how many columns to expect. */
function firstRowOf(rows: Row[], expected: string[]): Pick<Trial, 'header' | 'matched'> {
  const header = rows[0]!;
  const width = header.cells.length;
  return { header, matched: width > 1 && width === expected.length ? 1 : 0 };
}

/** The layout under which a row holds the most of the `expected` names, else the most regular. */
export function findLayout(text: string, options: LayoutOptions): CsvLayout {
  checkOptions(options);
  const { quote, isCut, expected = [] } = options;
  const declared = declaration.exec(text)?.[1];
  const known = options.delimiter ?? declared;
  const trials = (known ? [known] : usualDelimiters).flatMap((delimiter) => {
    const split = splitRows(text, { delimiter, quote }, { isCut, most: headerReach });
    const rows = split.rows.slice(declared ? 1 : 0).filter((row) => !isPadding(row));
    return rows.length > 0 ? trialOf(rows, delimiter, options) : [];
  });
  const [best] = trials.sort((a, b) => b.matched - a.matched || b.regularity - a.regularity);
  if (!best) throw emptyFile();

  const { delimiter, rows, header } = best;
  const { cells, line } = header;
  const common = { delimiter, quote, unit: 'line' } as const;
  if (options.header === false) {
    const width = Math.max(cells.length, expected.length);
    return { ...common, width, firstLine: line, warnings: [] };
  }
  if (header.broken) throw unclosedQuote(header);
  const warnings = headerWarnings(rows, header, 'line', { isStated: options.header });
  return { ...common, header, width: cells.length, firstLine: line + 1, warnings };
}
