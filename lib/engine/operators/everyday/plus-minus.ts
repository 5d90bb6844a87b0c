// + and - take dates and times as well as numbers. This file tells the two apart.

import type { Flow } from '../../program/flow';
import type { RunOptions } from '../../options';
import { readNumber, toNumber } from '../../values/convert';
import { dates } from '../../values/get-dates';
import { add, subtract } from '../../values/decimal';
import type { Around, Run } from '../definition';

const mayBeDate = (value: unknown): boolean =>
  typeof value === 'string' ? readNumber(value) === undefined : value instanceof Date;

export const addAny =
  (options: RunOptions): Run =>
  (a: unknown, b: unknown) => {
    if (Number.isFinite(a) && Number.isFinite(b)) return add(a as number, b as number);
    if (mayBeDate(a) || mayBeDate(b)) return dates().addDates(a, b, options);
    return add(toNumber(a), toNumber(b));
  };

export const subtractAny =
  (options: RunOptions): Run =>
  (a: unknown, b: unknown) => {
    if (Number.isFinite(a) && Number.isFinite(b)) return subtract(a as number, b as number);
    if (mayBeDate(a) || mayBeDate(b)) return dates().subtractDates(a, b, options);
    return subtract(toNumber(a), toNumber(b));
  };

/** TIME gives a part of a day, which a double cuts short. As text such as `14:30:00` it is exact. */
function asClock(flow: Flow): Flow {
  const get = (): unknown => {
    const days = flow.get();
    return typeof days === 'number' ? dates().clockTextOf(days) : days;
  };
  return { ...flow, get };
}

/** The result is known to be a number only where both inputs are. */
export const givingDates: Around = (_, scope, build) => {
  let isNumeric = true;
  const flow = build(
    scope.withOperands((input, inner): Flow => {
      const operand = inner.flow(input);
      const type = input.kind === 'literal' ? typeof input.value : operand.type;
      isNumeric &&= type === 'number' || type === 'integer' || type === 'boolean';
      return input.kind === 'call' && input.type === 'time' ? asClock(operand) : operand;
    }),
  );
  return { ...flow, type: isNumeric ? 'number' : 'number or date' };
};
