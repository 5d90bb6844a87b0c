import { SvgWireError } from '../../base/errors';
import { isPlainNumber } from '../values/exact-number';
import { leafText } from '../json/write';
import type { WriteOptions } from '../options';
import type { RecordWriter } from '../records';
import type { Schema } from '../schema/schema';
import { cellsOf, outputColumns, type Cell, type OutputColumn } from '../table/output';
import { quoted } from '../quoted';
import type { Value } from '../values/value';

/** A spreadsheet may split by another delimiter than ours, or trim a cell, unless it is quoted. */
const riskyText = /["\r\n\t;]|^\s|\s$/;
const formulaAfterComma = /,\s*[=+\-@]/;

const runsAsFormula = (text: string): boolean =>
  /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !isPlainNumber(text);

/** Writes a row for each record. Columns whose names come from data are those of the first batch. */
export function csvWriter(schema: Schema, options: WriteOptions): RecordWriter {
  const { delimiter = ',', decimal = '.' } = schema;
  const { escapeFormulas = true, quoteAll = false, crlf = false, keyed } = options;
  const hasQuotes = quoteAll || schema.quote !== false;
  const lineEnd = crlf ? '\r\n' : '\n';

  const enclose = (text: string): string => {
    const splits = text.includes(delimiter);
    if (hasQuotes) return quoteAll || splits ? quote(text) : text;
    if (splits || /[\r\n]/.test(text)) throw needsQuotes(text);
    return text;
  };
  const writeText = (given: string): string => {
    const text = escapeFormulas && runsAsFormula(given) ? `'${given}` : given;
    const isRisky = riskyText.test(text) || (escapeFormulas && formulaAfterComma.test(text));
    return isRisky && hasQuotes ? quote(text) : enclose(text);
  };
  const writeCell = (value: Cell): string => {
    if (typeof value === 'string') return writeText(value);
    return enclose(decimal === '.' ? leafText(value) : leafText(value).replace('.', decimal));
  };
  // A line with nothing on it would be no row to a reader.
  const emptyRow = hasQuotes ? '""' : '';
  const writeRow = (cells: Cell[]): string =>
    (cells.map(writeCell).join(delimiter) || emptyRow) + lineEnd;

  let known: OutputColumn[] | undefined;
  const write = (records: Value[]): string => {
    const columns = known ?? outputColumns(schema, records, keyed);
    const isHeaded = !known && schema.header !== false;
    const header = isHeaded ? writeRow(columns.map(({ name }) => name)) : '';
    const rows = records.map((record) => writeRow(cellsOf(record, columns)));
    known = columns;
    return header + rows.join('');
  };
  return { write, end: () => write([]) };
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function needsQuotes(text: string): SvgWireError {
  return new SvgWireError(
    'invalid-output',
    `${quoted([text])} holds the delimiter or a line break, and the target is CSV with no quoting. Replace that character.`,
  );
}
