// Writes the operators that are called through their own definitions: the twin of operators/build.ts.

import type { Definition, Port, PortType } from '../../operators/definition';
import { featureOfType, functionNameOf } from '../../operators/type-names';
import type { Flow } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm, Term } from '../../program/term';
import { cached, codeOf, forEach, giving } from './flows';
import type { Script } from './script';
import { camelCase, lines, quote, thunk } from './text';

type Reading = PortType | 'value';

const readers = { number: 'asNumber', text: 'asText', boolean: 'asBoolean', value: 'asValue' };

function readerOf(type: Reading, script: Script): string {
  if (type === 'date') return script.share('asDate', 'dateReader(options)');
  return type === 'any' || type === 'table' ? 'asItIs' : readers[type];
}

/** Reads a value as a port's type. */
export function typed(code: string, type: Reading, script: Script): string {
  const reader = readerOf(type, script);
  const needsNoReading = reader === 'asItIs' || (type === 'number' && /^-?\d+$/.test(code));
  return needsNoReading ? code : `${reader}(${code})`;
}

const definitionOf = (type: string): string =>
  featureOfType(type) ? `featureOperator(${quote(type)}, options)` : `${type}Operator`;

/** An operator goes by its name in formulas. */
const shareOperator = (type: string, value: string, script: Script): string =>
  script.share(functionNameOf(type), value);

export function writeRun(
  definition: Definition,
  term: CallTerm,
  ports: Port[],
  scope: Scope,
  script: Script,
): Flow {
  const run = definitionOf(term.type) + (definition.run ? '.run' : '.prepare(options)');
  const flows = term.inputs.map((input) => input && scope.flow(input));
  const types = ports.map(({ type }) => (definition.alsoTakes ? 'value' : type));
  const isPair = flows.length === 2 && flows.every(Boolean) && types[0] === types[1];
  const strict = flows.length === 1 && flows[0] ? 'ofOne' : 'strictly';
  const operator = isPair ? `ofPair(${run}, ${readerOf(types[0]!, script)})` : `${strict}(${run})`;
  const inputs = flows.map((flow, at) => {
    if (!flow) return 'omitted';
    return isPair ? codeOf(flow.get) : typed(codeOf(flow.get), types[at]!, script);
  });
  const code = `${shareOperator(term.type, operator, script)}(${inputs.join(', ')})`;
  return scope.combine(
    term,
    flows.filter((flow) => flow !== undefined),
    giving(code),
  );
}

function gatherValues(flow: Flow, type: PortType, script: Script): string {
  const keep = (code: string): string => {
    const value = typed(code, type, script);
    return `keepValue(values, ${flow.cell ? `filledCell(${value})` : value});`;
  };
  if (flow.open.length > 0) return forEach(flow, script, keep(codeOf(flow.get)));
  return `for (const value of [${codeOf(flow.get)}].flat()) ${keep('value')}`;
}

export function writeFold(
  definition: Definition,
  term: CallTerm,
  ports: Port[],
  scope: Scope,
  script: Script,
): Flow {
  const fold = definitionOf(term.type) + (definition.fold ? '.fold' : '.prepareFold(options)');
  const count = ports[0]!.repeats ? term.inputs.length : 1;
  const extra = term.inputs[count] && scope.flow(term.inputs[count]);
  const operator = shareOperator(term.type, extra ? `strictly(${fold})` : fold, script);
  const name = cached(camelCase(term.type, extra ? 'values' : 'result'), scope, script, () => {
    const lists = term.inputs.slice(0, count).map((input) => scope.inAggregate().flow(input!));
    const gathered = lists.map((flow) => gatherValues(flow, ports[0]!.type, script));
    if (definition.running && !extra) {
      const total = script.constant(
        camelCase('running', term.type),
        `${definitionOf(term.type)}.running()`,
        'tools',
      );
      return lines(`const values = ${total}.restart();`, ...gathered, 'return values.result();');
    }
    const end = extra ? 'return values;' : `return ${operator}(values);`;
    return lines('const values = [];', ...gathered, end);
  });
  if (!extra) return scope.combine(term, [], giving(`${name}()`));
  const code = `${operator}(${name}(), ${typed(codeOf(extra.get), ports[1]!.type, script)})`;
  return scope.combine(term, [extra], giving(code));
}

/** Compiles an input whose failure is caught. Its code is an operand for the support code. */
export function triedOperand(term: Term, scope: Scope, script: Script): [Flow, string] {
  const { result: flow, reads } = scope.reading(() => scope.flow(term));
  const mayMiss = flow.mayMiss ? ', mayMiss: true' : '';
  return [
    flow,
    `{ get: ${thunk(codeOf(flow.get))}, reads: ${script.cursorList(reads)}${mayMiss} }`,
  ];
}

/** The operators that catch a failure of their first input. */
const TRYING = ['ifError', 'isError'];
/** Those for which an empty cell is missing. */
const ASKING_FOR_CELLS = ['default', 'exists'];

/** Hands an operator a function for each input, which it calls if it needs the value. */
export function writeLazy(term: CallTerm, scope: Scope, script: Script): Flow {
  const { type } = term;
  const operands = term.inputs.map((input, at): [Flow, string] => {
    if (at === 0 && TRYING.includes(type)) return triedOperand(input!, scope, script);
    const flow = scope.flow(input ?? { kind: 'literal', value: null });
    const get = thunk(codeOf(flow.get));
    return [
      flow,
      flow.cell && ASKING_FOR_CELLS.includes(type) ? `{ get: ${get}, cell: true }` : get,
    ];
  });
  const operator = shareOperator(type, `lazily(${definitionOf(type)}, run)`, script);
  const call = `${operator}(${operands.map(([, code]) => code).join(', ')})`;
  const name = script.constant(camelCase(type, 'result'), call);
  return scope.combine(
    term,
    operands.map(([flow]) => flow),
    giving(`${name}()`),
  );
}
