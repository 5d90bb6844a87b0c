import { findLastIndex } from '../../base/built-ins';
import type { Scaled } from '../../formats/values/exact-number';
import { type Piece, Unsupported, isDigit, isSign } from './pieces';
import { fillWhole } from './places';
import type { Signs } from './signs';

type Ratio = [top: bigint, bottom: bigint];

const ratioOf = ([units, exponent]: Scaled): Ratio =>
  exponent < 0 ? [units, 10n ** BigInt(-exponent)] : [units * 10n ** BigInt(exponent), 1n];

/** The nearest fraction with this denominator. */
const over = ([top, bottom]: Ratio, denominator: bigint): Ratio => [
  (2n * top * denominator + bottom) / (2n * bottom),
  denominator,
];

/** The nearest fraction whose denominator is at most `most`, by continued fractions. */
function nearest(exact: Ratio, most: bigint): Ratio {
  let [top, bottom] = exact;
  // The denominators of the last two convergents.
  let [earlier, latest] = [1n, 0n];
  while (bottom > 0n && earlier + (top / bottom) * latest <= most) {
    [earlier, latest] = [latest, earlier + (top / bottom) * latest];
    [top, bottom] = [bottom, top % bottom];
  }
  // The best is the last convergent, or the finest fraction between it and the next.
  const simple = over(exact, latest);
  const fine = over(exact, earlier + ((most - earlier) / latest) * latest);
  const miss = ([a, b]: Ratio): bigint => (a * exact[1] - b * exact[0]) ** 2n;
  return miss(fine) * simple[1] ** 2n < miss(simple) * fine[1] ** 2n ? fine : simple;
}

/** Reads `# ?/?`, `?/??` or `# ?/16`. */
export function fractionNotation(
  body: Piece[],
  grouped: boolean,
): (size: Scaled, signs: Signs) => { text: string; isZero: boolean } {
  const slash = body.findIndex((piece) => isSign(piece, '/'));
  const start = findLastIndex(body.slice(0, slash), (piece) => !isDigit(piece)) + 1;
  const whole = body.slice(0, start);
  const above = body.slice(start, slash);
  const below = body.slice(slash + 1);
  const isFixed = below.length === 1 && below[0]!.kind === 'numeral';
  const fixed = isFixed ? BigInt(below[0]!.text) : undefined;
  const hasDecimals = whole.some((piece) => isSign(piece, '.') || piece.kind === 'exponent');
  if (above.length === 0 || hasDecimals || !(fixed || below.every(isDigit))) {
    throw new Unsupported(
      'a fraction is written as "# ?/?" or "# ?/8". Put any other "/" in quotes',
    );
  }
  const most = 10n ** BigInt(below.length) - 1n;

  return (size, signs) => {
    const [top, bottom] = fixed ? over(ratioOf(size), fixed) : nearest(ratioOf(size), most);
    const [integer, rest] = whole.length > 0 ? [top / bottom, top % bottom] : [0n, top];
    const denominator = fillWhole(
      fixed ? [{ kind: 'digit', text: '0' }] : below,
      String(bottom),
      signs,
    );
    // A denominator stands against the slash, so its padding comes after it.
    const padded = denominator.trim().padEnd(denominator.length);
    const fraction = `${fillWhole(above, String(rest), signs)}/${padded}`;
    const isWhole = whole.length > 0 && rest === 0n;
    const digits = integer > 0n || isWhole ? String(integer) : '';
    const text =
      fillWhole(whole, digits, signs, { grouped }) +
      (isWhole ? ' '.repeat(fraction.length) : fraction);
    return { text, isZero: top === 0n };
  };
}
