import type { Datatype } from './datatype';

/** A decimal's digits, with no zero at the start of `whole` or at the end of `fraction`. */
interface Digits {
  sign: number;
  whole: string;
  fraction: string;
}

export function withoutEndZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

export function digitsOf(text: string): Digits {
  const [before = '', after = ''] = text.split('.');
  const whole = before.replace(/^[-+]?0*/, '');
  const fraction = withoutEndZeros(after);
  if (!whole && !fraction) return { sign: 0, whole, fraction };
  return { sign: text.startsWith('-') ? -1 : 1, whole, fraction };
}

/** NaN where either is NaN. */
export function order<T extends string | number | bigint>(one: T, other: T): number {
  if (one === other) return 0;
  if (one < other) return -1;
  return one > other ? 1 : NaN;
}

function compareDecimals(oneText: string, otherText: string): number {
  // Rounding never swaps two numbers, so only a tie needs the digits.
  const rough = order(Number(oneText), Number(otherText));
  if (rough) return rough;
  const one = digitsOf(oneText);
  const other = digitsOf(otherText);
  const bySize =
    order(one.whole.length, other.whole.length) ||
    order(one.whole + one.fraction, other.whole + other.fraction);
  return order(one.sign, other.sign) || one.sign * bySize;
}

function decimalKey(text: string): string {
  const { sign, whole, fraction } = digitsOf(text);
  return `${sign} ${whole}.${fraction}`;
}

export const decimal: Datatype = {
  name: 'decimal',
  family: 'decimal',
  isValid: (text) => /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(text),
  key: decimalKey,
  compare: compareDecimals,
};

export const integer: Datatype = {
  name: 'integer',
  family: 'decimal',
  isValid: (text) => /^[-+]?\d+$/.test(text),
  key: decimalKey,
  compare: compareDecimals,
};

/** `round` takes a double to the type's precision. */
export function floatType(name: string, round: (value: number) => number): Datatype {
  const valueOf = (text: string): number => round(Number(text.replace('INF', 'Infinity')));
  return {
    name,
    family: name,
    isValid: (text) => /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|-?INF|NaN)$/.test(text),
    key: (text) => String(valueOf(text)),
    compare: (one, other) => order(valueOf(one), valueOf(other)),
  };
}
