// A formula is a typed spelling of operators and connectors. This file turns each into the other.

import { parseTerm } from '../../engine/formula/parse';
import { printTerm } from '../../engine/formula/print';
import { resolveNames } from '../../engine/formula/resolve';
import { inputPorts } from '../../engine/operators/definition';
import type { End, Settings } from '../../engine/saved/saved';
import { type SchemaNode, isLeaf } from '../../engine/schema-tree';
import type { FieldTerm, Term } from '../../engine/program/term';
import { type Wiring, drawnTermOf, endOf, termOf } from '../../engine/wiring';
import { addOperator } from './boxes';
import { connect, disconnect, putConnector } from './connect';
import type { Graph } from './graph';
import { loopOf, loopNodesOf } from './loops';

/** The formula of what is wired to an input, or empty text. */
export function formulaOf(graph: Graph, to: End): string {
  const [connector] = graph.connectors.findFromTarget(to);
  if (!connector) return '';
  const term = drawnTermOf(graph.wiring(), connector.from);
  const value = term.kind === 'call' && term.type === 'constant' ? term.inputs[0] : undefined;
  return printTerm(value?.kind === 'literal' ? value : term);
}

export function fieldsOf(term: Term | undefined): FieldTerm[] {
  if (term?.kind === 'call') return term.inputs.flatMap(fieldsOf);
  return term?.kind === 'field' ? [term] : [];
}

/** Makes the operators of a term, and gives its output. A literal is typed into its input. */
export function draw(graph: Graph, wiring: Wiring, term: Term): End {
  if (term.kind === 'field') return endOf(wiring, term)!;
  const { type, inputs, output } =
    term.kind === 'call' ? term : { type: 'constant', inputs: [term], output: 0 };
  const ports = inputPorts(graph.catalogue.get(type)!, inputs.length);
  const settings: Settings = {};
  const starts = inputs.map((input, at) => {
    if (input?.kind !== 'literal') return input && draw(graph, wiring, input);
    settings[ports[at]!.name] = input.value;
    return undefined;
  });
  const operator = addOperator(graph, { type, settings }).id;
  for (const [port, from] of starts.entries()) {
    if (from) putConnector(graph, { from, to: { operator, port } });
  }
  return { operator, port: output };
}

/** Removes an operator that feeds nothing, and then those that fed only it. */
export function prune(graph: Graph, end: End | undefined): void {
  if (!end || 'path' in end || graph.connectors.findFromSource(end.operator).length > 0) return;
  const inputs = graph.connectors.inputsOf(end.operator);
  graph.operators.remove(graph.operators.get(end.operator));
  for (const input of inputs) prune(graph, input);
}

/** Replaces what is wired to a target's node. Operators that something else uses stay. */
export function setFormula(graph: Graph, node: SchemaNode, text: string): void {
  const to = graph.inTarget(node);
  const wiring = graph.wiring();
  const lists = loopNodesOf(graph, node).filter((list) => list !== node);
  const loops = lists.reverse().flatMap((list) => {
    const loop = loopOf(graph, list);
    return loop ? fieldsOf(termOf(wiring, loop.from)) : [];
  });
  const wantsValue = isLeaf(node.type) && node.type.kind !== 'any';
  const isEmpty = /^=?$/.test(text.trim());
  const term = isEmpty
    ? undefined
    : resolveNames(parseTerm(text, graph.catalogue), wiring, { loops, wantsValue });
  const old = graph.connectors.findFromTarget(to);
  if (term && old.length > 0 && printTerm(term) === formulaOf(graph, to)) return;
  disconnect(graph, old);
  prune(graph, old[0]?.from);
  if (term) connect(graph, draw(graph, wiring, term), to);
}
