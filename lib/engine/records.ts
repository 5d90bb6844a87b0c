// Whether a mapping works record by record, so that a file of any size can stream through it.

import { lastOf } from '../base/built-ins';
import { canWriteInPieces } from '../formats/document';
import { outermostList } from '../formats/stream/lists';
import type { Names } from '../formats/stream/splitter';
import { assemble } from './compile';
import { sourceKey } from './compiler/descent';
import type { Program } from './program/scope';
import { type FieldTerm, ITEM, KEY, type Path, type Term, startsWith } from './program/term';
import { keyedColumns } from './saved/columns-used';
import { mappedPaths } from './saved/mapped';
import { openMapping } from './saved/open';
import type { MappingLike, OpenMapping } from './saved/saved';
import { type SchemaNode, lineOf, locate } from './schema-tree';
import { RecordMapper } from './stream/record-mapper';
import { type TransformOptions, schemaOf } from './transform';
import { termOf, wiringOf } from './wiring';

export interface RecordMapping {
  /** The source's list of records, and the target's list that grows by them. */
  from: Names;
  to: Names;
  /** The members beside the way to the records that it reads, such as a header. */
  beside: Names[];
  mapper: RecordMapper;
}

/** What is wired to one of the target's nodes. */
interface Input {
  node: SchemaNode;
  term: Term;
  /** The paths that it reads of the first source. */
  reads: Path[];
}

function readsOf(term: Term | undefined): Path[] {
  if (term?.kind === 'call') return term.inputs.flatMap(readsOf);
  return term?.kind === 'field' && term.source === undefined ? [term.path] : [];
}

/** The field whose items a loop takes in order, each without regard to the others. */
function walkedField(term: Term | undefined): FieldTerm | undefined {
  if (term?.kind !== 'call') return term?.kind === 'field' && !term.source ? term : undefined;
  const [items, other] = term.inputs;
  const isSplit = term.type === 'split' && other?.kind === 'literal';
  return isSplit || term.type === 'filter' || term.type === 'each' ? walkedField(items) : undefined;
}

/** Whether an input keeps a list from being written item by item. */
function interferes({ node, reads }: Input, from: Names, to: Path): boolean {
  const namesAnAncestor = lastOf(node.path) === KEY && startsWith(to, node.of!.path);
  if (namesAnAncestor) return true;
  const isInside = startsWith(node.path, to);
  if (!isInside) return startsWith(to, node.path) || reads.some((path) => startsWith(path, from));
  // The items of a further entry would have to follow the last record.
  const segment = node.path[to.length];
  return typeof segment === 'number' && segment > ITEM;
}

/** The members beside the way to a list. Gives nothing if a read may take in the list as well. */
function membersBeside(reads: Path[], from: Names, mapped: Names[]): Names[] | undefined {
  const beside = new Map<string, Names>();
  for (const path of reads.filter((each) => !startsWith(each, from))) {
    const fork = from.findIndex((name, at) => name !== path[at]);
    const name = path[fork];
    if (typeof name === 'number') return undefined;
    if (name === undefined) continue;
    const member = [...from.slice(0, fork), name];
    beside.set(JSON.stringify(member), member);
  }
  const takesAncestor = mapped.some((path) => path.length < from.length && startsWith(from, path));
  return takesAncestor ? undefined : [...beside.values()];
}

/** Each target list that all reads of one of the source's lists lie in. */
function growingLists(mapping: OpenMapping): Omit<RecordMapping, 'mapper'>[] {
  const { sources, target, connectors } = mapping.saved;
  const wiring = wiringOf(mapping);
  const mapped = mappedPaths(mapping);
  const inputs = connectors.flatMap(({ from, to }): Input[] => {
    if (!('path' in to)) return [];
    const term = termOf(wiring, from);
    return [{ node: locate(target.schema, to.path)!, term, reads: readsOf(term) }];
  });
  return inputs.flatMap((loop) => {
    const field = walkedField(loop.term);
    const { path: to } = loop.node;
    const isOutermost = lineOf(loop.node).find(({ type }) => type.kind === 'array') === loop.node;
    if (!field || !isOutermost || to.some((name) => typeof name !== 'string')) return [];
    const from = outermostList(schemaOf(sources[0]!), field.path, mapped);
    if (!from || inputs.some((input) => input !== loop && interferes(input, from, to))) return [];
    const reads = inputs.flatMap((input) => input.reads);
    const beside = membersBeside(reads, from, mapped);
    return beside ? [{ from, to: to as Names, beside }] : [];
  });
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
  // Of several lists the last is likely to be the long one, and the others part of the header.
  const lists = lastOf(growingLists(open));
  const settings = { ...options, features: catalogue.features, keyed: keyedColumns(saved) };
  if (!lists || !canWriteInPieces(schemaOf(saved.target), settings, lists.to)) return undefined;
  const key = sourceKey(saved.sources[0]!) + JSON.stringify(lists.from);
  const mapper = new RecordMapper(open, { ...lists, key }, options);
  return isWalkedAgain(mapper.compiler.program, key) ? undefined : { ...lists, mapper };
}
