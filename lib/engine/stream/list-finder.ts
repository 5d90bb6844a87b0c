import { lastOf } from '../../base/built-ins';
import type { Schema } from '../../formats/schema/schema';
import { outermostList } from '../../formats/stream/lists';
import type { Names } from '../../formats/stream/splitter';
import { type FieldTerm, ITEM, KEY, type Path, type Term, startsWith } from '../program/term';
import { mappedPaths } from '../saved/mapped';
import type { OpenMapping } from '../saved/saved';
import { type SchemaNode, lineOf, locate } from '../schema-tree';
import { schemaOf } from '../transform';
import { termOf, wiringOf } from '../wiring';

export interface Lists {
  /** The source's list of records, and the target's list that grows by them. */
  from: Names;
  to: Names;
  /** The members beside the way to the records that it reads, such as a header. */
  beside: Names[];
}

/** The same inside a record, which may then be mapped in portions. These paths start at the record. */
export interface InnerLists {
  from: Names;
  /** It starts at the record's item. There is none where the inner items make the outer list grow. */
  to?: Names;
  beside: Names[];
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

/** How many lists a list is or lies in. It is 0 for any other node. */
const listDepth = (node: SchemaNode): number =>
  node.type.kind === 'array' ? lineOf(node).filter(({ type }) => type.kind === 'array').length : 0;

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

/** Finds the lists of a mapping that can be taken a part at a time. */
export class ListFinder {
  private readonly source: Schema;
  private readonly mapped: Names[];
  private readonly inputs: Input[];

  constructor(mapping: OpenMapping) {
    const { sources, target, connectors } = mapping.saved;
    const wiring = wiringOf(mapping);
    this.source = schemaOf(sources[0]!);
    this.mapped = mappedPaths(mapping);
    this.inputs = connectors.flatMap(({ from, to }): Input[] => {
      if (!('path' in to)) return [];
      const term = termOf(wiring, from);
      return [{ node: locate(target.schema, to.path)!, term, reads: readsOf(term) }];
    });
  }

  /** Of several lists the last is likely to be the long one, and the others part of the header. */
  outer(): Lists | undefined {
    const loops = this.inputs.filter(({ node }) => listDepth(node) === 1);
    return lastOf(loops.flatMap((loop) => this.grownBy(loop, this.inputs) ?? []));
  }

  /** The list inside a record that the outer loop goes on to walk, or else one that a loop in it does. */
  inner({ from, to }: Lists): InnerLists | undefined {
    const inside = this.inputs.filter(({ node }) => startsWith(node.path, to));
    const outerLoop = inside.find(({ node }) => node.path.length === to.length)!;
    const others = inside.filter((input) => input !== outerLoop);
    const { term } = outerLoop;
    const isOneItemEach = term.kind === 'field' && term.path.length === from.length;
    const loops = isOneItemEach ? others.filter(({ node }) => listDepth(node) === 2) : [];
    const lists =
      this.grownBy(outerLoop, inside, from) ??
      lastOf(loops.flatMap((loop) => this.grownBy(loop, others, from) ?? []));
    const reads = inside.flatMap((input) => input.reads).filter((path) => startsWith(path, from));
    const beside = lists && membersBeside(reads, lists.from, this.mapped);
    if (!beside) return undefined;
    return {
      from: lists.from.slice(from.length),
      to: lists.to.length > to.length ? lists.to.slice(to.length) : undefined,
      beside: beside.map((path) => path.slice(from.length)),
    };
  }

  /** A loop's list and the one that it walks, if all reads of that by the `inputs` lie in the loop. */
  private grownBy(loop: Input, inputs: Input[], outer?: Names): Lists | undefined {
    const field = walkedField(loop.term);
    const { path: to } = loop.node;
    if (!field || to.some((name) => typeof name !== 'string')) return undefined;
    if (outer && !startsWith(field.path, outer)) return undefined;
    const from = outermostList(this.source, field.path, this.mapped, outer);
    if (!from || inputs.some((input) => input !== loop && interferes(input, from, to)))
      return undefined;
    const reads = inputs.flatMap((input) => input.reads);
    const beside = membersBeside(reads, from, this.mapped);
    return beside && { from, to: to as Names, beside };
  }
}
