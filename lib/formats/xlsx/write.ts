import { SvgWireError } from '../../base/errors';
import { tooLarge } from '../limits';
import type { WriteOptions } from '../options';
import type { Schema } from '../schema/schema';
import { cellsOf, outputColumns, type Cell } from '../table/output';
import { quoted } from '../quoted';
import type { Value } from '../values/value';
import { columnLetters, grid } from './addresses';
import { packWorkbook } from './package';
import { checkCells } from './sheet-size';
import { escaped } from './strings';
import { fixedStyles, Styles } from './styles';
import { typedCell, type TypedCell } from './typed-cell';

/** In characters. A number or a date in too narrow a column shows as `###`. */
const widths = { least: 10, most: 60, margin: 2 };
const typeAttributes = { text: ' t="s"', boolean: ' t="b"', number: '' };
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** A workbook of one sheet, with a row for each record. It holds no formula. */
export function writeWorkbook(
  schema: Schema,
  records: Value[],
  { keyed }: WriteOptions,
): Uint8Array {
  const columns = outputColumns(schema, records, keyed);
  const headerRows = schema.header === false ? 0 : 1;
  checkGrid(records.length + headerRows, columns.length);
  const styles = new Styles();
  const strings = new Map<string, number>();
  const lengths: number[] = [];

  const styleOf = ({ type, stored, pattern }: TypedCell): number => {
    if (pattern) return styles.withPattern(pattern);
    return type === 'text' && /^[=+\-@\d]/.test(stored) ? fixedStyles.literal : fixedStyles.plain;
  };

  const writeCell = (value: Cell, index: number, line: number): string => {
    const isHeading = line <= headerRows;
    const { name = '', kind = 'any' } = columns[index] ?? {};
    const cell: TypedCell | undefined = isHeading
      ? { type: 'text', stored: name }
      : typedCell(value, kind);
    if (!cell) return '';
    const { type, stored } = cell;
    if (stored.length > grid.text) throw tooLong(line, name);
    if (type === 'text' && !strings.has(stored)) strings.set(stored, strings.size);
    lengths[index] = Math.max(lengths[index] ?? 0, String(value).length, cell.pattern?.length ?? 0);
    const style = isHeading ? fixedStyles.heading : styleOf(cell);
    const attributes = (style ? ` s="${style}"` : '') + typeAttributes[type];
    const content = type === 'text' ? strings.get(stored) : stored;
    return `<c r="${columnLetters(index)}${line}"${attributes}><v>${content}</v></c>`;
  };

  const writeRow = (cells: Cell[], line: number): string =>
    `<row r="${line}">${cells.map((cell, index) => writeCell(cell, index, line)).join('')}</row>`;

  const headings = columns.map(({ name }) => name);
  const header = headerRows ? writeRow(headings, 1) : '';
  const rows = records.map((record, at) => writeRow(cellsOf(record, columns), at + headerRows + 1));
  const lastRow = Math.max(1, rows.length + headerRows);
  const last = columnLetters(Math.max(0, columns.length - 1)) + lastRow;
  return packWorkbook(schema.sheet, {
    worksheet:
      `<dimension ref="A1:${last}"/>${headerRows ? FROZEN_HEADER : ''}${columnWidths(lengths)}` +
      `<sheetData>${header}${rows.join('')}</sheetData>`,
    styles: styles.toXml(),
    sharedStrings: Array.from(strings.keys(), sharedString).join(''),
  });
}

const sharedString = (text: string): string =>
  `<si><t xml:space="preserve">${escaped(text)}</t></si>`;

function columnWidths(lengths: number[]): string {
  const columns = Array.from(lengths, (length = 0, index) => {
    const width = Math.min(Math.max(length + widths.margin, widths.least), widths.most);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return columns.length ? `<cols>${columns.join('')}</cols>` : '';
}

function checkGrid(rows: number, columns: number): void {
  const wayOut = 'No sheet holds more. Write CSV.';
  if (rows > grid.rows) throw tooLarge('The number of rows', grid.rows, wayOut);
  if (columns > grid.columns) throw tooLarge('The number of columns', grid.columns, wayOut);
  checkCells(rows * columns);
}

function tooLong(line: number, name: string): SvgWireError {
  const where = `Row ${line} of the output, column ${quoted([name])}`;
  const message = `${where}: a cell holds at most ${grid.text} characters. Shorten the text, or write CSV.`;
  return new SvgWireError('invalid-output', message, { path: [name] });
}
