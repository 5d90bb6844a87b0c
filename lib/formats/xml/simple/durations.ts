import { startOfMonth } from './calendar';
import type { Datatype } from './datatype';
import { order, withoutEndZeros } from './numbers';

/** `seconds` is whole, and `fraction` has the digits of the rest. */
interface Duration {
  sign: bigint;
  months: bigint;
  seconds: bigint;
  fraction: string;
}

const syntax =
  /^-?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(?=\.?\d)(\d*)(?:\.(\d*))?S)?)?$/;

/** Months differ in length. XSD orders two durations only if they compare alike from all of these. */
const starts = [
  { year: 1696n, month: 9n },
  { year: 1697n, month: 2n },
  { year: 1903n, month: 3n },
  { year: 1903n, month: 7n },
];

function valueOf(text: string): Duration {
  const match = syntax.exec(text)!;
  const counts = match.slice(1, 7).map((digits) => BigInt(digits || 0));
  const [years = 0n, months = 0n, days = 0n, hours = 0n, minutes = 0n, seconds = 0n] = counts;
  const sign = text.startsWith('-') ? -1n : 1n;
  return {
    sign: /[1-9]/.test(text) ? sign : 0n,
    months: years * 12n + months,
    seconds: ((days * 24n + hours) * 60n + minutes) * 60n + seconds,
    fraction: withoutEndZeros(match[7] ?? ''),
  };
}

function compare(oneText: string, otherText: string): number {
  const one = valueOf(oneText);
  const other = valueOf(otherText);
  if (one.sign !== other.sign) return order(one.sign, other.sign);
  const byFraction = Number(one.sign) * order(one.fraction, other.fraction);
  const orders = starts.map(({ year, month }) => {
    const end = ({ sign, months, seconds }: Duration): bigint =>
      startOfMonth(year * 12n + month - 1n + sign * months) + sign * seconds;
    return order(end(one), end(other)) || byFraction;
  });
  return orders.every((each) => each === orders[0]) ? orders[0]! : NaN;
}

/** `barred` finds the fields that a narrower type lacks. */
export function durationType(name: string, barred?: RegExp): Datatype {
  return {
    name,
    family: 'duration',
    isValid: (text) => syntax.test(text) && !barred?.test(text),
    key: (text) => Object.values(valueOf(text)).join(),
    compare,
  };
}
