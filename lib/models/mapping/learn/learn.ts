// Learns a mapping from one input and the output that is wanted for it.
//
// The planner goes down the output. For a list it tries the loops that give as many items (lists/),
// and for a field the rules that give the same values (values/). All that fit are weighed
// (verdict.ts), since a rule that fits a few values may do so by chance. The cheapest plan is wired,
// and the whole mapping is then run on the example (check.ts).

import { SvgWireError } from '../../../base/errors';
import { Compiler } from '../../../engine/compiler/compiler';
import { printTerm } from '../../../engine/formula/print';
import type { Term } from '../../../engine/program/term';
import { rootOf } from '../../../engine/schema-tree';
import { type TransformOptions, readFurther } from '../../../engine/transform';
import { termOf } from '../../../engine/wiring';
import { readDocument } from '../../../formats/document';
import type { Schema } from '../../../formats/schema/schema';
import { addExtras, putConnector, shortenPaths } from '../connect';
import { Container } from '../container';
import { draw, setFormula } from '../formulas';
import type { Graph } from '../graph';
import { type Difference, type Example, areInLine, check, isAt } from './check';
import { type Document, readOutput, reading, schemaOfExample } from './example';
import { type Finding, type LearnOptions, type Learned, reasons } from './findings';
import { Frame } from './frame';
import { type InputNodes, inputNodes } from './input-nodes';
import type { Plan, Step } from './plan';
import { Planner } from './planner';
import { Work, unlessRefused } from './work';

function clear(graph: Graph): void {
  graph.connectors.reset();
  graph.operators.remove(graph.operators.filter((operator) => !(operator instanceof Container)));
  for (const container of [graph.source, graph.target]) {
    container.set({ schema: undefined, extras: undefined });
  }
}

function schemaFor(
  graph: Graph,
  container: Container,
  document: Document,
  options: TransformOptions,
): Schema {
  if (!container.get('schema')) {
    container.set({ schema: schemaOfExample(document, options) });
    shortenPaths(graph, container);
  }
  return container.get('schema')!;
}

function wiredTerms(graph: Graph): Map<string, Term> {
  const wiring = graph.wiring();
  const connectors = graph.connectors.findFromTarget(graph.target.id);
  return new Map(
    connectors.map(({ from, to }) => [
      JSON.stringify('path' in to && to.path),
      termOf(wiring, from),
    ]),
  );
}

function planFor(
  graph: Graph,
  example: Example,
  input: InputNodes,
  options: TransformOptions,
): Plan {
  const compiler = new Compiler(graph.wiring(), { ...options, exact: true });
  compiler.start(example.input, readFurther(graph.snapshot(), options));
  return new Planner(wiredTerms(graph)).node({
    node: rootOf(graph.target.get('schema')!),
    frame: new Frame({ compiler, input, work: new Work(input.fields) }),
    cases: [{ row: 0, wanted: example.output }],
    ceiling: Infinity,
  });
}

/** The plan has its own loops, so none is guessed. */
function wire(graph: Graph, plan: Plan): void {
  const wiring = graph.wiring();
  for (const { term, path, isKept } of plan) {
    if (!term || isKept) continue;
    const to = graph.inTarget({ path });
    addExtras(graph, graph.nodeAt(to)!);
    putConnector(graph, { from: draw(graph, wiring, term), to });
  }
}

function findingOf({ path, term, choices, value, gap, doubt }: Step): Finding {
  const reason = gap ?? doubt;
  return {
    path,
    ...(term && { formula: printTerm(term) }),
    ...(reason && { reason, message: reasons[reason] }),
    choices: choices.map(printTerm),
    ...(value !== undefined && { value }),
  };
}

/** Takes back each rule that the finished mapping contradicts, and gives what else is wrong. */
function settle(graph: Graph, plan: Plan, differences: Difference[]): Finding[] {
  const further: Finding[] = [];
  const gaps = plan.filter(({ gap }) => gap);
  const isDeepest = (own: Difference): boolean =>
    !differences.some(({ path }) => path.length > own.path.length && areInLine(own.path, path));
  for (const difference of differences) {
    const { path, value, message } = difference;
    if (gaps.some((gap) => areInLine(gap.path, path))) continue;
    if (!message && !isDeepest(difference)) continue;
    const step = message ? undefined : plan.find((each) => !each.gap && isAt(each.path, path));
    const node = step && graph.nodeAt(graph.inTarget(step))!;
    if (!step || !node) {
      further.push({
        path,
        reason: 'differs',
        message: message ?? reasons.differs,
        choices: [],
        value,
      });
    } else if (step.isKept || node.type.kind === 'array' || node.type.kind === 'object') {
      step.gap = step.isKept ? 'wired' : 'differs';
    } else {
      setFormula(graph, node, '');
      Object.assign(step, { term: undefined, gap: 'unknown', choices: [] });
    }
  }
  return further;
}

/** Whether the mapping, as it is now, gives the output. */
export function givesExample(
  graph: Graph,
  given: Document,
  wanted: Document,
  options: TransformOptions,
): boolean {
  const [source, target] = [graph.source.get('schema'), graph.target.get('schema')];
  if (!source || !target) return false;
  return unlessRefused(() => {
    const input = readDocument(source, given, options).value;
    const example = { document: given, input, output: readOutput(target, wanted, options) };
    return check(graph.snapshot(), example, options).length === 0;
  }, false);
}

export function learn(
  graph: Graph,
  given: Document,
  wanted: Document,
  settings: LearnOptions = {},
): Learned {
  const options = { ...settings, features: graph.features, onWarning: undefined };
  const loud = { ...options, onWarning: settings.onWarning };
  if (settings.replace) clear(graph);

  const source = reading('input', () => schemaFor(graph, graph.source, given, options));
  const target = reading('output', () => schemaFor(graph, graph.target, wanted, options));
  const input = reading('input', () => readDocument(source, given, loud).value);
  const output = reading('output', () => readOutput(target, wanted, loud));
  const nodes = inputNodes(source, input);
  if (nodes.fields === 0 || nodes.texts.size === 0) {
    const message =
      "The example's input has no value for any field of the source. Give one that has.";
    throw new SvgWireError('bad-example', message, { file: 'input' });
  }

  const example = { document: given, input, output };
  const plan = planFor(graph, example, nodes, options);
  wire(graph, plan);
  const differences = check(graph.snapshot(), example, options);
  const further = settle(graph, plan, differences);
  const findingsWhere = (test: (step: Step) => unknown): Finding[] =>
    plan.filter(test).map(findingOf);
  return {
    rules: findingsWhere(({ gap, doubt }) => !gap && !doubt),
    unsure: findingsWhere(({ gap, doubt }) => !gap && doubt),
    unexplained: [...findingsWhere(({ gap }) => gap), ...further],
    matches: differences.length === 0,
  };
}
