import { lastOf } from '../../../base/built-ins';
import { pathText, type Path } from '../../../engine/program/term';
import { childrenOf, lineOf, locate, rootOf, type SchemaNode } from '../../../engine/schema-tree';
import { membersOf, unwrapLists, type Schema, type Type } from '../../../formats/schema/schema';
import type { Container } from '../../../models/mapping/container';
import { filterOf, type Filter, type Filtering } from './filters';
import { foldedOutline, isInsideItself } from './outline';
import { pathKey, type Outline } from './rows';

/** How far a search goes, in nodes and in matches. */
const SEARCHED = 20_000;
const MATCHES = 1000;
/** Where there are more than that, about how many of the nearest are shown. */
const NEAREST = 30;

export interface SearchOutline extends Outline {
  /** The match that is nearest to the root. */
  first?: Path;
  /** Whether the whole schema was searched. */
  isComplete: boolean;
}

interface Matches {
  /** The nearest to the root come first. */
  nodes: SchemaNode[];
  isComplete: boolean;
}

/** How many levels beneath each type its nearest matching name lies. Each type is read once. */
function distancesTo(schema: Schema, matches: (name: string) => boolean): Map<Type, number> {
  const [top] = unwrapLists(schema, schema.root);
  /** For each type, those that have a member of it. */
  const holders = new Map<Type, Type[]>([[top, []]]);
  const distances = new Map<Type, number>();
  // Both loops also visit what they add: the first goes down the types, the second back up.
  for (const type of holders.keys()) {
    for (const member of membersOf(schema, type)) {
      const [inner] = unwrapLists(schema, member.type);
      if (matches(member.name)) distances.set(type, 0);
      if (inner.kind !== 'object') continue;
      if (!holders.has(inner)) holders.set(inner, []);
      holders.get(inner)!.push(type);
    }
  }
  for (const [type, distance] of distances) {
    for (const holder of holders.get(type)!) {
      if (!distances.has(holder)) distances.set(holder, distance + 1);
    }
  }
  return distances;
}

/** A query such as `name.given` asks for the name of the parent too. */
function findMatches(schema: Schema, query: string, filter?: Filter): Matches {
  const lastName = lastOf(query.split('.')) || query;
  const hasName = (name: unknown): boolean =>
    typeof name === 'string' && name.toLowerCase().includes(lastName);
  const isMatch = (node: SchemaNode): boolean =>
    hasName(lastOf(node.path)) &&
    pathText(node.path).toLowerCase().includes(query) &&
    (filter?.passes(node) ?? true);
  const distances = distancesTo(schema, hasName);
  const nodes: SchemaNode[] = [];
  /** The nodes still to read, under the depth of the nearest match that each leads to. */
  const waitingByDepth: (SchemaNode[] | undefined)[] = [[rootOf(schema)]];
  let searched = 0;
  for (const waiting of waitingByDepth) {
    while (waiting?.length) {
      if (searched > SEARCHED || nodes.length > MATCHES) return { nodes, isComplete: false };
      const children = childrenOf(waiting.pop()!);
      searched += children.length;
      for (const match of children.filter(isMatch)) nodes.push(match);
      // In reverse, since the last to be added is the first to be read.
      for (const child of children.reverse()) {
        const [type] = unwrapLists(schema, child.type);
        const distance = distances.get(type);
        if (distance === undefined || isInsideItself(child)) continue;
        const depth = child.path.length + distance;
        waitingByDepth[depth] ??= [];
        waitingByDepth[depth].push(child);
      }
    }
  }
  return { nodes, isComplete: true };
}

/** In a schema such as FHIR's, a name comes again under every node, and would bury the one meant. */
function nearestOf(matches: SchemaNode[]): SchemaNode[] {
  const shallowest = matches[0]?.path.length;
  const tooDeep = matches[NEAREST]?.path.length ?? Infinity;
  return matches.filter(({ path }) => path.length < tooDeep || path.length === shallowest);
}

function passing(filter: Filter): Matches {
  const { nodes, isComplete } = filter.candidates();
  return { nodes: nodes.filter(filter.passes), isComplete };
}

/** The tree of what matches a query in lower case and a filter, and of the path `kept`. */
export function searchOutline(
  container: Container,
  { query, filtering }: { query: string; filtering?: Filtering },
  kept: Path | undefined,
): SearchOutline {
  const schema = container.get('schema')!;
  const filter = filtering && filterOf(schema, filtering);
  const { nodes, isComplete } = query ? findMatches(schema, query, filter) : passing(filter!);
  const matches = isComplete || !query ? nodes : nearestOf(nodes);
  const keptNode = kept && locate(schema, kept);
  const wanted = keptNode ? [...matches, keptNode] : matches;
  const shown = new Set<string>();
  const open = new Set([pathKey([])]);
  for (const { path, parent } of wanted.flatMap(lineOf)) {
    shown.add(pathKey(path));
    if (parent) open.add(pathKey(parent.path));
  }
  // A match can be opened by hand, and then shows all that it holds.
  const byHand = foldedOutline(container, new Set());
  return {
    first: nodes[0]?.path,
    isComplete,
    isOpen: (node) => open.has(pathKey(node.path)) || byHand.isOpen(node),
    shows: ({ path, parent }) => shown.has(pathKey(path)) || !open.has(pathKey(parent!.path)),
  };
}
