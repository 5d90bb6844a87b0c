import { limits, tooLarge } from '../limits';
import type { Row } from '../table/row';

/** How a file parts its cells. */
export interface Dialect {
  delimiter: string;
  /** `false` where a quote is a character like any other. */
  quote?: boolean;
}

interface SplitOptions {
  /** The line of the file that the text starts on. */
  firstLine?: number;
  /** Set where more text is to come, so that a row which may be unfinished is left. */
  isCut?: boolean;
  /** The most rows to give. */
  most?: number;
}

interface Rows {
  rows: Row[];
  /** The start of a row that more text will complete, and its line. */
  rest: string;
  line: number;
}

const breaks = /\r\n?|\n/g;
const lineRest = /[^\r\n]*/y;

export function checkRow(length: number, line: number): void {
  if (length <= limits.record) return;
  throw tooLarge(
    `The length of the row on line ${line}`,
    limits.record,
    'Look for a quote left open.',
  );
}

/**
 * Splits CSV into rows, with any mix of line ends. Spaces around a cell count only inside quotes.
 * A line of nothing but spaces is no row.
 */
export function splitRows(
  text: string,
  { delimiter, quote = true }: Dialect,
  { firstLine = 1, isCut = false, most = Infinity }: SplitOptions = {},
): Rows {
  const rows: Row[] = [];
  let at = 0;
  let line = firstLine;

  const lineEnd = (from: number): number => {
    lineRest.lastIndex = from;
    return lineRest.test(text) ? lineRest.lastIndex : text.length;
  };
  const skipSpaces = (from: number): number => {
    while (text[from] === ' ' && delimiter !== ' ') from++;
    return from;
  };
  const endsCell = (next: string | undefined): boolean =>
    next === undefined || next === delimiter || next === '\r' || next === '\n';
  const closingQuote = (open: number): number => {
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    return close;
  };

  /** Fills a row that has quotes, and gives the offset of its end. */
  const readQuoted = (row: Row, firstEnd: number): number => {
    let end = firstEnd;
    let from = at;
    while (from <= end && row.cells.length <= limits.columns) {
      const open = skipSpaces(from);
      if (text[open] === '"') {
        const close = closingQuote(open);
        const after = skipSpaces(close + 1);
        if (isCut && (close < 0 || after === text.length)) return text.length;
        if (close >= 0 && endsCell(text[after])) {
          const cell = text.slice(open + 1, close);
          row.cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell);
          if (close > end) end = lineEnd(after);
          from = after + 1;
          continue;
        }
        // Text that merely starts with a quotation, as in `"Bob" Smith`, stands as it is.
        row.broken = close < 0 || close > end;
        if (row.broken) return firstEnd;
      }
      let stop = from;
      while (stop < end && text[stop] !== delimiter) stop++;
      row.cells.push(text.slice(from, stop).trim());
      from = stop + 1;
    }
    return end;
  };

  while (at < text.length && rows.length < most) {
    const firstEnd = lineEnd(at);
    checkRow(firstEnd - at, line);
    const lineText = text.slice(at, firstEnd);
    const row: Row = { cells: [], line };
    let end = firstEnd;
    if (quote && lineText.includes('"')) end = readQuoted(row, firstEnd);
    else if (lineText.trim()) {
      row.cells = lineText.split(delimiter, limits.columns + 1).map((cell) => cell.trim());
    }
    if (row.cells.length > limits.columns) {
      throw tooLarge(`The number of cells on line ${line}`, limits.columns, 'Check the line ends.');
    }
    // A CR at the very end may be half of a CRLF.
    const mayGoOn = end >= text.length - (text[end] === '\r' ? 1 : 0);
    if (isCut && mayGoOn) break;
    if (row.cells.length || row.broken) rows.push(row);
    if (end === firstEnd) line++;
    else {
      const lines = text.slice(at, end).split(breaks);
      line += lines.length;
      row.lineWidth = commonWidth(lines, delimiter);
    }
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
  return { rows, rest: text.slice(at), line };
}

/** The number of cells that each of these lines would have with no quoting, if all have as many. */
function commonWidth(lines: string[], delimiter: string): number | undefined {
  const widthOf = (line: string): number => line.split(delimiter, limits.columns).length;
  const width = widthOf(lines[0]!);
  return width > 1 && lines.every((line) => !line || widthOf(line) === width) ? width : undefined;
}
