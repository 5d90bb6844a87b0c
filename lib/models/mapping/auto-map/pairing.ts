// The pairs of a mapping's schemas, whatever is wired.

import type { NodeEnd } from '../../../engine/saved/saved';
import type { SchemaNode } from '../../../engine/schema-tree';
import { type Members, type Value, getMember } from '../../../formats/values/value';
import type { Container } from '../container';
import type { Graph } from '../graph';
import { nodesToPair } from './nodes';
import { type Pairing, pairFields } from './pair-fields';
import { sampleData, valuesAt } from './sample-values';

/** Each sample is a document or its data. By default it is the one that the schema was read from. */
export interface AutoMapOptions {
  /** By the name of the source. */
  samples?: Record<string, unknown>;
  targetSample?: unknown;
}

interface GraphPairing extends Pairing {
  endOf(node: SchemaNode): NodeEnd;
}

/** What is wired and what is offered are asked for in turn, and are worked out together. */
const latest = /* @__PURE__ */ new WeakMap<Graph, { madeFrom: unknown[]; pairing: GraphPairing }>();

function pair(graph: Graph, sampleFor: (container: Container) => unknown): GraphPairing {
  const owners = new Map<SchemaNode, { id: string; data: Value }>();
  function nodesOf(container: Container): SchemaNode[] {
    const schema = container.get('schema');
    if (!schema) return [];
    const data = sampleData(schema, sampleFor(container), { features: graph.features });
    const owner = { id: container.id, data };
    const nodes = nodesToPair(schema);
    for (const node of nodes) owners.set(node, owner).set(node.parent!, owner);
    return nodes;
  }
  const valuesOf = (node: SchemaNode): string[] => valuesAt(owners.get(node)!.data, node);
  return {
    ...pairFields(graph.sources.flatMap(nodesOf), nodesOf(graph.target), valuesOf),
    endOf: (node) => ({ operator: owners.get(node)!.id, path: node.path }),
  };
}

export function pairingOf(
  graph: Graph,
  { samples = {}, targetSample }: AutoMapOptions,
): GraphPairing {
  const sampleFor = (container: Container): unknown =>
    container === graph.target
      ? targetSample
      : getMember(samples as Members, container.get('name')!);
  const containers = [...graph.sources, graph.target];
  const madeFrom = containers.flatMap((each) => [each.id, each.get('schema'), sampleFor(each)]);
  const last = latest.get(graph);
  const isSame = last?.madeFrom.length === madeFrom.length;
  if (isSame && last.madeFrom.every((each, at) => each === madeFrom[at])) return last.pairing;
  const pairing = pair(graph, sampleFor);
  latest.set(graph, { madeFrom, pairing });
  return pairing;
}
