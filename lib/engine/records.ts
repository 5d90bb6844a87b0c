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
import { lineOf, locate, rootOf } from './spot';
import { KEY, type Term, startsWith } from './program/term';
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

/** The one target list that all reads of the first source lie in, if there is one. */
function growingList(mapping: OpenMapping): string[] | undefined {
  const { saved } = mapping;
  const wiring = wiringOf(mapping);
  const targets = saved.connectors
    .flatMap(({ from, to }) =>
      'path' in to
        ? { spot: locate(saved.target.schema, to.path)!, term: termOf(wiring, from) }
        : [],
    )
    .sort((a, b) => a.spot.path.length - b.spot.path.length);
  const loop = targets.find(({ term }) => readsFirstSource(term));
  if (!loop || !isPerRecord(loop.term)) return undefined;
  const line = lineOf(loop.spot);
  if (line.find(({ type }) => type.kind === 'array') !== loop.spot) return undefined;
  const { path } = loop.spot;
  const interferes = targets.some(({ spot, term }) => {
    if (spot === loop.spot) return false;
    if (lastOf(spot.path) === KEY && startsWith(path, spot.of!.path)) return true;
    if (!startsWith(spot.path, path)) return startsWith(path, spot.path) || readsFirstSource(term);
    return Number(typeof spot.path[path.length] === 'number' && spot.path[path.length]) > 0;
  });
  return interferes || path.some((name) => typeof name !== 'string')
    ? undefined
    : (path as string[]);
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
  const [source, target] = [schemaOf(saved.sources[0]!), schemaOf(saved.target)];
  const [compiler, writer] = assemble(open, { ...options, exact: true });
  const path = rootOf(source).type.kind === 'array' ? growingList(open) : undefined;
  const key = `${sourceKey(saved.sources[0]!)}[]`;
  const reopened = [...compiler.program.cursors.keys()].some(
    (each) => each.startsWith(key) && /[*?]/.test(each.charAt(key.length)),
  );
  if (!path || reopened) return undefined;
  if (!canWriteInPieces(target, { ...options, features, keyed: keyedColumns(saved) }))
    return undefined;

  const records = compiler.root.cursor(key);
  const counter = writer.counters.get(JSON.stringify(path))!;
  compiler.start([], readFurther(open, options));
  const frame = writer.write() as Value;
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
  const [mapped, counted] = [mappedPaths(open), countedColumns(open)];
  return { source, target, mapped, counted, path, frame, map };
}
