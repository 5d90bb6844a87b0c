/** What stands before a `%`. */
export interface BeforePercent {
  isSpaced: boolean;
  /** A number as it is written, as in `15%`. */
  isNumeral: boolean;
  /** Whether it starts its expression, as `a` does in `a%-3` and `vat` does not in `1+vat%-3`. */
  isFirst: boolean;
}

const startsValue = /^\s*[\p{L}\d_([.{"'“$@#]/u;
const negativeInteger = /^\s*-\s*\d+(?![\d.%])/;

/**
 * Whether a `%` is a percent sign, and not modulo. It is modulo if a value follows. A sign that
 * follows may start a value or join two, so there the spacing decides, and then the likelier use.
 */
export function isPercentSign(before: BeforePercent, after: string): boolean {
  const [, sign, gap] = /^\s*([+-])(\s*)/.exec(after) ?? [];
  if (!sign) return !startsValue.test(after);
  // a % -3
  if (before.isSpaced && !gap) return before.isNumeral && sign === '+';
  // vat% - 5
  if (!before.isSpaced && gap) return true;
  // Of the rest, only a%-3 and a % - 3 are likelier modulo.
  return before.isNumeral || !before.isFirst || !negativeInteger.test(after);
}
