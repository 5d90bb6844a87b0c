import { splitAmount } from './money';

export type DecimalMark = '.' | ',';

// Thousands may be set off by the other mark, a space or an apostrophe; in India, lakhs too.
const spellings = {
  '.': /^(-?)(0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.))(?:\.(\d+))?(e[-+]?\d+)?$/i,
  ',': /^(-?)(0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?(e[-+]?\d+)?$/i,
};

/** The JSON spelling of a cell, if it is a number under that decimal mark. */
export function numberText(cell: string, mark: DecimalMark): string | undefined {
  const [, sign, whole, fraction, exponent = ''] =
    spellings[mark].exec(cell.replace('−', '-')) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole!.replace(/\D/g, '') || '0';
  return sign + digits + (fraction ? `.${fraction}` : '') + exponent;
}

/** As `numberText`, and for an amount of money too. */
export function amountText(cell: string, mark: DecimalMark): string | undefined {
  const amount = splitAmount(cell);
  if (!amount) return numberText(cell, mark);
  const text = numberText(amount.digits, mark);
  return text && amount.isNegative && /[1-9]/.test(text) ? `-${text}` : text;
}

/** Whether a cell is a number or an amount, under either mark. */
export const isNumeric = (cell: string): boolean =>
  (amountText(cell, '.') ?? amountText(cell, ',')) !== undefined;

/** The decimal mark that a cell gives away: `1,5` and `1.234,5` do, `1,234` and `15` do not. */
export function markShownBy(cell: string): DecimalMark | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const fitsPoint = amountText(cell, '.') !== undefined;
  const fitsComma = amountText(cell, ',') !== undefined;
  if (fitsPoint === fitsComma) return undefined;
  return fitsPoint ? '.' : ',';
}
