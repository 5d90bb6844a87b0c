// Compiles one use of an operator. A definition says what to do with plain inputs. This file reads
// each input as its port's type, passes missing and null on, and gathers an aggregate's values.

import { isMembers } from '../../formats/values/value';
import { textOfElement } from '../../formats/xml/text-of-element';
import { type Flow, type Get, walkOf } from '../program/flow';
import { spend } from '../program/meter';
import type { RunOptions } from '../options';
import type { Scope } from '../program/scope';
import { type CallTerm, TermError } from '../program/term';
import { isBlank, isNothing, isTrue, toNumber, toText } from '../values/convert';
import { dates } from '../values/get-dates';
import {
  type Definition,
  type Port,
  type PortType,
  type Running,
  declaredPorts,
  inputPorts,
} from './definition';
import { functionNameOf } from './type-names';

type Run = (...inputs: unknown[]) => unknown;
type Read = (value: unknown, options: RunOptions) => unknown;
type Convert = (value: unknown) => unknown;

export function readText(value: unknown): string {
  const text = toText(value);
  spend(text.length / 4);
  return text;
}

/** How an input is read: as a port's type, or as a `value`, which is anything but empty text. */
type Reading = PortType | 'value';

const readers: Partial<Record<Reading, Read>> = {
  number: toNumber,
  text: readText,
  boolean: isTrue,
  date: (value, options) => dates().toMoment(value, options),
  value: (value) => value,
};

/** Reads what is there. Missing and null pass through, and empty text is missing unless taken. */
export function readerOf(read: Read, takesBlank: boolean, options: RunOptions): Convert {
  return (given) => {
    const value = isMembers(given) ? textOfElement(given) : given;
    if (isNothing(value)) return value;
    return !takesBlank && isBlank(value) ? undefined : read(value, options);
  };
}

/** Gives a value as a port's type. */
export function reader(type: Reading, options: RunOptions): Convert {
  const read = readers[type];
  return read ? readerOf(read, type === 'text', options) : (value) => value;
}

function typed({ get }: Flow, type: Reading, scope: Scope): Get {
  const read = reader(type, scope.program.options);
  return type === 'any' ? get : () => read(get());
}

/**
 * Runs an operator only if all its inputs are there. Otherwise it gives missing if one is missing,
 * and else null. An input that is not wired is passed on as `undefined`.
 */
function strict(run: Run, inputs: (Get | undefined)[]): Get {
  const [only] = inputs;
  if (only && inputs.length === 1) {
    return () => {
      const value = only();
      return isNothing(value) ? value : run(value);
    };
  }
  return () => {
    const values = inputs.map((get) => get?.());
    if (values.some((value, at) => value === undefined && inputs[at])) return undefined;
    return values.includes(null) ? null : run(...values);
  };
}

/** The same for the commonest case, two values of one type, which it reads itself. */
export const ofPair =
  (run: Run, read: Convert): Run =>
  (a, b) => {
    const x = read(a);
    const y = read(b);
    if (x === undefined || y === undefined) return undefined;
    return x === null || y === null ? null : run(x, y);
  };

/** Two numbers need no reading. */
function strictPair(run: Run, first: Get, second: Get, type: Reading, scope: Scope): Get {
  const read = reader(type, scope.program.options);
  const takesNumbers = type === 'number' || type === 'any' || type === 'value';
  const readAndRun = ofPair(run, read);
  if (!takesNumbers) return () => readAndRun(first(), second());
  return () => {
    const a = first();
    const b = second();
    return Number.isFinite(a) && Number.isFinite(b) ? run(a, b) : readAndRun(a, b);
  };
}

type Values = Pick<Running, 'push'>;

/**
 * Hands over all of some flows' values but missing and null, to what `start` gives. A list that no
 * schema told of counts too.
 */
function valuesOf<Into extends Values>(
  flows: Flow[],
  type: Reading,
  scope: Scope,
  start: () => Into,
): () => Into {
  const read = reader(type, scope.program.options);
  const numeric = type === 'number';
  let values: Into;
  const runs = flows.map((flow) => {
    const { get, cell } = flow;
    const take = (given: unknown): void => {
      const value = read(given);
      if (!isNothing(value) && !(cell && value === '')) values.push(value);
    };
    if (flow.open.length === 0) return () => [get()].flat().forEach(take);
    return walkOf(flow)(() => {
      const given = get();
      if (numeric && Number.isFinite(given)) values.push(given);
      else take(given);
    });
  });
  return () => {
    values = start();
    for (let at = 0; at < runs.length; at++) runs[at]!();
    return values;
  };
}

