import {
  type Decimal,
  absolute,
  add,
  approximate,
  divide,
  isRounded,
  isWhole,
  modulo,
  multiply,
  negate,
  order,
  power,
  round,
  subtract,
  tidy,
} from '../../values/decimal';
import { addsSums } from '../blanks';
import { addAny, givingDates, subtractAny } from './plus-minus';
import type { Definition } from '../definition';

/** An operator whose inputs and result are all numbers. */
const numeric = (inputs: string, run: Definition['run'], aliases?: string): Definition => ({
  inputs: inputs.replace(/\w+/g, '$&:number'),
  output: 'number',
  run,
  aliases,
});

/** An operator that can only be as exact as a double. */
export const real = (
  inputs: string,
  run: (...inputs: number[]) => number,
  aliases?: string,
): Definition =>
  numeric(
    inputs,
    (...values: Decimal[]) =>
      tidy(run(...values.map((value) => (value === undefined ? value : approximate(value))))),
    aliases,
  );

/** For + and -, which take dates and times too. */
const additive = (prepare: Definition['prepare']): Definition => ({
  ...numeric('a b', undefined),
  prepare,
  alsoTakes: ['date', 'datetime', 'time'],
  around: givingDates,
  blanks: addsSums,
});

/** A third is cut short when it is stored, yet it goes into 1 with nothing left. */
function remainder(value: Decimal, step: Decimal): Decimal {
  const times = Number(value) / Number(step);
  const isMultiple = Math.abs(times) < 1e9 && [value, step].some(isRounded) && isWhole(tidy(times));
  return isMultiple && times !== 0 ? 0 : modulo(value, step);
}

const downToStep = (value: Decimal, step: Decimal): Decimal =>
  subtract(value, remainder(value, absolute(step)));

const upToStep = (value: Decimal, step: Decimal): Decimal =>
  step === 0 ? 0 : negate(downToStep(negate(value), step));

/** A negative step turns a negative number the other way. */
const isTurned = (value: Decimal, step: Decimal): boolean =>
  order(value, 0) < 0 && order(step, 0) < 0;

const ceiling = (value: Decimal, step: Decimal = 1): Decimal =>
  isTurned(value, step) ? downToStep(value, step) : upToStep(value, step);

const floor = (value: Decimal, step: Decimal = 1): Decimal =>
  isTurned(value, step) ? upToStep(value, step) : downToStep(value, step);

function nearestMultiple(value: Decimal, step: Decimal): Decimal {
  if (step === 0) return 0;
  if (order(value, 0) < 0) return negate(nearestMultiple(negate(value), step));
  return downToStep(add(value, divide(absolute(step), 2)), step);
}

function root(value: number, degree = 2): number {
  if (degree === 2) return Math.sqrt(value);
  return value < 0 && degree % 2 === 1 ? -root(-value, degree) : value ** (1 / degree);
}

function clamp(value: Decimal, low: Decimal, high: Decimal): Decimal {
  if (order(value, low) < 0) return low;
  return order(value, high) > 0 ? high : value;
}

export const arithmetic = {
  add: additive(addAny),
  subtract: additive(subtractAny),
  multiply: numeric('a b', multiply),
  divide: numeric('a b', divide),
  modulo: numeric('a b', remainder, 'mod'),
  percent: numeric('value', (value: Decimal) => multiply(value, 0.01)),
  negate: numeric('value', negate),
  power: numeric('base exponent', power, 'pow'),
  root: real('value degree?', root, 'sqrt'),
  ceiling: numeric('value step?', ceiling, 'ceil'),
  floor: numeric('value step?', floor, 'int'),
  roundToMultiple: numeric('value step', nearestMultiple, 'mround'),
  round: numeric('value places?', round),
  roundUp: numeric('value places?', (value: Decimal, places?: Decimal) =>
    round(value, places, 'up'),
  ),
  roundDown: numeric(
    'value places?',
    (value: Decimal, places?: Decimal) => round(value, places, 'down'),
    'trunc',
  ),
  absolute: numeric('value', absolute, 'abs'),
  sign: numeric('value', (value: Decimal) => order(value, 0)),
  clamp: numeric('value low high', clamp),
} satisfies Record<string, Definition>;
