import { SvgWireError } from '../../base/errors';
import {
  type ExactNumber,
  type Scaled,
  exactNumber,
  scaledText,
  toScaled,
} from '../../formats/values/exact-number';
import { spend } from '../program/meter';
import { refuse } from './fault';

// Arithmetic is on the decimals that numbers are written as, so 0.1 + 0.2 is 0.3. Amounts of
// money are scaled to whole numbers that a double holds exactly, and the rest to a bigint.

/** An `ExactNumber` here always has more digits than a double holds, and no exponent. */
export type Decimal = number | ExactNumber;

/** Towards zero, to the nearest with halves away from zero, or away from zero. */
type Rounding = 'down' | 'half' | 'up';

/** The steps in 1, by the number of decimal places. */
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent);
const digitsOf = ([units]: Scaled): number => String(units).replace('-', '').length;
const nearest = ([units, exponent]: Scaled): number => finite(Number(`${units}e${exponent}`));

/** A number as a whole number of units and a power of ten. */
export function scaled(number: Decimal | string): Scaled {
  const text = String(number);
  const value = toScaled(text);
  spend(8 + (text.length + Math.abs(value[1])) / 2);
  return value;
}

/** The units of two numbers under one exponent, and that exponent. */
function aligned(a: Decimal, b: Decimal): [bigint, bigint, number] {
  const [[x, first], [y, second]] = [scaled(a), scaled(b)];
  const exponent = Math.min(first, second);
  return [x * tenTo(first - exponent), y * tenTo(second - exponent), exponent];
}

/** Keeps NaN, Infinity and -0 out of results. */
function finite(number: number): number {
  if (Number.isFinite(number)) return number + 0;
  throw new SvgWireError('out-of-range', 'The result is too large, or not a real number.');
}

/** Keeps every digit. */
export function exact(result: Scaled): Decimal {
  const near = nearest(result);
  if (near === 0) return near;
  const text = scaledText(result);
  return text === scaledText(scaled(near)) ? near : exactNumber(text);
}

/** Drops the error in a double's last place, so that 1 / 3 * 3 is 1 and sin(30°) is 0.5. */
export function tidy(number: number): number {
  const short = Number(finite(number).toPrecision(12));
  return Math.abs(short - number) <= Math.abs(number) * 5e-16 ? short : number;
}

/**
 * The result of arithmetic on `a` and `b`. It keeps more digits than a double only where they mean
 * something.
 */
function settle(result: Scaled, a: Decimal, b: Decimal): Decimal {
  if (typeof a !== 'number' || typeof b !== 'number') return exact(result);
  if (isWhole(a) && isWhole(b)) return exact(result);
  const near = nearest(result);
  if (isRounded(a) || isRounded(b)) return tidy(near);
  return Math.abs(near) > Number.MAX_SAFE_INTEGER ? exact(result) : near;
}

export const isWhole = (number: Decimal): boolean =>
  typeof number === 'number' ? Number.isInteger(number) : !number.text.includes('.');

/** Whether a number fills a double, as a third does, and so has probably been cut short. */
export const isRounded = (number: Decimal): boolean =>
  typeof number === 'number' && !isWhole(number) && digitsOf(scaled(number)) > 15;

/** -1, 0 or 1. */
export function order(a: Decimal, b: Decimal): number {
  const [x, y] = typeof a === 'number' && typeof b === 'number' ? [a, b] : aligned(a, b);
  if (x < y) return -1;
  return x > y ? 1 : 0;
}

/**
 * An amount with at most four decimals is whole in ten-thousandths, on which doubles work exactly.
 * Any other gives NaN, which then fails the test of size that each short cut makes.
 */
function shortUnits(number: Decimal): number {
  if (typeof number !== 'number') return NaN;
  // `Math.round` has a branch that a processor cannot foresee.
  const units = Math.floor(number * 1e4 + 0.5);
  return units / 1e4 === number ? units : NaN;
}

const addExactly = (x: number, y: number): boolean => Math.abs(x) + Math.abs(y) < 1e15;

function addLong(a: Decimal, b: Decimal): Decimal {
  const [x, y, exponent] = aligned(a, b);
  return settle([x + y, exponent], a, b);
}

export function add(a: Decimal, b: Decimal): Decimal {
  const x = shortUnits(a);
  const y = shortUnits(b);
  return addExactly(x, y) ? (x + y) / 1e4 : addLong(a, b);
}

export function sum(values: Decimal[]): Decimal {
  let total: Decimal = 0;
  for (let at = 0; at < values.length; at++) total = add(total, values[at]!);
  return total;
}

/** Gives the `sum` of values that come one by one. It makes no list while they are short. */
export class RunningSum {
  private units = 0;
  private rest: Decimal[] | undefined;

  restart(): this {
    this.units = 0;
    this.rest = undefined;
    return this;
  }

