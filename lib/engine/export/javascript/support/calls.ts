// Calls an operator's own definition with values, or with functions that give them.

import { missingFeature } from '../../../../base/features';
import { readText, readerOf } from '../../../operators/build';
import type { Definition, Running } from '../../../operators/definition';
import { givingInstead } from '../../../operators/errors';
import { operatorsFrom } from '../../../operators/from-feature';
import { featureOfType, functionNameOf } from '../../../operators/type-names';
import type { RunOptions } from '../../../options';
import { catching } from '../../../program/catching';
import type { Cursor, Get } from '../../../program/flow';
import type { Scope } from '../../../program/scope';
import type { CallTerm, Term } from '../../../program/term';
import { isNothing, isTrue, toNumber } from '../../../values/convert';
import { clockTextOf } from '../../../values/date-arithmetic';
import { toMoment } from '../../../values/moment';
import type { MappingRun } from './run';

type Call = (...inputs: unknown[]) => unknown;

const otherAsNumber = readerOf(toNumber, false, {});

export const asNumber: Call = (value) => (Number.isFinite(value) ? value : otherAsNumber(value));
export const asText = readerOf(readText, true, {});
export const asBoolean = readerOf(isTrue, false, {});
export const asValue = readerOf((value) => value, false, {});
export const asItIs: Call = (value) => value;
export const dateReader = (options: RunOptions): Call => readerOf(toMoment, false, options);
export const asTimeOfDay: Call = (days) => (typeof days === 'number' ? clockTextOf(days) : days);

/** Stands for an optional input that is not wired. */
export const omitted = Symbol('omitted');

/** Gives missing if an input is missing, and else null if one is null. */
export const strictly =
  (run: Call): Call =>
  (...values) => {
    if (values.includes(undefined)) return undefined;
    if (values.includes(null)) return null;
    return run(...values.map((value) => (value === omitted ? undefined : value)));
  };

/** The same for one input. */
export const ofOne =
  (run: Call): Call =>
  (value) =>
    isNothing(value) ? value : run(value);

/** An input that is worked out only when the operator asks for it. */
interface Operand {
  get: Get;
  cell?: boolean;
  mayMiss?: boolean;
  /** The cursors to put back if it fails. */
  reads?: Cursor[];
}

/** As much of a scope as a lazy operator uses. Its terms are operands, which need no compiling. */
const scopeOfOperands = (program?: MappingRun): Scope =>
  ({
    program,
    flow: (operand: Operand) => operand,
    combine: (_term: unknown, _inputs: unknown, get: Get) => ({ get }),
    reading(build: () => Operand) {
      const result = build();
      return { result, reads: result.reads };
    },
  }) as unknown as Scope;

export const lazily =
  ({ build }: Definition, run: MappingRun) =>
  (...given: (Get | Operand)[]): Get => {
    const inputs = given.map((get) => (typeof get === 'function' ? { get } : get));
    return build!({ inputs } as unknown as CallTerm, scopeOfOperands(run)).get;
  };

export const withErrorsAs = (standIn: unknown, operand: Operand): Get =>
  catching(operand as unknown as Term, scopeOfOperands(), givingInstead(standIn)).get;

export function featureOperator(type: string, { features = [] }: RunOptions): Definition {
  const definition = operatorsFrom(features).get(type);
  if (definition) return definition;
  throw missingFeature(`The operator ${functionNameOf(type)}`, featureOfType(type)!);
}

export function keepValue(values: Pick<Running, 'push'>, value: unknown): void {
  if (!isNothing(value)) values.push(value);
}

/** In a table's cell, empty text is the only way to be missing. */
export const filledCell: Call = (value) => (value === '' ? undefined : value);

export const answerTo = (value: unknown, arranged: () => Call): unknown =>
  isNothing(value) ? value : arranged()(value);

export const partAt = (parts: unknown[] | null | undefined, at: number): unknown =>
  parts && parts[at];
