// Auto-map wires the fields whose names say that they are the same thing. It would rather leave a
// field alone than guess wrong, since a wrong connector is harder to see than a missing one.

import { type Spot, lineOf, objectOf, rootOf, spotsBeneath } from '../../../engine/spot';
import { OTHER, startsWith } from '../../../engine/program/term';
import { connect } from '../connect';
import type { Connector } from '../connector';
import type { Container } from '../container';
import type { Graph } from '../graph';
import { pairFields } from './pair-fields';
import { checkConnection } from '../rule';

/** How many nodes of each tree are looked at, nearest the root first. */
const mostNodes = 12_000;

const listDepth = (spot: Spot): number =>
  lineOf(spot).filter(({ type }) => type.kind === 'array').length;

/** Keeps track of the branch taken in each choice of the target, since only one may be written. */
class Choices {
  private readonly taken = new Map<string, number>();

  allow(spot: Spot): boolean {
    return branchesOf(spot).every(
      ([choice, branch]) => (this.taken.get(choice) ?? branch) === branch,
    );
  }

  take(spot: Spot): void {
    for (const [choice, branch] of branchesOf(spot)) this.taken.set(choice, branch);
  }
}

/** The choices that a node lies in, each with the branch that leads to it. */
function branchesOf(spot: Spot): [choice: string, branch: number][] {
  return lineOf(spot).flatMap(({ member: { choice } = {}, parent }) =>
    choice ? [[JSON.stringify([parent!.path, choice[0]]), choice[1]]] : [],
  );
}

/** The names in an element whose content has an order of its own. */
function orderedNames(spot: Spot): string | undefined {
  const members = objectOf(spot)?.members ?? [];
  const isOrdered = members.some(({ view }) => view === 'group' || view === 'content');
  return isOrdered ? members.map(({ name }) => name).join() : undefined;
}

/** Field by field, such an element would lose its order. So where both sides have it, it is copied. */
function wholeIfOrdered(fields: [Spot, Spot]): [Spot, Spot] {
  let pair = fields;
  let [source, target] = fields.map(({ parent }) => parent);
  while (source && target) {
    const names = orderedNames(source);
    if (names && names === orderedNames(target)) pair = [source, target];
    source = source.parent;
    target = target.parent;
  }
  return pair;
}

/** Whether nothing is wired to a target's node, nor beneath it. */
function isFree(graph: Graph, spot: Spot): boolean {
  const { connectors } = graph;
  if (connectors.findFromTarget(graph.inTarget(spot)).length > 0) return false;
  const goesBeneath = ({ to }: Connector): boolean =>
    'path' in to && startsWith(to.path, spot.path);
  return !objectOf(spot) || !connectors.some(goesBeneath);
}

/** Wires the target's free fields that have one clear match, and need no operator to take it. */
export function autoMap(graph: Graph): Connector[] {
  const owners = new Map<Spot, string>();
  const spotsOf = (container: Container): Spot[] => {
    const schema = container.get('schema');
    const spots = schema ? spotsBeneath(rootOf(schema), mostNodes) : [];
    for (const spot of spots) owners.set(spot, container.id);
    // Fields with no name of their own need a key, which is not for guessing.
    return spots.filter(({ path }) => !path.includes(OTHER));
  };
  const fields = pairFields(graph.sources.flatMap(spotsOf), spotsOf(graph.target));
  // Several fields may have become the same whole element.
  const byTarget = new Map(fields.map(wholeIfOrdered).map((pair) => [pair[1], pair]));
  const pairs = [...byTarget.values()];
  // Outer fields go first, so that they settle the loops that inner ones must fit.
  pairs.sort(([a], [b]) => listDepth(a) - listDepth(b));

  const choices = new Choices();
  for (const spot of graph.connectors.models.flatMap(({ to }) => graph.spotOf(to) ?? [])) {
    choices.take(spot);
  }

  return pairs.flatMap(([source, target]) => {
    const from = { operator: owners.get(source)!, path: source.path };
    const to = graph.inTarget(target);
    if (!isFree(graph, target) || checkConnection(graph, from, to)) return [];
    // A source that has a choice itself fills one branch at a time.
    const obeysChoices = target.schema.format === 'xml' && branchesOf(source).length === 0;
    if (obeysChoices && !choices.allow(target)) return [];
    choices.take(target);
    return connect(graph, from, to);
  });
}
