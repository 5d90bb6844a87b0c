// Makes and removes connectors, with what follows from that: loops, further entries and keys.

import { lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { offerNearest } from '../../engine/formula/nearest';
import { type End, type SavedConnector, endKey } from '../../engine/saved/saved';
import { type SchemaNode, lineOf, objectOf, rootOf, nodesBeneath } from '../../engine/schema-tree';
import { OTHER, pathText, startsWith } from '../../engine/program/term';
import { Connector } from './connector';
import type { Container } from './container';
import type { Graph } from './graph';
import { loopOf, loopNodesOf, planLoops } from './loops';
import { type Refusal, checkEnds, downstream, settleEnds } from './rule';

interface LoopOptions {
  /** Whether the innermost loop may move down to an inner source list. By default it is guessed. */
  flatten?: boolean;
}

/**
 * The node that stands for each field of an object is listed only once a connector goes through it.
 */
function showEveryField(graph: Graph, end: End): void {
  if (!('path' in end) || !end.path.includes(OTHER)) return;
  const node = graph.nodeAt(end);
  for (const { path, parent, of } of node ? lineOf(node) : []) {
    const isEvery = lastOf(of?.path ?? path) === OTHER && !objectOf(parent!)!.values;
    if (isEvery) (graph.operators.get(end.operator) as Container).showEveryField(parent!.path);
  }
}

/** Puts in one connector, in place of any that its input has. */
export function putConnector(
  graph: Graph,
  { from, to }: SavedConnector,
  { guessed = false } = {},
): Connector {
  graph.connectors.remove(graph.connectors.findFromTarget(to));
  for (const end of [from, to]) showEveryField(graph, end);
  return graph.connectors.add(new Connector({ from, to, guessed }));
}

/** Removes connectors, and the guessed loops that nothing is wired inside any more. */
export function disconnect(graph: Graph, connectors: Connector[]): void {
  graph.connectors.remove(connectors);
  const nodes = connectors.flatMap(({ to }) => graph.nodeAt(to) ?? []);
  for (const list of nodes.flatMap((node) => loopNodesOf(graph, node).reverse())) {
    const loop = loopOf(graph, list);
    const isInside = ({ to }: Connector): boolean =>
      'path' in to && to.path.length > list.path.length && startsWith(to.path, list.path);
    if (loop?.get('guessed') && !graph.connectors.models.some(isInside)) {
      graph.connectors.remove(loop);
    }
  }
}

function addLoops(graph: Graph, from: End, node: SchemaNode, { flatten }: LoopOptions): void {
  const { loops, deeper } = planLoops(graph, from, node);
  for (const loop of loops) putConnector(graph, loop, { guessed: true });
  if (deeper && (flatten ?? deeper.likely)) putConnector(graph, deeper, { guessed: true });
}

/** Gives the target's tree the further entries and keys that lie on the way to a node. */
export function addExtras(graph: Graph, node: SchemaNode): void {
  const { target } = graph;
  const lacking = lineOf(node).filter(
    ({ of, path }) => of && !target.extrasOf(of.path).includes(lastOf(path) as number),
  );
  if (lacking.length > 0) {
    target.set({ extras: [...(target.get('extras') ?? []), ...lacking.map(({ path }) => path)] });
  }
}

/** A refusal as an error. For an end that is not in its schema, it offers the nearest that is. */
export function refused(
  graph: Graph,
  { code, message }: Pick<Refusal, 'code' | 'message'>,
  ends: End[],
): SvgWireError {
  const end = ends.find((each) => 'path' in each && !graph.nodeAt(each));
  const schema = end && graph.operators.get(end.operator)?.get('schema');
  if (!schema || !('path' in end)) return new SvgWireError(code, message);
  const known = nodesBeneath(rootOf(schema), 5000).map(({ path }) => pathText(path));
  return new SvgWireError(code, message + offerNearest(pathText(end.path), known), {
    path: end.path.map(String),
  });
}

/** Makes a connector, and the loops that it or the targets beyond it need. */
export function connect(
  graph: Graph,
  start: End,
  finish: End,
  options: LoopOptions = {},
): Connector {
  const refusal = checkEnds(graph, start, finish);
  if (refusal) throw refused(graph, refusal, [start, finish]);
  const [from, to] = settleEnds(graph, start, finish);
  const node = graph.nodeAt(to);
  disconnect(graph, graph.connectors.findFromTarget(to));
  if (node) {
    addExtras(graph, node);
    addLoops(graph, from, node, options);
    return putConnector(graph, { from, to });
  }
  // An operator's new input may bring new lists to each target that the operator feeds.
  const connector = putConnector(graph, { from, to });
  const operators = [...downstream(graph, to.operator)];
  for (const last of operators.flatMap((id) => graph.connectors.findFromSource(id))) {
    const reached = graph.nodeAt(last.to);
    if (reached) addLoops(graph, last.from, reached, options);
  }
  return connector;
}

/** Gives the connectors of a container the shortest paths in its schema, which may be a new one. */
export function shortenPaths(graph: Graph, { id }: Container): void {
  const { connectors } = graph;
  const shortened = (end: End): End | undefined => {
    const path = graph.nodeAt(end)?.path;
    const shortest = path && { operator: id, path };
    return shortest && endKey(shortest) !== endKey(end) ? shortest : undefined;
  };
  for (const connector of connectors.findFromSource(id)) {
    const from = shortened(connector.from);
    if (from) connector.set({ from });
  }
  for (const connector of connectors.findFromTarget(id)) {
    const to = shortened(connector.to);
    if (to && connectors.findFromTarget(to).length === 0) connector.set({ to });
  }
}
