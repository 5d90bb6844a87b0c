import { scaledText } from '../../formats/exact-number';
import { limits } from '../limits';
import { type Decimal, roundScaled, scaled } from './decimal';
import { refuse } from './fault';

/** Writes by a spreadsheet's pattern, such as `$#,##0.00` or `0.#%`. */
export function formatNumber(number: Decimal, pattern: string, mark = '.'): string {
  const found =
    pattern.length <= limits.patternLength &&
    /^([^#0]*)([#0][#0,]*)(?:\.(0*)(#*))?([^#0]*)$/.exec(pattern);
  if (!found) return refuse(pattern, 'is not a number pattern such as "#,##0.00"');
  const [, before, digits, fixed = '', optional = '', after] = found;
  const places = fixed.length + optional.length;
  const [units, exponent] = scaled(number);
  const rounded = roundScaled([units, exponent + (pattern.includes('%') ? 2 : 0)], places, 'half');
  const [whole, fraction = ''] = scaledText(rounded).replace('-', '').split('.');
  const padded = whole!.padStart(digits!.replace(/[#,]/g, '').length, '0');
  const thousands = mark === ',' ? '.' : ',';
  const grouped = digits!.includes(',') ? padded.replace(/\B(?=(\d{3})+$)/g, thousands) : padded;
  const decimals = fraction.padEnd(fixed.length, '0');
  return (rounded[0] < 0 ? '-' : '') + before + grouped + (decimals && mark + decimals) + after;
}
