import { numberLiteral } from '../../../engine/formula/parse';
import { printLiteral } from '../../../engine/formula/print';
import type { Literal, Scalar } from '../../../engine/program/term';
import { isPlainNumber } from '../../../formats/values/exact-number';
import type { Workspace } from '../workspace';

const words = /* @__PURE__ */ new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** What was typed into an input of a type. Quotes make it text, and are needed only in doubt. */
export function readLiteral(text: string, type: string): Scalar | undefined {
  if (/^"([^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (text === '' || type === 'text') return text || undefined;
  const word = text.trim().toLowerCase();
  if (words.has(word)) return words.get(word);
  return (isPlainNumber(word) ? numberLiteral(word) : undefined) ?? text;
}

/** The text that reads back as this value. Spaces at either end are shown by quotes. */
export function showLiteral(value: Literal | undefined, type: string): string {
  if (value === undefined) return '';
  const isPlain = typeof value === 'string' && value.trim() === value;
  return isPlain && readLiteral(value, type) === value ? value : printLiteral(value);
}

/** Asks for the rows of a lookup table. */
export function editTable(
  workspace: Workspace,
  title: string,
  table: Literal | undefined,
  accept: (rows: [Scalar, Scalar][]) => void,
): void {
  const { say } = workspace;
  const show = (cell: Scalar): string =>
    /[=\t]/.test(String(cell)) ? printLiteral(cell) : showLiteral(cell, 'any');
  const value = (Array.isArray(table) ? table : []).map((row) => row.map(show).join(' = '));
  function readRow(line: string, at: number): [Scalar, Scalar][] {
    if (!line.trim()) return [];
    const cells = /^(.*?)\t(.*)/.exec(line) ?? /^(\s*"(?:[^"]|"")*"\s*|[^=]*)=(.*)/.exec(line);
    if (!cells) throw new Error(say('badTableRow', { line: at + 1 }));
    const read = (cell: string): Scalar => (cell.trim() ? readLiteral(cell.trim(), 'any')! : '');
    return [[read(cells[1]!), read(cells[2]!)]];
  }
  workspace.ask({
    title,
    questions: [{ label: say('tableHint'), value: value.join('\n'), lines: 10 }],
    accept: (text) => accept(text.split('\n').flatMap(readRow)),
  });
}
