import { SvgWireError } from '../../core/errors';
import { limits } from '../limits';
import type { ReadOptions, RecordReader, RecordSink } from '../options';
import { membersOf, resolveType, type Member, type Schema } from '../schema';
import { quoted } from '../text';
import { follow, noMappedFields, trailOf } from '../trail';
import { setMember, type Members } from '../value';
import { cellReaders, placeOf, type CellReader } from './cells';
import { columnNames, findLayout, looseName, unclosedQuote, type Layout } from './layout';
import { checkRow, isPadding, splitRows, type Row } from './rows';
import { totalsSpotter } from './totals';

interface Column {
  name: string;
  index: number;
  kind: string;
  reader?: CellReader;
}

/** A stream is held back until this much of it can show its layout and its habits. */
const headLength = 256_000;
/** Rows are split, and seen before they are read, this many at a time. */
const batchRows = 20_000;

export function csvReader(schema: Schema, sink: RecordSink, options: ReadOptions): RecordReader {
  let rest = '';
  let line = 1;
  /** A row that is still open is tried again only at twice its length, so a long one stays cheap. */
  let awaited = headLength;
  let layout: Layout | undefined;
  let readRows: (rows: Row[]) => void;

  const read = (final: boolean): void => {
    if (!layout) {
      const names = membersOf(schema, schema.root).map(({ name }) => name);
      layout = findLayout(rest, final, options, names);
      readRows = rowReader(schema, layout, sink, options);
    }
    const { delimiter, header } = layout;
    for (let more = true; more;) {
      const split = splitRows(rest, delimiter, line, final, batchRows);
      ({ rest, line } = split);
      more = split.rows.length === batchRows;
      readRows(split.rows.filter((row) => row.line > header.line && !isPadding(row)));
    }
  };

  return {
    push(text) {
      rest += text;
      if (rest.length <= Math.min(awaited, limits.record)) return;
      if (layout || /[\r\n]./.test(rest)) read(false);
      awaited = rest.length * 2;
      checkRow(rest.length, line);
    },
    end: () => read(true),
  };
}

function rowReader(
  schema: Schema,
  layout: Layout,
  sink: RecordSink,
  options: ReadOptions,
): (rows: Row[]) => void {
  const { onWarning } = options;
  if (layout.warning) onWarning?.(layout.warning);
  const columns = findColumns(schema, layout, options);
  const header = layout.header.cells;
  const width = header.findLastIndex(Boolean) + 1;
  const numeric = columns.filter(({ kind }) => kind === 'number' || kind === 'integer');
  const isTotals = totalsSpotter(numeric.map(({ index }) => index));
  const warned = new Set<unknown>();

  const warnOnce = (about: unknown, message: string): void => {
    if (!warned.has(about)) onWarning?.(message);
    warned.add(about);
  };

  const readRow = (row: Row): void => {
    const { cells, line } = row;
    if (row.broken) return sink.fault(unclosedQuote(row));
    if (cells.length > header.length && cells.slice(header.length).some(Boolean)) {
      const message =
        `Line ${line} has ${cells.length} cells, but the header has ${header.length}. ` +
        `Put quotes around any cell that holds ${quoted([layout.delimiter])}.`;
      return sink.fault(new SvgWireError('bad-csv', message, { line }));
    }
    if (isTotals(cells)) return onWarning?.(`Line ${line} is a totals row, and was passed over.`);
    if (width > 1 && header.every((name, index) => name === cells[index])) {
      return onWarning?.(`Line ${line} repeats the header, and was passed over.`);
    }
    if (cells.length < width) {
      warnOnce(
        header,
        `Line ${line} has fewer cells than the header. The last fields are missing.`,
      );
    }
    const record: Members = {};
    for (const { name, index, kind, reader } of columns) {
      const cell = cells[index];
      if (cell === undefined) continue;
      const value = cell && reader ? reader.read(cell.trim(), line, name) : cell;
      if (value === undefined && !warned.has(name)) {
        warnOnce(
          name,
          `${placeOf(line, name)}: ${quoted([cell])} is no ${kind}, and was read as text.`,
        );
      }
      setMember(record, name, value ?? cell);
    }
    sink.record(record, line);
  };

  return (rows) => {
    for (const { index, reader } of columns) {
      if (reader?.see) for (const { cells } of rows) reader.see(cells[index] ?? '');
    }
    rows.forEach(readRow);
  };
}

/** Pairs the header with the schema: by exact name first, and then loosely. */
function findColumns(
  schema: Schema,
  { header, delimiter }: Layout,
  options: ReadOptions,
): Column[] {
  const names = columnNames(header);
  const members = membersOf(schema, schema.root);
  const paired = new Map<number, Member>();
  const taken = new Set<Member>();
  for (const spell of [(name: string) => name, looseName]) {
    const free = new Map(members.filter((m) => !taken.has(m)).map((m) => [spell(m.name), m]));
    names.forEach((name, index) => {
      const member = free.get(spell(name));
      if (!member || taken.has(member) || paired.has(index)) return;
      paired.set(index, member);
      taken.add(member);
    });
  }

  const trail = trailOf(options.mapped);
  const wanted = members.filter(({ name }) => follow(trail, name));
  const wantedNames = new Set(wanted.map(({ name }) => name));
  const absent = wanted.filter((member) => !taken.has(member)).map(({ name }) => name);
  if (absent.length && absent.length === wanted.length) {
    throw noMappedFields(
      absent.map((name) => [name]),
      header.cells,
    );
  }
  if (absent.length)
    options.onWarning?.(`The header on line ${header.line} lacks ${quoted(absent)}.`);

  const twice = header.cells.filter((cell, index) => !paired.has(index) && wantedNames.has(cell));
  if (twice.length) {
    options.onWarning?.(`The header has ${quoted(twice)} more than once. The first is read.`);
  }

  // A sample's decimal mark says something only of files that were saved as it was.
  const sampleMark = delimiter === (schema.delimiter ?? ',') ? schema.decimal : undefined;
  const readers = cellReaders(delimiter, sampleMark, options);
  return names.flatMap((heading, index) => {
    const member = members.length ? paired.get(index) : { name: heading, type: 'string' as const };
    if (!member) return [];
    const { kind } = resolveType(schema, member.type);
    // What is not mapped is not read by its kind, so it cannot stop a run.
    const reader = follow(trail, member.name) && readers[kind];
    return { name: member.name, index, kind, reader };
  });
}
