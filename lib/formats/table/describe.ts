import { isPlainNumber } from '../values/exact-number';
import { guessKind } from '../schema/guess-kind';
import type { Member, Schema } from '../schema/schema';
import { cellName, type TableLayout } from './layout';
import { columnNames } from './names';
import { markShownBy, numberText, type DecimalMark } from './numbers';
import { widthOf, type Row } from './row';
import { totalsSpotter } from './totals';

/** Stands for any cell that a sheet stores as a number: it is one under either decimal mark. */
const STORED = '0';
/** Totals are looked for in this many columns. */
const SUMMED = 100;

/** What the schemas of CSV and of a sheet share: the columns, each typed by all of its cells. */
export function describeTable(
  rows: Row[],
  layout: TableLayout,
  givenMark?: DecimalMark,
): Omit<Schema, 'format'> {
  const { header, delimiter } = layout;
  const widest = (): number => rows.reduce((most, row) => Math.max(most, widthOf(row)), 1);
  const width = header ? layout.width : widest();
  const names = columnNames(Array.from({ length: width }, (_, at) => header?.cells[at] ?? ''));
  const isTotals = totalsSpotter([...names.keys()].slice(0, SUMMED));
  const records = rows.filter(({ cells }) => !isTotals(cells));
  const columns = names.map((): string[] => []);
  for (const { cells, numbers, remarks } of records) {
    cells.forEach((cell, index) => {
      if (!cell || remarks?.get(index)?.isFault) return;
      columns[index]?.push(numbers?.[index] ? STORED : cell);
    });
  }

  const decimal = givenMark ?? findDecimal(columns, delimiter);
  // Digits with spaces or an exponent may be codes, and `1,234` alone is ambiguous.
  const isNumber = (cell: string): boolean => {
    if (decimal) return !/[e ]|^-?\./i.test(cell) && numberText(cell, decimal) !== undefined;
    return isPlainNumber(cell) || (delimiter === ';' && isPlainNumber(cell.replace(',', '.')));
  };
  // A workbook of headings alone is a template, whose cells take the type of what they are given.
  const emptyKind = delimiter ? 'string' : 'any';
  const members = names.flatMap((name, index): Member[] => {
    const cells = columns[index]!;
    if (cells.length) return [{ name, type: guessKind(cells, isNumber) }];
    const isPadding = header && !header.cells[index];
    return isPadding ? [] : [{ name, type: emptyKind }];
  });

  const wide = records.find((row) => widthOf(row) > width);
  return {
    sample: true,
    ...(!header && { header: false }),
    ...(decimal && { decimal }),
    root: { kind: 'array', items: { kind: 'object', members } },
    warnings: [
      ...layout.warnings,
      ...(wide ? [`Line ${wide.line} has more cells than the header.`] : []),
      ...firstRemarks(records, layout, names),
    ],
  };
}

/** The mark that most cells show, among the columns that hold nothing but numbers. */
function findDecimal(columns: string[][], delimiter?: string): DecimalMark | undefined {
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

function firstRemarks(rows: Row[], layout: TableLayout, names: string[]): Iterable<string> {
  const byTopic = new Map<string, string>();
  for (const { remarks = [], line } of rows) {
    for (const [index, { topic, text }] of remarks) {
      if (byTopic.has(topic) || index >= names.length) continue;
      byTopic.set(topic, `${cellName(layout, line, names[index]!)}: ${text}`);
    }
  }
  return byTopic.values();
}
