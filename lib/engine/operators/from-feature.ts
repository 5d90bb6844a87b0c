// A feature's operators work on plain JavaScript values. This file checks their definitions, and
// wraps each so that the engine's own numbers and dates never reach it.

import { SvgWireError, messageOf } from '../../base/errors';
import type { OperatorDefinition, OperatorFeature, ValueType } from '../feature';
import { toPlain } from '../values/convert';
import { type Decimal, approximate } from '../values/decimal';
import { show } from '../values/fault';
import { type Moment, isoText, readMoment } from '../values/moment';
import { type Definition, declaredPorts } from './definition';
import { featureType, foldedName, functionNameOf } from './type-names';

interface Crossing {
  /** Turns an input, which has been read as this type, into what `run` gets. */
  toInput(value: never): unknown;
  /** Turns what `run` gave into the engine's value. It gives nothing for one of another type. */
  fromResult(result: unknown): unknown;
}

function dateResult(result: unknown): string | undefined {
  const text = result instanceof Date ? result.toJSON() : result;
  const isDate = typeof text === 'string' && /^\d{4}-\d\d-\d\d/.test(text) && readMoment(text);
  return isDate ? text : undefined;
}

const isUsableNumber = (result: unknown): boolean =>
  Number.isFinite(result) || typeof result === 'bigint';

const crossings: Record<ValueType, Crossing> = {
  number: {
    toInput: (number: Decimal) => approximate(number),
    fromResult: (result) => (isUsableNumber(result) ? result : undefined),
  },
  text: {
    toInput: (text: string) => text,
    fromResult: (result) => (typeof result === 'string' ? result : undefined),
  },
  boolean: {
    toInput: (truth: boolean) => truth,
    fromResult: (result) => (typeof result === 'boolean' ? result : undefined),
  },
  date: { toInput: (moment: Moment) => isoText(moment), fromResult: dateResult },
  any: {
    toInput: toPlain,
    fromResult(result) {
      if (typeof result === 'number' && !Number.isFinite(result)) return undefined;
      return typeof result === 'function' || typeof result === 'symbol' ? undefined : result;
    },
  },
};

const valueTypes = Object.keys(crossings);

/** What is wrong with a list of inputs, if anything is. */
function inputsFault(inputs: unknown): string | undefined {
  if (typeof inputs !== 'string') {
    return "needs its inputs as text, as in 'net:number rate:number?'";
  }
  const words = inputs.match(/\S+/g) ?? [];
  const names = new Set<string>();
  let followsOptional = false;
  for (const [at, word] of words.entries()) {
    const [, repeats, name, type = 'any', optional] =
      /^(\.\.\.)?([a-z]\w*)(?::(\w+))?(\?)?$/i.exec(word) ?? [];
    const subject = `has the input “${word}”`;
    if (!name) return `${subject}, which is not written as name:type`;
    if (!valueTypes.includes(type)) {
      return `${subject}, whose type is none of ${valueTypes.join(', ')}`;
    }
    if (repeats && at < words.length - 1) return `${subject}, but only the last can repeat`;
    if (followsOptional && !optional) return `${subject} after an optional one`;
    // A repeating input is numbered, so `value` takes the names `value1`, `value2` and so on.
    const isTaken = (other: string): boolean =>
      (repeats ? other.replace(/\d+$/, '') : other) === name;
    if ([...names].some(isTaken)) return `${subject}, whose name is taken`;
    names.add(name);
    followsOptional = Boolean(optional);
  }
  return undefined;
}

function definitionFault(name: string, given: OperatorDefinition | undefined): string | undefined {
  if (!/^[a-z]\w*$/i.test(name) || /^(true|false|null)$/i.test(name)) {
    return 'needs a name that a formula can call: a letter, then letters, digits or _';
  }
  if (typeof given?.run !== 'function') return 'needs a function as its “run”';
  if (!valueTypes.includes(given.output ?? 'any')) {
    return `has an output that is none of ${valueTypes.join(', ')}`;
  }
  const isText = (text: unknown = ''): boolean => typeof text === 'string';
  if (!isText(given.help) || !isText(given.example)) {
    return 'needs its help and its example as text';
  }
  return inputsFault(given.inputs);
}

function wrap(type: string, given: OperatorDefinition): Definition {
  const { inputs, output = 'any' } = given;
  const subject = `The operator ${functionNameOf(type)}`;
  const ports = declaredPorts({ inputs, output });

  function plainInput(value: unknown, at: number): unknown {
    const port = ports[Math.min(at, ports.length - 1)]!;
    return value === undefined ? value : crossings[port.type as ValueType].toInput(value as never);
  }

  function call(values: unknown[]): unknown {
    try {
      return given.run(...(values as never[]));
    } catch (error) {
      throw new SvgWireError(
        'function-failed',
        `${subject} failed: ${messageOf(error)}`,
        {},
        error,
      );
    }
  }

  function run(...values: unknown[]): unknown {
    const result = call(values.map(plainInput));
    if (result === undefined || result === null) return result;
    if (result instanceof Promise) {
      throw new SvgWireError('bad-feature', `${subject} must give its result at once.`);
    }
    const value = crossings[output].fromResult(result);
    if (value !== undefined) return value;
    const message = `${subject} gave ${show(result)}, which does not fit its output “${output}”.`;
    throw new SvgWireError('bad-feature', message);
  }

  return { inputs, output, run };
}

function operatorsOf(feature: OperatorFeature): [type: string, Definition][] {
  const { operators = {} } = feature;
  const refuse = (subject: string, fault: string): never => {
    throw new SvgWireError('bad-feature', `${subject} of the feature “${feature.name}” ${fault}.`);
  };
  if (typeof operators !== 'object' || !operators || Array.isArray(operators)) {
    refuse('The operators', 'must be an object that holds them by name');
  }
  const names = new Set<string>();
  return Object.entries(operators).map(([name, given]) => {
    const fault = names.has(foldedName(name))
      ? 'has the name of another, since case and _ do not count'
      : definitionFault(name, given);
    if (fault) refuse(`The operator “${name}”`, fault);
    names.add(foldedName(name));
    const type = featureType(feature.name, name);
    return [type, wrap(type, given)];
  });
}

/** The operators of some features, by type. Throws for one that is not well defined. */
export function operatorsFrom(features: readonly OperatorFeature[]): Map<string, Definition> {
  return new Map(features.flatMap(operatorsOf));
}
