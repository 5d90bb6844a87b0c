import { formatValue } from '../formatter/format-value';
import { type Signs, englishSigns } from '../formatter/signs';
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
} from '../values/decimal';
import { addsSums } from './blanks';
import { addAny, givingDates, subtractAny } from './date-arithmetic';
import type { Definition, Help } from './definition';

const arithmetic = (inputs: string, run: Definition['run'], aliases?: string): Definition => ({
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
  arithmetic(
    inputs,
    (...values: Decimal[]) => tidy(run(...values.map((value) => value && approximate(value)))),
    aliases,
  );

/** For + and -, which take dates and times too. */
const additive = (prepare: Definition['prepare']): Definition => ({
  ...arithmetic('a b', undefined),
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

const down = (value: Decimal, step: Decimal): Decimal =>
  subtract(value, remainder(value, absolute(step)));

const up = (value: Decimal, step: Decimal): Decimal =>
  step === 0 ? 0 : negate(down(negate(value), step));

/** A negative step turns a negative number the other way. */
const isTurned = (value: Decimal, step: Decimal): boolean =>
  order(value, 0) < 0 && order(step, 0) < 0;

function nearestMultiple(value: Decimal, step: Decimal): Decimal {
  if (step === 0) return 0;
  if (order(value, 0) < 0) return negate(nearestMultiple(negate(value), step));
  return down(add(value, divide(absolute(step), 2)), step);
}

function signsWith(decimal = '.'): Signs {
  return decimal === ','
    ? { ...englishSigns, decimal, group: '.', currencyLocale: 'de' }
    : { ...englishSigns, decimal };
}

function root(value: number, degree = 2): number {
  if (degree === 2) return Math.sqrt(value);
  return value < 0 && degree % 2 === 1 ? -root(-value, degree) : value ** (1 / degree);
}

function clamp(value: Decimal, low: Decimal, high: Decimal): Decimal {
  if (order(value, low) < 0) return low;
  return order(value, high) > 0 ? high : value;
}

/** A double cannot hold π, so the sine of the nearest one is not quite zero. */
const wave = (run: (angle: number) => number) => (angle: number) =>
  Math.abs(run(angle)) < Math.abs(angle) * 2e-16 && Math.abs(angle) < 1e3 ? 0 : run(angle);

export const numbers = {
  add: additive(addAny),
  subtract: additive(subtractAny),
  multiply: arithmetic('a b', multiply),
  divide: arithmetic('a b', divide),
  modulo: arithmetic('a b', remainder, 'mod'),
  percent: arithmetic('value', (value: Decimal) => multiply(value, 0.01)),
  negate: arithmetic('value', negate),
  power: arithmetic('base exponent', power, 'pow'),
  root: real('value degree?', root, 'sqrt'),
  exp: real('value', Math.exp),
  ln: real('value', Math.log),
  log: real('value base?', (value, base = 10) => Math.log10(value) / Math.log10(base), 'log10'),
  pi: real('', () => Math.PI),
  sin: real('angle', wave(Math.sin)),
  cos: real('angle', wave(Math.cos)),
  tan: real('angle', wave(Math.tan)),
  asin: real('value', Math.asin),
  acos: real('value', Math.acos),
  atan: real('value', Math.atan),
  atan2: real('x y', (x, y) => Math.atan2(y, x)),
  radians: real('degrees', (degrees) => (degrees / 180) * Math.PI),
  degrees: real('radians', (radians) => (radians / Math.PI) * 180),
  ceiling: arithmetic(
    'value step?',
    (value: Decimal, step: Decimal = 1) => (isTurned(value, step) ? down : up)(value, step),
    'ceil',
  ),
  floor: arithmetic(
    'value step?',
    (value: Decimal, step: Decimal = 1) => (isTurned(value, step) ? up : down)(value, step),
    'int',
  ),
  roundToMultiple: arithmetic('value step', nearestMultiple, 'mround'),
  round: arithmetic('value places?', round),
  roundUp: arithmetic('value places?', (value: Decimal, places?: Decimal) =>
    round(value, places, 'up'),
  ),
  roundDown: arithmetic(
    'value places?',
    (value: Decimal, places?: Decimal) => round(value, places, 'down'),
    'trunc',
  ),
  absolute: arithmetic('value', absolute, 'abs'),
  sign: arithmetic('value', (value: Decimal) => order(value, 0)),
  clamp: arithmetic('value low high', clamp),
  formatNumber: {
    inputs: 'value:number pattern:text decimalMark:text?',
    output: 'text',
    aliases: 'format',
    prepare: (options) => (value: Decimal, pattern: string, mark?: string) =>
      formatValue(value, pattern, signsWith(mark), options),
  },
} satisfies Record<string, Definition>;

export const numbersHelp: Help<typeof numbers> = {
  add: ['Adds, in decimal. A date plus days is a date.', '0.1 + 0.2', 0.3],
  subtract: [
    'Subtracts, in decimal. A date less a date is the days between.',
    'price - 0.9',
    19.09,
  ],
  multiply: ['Multiplies, in decimal.', 'price * 3', 59.97],
  divide: ['Divides. Division by zero is an error.', '0.3 / 0.1', 3],
  modulo: ['The remainder, with the sign of the divisor.', 'MOD(-7, 3)', 2],
  percent: ['A hundredth of a value.', '200 * price%', 39.98],
  negate: ['Changes the sign. Unlike in a spreadsheet, -2 ^ 2 is -4.', '-price', -19.99],
  power: ['Raises to a power. Unlike in a spreadsheet, 2 ^ 3 ^ 2 is 2 ^ 9.', '1.1 ^ 2', 1.21],
  root: ['The square root, or that of another degree.', 'ROOT(27, 3)', 3],
  exp: ['Raises e to a power.', 'ROUND(EXP(1), 3)', 2.718],
  ln: ['The natural logarithm.', 'LN(EXP(2))', 2],
  log: ['The logarithm to base 10, or to another.', 'LOG(8, 2)', 3],
  pi: ['The number π.', 'ROUND(PI(), 4)', 3.1416],
  sin: ['The sine of an angle in radians.', 'SIN(RADIANS(30))', 0.5],
  cos: ['The cosine of an angle in radians.', 'COS(PI() / 2)', 0],
  tan: ['The tangent of an angle in radians.', 'TAN(PI() / 4)', 1],
  asin: ['The angle that has this sine.', 'DEGREES(ASIN(1))', 90],
  acos: ['The angle that has this cosine.', 'DEGREES(ACOS(0.5))', 60],
  atan: ['The angle that has this tangent.', 'DEGREES(ATAN(1))', 45],
  atan2: ['The angle of the point x, y.', 'DEGREES(ATAN2(-1, 1))', 135],
  radians: ['Turns degrees into radians.', 'RADIANS(180) = PI()', true],
  degrees: ['Turns radians into degrees.', 'DEGREES(PI())', 180],
  ceiling: ['Goes up to a whole number, or to a multiple of a step.', 'CEILING(1.21, 0.05)', 1.25],
  floor: ['Goes down to a whole number, or to a multiple of a step.', 'FLOOR(price)', 19],
  roundToMultiple: ['Rounds to the nearest multiple of a step.', 'MROUND(price, 0.25)', 20],
  round: ['Rounds to some decimal places. Halves go away from zero.', 'ROUND(1.005, 2)', 1.01],
  roundUp: ['Rounds away from zero.', 'ROUNDUP(-1.21, 1)', -1.3],
  roundDown: ['Rounds towards zero.', 'ROUNDDOWN(price, 1)', 19.9],
  absolute: ['Drops the sign.', 'ABS(-4)', 4],
  sign: ['-1, 0 or 1.', 'SIGN(-4)', -1],
  clamp: ['Keeps a number between two others.', 'CLAMP(price, 0, 10)', 10],
  formatNumber: [
    'Writes a number by a spreadsheet’s pattern, with a decimal point or another mark.',
    'FORMATNUMBER(1234.5, "#,##0.00 €", ",")',
    '1.234,50 €',
  ],
};
