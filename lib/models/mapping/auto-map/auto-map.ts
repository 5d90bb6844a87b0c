// Auto-map wires the fields that are surely the same thing, by their names, places, descriptions and
// values. It only offers the doubtful ones, since a wrong connector is harder to see than a missing one.

import { startsWith } from '../../../engine/program/term';
import type { NodeEnd } from '../../../engine/saved/saved';
import { type SchemaNode, lineOf, objectOf } from '../../../engine/schema-tree';
import { connect } from '../connect';
import type { Connector } from '../connector';
import type { Graph } from '../graph';
import { checkConnection } from '../rule';
import type { Pair } from './pair-fields';
import { type AutoMapOptions, pairingOf } from './pairing';

export interface LikelyPair {
  from: NodeEnd;
  to: NodeEnd;
  /** What speaks for it, for a person to read. */
  reasons: string[];
}

const mostOffers = 200;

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
function wholeIfOrdered(fields: Pair): Pair {
  let pair = fields;
  let [source, target] = [fields.source.parent, fields.target.parent];
  while (source && target) {
    const names = orderedNames(source);
    if (names && names === orderedNames(target)) pair = { source, target };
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

function choicesIn(graph: Graph): Choices {
  const choices = new Choices();
  for (const node of graph.connectors.models.flatMap(({ to }) => graph.nodeAt(to) ?? [])) {
    choices.take(node);
  }
  return choices;
}

/** Whether a pair can be wired as it is, beside what is wired already. */
function fits(graph: Graph, { source, target }: Pair, from: NodeEnd, choices: Choices): boolean {
  // A source that has a choice itself fills one branch at a time.
  const obeysChoices = target.schema.format === 'xml' && branchesOf(source).length === 0;
  if (!isFree(graph, target) || (obeysChoices && !choices.allow(target))) return false;
  return !checkConnection(graph, from, graph.inTarget(target));
}

/** Wires the target's free fields that have one clear match, and need no operator to take it. */
export function autoMap(graph: Graph, options: AutoMapOptions): Connector[] {
  const { sure, endOf } = pairingOf(graph, options);
  // Several fields may have become the same whole element.
  const pairs = [...new Map(sure.map(wholeIfOrdered).map((pair) => [pair.target, pair])).values()];
  // Outer fields go first, so that they settle the loops that inner ones must fit.
  pairs.sort((a, b) => listDepth(a.source) - listDepth(b.source));

  const choices = choicesIn(graph);
  return pairs.flatMap((pair) => {
    const from = endOf(pair.source);
    if (!fits(graph, pair, from, choices)) return [];
    choices.take(pair.target);
    return connect(graph, from, endOf(pair.target));
  });
}

/** The pairs that are too doubtful to wire unasked, the likeliest first. It changes nothing. */
export function likelyPairs(graph: Graph, options: AutoMapOptions): LikelyPair[] {
  const { likely, endOf } = pairingOf(graph, options);
  const choices = choicesIn(graph);
  const offers: LikelyPair[] = [];
  for (const pair of likely) {
    if (offers.length === mostOffers) break;
    const [from, to] = [endOf(pair.source), endOf(pair.target)];
    if (fits(graph, pair, from, choices)) offers.push({ from, to, reasons: pair.reasons });
  }
  return offers;
}
