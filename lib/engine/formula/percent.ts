/** What stands before a `%`. */
export interface BeforePercent {
  isSpaced: boolean;
  /** A number as it is written, as in `15%`. */
  isNumeral: boolean;
  /** The right side of `*` or `/`, as in `price * vat%`. */
  isFactor: boolean;
}

/**
 * Whether a `%` is a percent sign, and not modulo. It is modulo if a value follows. A sign that
 * follows may start a value or join two, so there the spacing decides, and then the likelier use.
 */
export function isPercentSign(before: BeforePercent, after: string): boolean {
  const [, sign, gap] = /^\s*([+-])(\s*)/.exec(after) ?? [];
  if (!sign) return !/^\s*[\p{L}\d_([.{"'“$@#]/u.test(after);
  // a % -3
  if (before.isSpaced && !gap) return before.isNumeral && sign === '+';
  // vat% - 5, vat%+5
  if (sign === '+' || (!before.isSpaced && gap)) return true;
  // price*vat%-5 and vat%-rebate%, but not a%-3
  const isPercentNext = /^\s*-\s*([\p{L}\d_.]+|\[[^\]]*\])\s*%\s*($|[^\s\p{L}\d_([.])/u.test(after);
  return before.isNumeral || before.isFactor || isPercentNext;
}