/**
 * The values of its lists are kept while those stay the same, and so is the result if it has no
 * other input.
 */
function buildAggregate(
  { running }: Definition,
  term: CallTerm,
  ports: Port[],
  fold: Run,
  scope: Scope,
): Flow {
  const count = ports[0]!.repeats ? term.inputs.length : 1;
  let lists: Flow[] = [];
  const gathered = <Into extends Values>(start: () => Into): (() => Into) => {
    lists = term.inputs.slice(0, count).map((input) => scope.inAggregate().flow(input!));
    return valuesOf(lists, ports[0]!.type, scope, start);
  };
  const listed = (): (() => unknown[]) => gathered((): unknown[] => []);
  const folded = (): Get => {
    if (running) {
      const total = running();
      const filled = gathered(() => total.restart());
      return () => filled().result();
    }
    const values = listed();
    return () => fold(values());
  };
  const extra = term.inputs[count] && scope.flow(term.inputs[count]);
  const get = extra
    ? strict(fold, [scope.cached(listed), typed(extra, ports[1]!.type, scope)])
    : scope.cached(folded);
  const { open, consumed } = lists[0]!;
  return {
    ...scope.combine(term, extra ? [extra] : [], get),
    consumed: open.length > 0 ? open : consumed,
  };
}

function buildRun(definition: Definition, term: CallTerm, ports: Port[], scope: Scope): Flow {
  const run = (definition.run ?? definition.prepare!(scope.program.options)) as Run;
  const flows = term.inputs.map((input) => input && scope.flow(input));
  const clash = ports.find((port, at) => port.type !== 'any' && flows[at]?.type === 'object');
  if (clash) {
    const needs = `${functionNameOf(term.type)} needs ${clash.type}`;
    throw new TermError(
      'type-clash',
      `${needs}, but gets an object. Wire one of its fields.`,
      term,
    );
  }
  const types = ports.map(({ type }) => (definition.alsoTakes ? 'value' : type));
  const [a, b] = flows;
  const isPair = a && b && flows.length === 2 && types[0] === types[1];
  const get = isPair
    ? strictPair(run, a.get, b.get, types[0]!, scope)
    : strict(
        run,
        flows.map((flow, at) => flow && typed(flow, types[at]!, scope)),
      );
  const wired = flows.filter((flow) => flow !== undefined);
  return scope.combine(term, wired, get);
}

/** A gap among repeating inputs closes up, unless their places matter, as those of pairs do. */
function closesGaps(definition: Definition): boolean {
  const repeating = declaredPorts(definition).filter(({ repeats }) => repeats);
  return repeating.length === 1 && !definition.parts && !definition.positional;
}

/**
 * The term with its gaps closed, and its ports. It throws if an input that is needed is lacking.
 */
export function withPorts(definition: Definition, call: CallTerm): [CallTerm, Port[]] {
  const all = inputPorts(definition, call.inputs.length);
  const isKept = (input: unknown, at: number): boolean => Boolean(input) || !all[at]!.repeats;
  const inputs = closesGaps(definition) ? call.inputs.filter(isKept) : call.inputs;
  const ports = inputPorts(definition, inputs.length);
  const isNeeded = (port: Port, at: number): boolean =>
    !port.optional || (port.repeats && at < inputs.length);
  const lacking = ports.find((port, at) => !inputs[at] && isNeeded(port, at));
  if (!lacking) return [{ ...call, inputs }, ports];
  const message = `${functionNameOf(call.type)} has no "${lacking.name}". Wire it, or give a value.`;
  throw new TermError('unwired-input', message, call);
}

/** Compiles an operator by its definition. */
export function buildOperator(definition: Definition, call: CallTerm, outer: Scope): Flow {
  const { build, around, blanks, output } = definition;
  const fold = definition.fold ?? definition.prepareFold?.(outer.program.options);
  const [term, ports] = withPorts(definition, call);
  const plainly = (scope: Scope): Flow => {
    if (build) return build(term, scope);
    if (fold) return buildAggregate(definition, term, ports, fold as Run, scope);
    return buildRun(definition, term, ports, scope);
  };
  const usually = (scope: Scope): Flow => (around ? around(term, scope, plainly) : plainly(scope));
  const flow = blanks && outer.program.tally ? blanks(term, outer, usually) : usually(outer);
  return { type: output, ...flow };
}
