import { type Spot, lineOf, rootOf, spotsBeneath } from '../../engine/spot';
import { connect } from './connect';
import type { Connector } from './connector';
import type { Container } from './container';
import type { Graph } from './graph';
import { pairFields } from './pair-fields';
import { checkConnection } from './rule';

/** How many nodes of each tree are looked at, nearest the root first. */
const mostNodes = 12_000;

const listDepth = (spot: Spot): number =>
  lineOf(spot).filter(({ type }) => type.kind === 'array').length;

/** Wires the target's free fields that have one clear match, and need no operator to take it. */
export function autoMap(graph: Graph): Connector[] {
  const owners = new Map<Spot, string>();
  const spotsOf = (container: Container): Spot[] => {
    const schema = container.get('schema');
    const spots = schema ? spotsBeneath(rootOf(schema), mostNodes) : [];
    for (const spot of spots) owners.set(spot, container.id);
    return spots;
  };
  const pairs = pairFields(graph.sources.flatMap(spotsOf), spotsOf(graph.target));
  // Outer fields go first, so that they settle the loops that inner ones must fit.
  pairs.sort(([a], [b]) => listDepth(a) - listDepth(b));

  const feeder = (spot: Spot): Connector | undefined =>
    graph.connectors.findFromTarget(graph.inTarget(spot))[0];
  const branches = new Map<string, number>();
  /** Only one branch of a choice may be written. */
  const takesBranch = (spot: Spot, take: boolean): boolean =>
    lineOf(spot).every(({ member, parent }) => {
      if (!member?.choice) return true;
      const [choice, branch] = member.choice;
      const key = JSON.stringify([parent!.path, choice]);
      if (take) branches.set(key, branch);
      return (branches.get(key) ?? branch) === branch;
    });
  const exclusive = graph.target.get('schema')?.format === 'xml';
  for (const { to } of graph.connectors.models) {
    const spot = graph.spotOf(to);
    if (spot) takesBranch(spot, true);
  }

  return pairs.flatMap(([source, target]) => {
    const [from, to] = [source, target].map((spot) => ({
      operator: owners.get(spot)!,
      path: spot.path,
    }));
    if (feeder(target) || checkConnection(graph, from!, to!)) return [];
    const alsoChosen = lineOf(source).some(({ member }) => member?.choice);
    if (exclusive && !alsoChosen && !takesBranch(target, false)) return [];
    takesBranch(target, true);
    return connect(graph, from!, to!);
  });
}
