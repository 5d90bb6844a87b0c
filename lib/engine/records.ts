// Whether a mapping works record by record, so that a file of any size can stream through it.

import { canWriteInPieces } from '../formats/document';
import type { Schema } from '../formats/schema/schema';
import type { Names } from '../formats/stream/splitter';
import { assemble } from './compile';
import { sourceKey } from './compiler/descent';
import type { Program } from './program/scope';
import { keyedColumns } from './saved/columns-used';
import { openMapping } from './saved/open';
import type { MappingLike } from './saved/saved';
import { type InnerLists, ListFinder, type Lists } from './stream/list-finder';
import { RecordMapper } from './stream/record-mapper';
import { type TransformOptions, schemaOf } from './transform';

export interface RecordMapping extends Lists {
  inner?: InnerLists;
  mapper: RecordMapper;
}

/** Whether ALL or LOOKUP walks the list with this key again, as the mark after the key shows. */
function isWalkedAgain({ cursors }: Program, key: string): boolean {
  return [...cursors.keys()].some(
    (each) => each.startsWith(`${key}*`) || each.startsWith(`${key}?`),
  );
}

/**
 * Gives nothing where the mapping needs the whole document, as a sort, a group or a total does, or
 * where its target does, as a workbook and a header that comes from data do.
 */
export function compileRecords(
  mapping: MappingLike,
  options: TransformOptions = {},
): RecordMapping | undefined {
  const open = openMapping(mapping, options.features);
  const { saved, catalogue } = open;
  // A mapping that cannot run is refused in the words of a whole run.
  assemble(open, options);
  const finder = new ListFinder(open);
  const lists = finder.outer();
  const target = schemaOf(saved.target);
  const settings = { ...options, features: catalogue.features, keyed: keyedColumns(saved) };
  if (!lists || !canWriteInPieces(target, settings, lists.to)) return undefined;
  const inner = finder.inner(lists);
  const key = sourceKey(saved.sources[0]!) + JSON.stringify(lists.from);
  const innerKey = key + JSON.stringify(inner?.from);
  const mapper = new RecordMapper(open, { ...lists, key, innerKey, innerTo: inner?.to }, options);
  const { program } = mapper.compiler;
  if (isWalkedAgain(program, key)) return undefined;
  const isParted =
    inner &&
    !isWalkedAgain(program, innerKey) &&
    (!inner.to || canWriteOpenItem(target, settings, [...lists.to, ...inner.to]));
  return { ...lists, inner: isParted ? inner : undefined, mapper };
}

/**
 * Whether an item can be begun before its list at `path` is known. `omitEmpty` may yet leave it out,
 * and a host's function would be called for its other fields with each portion.
 */
function canWriteOpenItem(target: Schema, options: TransformOptions, path: Names): boolean {
  if (options.omitEmpty || Object.keys(options.functions ?? {}).length > 0) return false;
  const { format } = target;
  return format === 'xml' ? canWriteInPieces(target, options, path) : /^jsonl?$/.test(format);
}
