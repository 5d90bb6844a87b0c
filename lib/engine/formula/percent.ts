import type { Scanner } from './scanner';

/** What stands before a `%`. */
interface BeforePercent {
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
function isPercentSign(before: BeforePercent, after: string): boolean {
  const [, sign, gap] = /^\s*([+-])(\s*)/.exec(after) ?? [];
  if (!sign) return !startsValue.test(after);
  // a % -3
  if (before.isSpaced && !gap) return before.isNumeral && sign === '+';
  // vat% - 5
  if (!before.isSpaced && gap) return true;
  // Of the rest, only a%-3 and a % - 3 are likelier modulo.
  return before.isNumeral || !before.isFirst || !negativeInteger.test(after);
}

/** Takes a `%` if one comes next and is a percent sign, and tells whether it did. */
export function takePercent(scanner: Scanner, before: Omit<BeforePercent, 'isSpaced'>): boolean {
  if (!scanner.peek(/^%/)) return false;
  const isSpaced = /\s/.test(scanner.text.charAt(scanner.at - 1));
  if (!isPercentSign({ ...before, isSpaced }, scanner.rest.slice(1))) return false;
  scanner.at++;
  return true;
}
