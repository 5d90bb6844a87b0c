// Which lists of a document can be taken apart from the rest of it.

import { jsonSplitter } from '../json/split';
import type { ReadOptions } from '../options';
import { positionOf, resolveType, type Format, type Member, type Schema } from '../schema/schema';
import { trailOf } from '../values/trail';
import { XmlSplitter } from '../xml/stream/split';
import type { Names, SplitList, Splitter } from './splitter';

/** A view or the text of an XML element is made of all that the element holds. */
const showsAll = (member: Member | undefined): boolean =>
  !member || member.view !== undefined || member.name === '#text';

/**
 * The path of the outermost list on the way to a field. There is none where something that is
 * `mapped` needs the list and its surroundings together, as a copy of its parent does. Given the
 * path of an `outer` list, it looks inside the items of that.
 */
export function outermostList(
  schema: Schema,
  field: readonly unknown[],
  mapped: readonly Names[],
  outer?: Names,
): string[] | undefined {
  const path: string[] = [];
  let trail = trailOf(mapped);
  let type = resolveType(schema, schema.root);
  for (;;) {
    if (type.kind === 'array') {
      if (path.length !== outer?.length) return path;
      type = resolveType(schema, type.items);
    }
    const name = field[path.length];
    if (type.kind !== 'object' || type.branches || typeof name !== 'string') return undefined;
    const object = type;
    const memberOf = (each: string): Member | undefined => object.members[positionOf(object, each)];
    const member = memberOf(name);
    const isXml = schema.format === 'xml';
    const needsAll = isXml && [name, ...trail.keys()].some((each) => showsAll(memberOf(each)));
    if (!member || needsAll || !trail.has(name)) return undefined;
    trail = trail.get(name)!;
    type = resolveType(schema, member.type);
    path.push(name);
  }
}

/** XML is split by its schema, and so cannot stand in for another format. */
export const canSplit = (schema: Schema, format: Format): boolean =>
  format === 'json' || (format === 'xml' && schema.format === 'xml');

export function splitterOf(schema: Schema, lists: SplitList[], options: ReadOptions): Splitter {
  return options.format === 'xml'
    ? new XmlSplitter(schema, lists, options)
    : jsonSplitter(lists, options);
}

/** Whether a member beside the records is final, once the frame has been read up to them. */
export function isSettled(format: Format, name: string, value: unknown): boolean {
  if (format !== 'xml') return value !== undefined;
  return name.startsWith('@') || (value !== undefined && !Array.isArray(value));
}

/** The outermost lists that a mapping reads. */
export function listsOf(schema: Schema, { mapped = [] }: ReadOptions): Names[] {
  const paths = mapped.map((field) => outermostList(schema, field, mapped));
  const distinct = new Map(paths.map((path) => [JSON.stringify(path), path]));
  return [...distinct.values()].filter((path) => path !== undefined);
}
