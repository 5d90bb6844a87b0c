import { hasOwn } from '../../../base/built-ins';
import { SvgWireError, messageOf } from '../../../base/errors';
import type { Flow } from '../../program/flow';
import { equal, keyIn, keyOf } from '../../values/compare';
import { isBlank, isNothing, isTrue, toNumber, toPlain, toText } from '../../values/convert';
import { truncated } from '../../values/decimal';
import { refuse } from '../../values/fault';
import { asksAboutBlanks, mayMiss, replacesBlanks, testsLookups } from '../blanks';
import type { Definition } from '../definition';
import { buildIfError } from '../errors';
import { lazy } from '../lazy';

const isPresent = (flow: Flow, value: unknown): boolean =>
  !isNothing(value) && !(flow.cell && value === '');

function entryOf<T>(table: Record<string, T> | undefined, name: string): T | undefined {
  return table && hasOwn(table, name) ? table[name] : undefined;
}

function notGiven(kind: string, name: string): never {
  const message = `The ${kind} "${name}" was not given. Pass it in the "${kind}s" option.`;
  throw new SvgWireError(`missing-${kind}`, message);
}

/** For each table that has been looked in, its results by key. The first of equal keys counts. */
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

export const choices = {
  constant: { inputs: 'value', output: 'any', run: (value: unknown) => value },
  parameter: {
    inputs: 'name:text fallback?',
    output: 'any',
    build: lazy(([name, fallback], { program }) => () => {
      const key = toText(name!.get());
      const value = entryOf(program.options.parameters, key);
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
      for (const input of inputs) {
        value = input.get();
        if (isPresent(input, value)) break;
      }
      return value;
    }),
  },
  exists: {
    inputs: 'value',
    output: 'boolean',
    blanks: asksAboutBlanks(),
    build: lazy(([input]) => {
      return () => isPresent(input!, input!.get());
    }),
  },
  if: {
    inputs: 'condition:boolean then else?',
    output: 'any',
    zeroIfOmitted: ['then'],
    blanks: testsLookups,
    build: lazy(([condition, yes, no]) => {
      return () => (isTrue(condition!.get()) ? yes!.get() : no?.get());
    }),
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
    build: lazy(([position, ...options]) => () => {
      const given = position!.get();
      if (isNothing(given)) return given;
      if (isBlank(given)) return undefined;
      const choice = options[truncated(toNumber(given)) - 1];
      if (!choice) refuse(given, `is not a position from 1 to ${options.length}`);
      return choice.get();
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
      // A last case with no result is itself the result.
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
      const run = entryOf(program.options.functions, key) ?? notGiven('function', key);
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
