// The formats that need no pattern to be read: a number in full, and a currency.

import { scaledText } from '../../formats/values/exact-number';
import { type Decimal, approximate, scaled } from '../values/decimal';
import { type Signs, inDigits } from './signs';
import type { Formatter, Section } from './types';

/** Every digit that a number has, with no grouping. */
function writeInFull(number: Decimal, signs: Signs): string {
  const digits = inDigits(scaledText(scaled(number)), signs);
  return digits.replace('.', signs.decimal).replace('-', signs.minus);
}

const generalSection: Section = {
  writeNumber: writeInFull,
  layout: {
    before: '',
    body: [{ kind: 'general', text: 'General' }],
    after: '',
    shift: 0,
    grouped: false,
    percentBeside: false,
  },
};

/** The pattern `General`. */
export const generalFormatter: Formatter = {
  sections: [generalSection],
  writeNumber: writeInFull,
  colorOf: () => undefined,
};

/** Three capitals, as in `EUR`. `MMM` and `DDD` are parts of a date. */
export const isCurrency = (pattern: string): boolean => /^(?!(.)\1\1)[A-Z]{3}$/.test(pattern);

/** What rounds to nothing has no minus sign. */
export function writeIntl(format: Intl.NumberFormat, number: number): string {
  const text = format.format(number + 0);
  return number < 0 && text === format.format(-0) ? format.format(0) : text;
}

export function currencyFormatter(currency: string): Formatter {
  const formats = new Map<string, Intl.NumberFormat>();
  const writeNumber: Formatter['writeNumber'] = (number, { currencyLocale: locale }) => {
    if (!formats.has(locale)) {
      formats.set(locale, new Intl.NumberFormat(locale, { style: 'currency', currency }));
    }
    return writeIntl(formats.get(locale)!, approximate(number));
  };
  return { sections: [], writeNumber, colorOf: () => undefined };
}
