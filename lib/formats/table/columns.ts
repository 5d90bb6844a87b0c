import { SvgWireError } from '../../base/errors';
import type { ReadOptions } from '../options';
import { membersOf, resolveType, type Member, type Schema } from '../schema/schema';
import { quoted } from '../quoted';
import { follow, noMappedFields, trailOf } from '../values/trail';
import { cellReaders, type CellReader, type ColumnKind } from './cells';
import { doubtHeader, type TableLayout } from './layout';
import { columnNames, indexNamed, looseName } from './names';

export interface Column {
  name: string;
  index: number;
  kind: ColumnKind;
  /** Whether the mapping reads it. Without a mapping, all are read. */
  isWanted: boolean;
  reader?: CellReader;
}

/** Pairs the columns of a table with the fields of a schema. */
export function findColumns(schema: Schema, layout: TableLayout, options: ReadOptions): Column[] {
  const headings = Array.from({ length: layout.width }, (_, at) => layout.header?.cells[at] ?? '');
  const names = columnNames(headings);
  const members = membersOf(schema, schema.root);
  const isByPlace = !layout.header || schema.header === false;
  const paired = isByPlace ? pairByPlace(members, layout.width) : pairByName(members, names);
  checkPairs(members, paired, layout, options);

  const trail = trailOf(options.mapped);
  const counted = new Set(options.counted);
  // A sample's decimal mark says something only of files that were saved as it was.
  const sampleDelimiter = schema.format === 'xlsx' ? undefined : (schema.delimiter ?? ',');
  const sampleMark = layout.delimiter === sampleDelimiter ? schema.decimal : undefined;
  const readers = cellReaders(layout, sampleMark, options);
  return names.flatMap((heading, index) => {
    const member = members.length ? paired.get(index) : { name: heading, type: 'string' as const };
    if (!member) return [];
    const { name } = member;
    const declared = resolveType(schema, member.type).kind;
    const kind = counted.has(name) && !readers[declared] ? 'counted' : declared;
    // What is not mapped is not read by its kind, so it cannot stop a run.
    const isWanted = follow(trail, name) !== undefined;
    return { name, index, kind, isWanted, reader: isWanted ? readers[kind] : undefined };
  });
}

/** By exact name first, and then loosely. */
function pairByName(members: Member[], names: string[]): Map<number, Member> {
  const paired = new Map<number, Member>();
  const taken = new Set<Member>();
  for (const spell of [(name: string) => name, looseName]) {
    const unpaired = members.filter((member) => !taken.has(member));
    const free = new Map(unpaired.map((member) => [spell(member.name), member]));
    names.forEach((name, index) => {
      const member = free.get(spell(name));
      if (!member || taken.has(member) || paired.has(index)) return;
      paired.set(index, member);
      taken.add(member);
    });
  }
  return paired;
}

/** `column 3` is the third. A field with a name of its own follows the one before it. */
function pairByPlace(members: Member[], width: number): Map<number, Member> {
  const paired = new Map<number, Member>();
  let index = -1;
  for (const member of members) {
    index = indexNamed(member.name) ?? index + 1;
    if (index < width) paired.set(index, member);
  }
  return paired;
}

/** Tells of the mapped fields that have no column, and of those that have two. */
function checkPairs(
  members: Member[],
  paired: Map<number, Member>,
  { header, unit, width }: TableLayout,
  { mapped, onWarning }: ReadOptions,
): void {
  const trail = trailOf(mapped);
  const wanted = new Set(members.map(({ name }) => name).filter((name) => follow(trail, name)));
  const found = new Set([...paired.values()].map(({ name }) => name));
  const absent = [...wanted].filter((name) => !found.has(name));
  if (absent.length && absent.length === wanted.size) {
    const paths = absent.map((name) => [name]);
    const error = noMappedFields(paths, header?.cells ?? columnNames(Array(width).fill('')));
    const doubt = header && doubtHeader(header, unit);
    throw doubt ? new SvgWireError(error.code, `${error.message} ${doubt}`) : error;
  }
  const where = header ? `The header on ${unit} ${header.line}` : 'The table';
  if (absent.length) onWarning?.(`${where} lacks ${quoted(absent)}.`);

  const twice = header?.cells.filter((cell, index) => !paired.has(index) && wanted.has(cell));
  if (twice?.length) {
    onWarning?.(`The header has ${quoted(twice)} more than once. The first is read.`);
  }
}
