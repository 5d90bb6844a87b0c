// Auto-map wires the fields whose names say that they are the same thing. It would rather leave a
// field alone than guess wrong, since a wrong connector is harder to see than a missing one.

import {
  type SchemaNode,
  lineOf,
  objectOf,
  rootOf,
  nodesBeneath,
} from '../../../engine/schema-tree';
import { OTHER, startsWith } from '../../../engine/program/term';
import { connect } from '../connect';
import type { Connector } from '../connector';
import type { Container } from '../container';
import type { Graph } from '../graph';
import { pairFields } from './pair-fields';
import { checkConnection } from '../rule';

/** How many nodes of each tree are looked at, nearest the root first. */
const mostNodes = 12_000;

const listDepth = (node: SchemaNode): number =>
  lineOf(node).filter(({ type }) => type.kind === 'array').length;

/** Keeps track of the branch taken in each choice of the target, since only one may be written. */
class Choices {
  private readonly taken = new Map<string, number>();

  allow(node: SchemaNode): boolean {
    return branchesOf(node).every(
      ([choice, branch]) => (this.taken.get(choice) ?? branch) === branch,
    );
  }

  take(node: SchemaNode): void {
    for (const [choice, branch] of branchesOf(node)) this.taken.set(choice, branch);
  }
}

/** The choices that a node lies in, each with the branch that leads to it. */
function branchesOf(node: SchemaNode): [choice: string, branch: number][] {
  return lineOf(node).flatMap(({ member: { choice } = {}, parent }) =>
    choice ? [[JSON.stringify([parent!.path, choice[0]]), choice[1]]] : [],
  );
}

/** The names in an element whose content has an order of its own. */
function orderedNames(node: SchemaNode): string | undefined {
  const members = objectOf(node)?.members ?? [];
  const isOrdered = members.some(({ view }) => view === 'group' || view === 'content');
  return isOrdered ? members.map(({ name }) => name).join() : undefined;
}

/**
 * Field by field, such an element would lose its order. So where both sides have it, it is copied.
 */
function wholeIfOrdered(fields: [SchemaNode, SchemaNode]): [SchemaNode, SchemaNode] {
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
function isFree(graph: Graph, node: SchemaNode): boolean {
  const { connectors } = graph;
  if (connectors.findFromTarget(graph.inTarget(node)).length > 0) return false;
  const goesBeneath = ({ to }: Connector): boolean =>
    'path' in to && startsWith(to.path, node.path);
  return !objectOf(node) || !connectors.some(goesBeneath);
}

/** Wires the target's free fields that have one clear match, and need no operator to take it. */
export function autoMap(graph: Graph): Connector[] {
  const owners = new Map<SchemaNode, string>();
  const nodesOf = (container: Container): SchemaNode[] => {
    const schema = container.get('schema');
    const nodes = schema ? nodesBeneath(rootOf(schema), mostNodes) : [];
    for (const node of nodes) owners.set(node, container.id);
    // Fields with no name of their own need a key, which is not for guessing.
    return nodes.filter(({ path }) => !path.includes(OTHER));
  };
  const fields = pairFields(graph.sources.flatMap(nodesOf), nodesOf(graph.target));
  // Several fields may have become the same whole element.
  const byTarget = new Map(fields.map(wholeIfOrdered).map((pair) => [pair[1], pair]));
  const pairs = [...byTarget.values()];
  // Outer fields go first, so that they settle the loops that inner ones must fit.
  pairs.sort(([a], [b]) => listDepth(a) - listDepth(b));

  const choices = new Choices();
  for (const node of graph.connectors.models.flatMap(({ to }) => graph.nodeAt(to) ?? [])) {
    choices.take(node);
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
