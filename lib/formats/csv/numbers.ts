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
  return sign + (whole!.replace(/\D/g, '') || '0') + (fraction ? `.${fraction}` : '') + exponent;
}

/** The decimal mark that a cell gives away: `1,5` and `1.234,5` do, `1,234` and `15` do not. */
export function markShownBy(cell: string): DecimalMark | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const point = numberText(cell, '.') !== undefined;
  if (point === (numberText(cell, ',') !== undefined)) return undefined;
  return point ? '.' : ',';
}