  push(value: Decimal): void {
    const units = shortUnits(value);
    if (!this.rest && addExactly(this.units, units)) this.units += units;
    else (this.rest ??= [this.units / 1e4]).push(value);
  }

  result(): Decimal {
    return this.rest ? sum(this.rest) : this.units / 1e4;
  }
}

export const negate = (a: Decimal): Decimal => (typeof a === 'number' ? 0 - a : multiply(a, -1));

export const absolute = (a: Decimal): Decimal => (order(a, 0) > 0 ? a : negate(a));

export const subtract = (a: Decimal, b: Decimal): Decimal => add(a, negate(b));

function multiplyLong(a: Decimal, b: Decimal): Decimal {
  const [x, y] = [scaled(a), scaled(b)];
  return settle([x[0] * y[0], x[1] + y[1]], a, b);
}

export function multiply(a: Decimal, b: Decimal): Decimal {
  const product = shortUnits(a) * shortUnits(b);
  // Adding 0 turns -0 into 0.
  return Math.abs(product) < 9e15 ? product / 1e8 + 0 : multiplyLong(a, b);
}

/** Refuses zero. */
function divisor(number: Decimal): Decimal {
  if (number !== 0) return number;
  throw new SvgWireError('division-by-zero', 'Division by zero. Test the divisor with IF.');
}

export function divide(a: Decimal, b: Decimal): Decimal {
  const [x, y] = [scaled(a), scaled(divisor(b))];
  // Twenty further digits are more than a double holds.
  const shift = digitsOf(y) + 20;
  const units = x[0] * tenTo(shift);
  const quotient: Scaled = [units / y[0], x[1] - y[1] - shift];
  if (units % y[0] === 0n) return settle(quotient, a, b);
  // The quotient does not end, so an operand that is too long for a double is refused.
  approximate(a);
  approximate(b);
  return tidy(nearest(quotient));
}

/** Takes the sign of the divisor, as in a spreadsheet. */
export function modulo(a: Decimal, b: Decimal): Decimal {
  const [x, y, exponent] = aligned(a, divisor(b));
  return exact([((x % y) + y) % y, exponent]);
}

export function power(base: Decimal, exponent: Decimal): Decimal {
  const times = approximate(exponent);
  if (times < 0) divisor(base);
  const near = finite(Number(base) ** times);
  const x = scaled(base);
  const mostDigits = isWhole(base) ? 1100 : 60;
  const canBeExact = isWhole(times) && times >= 0 && digitsOf(x) * times <= mostDigits;
  if (!canBeExact) return tidy(approximate(base) ** times);
  spend(times);
  return near === 0 ? 0 : settle([x[0] ** BigInt(times), x[1] * times], base, times);
}

export function roundScaled([units, exponent]: Scaled, places: number, way: Rounding): Scaled {
  if (exponent >= -places) return [units, exponent];
  const unit = tenTo(-places - exponent);
  const push = { down: 0n, half: unit / 2n, up: unit - 1n }[way];
  return [(units < 0 ? units - push : units + push) / unit, -places];
}

/**
 * How many steps of 1 / `scale` a size rounds to. A double and a decimal of at most 15 digits are in
 * the same order as the decimals that they are written as, so each comparison is exact.
 */
function stepsIn(size: number, scale: number, way: Rounding): number {
  const near = Math.round(size * scale);
  if (way === 'down') return near / scale > size ? near - 1 : near;
  if (way === 'up') return near / scale < size ? near + 1 : near;
  const below = Math.floor(size * scale);
  return (below + 0.5) / scale > size ? below : below + 1;
}

export function round(number: Decimal, places: Decimal = 0, way: Rounding = 'half'): Decimal {
  const kept = truncated(places, 400);
  const scale = SCALES[kept];
  if (scale && typeof number === 'number' && Math.abs(number) * scale < 1e13) {
    return (Math.sign(number) * stepsIn(Math.abs(number), scale, way)) / scale + 0;
  }
  return exact(roundScaled(scaled(number), kept, way));
}

/** For work that cannot be exact. It refuses an integer that a double would change. */
export function approximate(number: Decimal): number {
  const near = Number(number);
  if (near === number || Math.abs(near) <= Number.MAX_SAFE_INTEGER) return near;
  return refuse(number, 'has too many digits for an exact result');
}

/** A count or a position. */
export function whole(number: Decimal, most = 1e9): number {
  if (Number.isInteger(number) && Math.abs(number as number) <= most) return number as number;
  return refuse(number, `must be a whole number of at most ${most}`);
}

/** A whole number with some digits after its point, all of them kept. */
export function withFiner(integer: number, digits: string): Decimal {
  return exact([BigInt(integer) * tenTo(digits.length) + BigInt(digits), -digits.length]);
}

/** A count or a position with its fraction cut off, as a spreadsheet takes one. */
export function truncated(number: Decimal, most = 1e9): number {
  return whole(Number.isInteger(number) ? number : round(number, 0, 'down'), most);
}
