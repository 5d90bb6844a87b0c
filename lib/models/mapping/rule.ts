// The rule for "May this connect?". It stands apart from the edit and from the gesture that ask it.

import type { Code } from '../../base/codes/codes';
import { lastOf } from '../../base/built-ins';
import { clashes } from '../../engine/compiler/clashes';
import { valueNode } from '../../engine/formula/wants-value';
import { type Definition, hasPort, inputPorts } from '../../engine/operators/definition';
import type { End } from '../../engine/saved/saved';
import { listName } from '../../engine/program/scope';
import { type SchemaNode, isLeaf, objectOf } from '../../engine/schema-tree';
import { pathText } from '../../engine/program/term';
import { isTabular } from '../../formats/schema/schema';
import type { Graph } from './graph';
import { type LoopPlan, planLoops } from './loops';

/** Why a connector should not be made as it is, and what would mend it. */
export interface Refusal {
  code: string;
  message: string;
  /** Operators to offer, best first. Pass one to `connect` as `via`. */
  mends: string[];
  /**
   * Whether `connect` with `flatten` would mend it, by making a target item for each inner item.
   */
  flatten?: boolean;
}

const refusal = (code: Code, message: string, mends: string[] = []): Refusal => ({
  code,
  message,
  mends,
});

function hasEnd(graph: Graph, end: End, side: 'source' | 'target'): boolean {
  const operator = graph.operators.get(end.operator);
  if ('path' in end) return operator?.get('side') === side && !!graph.nodeAt(end);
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

function checkEnd(graph: Graph, end: End, side: 'source' | 'target'): Refusal | undefined {
  if (hasEnd(graph, end, side)) return undefined;
  if ('path' in end && graph.operators.get(end.operator)?.get('side') === side) {
    return refusal('unknown-path', `The ${side} has no ${pathText(end.path)}.`);
  }
  return refusal('bad-end', 'A connector goes from a source or an output to a target or an input.');
}

/** The reasons for which `connect` throws. */
export function checkEnds(graph: Graph, from: End, to: End): Refusal | undefined {
  const unfit = checkEnd(graph, from, 'source') ?? checkEnd(graph, to, 'target');
  if (unfit) return unfit;
  const isCycle = 'port' in to && downstream(graph, to.operator).has(from.operator);
  return isCycle ? refusal('cycle', 'This would feed an operator with its own result.') : undefined;
}

const definitionAt = (graph: Graph, { operator }: End): Definition | undefined =>
  graph.operators.get(operator).definition;

function inputType(graph: Graph, end: End): string {
  const definition = definitionAt(graph, end);
  return definition && 'port' in end ? inputPorts(definition, end.port + 1)[end.port]!.type : 'any';
}

/**
 * Gives both ends their shortest paths. Between a value and an element, the element is its text.
 */
export function settleEnds(graph: Graph, from: End, to: End): [End, End] {
  let start = graph.nodeAt(from);
  let finish = graph.nodeAt(to);
  const wantsValue = finish
    ? !objectOf(finish) && finish.type.kind !== 'any'
    : inputType(graph, to) !== 'any';
  if (start && wantsValue) start = valueNode(start);
  const givesValue = start
    ? !objectOf(start)
    : definitionAt(graph, from)!.output !== 'any' || finish?.type.kind === 'object';
  if (finish && givesValue) finish = valueNode(finish);
  const settle = (end: End, node?: SchemaNode): End =>
    'path' in end
      ? { operator: end.operator, path: node!.path }
      : { operator: end.operator, port: end.port };
  return [settle(from, start), settle(to, finish)];
}

/** The aggregates that make one value for a node out of many of a type. */
function aggregatesFor(given: string | undefined, node: SchemaNode): string[] {
  if (given === 'object') return isLeaf(node.type) ? ['count'] : ['first', 'last'];
  const ofAnyValue = ['first', 'last', 'join', 'count'];
  const isNumeric = given === 'number' || given === 'integer';
  return isNumeric ? ['sum', 'average', 'min', 'max', ...ofAnyValue] : ofAnyValue;
}

function checkLists(
  { open, deeper }: LoopPlan,
  given: string | undefined,
  node: SchemaNode,
): Refusal | undefined {
  // A table has no lists inside its rows, so there a likely guess is taken without asking.
  const flattens = deeper?.likely && isTabular(node.schema.format);
  if (open.length === 0 || flattens) return undefined;
  const list = listName(lastOf(open)!);
  const message = `This is a list: ${list} has many items, and ${pathText(node.path)} takes one.`;
  const mends = aggregatesFor(given, node);
  return { ...refusal('many-into-one', message, mends), flatten: deeper !== undefined };
}

function checkType(graph: Graph, given: string | undefined, to: End): Refusal | undefined {
  const type = graph.nodeAt(to)?.type;
  const wanted = type?.branches ? 'any' : (type?.kind ?? inputType(graph, to));
  if (!clashes(given, wanted) || definitionAt(graph, to)?.alsoTakes?.includes(given!)) {
    return undefined;
  }
  const mends = given === 'object' && wanted === 'boolean' ? ['exists'] : [];
  return refusal('type-clash', `This gives ${given}, where ${wanted} is needed.`, mends);
}

/** It changes nothing, and gives nothing where the connector may be made. */
export function checkConnection(graph: Graph, start: End, finish: End): Refusal | undefined {
  const unfit = checkEnds(graph, start, finish);
  if (unfit) return unfit;
  const [from, to] = settleEnds(graph, start, finish);
  const source = graph.nodeAt(from);
  const target = graph.nodeAt(to);
  const plan = target && planLoops(graph, from, target);
  const object = source && objectOf(source);
  const given = plan?.flow?.type ?? (object && !object.branches ? 'object' : undefined);
  return (plan && checkLists(plan, given, target)) ?? checkType(graph, given, to);
}
