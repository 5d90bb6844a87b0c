import { SvgWireError } from '../../base/errors';
import { checkOption, type ReadOptions } from '../options';
import { findHeader, headerWarnings, reach, type Layout } from '../table/layout';
import { isPadding } from '../table/row';
import { emptyFile } from '../text';
import { unclosedQuote } from './quotes';
import { splitRows, type Dialect } from './rows';

export type CsvLayout = Layout &
  Dialect & {
    /** No record starts above this line. */
    firstLine: number;
  };

/** The layout under which a row holds the most of the `expected` names, else the most regular. */
export function findLayout(
  text: string,
  final: boolean,
  { delimiter: given, decimal, header: hasHeader, quote }: ReadOptions,
  expected: string[] = [],
): CsvLayout {
  checkOption('decimal', decimal, ['.', ',']);
  checkOption('header', hasHeader, [true, false]);
  checkOption('quote', quote, [true, false]);
  if (given !== undefined && !/^[^"\r\n]$/.test(given)) {
    throw new SvgWireError('bad-option', 'The `delimiter` must be one character, such as ";".');
  }
  const declared = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(text)?.[1];
  const known = given ?? declared;

  // On a tie the comma loses, since it also turns up in prose and in numbers.
  const layouts = (known ? [known] : ['\t', ';', ',', '|']).flatMap((delimiter) => {
    const all = splitRows(text, { delimiter, quote }, 1, final, reach).rows.slice(declared ? 1 : 0);
    const rows = all.filter((row) => !isPadding(row));
    if (!rows.length) return [];
    const { header, matched } =
      hasHeader === false ? { header: rows[0]!, matched: 0 } : findHeader(rows, expected);
    const { length } = header.cells;
    const regular = length > 1 ? rows.filter(({ cells }) => cells.length === length).length : 0;
    // With no header to match, the schema still tells how many columns to expect.
    const fits = hasHeader === false && length > 1 && length === expected.length;
    // A single column is read with the delimiter that cuts none of its cells.
    const whole = rows.every(({ cells }) => cells.length === 1);
    const score =
      (fits ? 1 : matched) * reach * 2 +
      (regular || (whole ? 0.5 : 0) + (delimiter === ',' ? 0.25 : 0));
    return { delimiter, rows, header, score };
  });

  const [best] = layouts.sort((a, b) => b.score - a.score);
  if (!best) throw emptyFile();
  const { delimiter, rows, header } = best;
  const { cells, line } = header;
  const common = { delimiter, quote, unit: 'line' } as const;
  if (hasHeader === false) {
    const width = Math.max(cells.length, expected.length);
    return { ...common, width, firstLine: line, warnings: [] };
  }
  if (header.broken) throw unclosedQuote(header);
  const warnings = headerWarnings(rows, header, 'line', hasHeader);
  return { ...common, header, width: cells.length, firstLine: line + 1, warnings };
}
