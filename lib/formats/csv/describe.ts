import { checkLines } from '../limits';
import type { SchemaOptions } from '../options';
import type { Schema } from '../schema/schema';
import { describeTable } from '../table/describe';
import { isPadding } from '../table/row';
import { findLayout } from './layout';
import { doubtQuotes, unclosedQuote } from './quotes';
import { splitRows } from './rows';

/** The schema of a CSV sample, with the way that it was saved. */
export function describeCsv(text: string, options: Omit<SchemaOptions, 'format'>): Schema {
  checkLines(text);
  const layout = findLayout(text, options);
  const { delimiter, quote, firstLine } = layout;
  const all = splitRows(text, layout).rows;
  const rows = all.filter((row) => row.line >= firstLine && !isPadding(row));
  const broken = rows.find((row) => row.broken);
  if (broken) throw unclosedQuote(broken);
  const doubt = doubtQuotes(all, layout);
  if (doubt) layout.warnings.push(doubt);
  return {
    format: 'csv',
    ...(delimiter !== ',' && { delimiter }),
    ...(quote === false && { quote }),
    ...describeTable(rows, layout, options.decimal),
  };
}
