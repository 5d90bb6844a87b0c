import { lastOf } from '../../base/built-ins';
import { clashes } from '../../engine/compiler/clashes';
import { valueSpot } from '../../engine/formula/resolve';
import { hasPort, inputPorts } from '../../engine/operators/definition';
import type { End } from '../../engine/saved/saved';
import { listName } from '../../engine/program/scope';
import { type Spot, isLeaf, objectOf } from '../../engine/spot';
import { pathText } from '../../engine/program/term';
import { isTabular } from '../../formats/schema/schema';
import type { Graph } from './graph';
import { planLoops } from './loops';

/** Why a connector should not be made as it is, and what would mend it. */
export interface Refusal {
  code: string;
  message: string;
  /** Operators to offer, best first. Pass one to `connect` as `via`. */
  mends: string[];
  /** Whether `connect` with `flatten` would mend it, by making a target item for each inner item. */
  flatten?: boolean;
}

const refusal = (code: string, message: string, mends: string[] = []): Refusal => ({
  code,
  message,
  mends,
});

function hasEnd(graph: Graph, end: End, side: 'source' | 'target'): boolean {
  const operator = graph.operators.get(end.operator);
  if ('path' in end) return operator?.get('side') === side && !!graph.spotOf(end);
  const definition = operator?.definition;
  if (!definition) return false;
  return hasPort(definition, end.port, side === 'source' ? 'output' : 'input');
}

/** The operators and containers that an operator's results reach, itself first. */
export function downstream(graph: Graph, id: string): Set<string> {
  const reached = new Set([id]);
  for (const each of reached) {
    for (const { to } of graph.connectors.findFromSource(each)) reached.add(to.operator);
  }
  return reached;
}

/** The reasons for which `connect` throws. */
export function checkEnds(graph: Graph, from: End, to: End): Refusal | undefined {
  for (const [end, side] of [
    [from, 'source'],
    [to, 'target'],
  ] as const) {
    if (hasEnd(graph, end, side)) continue;
    if ('path' in end && graph.operators.get(end.operator)?.get('side') === side) {
      return refusal('unknown-path', `The ${side} has no ${pathText(end.path)}.`);
    }
    return refusal(
      'bad-end',
      'A connector goes from a source or an output to a target or an input.',
    );
  }
  if ('port' in to && downstream(graph, to.operator).has(from.operator)) {
    return refusal('cycle', 'This would feed an operator with its own result.');
  }
  return undefined;
}

/** Gives both ends their shortest paths. Between a value and an element, the element is its text. */
export function settleEnds(graph: Graph, from: End, to: End): [End, End] {
  let [start, finish] = [graph.spotOf(from), graph.spotOf(to)];
  const wantsValue = finish
    ? !objectOf(finish) && finish.type.kind !== 'any'
    : portType(graph, to) !== 'any';
  if (start && wantsValue) start = valueSpot(start);
  const fromType = start
    ? undefined
    : graph.catalogue.get(graph.operators.get(from.operator).get('type')!)!.output;
  const givesValue = start
    ? !objectOf(start)
    : fromType !== 'any' || finish?.type.kind === 'object';
  if (finish && givesValue) finish = valueSpot(finish);
  const settle = (end: End, spot?: Spot): End =>
    'path' in end
      ? { operator: end.operator, path: spot!.path }
      : { operator: end.operator, port: end.port };
  return [settle(from, start), settle(to, finish)];
}

function portType(graph: Graph, end: End): string {
  const definition = graph.catalogue.get(graph.operators.get(end.operator).get('type')!);
  return definition && 'port' in end ? inputPorts(definition, end.port + 1)[end.port]!.type : 'any';
}

function alsoTakes(graph: Graph, { operator }: End, type: string | undefined): boolean {
  const definition = graph.catalogue.get(graph.operators.get(operator).get('type')!);
  return definition?.alsoTakes?.includes(type!) ?? false;
}

/** "May this connect?" It changes nothing, and gives nothing where the answer is yes. */
export function checkConnection(graph: Graph, start: End, finish: End): Refusal | undefined {
  const unfit = checkEnds(graph, start, finish);
  if (unfit) return unfit;
  const [from, to] = settleEnds(graph, start, finish);
  const [source, spot] = [graph.spotOf(from), graph.spotOf(to)];
  const plan = spot && planLoops(graph, from, spot);
  const given =
    plan?.flow?.type ??
    (source && objectOf(source) && !objectOf(source)!.branches ? 'object' : undefined);
  const wanted = spot?.type.branches ? 'any' : (spot?.type.kind ?? portType(graph, to));

  const { open = [], deeper } = plan ?? {};
  const flattens = deeper?.likely && isTabular(spot!.schema.format);
  if (open.length > 0 && !flattens) {
    const numeric = given === 'number' || given === 'integer';
    let mends = ['first', 'last', 'join', 'count'];
    if (numeric) mends = ['sum', 'average', 'min', 'max', ...mends];
    else if (given === 'object') mends = isLeaf(spot!.type) ? ['count'] : ['first', 'last'];
    const [list, field] = [listName(lastOf(open)!), pathText(spot!.path)];
    const message = `This is a list: ${list} has many items, and ${field} takes one.`;
    return { ...refusal('many-into-one', message, mends), flatten: !!deeper };
  }
  if (clashes(given, wanted) && !alsoTakes(graph, to, given)) {
    const message = `This gives ${given}, where ${wanted} is needed.`;
    return refusal(
      'type-clash',
      message,
      given === 'object' && wanted === 'boolean' ? ['exists'] : [],
    );
  }
  return undefined;
}
