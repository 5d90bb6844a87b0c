import { lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { offerNearest } from '../../engine/formula/nearest';
import type { End, SavedConnector } from '../../engine/saved/saved';
import { type Spot, lineOf, objectOf, rootOf, spotsBeneath } from '../../engine/spot';
import { OTHER, pathText, startsWith } from '../../engine/program/term';
import { Connector } from './connector';
import type { Container } from './container';
import type { Graph } from './graph';
import { loopOf, loopSpotsOf, planLoops } from './loops';
import { type Refusal, checkEnds, downstream, settleEnds } from './rule';

/** The node for each field of an object is listed only once it is wanted. */
function showEveryField(graph: Graph, end: End): void {
  if (!('path' in end) || !end.path.includes(OTHER)) return;
  const spot = graph.spotOf(end);
  for (const { path, parent, of } of spot ? lineOf(spot) : []) {
    const isEvery = lastOf(of?.path ?? path) === OTHER && !objectOf(parent!)!.values;
    if (isEvery) (graph.operators.get(end.operator) as Container).showEveryField(parent!.path);
  }
}

/** Puts in one connector, in place of any that its input has. */
export function wire(graph: Graph, { from, to }: SavedConnector, guessed = false): Connector {
  graph.connectors.remove(graph.connectors.findFromTarget(to));
  for (const end of [from, to]) showEveryField(graph, end);
  return graph.connectors.add(new Connector({ from, to, guessed }));
}

/** Removes connectors, and the guessed loops that nothing is wired inside any more. */
export function disconnect(graph: Graph, connectors: Connector[]): void {
  graph.connectors.remove(connectors);
  const spots = connectors.flatMap(({ to }) => graph.spotOf(to) ?? []);
  for (const list of spots.flatMap((spot) => loopSpotsOf(graph, spot).reverse())) {
    const loop = loopOf(graph, list);
    const isInside = ({ to }: Connector): boolean =>
      'path' in to && to.path.length > list.path.length && startsWith(to.path, list.path);
    if (loop?.get('guessed') && !graph.connectors.models.some(isInside))
      graph.connectors.remove(loop);
  }
}

function addLoops(graph: Graph, from: End, spot: Spot, flatten?: boolean): void {
  const { loops, deeper } = planLoops(graph, from, spot);
  for (const loop of loops) wire(graph, loop, true);
  if (deeper && (flatten ?? deeper.likely)) wire(graph, deeper, true);
}

/** Gives the target's tree the further entries and keys that lie on the way to a spot. */
export function addExtras(graph: Graph, spot: Spot): void {
  const { target } = graph;
  const lacking = lineOf(spot).filter(
    ({ of, path }) => of && !target.extrasOf(of.path).includes(lastOf(path) as number),
  );
  if (lacking.length > 0)
    target.set({ extras: [...(target.get('extras') ?? []), ...lacking.map(({ path }) => path)] });
}

export function refused(graph: Graph, { code, message }: Refusal, ends: End[]): SvgWireError {
  const end = ends.find((each) => 'path' in each && !graph.spotOf(each));
  const schema = end && graph.operators.get(end.operator)?.get('schema');
  if (!schema || !('path' in end)) return new SvgWireError(code, message);
  const known = spotsBeneath(rootOf(schema), 5000).map(({ path }) => pathText(path));
  return new SvgWireError(code, message + offerNearest(pathText(end.path), known), {
    path: end.path.map(String),
  });
}

/** Makes a connector, and the loops that it or the targets beyond it need. */
export function connect(graph: Graph, start: End, finish: End, flatten?: boolean): Connector {
  const refusal = checkEnds(graph, start, finish);
  if (refusal) throw refused(graph, refusal, [start, finish]);
  const [from, to] = settleEnds(graph, start, finish);
  const spot = graph.spotOf(to);
  disconnect(graph, graph.connectors.findFromTarget(to));
  if (spot) {
    addExtras(graph, spot);
    addLoops(graph, from, spot, flatten);
    return wire(graph, { from, to });
  }
  const connector = wire(graph, { from, to });
  const operators = [...downstream(graph, to.operator)];
  for (const last of operators.flatMap((id) => graph.connectors.findFromSource(id))) {
    const reached = graph.spotOf(last.to);
    if (reached) addLoops(graph, last.from, reached, flatten);
  }
  return connector;
}
