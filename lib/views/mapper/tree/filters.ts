// Which nodes each filter of a tree lets through.

import type { Path } from '../../../engine/program/term';
import { childrenOf, isView, lineOf, locate, nodesBeneath } from '../../../engine/schema-tree';
import { rootOf, type SchemaNode } from '../../../engine/schema-tree';
import type { Schema } from '../../../formats/schema/schema';
import { isInsideItself, type FilterName } from './outline';
import { mustBeGiven } from './row-text';
import { pathKey } from './rows';

/** A schema of more nodes than this is looked through only where it is required or in use. */
const VAST = 5000;

/** What a filter is asked, and the container's nodes that have a connector or a problem. */
export interface Filtering {
  name: FilterName;
  wired: Path[];
  faulty: Path[];
}

export interface Filter {
  passes(node: SchemaNode): boolean;
  /** The nodes to try, and whether no others could pass. */
  candidates(): { nodes: SchemaNode[]; isComplete: boolean };
}

const keyOf = ({ path }: SchemaNode): string => pathKey(path);
const fieldsOf = (node: SchemaNode): SchemaNode[] =>
  childrenOf(node).filter((each) => !isView(each));
const locateAll = (schema: Schema, paths: Path[]): SchemaNode[] =>
  paths.flatMap((path) => locate(schema, path) ?? []);

function amongThese(nodes: SchemaNode[]): Filter {
  const keys = new Set(nodes.map(keyOf));
  return {
    passes: (node) => keys.has(keyOf(node)),
    candidates: () => ({ nodes, isComplete: true }),
  };
}

/** The whole tree or, of a vast one, the children of what is required or leads to a connector. */
function walk(schema: Schema, inUse: Set<string>): ReturnType<Filter['candidates']> {
  const root = rootOf(schema);
  const all = nodesBeneath(root, VAST);
  if (all.length < VAST) return { nodes: all, isComplete: true };
  const nodes = fieldsOf(root);
  const isLone = nodes.length === 1;
  // The loop also visits what it adds.
  for (const node of nodes) {
    const isNeeded = mustBeGiven(node) && !isInsideItself(node) && nodes.length < VAST;
    if (!isNeeded && !inUse.has(keyOf(node)) && !(isLone && node === nodes[0])) continue;
    for (const field of fieldsOf(node)) nodes.push(field);
  }
  return { nodes, isComplete: false };
}

export function filterOf(schema: Schema, { name, wired, faulty }: Filtering): Filter {
  if (name === 'faulty') return amongThese(locateAll(schema, faulty));
  const wiredNodes = locateAll(schema, wired);
  if (name === 'wired') return amongThese(wiredNodes);

  const above = new Set(wiredNodes.flatMap((node) => lineOf(node).slice(0, -1)).map(keyOf));
  // What is wired with nothing wired beneath it is taken whole.
  const whole = new Set(wiredNodes.map(keyOf).filter((key) => !above.has(key)));
  const isUnwired = (node: SchemaNode): boolean =>
    !above.has(keyOf(node)) && !lineOf(node).some((each) => whole.has(keyOf(each)));
  return {
    passes: name === 'required' ? mustBeGiven : isUnwired,
    candidates: () => walk(schema, above),
  };
}
