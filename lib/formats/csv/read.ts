import { limits } from '../limits';
import type { ReadOptions } from '../options';
import type { RecordReader, RecordSink } from '../records';
import { membersOf, type Schema } from '../schema/schema';
import { rowReader, type RowReader } from '../table/read';
import { isPadding, type Row } from '../table/row';
import { findLayout, type CsvLayout } from './layout';
import { doubtQuotes, unclosedQuote } from './quotes';
import { checkRow, splitRows } from './rows';

/** A stream is held back until this much of it can show its layout and its habits. */
const headLength = 256_000;
/** Rows are split, and seen before they are read, this many at a time. */
const batchRows = 20_000;

export function csvReader(schema: Schema, sink: RecordSink, options: ReadOptions): RecordReader {
  const { header = schema.header, quote = schema.quote, onWarning } = options;
  let rest = '';
  let line = 1;
  /** A row that is still open is tried again only at twice its length, so a long one stays cheap. */
  let awaited = headLength;
  let layout: CsvLayout;
  let reader: RowReader | undefined;
  let doubt: string | undefined;

  const readRows = (all: Row[]): void => {
    if (!doubt) {
      doubt = doubtQuotes(all, layout);
      if (doubt) onWarning?.(doubt);
    }
    const rows = all.filter((row) => row.line >= layout.firstLine && !isPadding(row));
    reader!.see(rows);
    for (const row of rows) {
      if (row.broken) sink.fault(unclosedQuote(row));
      else reader!.read(row);
    }
  };

  const read = ({ isCut }: { isCut: boolean }): void => {
    if (!reader) {
      const expected = membersOf(schema, schema.root).map(({ name }) => name);
      layout = findLayout(rest, { ...options, header, quote, expected, isCut });
      reader = rowReader(schema, layout, sink, options);
    }
    for (;;) {
      const split = splitRows(rest, layout, { firstLine: line, isCut, most: batchRows });
      rest = split.rest;
      line = split.line;
      readRows(split.rows);
      if (split.rows.length < batchRows) return;
    }
  };

  return {
    push(text) {
      rest += text;
      if (rest.length <= Math.min(awaited, limits.record)) return;
      // The layout cannot be found before the first line has ended.
      if (reader || /[\r\n]./.test(rest)) read({ isCut: true });
      awaited = rest.length * 2;
      checkRow(rest.length, line);
    },
    end: () => read({ isCut: false }),
  };
}
