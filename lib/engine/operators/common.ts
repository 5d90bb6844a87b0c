import { SvgWireError, messageOf } from '../../core/errors';
import type { Flow } from '../flow';
import type { Scope } from '../scope';
import type { CallTerm } from '../term';
import { equal, keyOf } from '../values/compare';
import { isNothing, isTrue, toPlain, toText } from '../values/convert';
import { refuse } from '../values/fault';
import type { Definition, Help } from './definition';

/** Builds an operator that asks for each input itself, and so sees missing and null. */
export function lazy(make: (inputs: Flow[], scope: Scope) => () => unknown) {
  return (term: CallTerm, scope: Scope): Flow => {
    const inputs = term.inputs.map((input) =>
      scope.flow(input ?? { kind: 'literal', value: null }),
    );
    return scope.combine(term, inputs, make(inputs, scope));
  };
}

const isPresent = (flow: Flow, value: unknown): boolean =>
  !isNothing(value) && !(flow.cell && value === '');

function given<T>(table: Record<string, T> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

function notGiven(kind: string, name: string): never {
  const message = `The ${kind} "${name}" was not given. Pass it in the "${kind}s" option.`;
  throw new SvgWireError(`missing-${kind}`, message);
}

const indexes = /* @__PURE__ */ new WeakMap<object, Map<unknown, unknown>>();

function indexOf(rows: unknown): Map<unknown, unknown> {
  if (!Array.isArray(rows) || (!indexes.has(rows) && !rows.every(Array.isArray))) {
    return refuse(rows, 'is not a table such as {"a": 1, "b": 2}');
  }
  if (!indexes.has(rows)) {
    const pairs = (rows as unknown[][]).map(([key, value]) => [keyOf(key), value] as const);
    indexes.set(rows, new Map(pairs.reverse()));
  }
  return indexes.get(rows)!;
}

export const common = {
  constant: { inputs: 'value', output: 'any', run: (value: unknown) => value },
  parameter: {
    inputs: 'name:text fallback?',
    output: 'any',
    build: lazy(([name, fallback], { program }) => () => {
      const key = toText(name!.get());
      const value = given(program.options.parameters, key);
      if (value !== undefined) return value;
      return fallback ? fallback.get() : notGiven('parameter', key);
    }),
  },
  default: {
    inputs: 'value ...fallback',
    output: 'any',
    aliases: 'coalesce',
    build: lazy((inputs) => () => {
      let value;
      for (const input of inputs) if (isPresent(input, (value = input.get()))) break;
      return value;
    }),
  },
  exists: {
    inputs: 'value',
    output: 'boolean',
    build: lazy(
      ([input]) =>
        () =>
          isPresent(input!, input!.get()),
    ),
  },
  if: {
    inputs: 'condition:boolean then else?',
    output: 'any',
    build: lazy(
      ([condition, yes, no]) =>
        () =>
          (isTrue(condition!.get()) ? yes : no)?.get(),
    ),
  },
  switch: {
    inputs: 'value ...case result',
    output: 'any',
    build: lazy(([input, ...cases]) => () => {
      const value = input!.get();
      if (isNothing(value)) return value;
      let at = 0;
      while (at + 1 < cases.length && !equal(value, cases[at]!.get())) at += 2;
      return (cases[at + 1] ?? cases[at])?.get();
    }),
  },
  lookupTable: {
    inputs: 'key table:table otherwise?',
    output: 'any',
    aliases: 'table',
    build: lazy(([input, table, otherwise]) => () => {
      const key = keyOf(input!.get());
      if (isNothing(key)) return key;
      const index = indexOf(table!.get());
      return index.has(key) ? index.get(key) : otherwise?.get();
    }),
  },
  call: {
    inputs: 'name:text ...input?',
    output: 'any',
    aliases: 'function',
    build: lazy(([name, ...inputs], { program }) => () => {
      const key = toText(name!.get());
      const run = given(program.options.functions, key) ?? notGiven('function', key);
      const values = inputs.map((input) => toPlain(input.get()));
      if (values.includes(undefined)) return undefined;
      if (values.includes(null)) return null;
      try {
        return run(...(values as never[]));
      } catch (error) {
        const message = `The function "${key}" failed: ${messageOf(error)}`;
        throw new SvgWireError('function-failed', message, {}, error);
      }
    }),
  },
} satisfies Record<string, Definition>;

export const commonHelp: Help<typeof common> = {
  constant: ['A fixed value.', 'CONSTANT("EUR")', 'EUR'],
  parameter: ['A value that the host gives by name for each run.', 'PARAMETER("vat", 0.2)', 0.2],
  default: [
    'The first input that is not missing, null or an empty cell.',
    'DEFAULT(note, "none")',
    'none',
  ],
  exists: ['Whether there is a value: not missing, null or an empty cell.', 'EXISTS(note)', false],
  if: [
    'One of two values. Missing and null count as false.',
    'IF(price > 10, "dear", "cheap")',
    'dear',
  ],
  switch: [
    'The result after the first equal case. A last case with no result is the fallback.',
    'SWITCH(country, "FR", "Paris", "DE", "Berlin", "unknown")',
    'Berlin',
  ],
  lookupTable: [
    'Translates a value by a fixed table.',
    'LOOKUPTABLE(country, {"DE": 49, "FR": 33})',
    49,
  ],
  call: ['Runs a function that the host gives by name.', 'CALL("initial", name)', 'A'],
};
