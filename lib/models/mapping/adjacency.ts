import { printField } from '../../engine/formula/print';
import { inputPorts, portNumber } from '../../engine/operators/definition';
import {
  type End,
  type SavedContainer,
  type OpenMapping,
  type Settings,
  endKey,
} from '../../engine/saved/saved';
import { type Spot, lineOf, locate, rootOf, spotsBeneath } from '../../engine/spot';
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
}

const mostNodes = 20_000;

/** Parents before children, in schema order. Of a vast tree, only what is wired. */
function nodesOf({ id, schema }: SavedContainer, ends: End[]): Spot[] {
  if (!schema) return [];
  const wired = ends.flatMap(
    (end) => (end.operator === id && 'path' in end && locate(schema, end.path)) || [],
  );
  const root = rootOf(schema);
  const all = spotsBeneath(root, mostNodes);
  const spots = [...(all.length < mostNodes ? all : []), ...wired.flatMap(lineOf)];
  const children = new Map<string, Map<string, Spot>>();
  for (const spot of spots.filter(({ path }) => path.length > 0)) {
    const parent = JSON.stringify(spot.parent?.path ?? []);
    children.set(parent, (children.get(parent) ?? new Map()).set(JSON.stringify(spot.path), spot));
  }
  const beneath = (key: string): Spot[] =>
    [...(children.get(key) ?? [])].flatMap(([own, spot]) => [spot, ...beneath(own)]);
  const shown = root.type.kind !== 'object' || wired.some(({ path }) => path.length === 0);
  return [...(shown ? [root] : []), ...beneath('[]')];
}

export function toAdjacency(mapping: OpenMapping): Adjacency {
  const { saved, catalogue } = mapping;
  const result: Adjacency = { variables: [], operators: [], inputs: [], outputs: [] };
  const containers = [...saved.sources, saved.target];
  const ids = new Map<string, number>();
  const declare = (end: End, text: string, type: string): void => {
    ids.set(endKey(end), result.variables.length);
    result.variables.push({ id: result.variables.length, text, type });
  };
  const idOf = (end: End): number | undefined => {
    const schema = containers.find(({ id }) => id === end.operator)?.schema;
    return ids.get(
      endKey('path' in end ? { ...end, path: locate(schema, end.path)?.path ?? end.path } : end),
    );
  };

  const ends = saved.connectors.flatMap(({ from, to }) => [from, to]);
  for (const container of containers) {
    const source =
      saved.sources.indexOf(container) > 0
        ? printField({ source: container.name, path: [] }).slice(0, -1)
        : '';
    for (const { path, type } of nodesOf(container, ends)) {
      declare(
        { operator: container.id, path },
        source + (path.length > 0 ? pathText(path) : '$'),
        type.kind,
      );
    }
  }

  const leaving = new Map(saved.operators.map(({ id }): [string, End[][]] => [id, [[]]]));
  const wiring = wiringOf(mapping);
  for (const { from, to } of saved.connectors) {
    if ('port' in from) (leaving.get(from.operator)![from.port] ??= []).push(to);
  }
  for (const { id, type } of saved.operators) {
    leaving.get(id)!.forEach((finishes, port) => {
      if (!finishes.some((to) => 'port' in to)) return;
      declare({ operator: id, port }, port > 0 ? `${id}#${port}` : id, catalogue.get(type)!.output);
    });
  }

  for (const { id, type, settings = {} } of saved.operators) {
    const starts = wiring.inputs(id);
    const set = Object.keys(settings).map((name) => portNumber(catalogue.get(type)!, name) + 1);
    const ports = inputPorts(catalogue.get(type)!, Math.max(starts.length, ...set));
    result.operators.push({ id, type, settings });
    result.inputs.push(ports.map((_, at) => (starts[at] && idOf(starts[at])) ?? null));
    result.outputs.push(
      Array.from(leaving.get(id)!, (finishes = [], port) =>
        [{ operator: id, port }, ...finishes.filter((to) => 'path' in to)].flatMap(
          (end) => idOf(end) ?? [],
        ),
      ),
    );
  }

  const directs = saved.connectors
    .filter(({ from, to }) => 'path' in from && 'path' in to)
    .map(({ from, to }) => [idOf(from), idOf(to)])
    .filter((pair): pair is [number, number] => !pair.includes(undefined))
    .sort((a, b) => a[1] - b[1]);
  directs.forEach(([from, to], at) => {
    result.operators.push({ id: `direct${at + 1}`, type: 'direct', settings: {} });
    result.inputs.push([from]);
    result.outputs.push([[to]]);
  });
  return result;
}
