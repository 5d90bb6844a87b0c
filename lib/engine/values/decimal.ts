import Big from 'big.js';
import { SvgWireError } from '../../core/errors';
import { type ExactNumber, exactNumber } from '../../formats/exact-number';
import { spend } from '../meter';
import { refuse } from './fault';

// Arithmetic is on the decimals that numbers are written as, so 0.1 + 0.2 is 0.3. Amounts of
// money are scaled to whole numbers, which a double holds exactly; the rest goes to big.js.

/** An `ExactNumber` here always has more digits than a double holds. */
export type Decimal = number | ExactNumber;

/** Work on long numbers grows with the square of their length, and is metered so. */
export function big(number: Decimal | string): Big {
  const value = new Big(String(number));
  spend(4 + (value.c.length + Math.abs(value.e)) ** 2 / 40);
  return value;
}

function tooLarge(): never {
  throw new SvgWireError('out-of-range', 'The result is too large, or not a real number.');
}

/** Keeps NaN, Infinity and -0 out of results. */
export function finite(number: number): number {
  return Number.isFinite(number) ? number + 0 : tooLarge();
}

/** Keeps every digit. */
export function exact(result: Big): Decimal {
  const near = finite(Number(result.toString()));
  return near === 0 || result.eq(near) ? near : exactNumber(result.toFixed());
}

/** Drops the error in a double's last place, so that 1 / 3 * 3 is 1 and sin(30°) is 0.5. */
export function tidy(number: number): number {
  const short = Number(finite(number).toPrecision(12));
  return Math.abs(short - number) <= Math.abs(number) * 5e-16 ? short : number;
}

function settle(result: Big, a: Decimal, b: Decimal): Decimal {
  if (typeof a !== 'number' || typeof b !== 'number') return exact(result);
  if (Number.isInteger(a) && Number.isInteger(b)) return exact(result);
  const near = finite(Number(result.toString()));
  const rounded = [a, b].some((input) => !Number.isInteger(input) && big(input).c.length > 15);
  if (rounded) return tidy(near);
  return Math.abs(near) > Number.MAX_SAFE_INTEGER ? exact(result) : near;
}

export function add(a: Decimal, b: Decimal): Decimal {
  if (typeof a === 'number' && typeof b === 'number') {
    const x = Math.round(a * 1e4);
    const y = Math.round(b * 1e4);
    if (x / 1e4 === a && y / 1e4 === b && Math.abs(x) + Math.abs(y) < 1e15) return (x + y) / 1e4;
  }
  return settle(big(a).plus(big(b)), a, b);
}

export const negate = (a: Decimal): Decimal =>
  typeof a === 'number' ? 0 - a : exact(big(a).neg());

export const subtract = (a: Decimal, b: Decimal): Decimal => add(a, negate(b));

export function multiply(a: Decimal, b: Decimal): Decimal {
  if (typeof a === 'number' && typeof b === 'number') {
    const x = Math.round(a * 1e4);
    const y = Math.round(b * 1e4);
    if (x / 1e4 === a && y / 1e4 === b && Math.abs(x * y) < 9e15) return (x * y) / 1e8 + 0;
  }
  return settle(big(a).times(big(b)), a, b);
}

function divisor(number: Decimal): Big {
  if (number !== 0) return big(number);
  throw new SvgWireError('division-by-zero', 'Division by zero. Test the divisor with IF.');
}

export function divide(a: Decimal, b: Decimal): Decimal {
  const [x, y] = [big(a), divisor(b)];
  // big.js divides to 20 decimal places, so move the point until those hold all that matters.
  const shift = y.e - x.e + x.c.length;
  const quotient = x.times(`1e${shift}`).div(y).times(`1e${-shift}`);
  const long = typeof a !== 'number' || typeof b !== 'number';
  if (quotient.times(y).eq(x)) return long ? exact(quotient) : settle(quotient, a, b);
  if (long) [a, b].forEach(approximate);
  return tidy(Number(quotient.toString()));
}

/** Takes the sign of the divisor, as in a spreadsheet. */
export function modulo(a: Decimal, b: Decimal): Decimal {
  const y = divisor(b);
  return exact(big(a).mod(y).plus(y).mod(y));
}

export function power(base: Decimal, exponent: Decimal): Decimal {
  const times = approximate(exponent);
  if (times < 0) divisor(base);
  const near = finite(Number(base) ** times);
  const whole = Number.isInteger(times) && times >= 0;
  const integral = big(base).mod(1).eq(0);
  if (!whole || big(base).c.length * times > (integral ? 1100 : 60))
    return tidy(approximate(base) ** times);
  spend(times * 10);
  const result = big(base).pow(times);
  return near === 0 ? 0 : settle(result, base, times);
}

/** Halves go away from zero. */
export function round(number: Decimal, places: Decimal = 0, mode: Big.RoundingMode = 1): Decimal {
  return exact(big(number).round(whole(places, 400), mode));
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
