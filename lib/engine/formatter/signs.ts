/** How a language writes numbers. */
export interface Signs {
  /** For the names of months and days. */
  locale: string;
  currencyLocale: string;
  decimal: string;
  group: string;
  minus: string;
  /** What stands before and after the digits of a percentage. */
  percent: [before: string, after: string];
  /** The digits from 0 to 9. */
  digits: readonly string[];
  /** Whether the digits above the thousands go in twos, as in 12,34,567. */
  lakhs: boolean;
}

/** Formulas write with these on every machine. */
export const englishSigns: Signs = {
  locale: 'en',
  currencyLocale: 'en',
  decimal: '.',
  group: ',',
  minus: '-',
  percent: ['', '%'],
  digits: [...'0123456789'],
  lakhs: false,
};

export function signsOf(locale: string): Signs {
  const numbers = new Intl.NumberFormat(locale);
  const parts = numbers.formatToParts(12345678.9);
  const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? ' ';
  const digits = englishSigns.digits.map((digit) => numbers.format(Number(digit)));
  const percentage = new Intl.NumberFormat(locale, { style: 'percent' }).format(0.01);
  return {
    locale,
    currencyLocale: locale,
    decimal: sign('decimal'),
    group: sign('group'),
    minus: numbers.format(-1).replace(digits[1]!, ''),
    percent: percentage.split(digits[1]!) as Signs['percent'],
    digits,
    lakhs: parts[0]?.value === digits[1],
  };
}

/** Plain digits as the language writes them. */
export const inDigits = (text: string, { digits }: Signs): string =>
  digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[Number(digit)]!);
