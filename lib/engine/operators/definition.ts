import type { Flow } from '../program/flow';
import { limits } from '../limits';
import type { RunOptions } from '../options';
import type { Scope } from '../program/scope';
import type { CallTerm, Term } from '../program/term';

export type PortType = 'any' | 'number' | 'text' | 'boolean' | 'date' | 'table';

export interface Port {
  name: string;
  type: PortType;
  optional: boolean;
  /** Whether it is one of the ports that come again, numbered, as often as needed. */
  repeats: boolean;
}

export type Run = (...inputs: never[]) => unknown;

/** Takes an aggregate's values one by one. */
export interface Running {
  /** Forgets the values so far. */
  restart(): Running;
  push(value: unknown): void;
  result(): unknown;
}

/** Compiles one use of an operator. */
export type Build = (term: CallTerm, scope: Scope) => Flow;

/** Changes how an operator is compiled. `build` compiles it in the usual way. */
export type Around = (term: CallTerm, scope: Scope, build: (scope: Scope) => Flow) => Flow;

/** An entry of the catalogue. It has one of `run`, `prepare`, `fold`, `prepareFold` and `build`. */
export interface Definition {
  /** Each is `name:type`, with `?` if it is optional. Those after `...` repeat. */
  inputs: string;
  output: PortType;
  /** The name of its further outputs, numbered from 1, if it has any. */
  parts?: string;
  /** Other names that formulas know it by. */
  aliases?: string;
  /** Gets its inputs as their ports' types, and is not called if one is missing or null. */
  run?: Run;
  /** Gives `run`, for an operator that needs the run's options. They may change between runs. */
  prepare?: (options: RunOptions) => Run;
  /** Gets all the values of its first or its repeating port, then its other inputs. */
  fold?: (values: never[], ...inputs: never[]) => unknown;
  /** Gives `fold`, as `prepare` gives `run`. */
  prepareFold?: (options: RunOptions) => Definition['fold'];
  /** Makes what works out the same as `fold`, for an aggregate that needs no list of its values. */
  running?: () => Running;
  /** Compiles itself, for an operator that is lazy or works on lists. */
  build?: Build;
  around?: Around;
  /** What a named formula stands for. Its fields are its inputs. */
  body?: Term;
  /** Set where the places of its repeating inputs matter, so that a gap among them is a fault. */
  positional?: boolean;
  /** What a form's blank field does as an operand, if it does not empty the result. */
  blanks?: Around;
  /** Set where its ports take more types than they name. `run` then reads its inputs itself. */
  alsoTakes?: readonly string[];
  /** The ports that are 0 if a formula leaves them out between commas, as in `IF(c, , 5)`. */
  zeroIfOmitted?: readonly string[];
}

const parsed = /* @__PURE__ */ new Map<string, Port[]>();

/** The ports as `inputs` spells them, each repeating one once. */
export function declaredPorts({ inputs }: Definition): Port[] {
  if (parsed.has(inputs)) return parsed.get(inputs)!;
  const ports = [...inputs.matchAll(/(\w+)(?::(\w+))?(\??)/g)].map((found) => ({
    name: found[1]!,
    type: (found[2] ?? 'any') as PortType,
    optional: found[3] === '?',
    repeats: inputs.slice(0, found.index).includes('...'),
  }));
  parsed.set(inputs, ports);
  return ports;
}

/** The input ports, with the repeating ones written out until there are at least `count`. */
export function inputPorts(definition: Definition, count = 0): Port[] {
  const declared = declaredPorts(definition);
  const ports = declared.filter((port) => !port.repeats);
  const group = declared.slice(ports.length);
  for (let turn = 1; group.length > 0 && (turn === 1 || ports.length < count); turn++) {
    for (const port of group) {
      ports.push({ ...port, name: port.name + turn, optional: port.optional || turn > 1 });
    }
  }
  return ports;
}

export function hasPort(
  definition: Definition,
  port: number,
  direction: 'input' | 'output',
): boolean {
  if (!Number.isInteger(port) || port < 0 || port >= limits.ports) return false;
  if (direction === 'output') return port === 0 || definition.parts !== undefined;
  return port < inputPorts(definition, port + 1).length;
}

/** The place of the input with this name, or -1. */
export function portNumber(definition: Definition, name: string): number {
  // A repeating port ends in the number of its turn, and no turn has more than two ports.
  const turn = Number(/\d{1,4}$/.exec(name)?.[0] ?? 0);
  const count = declaredPorts(definition).length + turn * 2;
  const ports = inputPorts(definition, Math.min(count, limits.ports));
  return ports.findIndex((port) => port.name === name);
}
