import { hasOwn } from '../../base/built-ins';
import { SvgWireError, messageOf } from '../../base/errors';
import type { Flow } from '../program/flow';
import type { Scope } from '../program/scope';
import type { CallTerm } from '../program/term';
import { equal, keyIn, keyOf } from '../values/compare';
import { isBlank, isNothing, isTrue, toNumber, toPlain, toText } from '../values/convert';
import { truncated } from '../values/decimal';
import { refuse } from '../values/fault';
import { asksAboutBlanks, mayMiss, replacesBlanks, testsLookups } from './blanks';
import type { Definition, Help } from './definition';
import { buildIfError } from './errors';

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
  return table && hasOwn(table, name) ? table[name] : undefined;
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
    blanks: replacesBlanks,
    build: lazy((inputs) => () => {
      let value;
      for (const input of inputs) if (isPresent(input, (value = input.get()))) break;
      return value;
    }),
  },
  exists: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(),
    build: lazy(
      ([input]) =>
        () =>
          isPresent(input!, input!.get()),
    ),
  },
  if: {
    inputs: 'condition:boolean then else?',
    output: 'any',
    zeroIfOmitted: ['then'],
    blanks: testsLookups,
    build: lazy(
      ([condition, yes, no]) =>
        () =>
          (isTrue(condition!.get()) ? yes : no)?.get(),
    ),
  },
  ifs: {
    inputs: '...condition:boolean result',
    output: 'any',
    build: lazy((inputs) => () => {
      for (let at = 0; at < inputs.length; at += 2) {
        if (isTrue(inputs[at]!.get())) return inputs[at + 1]?.get();
      }
      throw new SvgWireError(
        'no-match',
        'No condition of IFS holds. End it with TRUE and a result.',
      );
    }),
  },
  ifError: {
    inputs: 'value fallback',
    output: 'any',
    zeroIfOmitted: ['fallback'],
    build: buildIfError,
  },
  choose: {
    inputs: 'position:number ...choice',
    output: 'any',
    positional: true,
    build: lazy(([position, ...choices]) => () => {
      const given = position!.get();
      if (isNothing(given)) return given;
      if (isBlank(given)) return undefined;
      const choice = choices[truncated(toNumber(given)) - 1];
      return (choice ?? refuse(given, `is not a position from 1 to ${choices.length}`)).get();
    }),
  },
  switch: {
    inputs: 'value ...case result',
    output: 'any',
    around: mayMiss,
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
    around: mayMiss,
    build: lazy(([input, table, otherwise]) => () => {
      const value = input!.get();
      if (isNothing(value)) return value;
      const index = indexOf(table!.get());
      const key = keyIn(index, value);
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
        const result = run(...(values as never[]));
        if (result instanceof Promise) throw new Error('It must give its result at once.');
        return result;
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
    'One of two values. With no else it gives nothing, where a spreadsheet gives FALSE.',
    'IF(price > 10, "dear", "cheap")',
    'dear',
  ],
  ifs: [
    'The result after the first condition that holds. It is an error if none does.',
    'IFS(price > 50, "dear", price > 10, "fair", TRUE, "cheap")',
    'fair',
  ],
  ifError: [
    'A value, or the fallback if working it out fails or a lookup finds nothing.',
    'IFERROR(price / 0, "none")',
    'none',
  ],
  choose: ['The choice at a position from 1.', 'CHOOSE(2, "low", "mid", "high")', 'mid'],
  switch: [
    'The result after the first equal case, or else a last case with no result. Unlike in a spreadsheet, case counts, and no match gives nothing.',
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
