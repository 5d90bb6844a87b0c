import { printName } from '../../engine/formula/print';
import type { SavedFormula } from '../../engine/named/named-formula';
import { inputPorts, portNumber } from '../../engine/operators/definition';
import {
  type End,
  type SavedContainer,
  type OpenMapping,
  type SavedMapping,
  type Settings,
  endKey,
} from '../../engine/saved/saved';
import { type SchemaNode, lineOf, locate, rootOf, nodesBeneath } from '../../engine/schema-tree';
import { pathText } from '../../engine/program/term';
import { wiringOf } from '../../engine/wiring';

/** A mapping as four arrays, for back ends that generate code. */
export interface Adjacency {
  /** The nodes, then each operator output that feeds another operator. `id` is the index. */
  variables: { id: number; text: string; type: string }[];
  /** Every operator, then a `direct` one for each connector from a node to a node. */
  operators: { id: string; type: string; settings: Settings }[];
  /** For each operator, the variable at each input. */
  inputs: (number | null)[][];
  /** For each operator and each of its outputs, the variables that it feeds. */
  outputs: number[][][];
  /** The named formulas, if there are any. */
  formulas?: SavedFormula[];
}

const mostNodes = 20_000;

/** Parents before children, in schema order. Of a vast tree, only what is wired. */
function nodesOf({ id, schema }: SavedContainer, ends: End[]): SchemaNode[] {
  if (!schema) return [];
  const wired = ends.flatMap(
    (end) => (end.operator === id && 'path' in end && locate(schema, end.path)) || [],
  );
  const root = rootOf(schema);
  const all = nodesBeneath(root, mostNodes);
  const nodes = [...(all.length < mostNodes ? all : []), ...wired.flatMap(lineOf)];
  const children = new Map<string, Map<string, SchemaNode>>();
  for (const node of nodes.filter(({ path }) => path.length > 0)) {
    const parent = JSON.stringify(node.parent?.path ?? []);
    if (!children.has(parent)) children.set(parent, new Map());
    children.get(parent)!.set(JSON.stringify(node.path), node);
  }
  const beneath = (key: string): SchemaNode[] =>
    [...(children.get(key) ?? [])].flatMap(([own, node]) => [node, ...beneath(own)]);
  const listsRoot = root.type.kind !== 'object' || wired.some(({ path }) => path.length === 0);
  return [...(listsRoot ? [root] : []), ...beneath('[]')];
}

/** The variables, each under the end that it stands for. */
class Variables {
  readonly all: Adjacency['variables'] = [];
  private readonly ids = new Map<string, number>();

  constructor(private readonly containers: SavedContainer[]) {}

  declare(end: End, text: string, type: string): void {
    const id = this.all.length;
    this.ids.set(endKey(end), id);
    this.all.push({ id, text, type });
  }

  idOf(end: End): number | undefined {
    if (!('path' in end)) return this.ids.get(endKey(end));
    const schema = this.containers.find(({ id }) => id === end.operator)?.schema;
    const path = locate(schema, end.path)?.path ?? end.path;
    return this.ids.get(endKey({ ...end, path }));
  }
}

/**
 * For each operator, the ends that each of its outputs feeds. An output that feeds none may be a
 * hole.
 */
function finishesOf({ operators, connectors }: SavedMapping): Map<string, End[][]> {
  const finishes = new Map(operators.map(({ id }): [string, End[][]] => [id, [[]]]));
  for (const { from, to } of connectors) {
    if (!('port' in from)) continue;
    const outputs = finishes.get(from.operator)!;
    outputs[from.port] ??= [];
    outputs[from.port]!.push(to);
  }
  return finishes;
}

function variablesOf({ saved, catalogue }: OpenMapping, finishes: Map<string, End[][]>): Variables {
  const containers = [...saved.sources, saved.target];
  const variables = new Variables(containers);
  const ends = saved.connectors.flatMap(({ from, to }) => [from, to]);
  for (const container of containers) {
    const isFurtherSource = saved.sources.indexOf(container) > 0;
    const prefix = isFurtherSource ? `${printName(container.name)}!` : '';
    for (const { path, type } of nodesOf(container, ends)) {
      const text = prefix + (path.length > 0 ? pathText(path) : '$');
      variables.declare({ operator: container.id, path }, text, type.kind);
    }
  }
  for (const { id, type } of saved.operators) {
    finishes.get(id)!.forEach((fed, port) => {
      if (!fed.some((to) => 'port' in to)) return;
      const text = port > 0 ? `${id}#${port}` : id;
      variables.declare({ operator: id, port }, text, catalogue.get(type)!.output);
    });
  }
  return variables;
}

/** The variables of each connector from a node to a node, in the order of the target. */
function directPairs({ connectors }: SavedMapping, variables: Variables): [number, number][] {
  return connectors
    .filter(({ from, to }) => 'path' in from && 'path' in to)
    .map(({ from, to }) => [variables.idOf(from), variables.idOf(to)])
    .filter((pair): pair is [number, number] => !pair.includes(undefined))
    .sort(([, a], [, b]) => a - b);
}

export function toAdjacency(mapping: OpenMapping): Adjacency {
  const { saved, catalogue } = mapping;
  const wiring = wiringOf(mapping);
  const finishes = finishesOf(saved);
  const variables = variablesOf(mapping, finishes);
  const result: Adjacency = { variables: variables.all, operators: [], inputs: [], outputs: [] };

  for (const { id, type, settings = {} } of saved.operators) {
    const definition = catalogue.get(type)!;
    const starts = wiring.inputs(id);
    const typedIn = Object.keys(settings).map((name) => portNumber(definition, name) + 1);
    const ports = inputPorts(definition, Math.max(starts.length, ...typedIn));
    const inputs = ports.map((_, at) => (starts[at] && variables.idOf(starts[at])) ?? null);
    const outputs = Array.from(finishes.get(id)!, (fed = [], port) => {
      const ends = [{ operator: id, port }, ...fed.filter((to) => 'path' in to)];
      return ends.flatMap((end) => variables.idOf(end) ?? []);
    });
    result.operators.push({ id, type, settings });
    result.inputs.push(inputs);
    result.outputs.push(outputs);
  }

  for (const [at, [from, to]] of directPairs(saved, variables).entries()) {
    result.operators.push({ id: `direct${at + 1}`, type: 'direct', settings: {} });
    result.inputs.push([from]);
    result.outputs.push([[to]]);
  }
  return saved.formulas ? { ...result, formulas: saved.formulas } : result;
}
