import { printLiteral } from '../../../engine/formula/print';
import type { Literal, Scalar } from '../../../engine/program/term';
import { readLiteral, showLiteral } from '../canvas/literals';
import type { Say } from '../texts';
import type { Prompt } from './prompt';

type Pair = [key: Scalar, value: Scalar];

/** Two columns that were copied from a spreadsheet. */
const TAB_BETWEEN = /^(.*?)\t(.*)/;
/** A key in quotes may itself hold a `=`. */
const EQUALS_BETWEEN = /^(\s*"(?:[^"]|"")*"\s*|[^=]*)=(.*)/;

function showCell(cell: Scalar): string {
  const needsQuotes = /[=\t]/.test(String(cell));
  return needsQuotes ? printLiteral(cell) : showLiteral(cell, 'any');
}

const readCell = (cell: string): Scalar => (cell.trim() ? readLiteral(cell.trim(), 'any')! : '');

function readPairs(say: Say, text: string): Pair[] {
  const pairs: Pair[] = [];
  for (const [at, line] of text.split('\n').entries()) {
    if (!line.trim()) continue;
    const cells = TAB_BETWEEN.exec(line) ?? EQUALS_BETWEEN.exec(line);
    if (!cells) throw new Error(say('badTableRow', { line: at + 1 }));
    pairs.push([readCell(cells[1]!), readCell(cells[2]!)]);
  }
  return pairs;
}

/** Asks for the rows of a lookup table, a line for each. */
export function lookupTable(
  say: Say,
  title: string,
  table: Literal | undefined,
  accept: (rows: Pair[]) => void,
): Prompt {
  const rows = Array.isArray(table) ? table : [];
  const lines = rows.map((row) => row.map(showCell).join(' = '));
  return {
    title,
    questions: [{ label: say('tableHint'), value: lines.join('\n'), lines: 10 }],
    accept: (text) => accept(readPairs(say, text)),
  };
}
