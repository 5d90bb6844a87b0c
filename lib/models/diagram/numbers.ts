import type { Format } from './settings';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A number as programs write it, whatever the language. */
export const plainNumber = (text: string): number | undefined =>
  text.length < 400 && PLAIN.test(text.trim()) && fits(text) ? Number(text) : undefined;

/** A double keeps 15 digits for certain. More would be changed without a word. */
function fits(text: string): boolean {
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const exact = digits.length <= 15 || String(Number(text)) === text.trim();
  return exact && Number.isFinite(Number(text));
}

/** Without marks of direction, and with one form of each space and sign. */
const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace('−', '-')
    .trim();

type Written = Exclude<Format, (value: never) => string>;

/** Reads and writes numbers as one language does. */
export class Numbers {
  readonly locale: string;
  private readonly formatters = new Map<Written, Intl.NumberFormat>();
  private signs?: { decimal: string; group: string; lakhs: boolean; digits: string[] };

  constructor(locale = 'en') {
    try {
      this.locale = Intl.getCanonicalLocales(locale.replace('_', '-'))[0] ?? 'en';
    } catch {
      this.locale = 'en';
    }
  }

  /** With no format, a number is written in full and without grouping, for editing. */
  write(value: number, format: Written = '0.####################'): string {
    const written = this.formatter(format).format(value === 0 ? 0 : value);
    const affixes = typeof format === 'string' && /^([^0#]*)[0#,.]+%?(.*)$/s.exec(format);
    return affixes ? affixes[1] + written + affixes[2] : written;
  }

  /**
   * The number that a person typed, or nothing if that is not certain. `1.5` is not read in
   * German, nor `1,5` in English: each might mean one and a half, or be a slip for 1500.
   */
  read(typed: string, format?: Written, unit = ''): number | undefined {
    if (typed.length >= 400) return undefined;
    const { decimal, group, lakhs, digits } = (this.signs ??= this.findSigns());
    let text = plain(typed);
    const affixes = format ? this.write(1, format).split(/\p{Nd}(?:.*\p{Nd})?/u) : [];
    for (const affix of [unit, ...affixes]) text = text.replace(plain(affix), '');
    text = text
      .trim()
      .replace(/^([+-])\s+/, '$1')
      .replace(/\p{Nd}/gu, (digit) =>
        /\d/.test(digit) ? digit : `${digits.indexOf(digit)}`.replace('-1', '?'),
      );

    // Where a point has no other use, as in French, it is the keypad's decimal sign.
    const point =
      group !== '.' && !text.includes(decimal) && !/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text);
    const [whole = '', fraction = '', extra] = text.split(point ? '.' : decimal);
    const groups = whole.split(group).flatMap((part) => part.split(/[\s'’]/));
    const grouping = lakhs
      ? /^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/
      : /^[+-]?[1-9]\d{0,2}(_\d{3})+$/;
    if (extra !== undefined || whole.includes('_')) return undefined;
    if (groups.length > 1 ? !grouping.test(groups.join('_')) : whole.includes('.'))
      return undefined;

    const value = plainNumber(groups.join('') + (fraction && `.${fraction}`));
    const percent = format && this.formatter(format).resolvedOptions().style === 'percent';
    return percent && value ? Number((value / 100).toPrecision(15)) : value;
  }

  private formatter(format: Written): Intl.NumberFormat {
    let formatter = this.formatters.get(format);
    if (!formatter) {
      formatter = new Intl.NumberFormat(this.locale, optionsOf(format));
      this.formatters.set(format, formatter);
    }
    return formatter;
  }

  private findSigns(): NonNullable<Numbers['signs']> {
    const parts = this.formatter('#,##0.0').formatToParts(12345678.9);
    const sign = (type: string): string =>
      parts.find((part) => part.type === type)?.value.normalize('NFKC') ?? ' ';
    return {
      decimal: sign('decimal'),
      group: sign('group'),
      lakhs: parts[0]?.value.length === 1,
      digits: Array.from({ length: 10 }, (_, digit) => this.write(digit)),
    };
  }
}

function optionsOf(format: Written): Intl.NumberFormatOptions {
  if (typeof format !== 'string') return format;
  if (/^[A-Z]{3}$/.test(format)) return { style: 'currency', currency: format };
  const [, whole = '', fraction = '', percent] =
    /([0#][0#,]*)(?:\.([0#]*))?(%)?/.exec(format) ?? [];
  const zeros = (digits: string): number => Math.min(digits.split('0').length - 1, 20);
  return {
    style: percent ? 'percent' : 'decimal',
    useGrouping: whole.includes(','),
    minimumIntegerDigits: zeros(whole) || 1,
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: Math.min(fraction.length, 20),
  };
}
