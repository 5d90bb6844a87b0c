import { lastOf } from '../base/built-ins';
import { canWriteInPieces } from '../formats/document';
import type { Schema } from '../formats/schema/schema';
import { type Members, type Value, getMember } from '../formats/values/value';
import { openMapping } from './saved/open';
import { countedColumns, keyedColumns } from './saved/columns-used';
import { assemble } from './compile';
import { sourceKey } from './compiler/read';
import { move } from './program/flow';
import { mappedPaths } from './saved/mapped';
import type { MappingLike, OpenMapping } from './saved/saved';
import { type SchemaNode, lineOf, locate, rootOf } from './schema-tree';
import type { Program } from './program/scope';
import { ITEM, KEY, type Path, type Term, startsWith } from './program/term';
import { type TransformOptions, readFurther, schemaOf } from './transform';
import { termOf, wiringOf } from './wiring';

/** A mapping that works record by record, so that a file of any size can stream through it. */
export interface RecordMapping {
  source: Schema;
  target: Schema;
  /** The source paths that it takes values from. */
  mapped: string[][];
  /** The source columns that it needs numbers from. */
  counted: string[];
  /** The target list that grows. */
  path: string[];
  /** The output for no records. */
  frame: Value;
  /** The items that the next record adds to the list. */
  map(record: Value): Value[];
}

function readsFirstSource(term: Term | undefined): boolean {
  if (term?.kind === 'call') return term.inputs.some(readsFirstSource);
  return term?.kind === 'field' && term.source === undefined;
}

/** Whether a loop takes the first source's records in order, each without regard to the others. */
function isPerRecord(term: Term | undefined): boolean {
  if (term?.kind !== 'call') return readsFirstSource(term);
  const [items, other] = term.inputs;
  if (term.type === 'split') return other?.kind === 'literal' && isPerRecord(items);
  return (term.type === 'filter' || term.type === 'each') && isPerRecord(items);
}

/** What is wired to one of the target's nodes. */
interface Input {
  node: SchemaNode;
  term: Term;
}

/** Whether an input keeps a list from being written item by item. */
function interferes({ node, term }: Input, list: Path): boolean {
  const namesAnAncestor = lastOf(node.path) === KEY && startsWith(list, node.of!.path);
  if (namesAnAncestor) return true;
  const isInside = startsWith(node.path, list);
  if (!isInside) return startsWith(list, node.path) || readsFirstSource(term);
  // The items of a further entry would have to follow the last record.
  const segment = node.path[list.length];
  return typeof segment === 'number' && segment > ITEM;
}

/** The one target list that all reads of the first source lie in, if there is one. */
function growingList(mapping: OpenMapping): string[] | undefined {
  const { target, connectors } = mapping.saved;
  const wiring = wiringOf(mapping);
  const inputs = connectors.flatMap(({ from, to }): Input[] => {
    if (!('path' in to)) return [];
    return [{ node: locate(target.schema, to.path)!, term: termOf(wiring, from) }];
  });
  inputs.sort((a, b) => a.node.path.length - b.node.path.length);
  const loop = inputs.find(({ term }) => readsFirstSource(term));
  if (!loop || !isPerRecord(loop.term)) return undefined;
  const outermostList = lineOf(loop.node).find(({ type }) => type.kind === 'array');
  if (outermostList !== loop.node) return undefined;
  const { path } = loop.node;
  if (inputs.some((input) => input !== loop && interferes(input, path))) return undefined;
  return path.every((name) => typeof name === 'string') ? (path as string[]) : undefined;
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
  const { saved } = open;
  const { features } = open.catalogue;
  const source = schemaOf(saved.sources[0]!);
  const target = schemaOf(saved.target);
  const { compiler, writer } = assemble(open, { ...options, exact: true });
  const path = rootOf(source).type.kind === 'array' ? growingList(open) : undefined;
  const key = `${sourceKey(saved.sources[0]!)}[]`;
  if (!path || isWalkedAgain(compiler.program, key)) return undefined;
  if (!canWriteInPieces(target, { ...options, features, keyed: keyedColumns(saved) })) {
    return undefined;
  }

  const records = compiler.root.cursor(key);
  const counter = writer.connectors.counters.get(JSON.stringify(path))!;
  compiler.start([], readFurther(open, options));
  const frame = writer.write() as Value;
  // Each record is mapped as a list of one. The cursors count those before it, for INDEX and
  // errors.
  const map = (record: Value): Value[] => {
    move(compiler.documents[0]!, [record], 0);
    try {
      let value = writer.write() as Value;
      for (const name of path) value = value && getMember(value as Members, name);
      counter.skipped += counter.index + 1;
      return (value ?? []) as Value[];
    } catch (error) {
      compiler.rewind();
      throw error;
    } finally {
      records.skipped++;
    }
  };
  const mapped = mappedPaths(open);
  const counted = countedColumns(open);
  return { source, target, mapped, counted, path, frame, map };
}
