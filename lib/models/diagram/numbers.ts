import { formatterOf } from '../../engine/formatter/field-formats';
import { isCurrency, writeIntl } from '../../engine/formatter/plain';
import { type Signs, englishSigns, inDigits, signsOf } from '../../engine/formatter/signs';
import { type Decimal, approximate, round, scaled } from '../../engine/values/decimal';
import { scaledText } from '../../formats/values/exact-number';
import type { Format } from './settings';

const MOST_PLACES = 6;
const LONGEST_NUMBER = 400;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A number as programs write it, whatever the language. */
export const plainNumber = (text: string): number | undefined =>
  text.length < LONGEST_NUMBER && PLAIN.test(text.trim()) && fits(text) ? Number(text) : undefined;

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

/** The text that a format puts around a number, and what the number is then worth. */
interface Notation {
  affixes: string[];
  /** The power of ten that the shown number is multiplied by. */
  shift: number;
  sign: number;
}

/** Reads and writes numbers as one language does. */
export class Numbers {
  readonly locale: string;
  private readonly formats = new WeakMap<object, Intl.NumberFormat>();
  private known?: Signs;

  constructor(locale = 'en') {
    try {
      this.locale = Intl.getCanonicalLocales(locale.replace('_', '-'))[0] ?? 'en';
    } catch {
      this.locale = 'en';
    }
  }

  get signs(): Signs {
    return (this.known ??= this.locale === 'en' ? englishSigns : signsOf(this.locale));
  }

  /** With no format, a number is written in full and without grouping, for editing. */
  write(value: Decimal, format: Written = 'General'): string {
    if (typeof format === 'string') return formatterOf(format).writeNumber(value, this.signs);
    return writeIntl(this.intlFormat(format), approximate(value));
  }

  /** As the patterns `0.######` and `#,##0.######` do, for a page that has no code for patterns. */
  writeRounded(value: number, { grouped }: { grouped: boolean }): string {
    const { signs } = this;
    const [whole = '', fraction] = scaledText(scaled(round(value, MOST_PLACES))).split('.');
    const groupStarts = signs.lakhs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
    const start = grouped ? whole.replace(groupStarts, signs.group) : whole;
    const text = fraction ? start + signs.decimal + fraction : start;
    return inDigits(text, signs).replace('-', signs.minus);
  }

  /**
   * The number that a person typed, or nothing if that is not certain. `1.5` is not read in
   * German, nor `1,5` in English: each might mean one and a half, or be a slip for 1500.
   */
  read(typed: string, format?: Written, unit = ''): number | undefined {
    if (typed.length >= LONGEST_NUMBER) return undefined;
    const whole = plain(typed);
    const notations = this.notationsOf(format);
    const usual = plain(notations[0]!.affixes.join(''));
    for (const { affixes, shift, sign } of notations) {
      const marks = affixes.map(plain);
      // Only marks of its own, such as brackets, tell that a number was typed as a negative one.
      const unusual = [...marks.join('')].filter((mark) => !usual.includes(mark));
      const own = sign < 0 ? unusual : [];
      if (!own.every((mark) => whole.includes(mark))) continue;
      const bare = [plain(unit), ...marks, ...own].reduce(
        (text, mark) => text.replace(mark, ''),
        whole,
      );
      const shown = this.readBare(bare);
      if (shown === undefined || (sign < 0 && shown < 0)) continue;
      const size = shift === 0 ? shown : Number((shown / 10 ** shift).toPrecision(15));
      return size === 0 ? 0 : sign * size;
    }
    return undefined;
  }

  private readBare(typed: string): number | undefined {
    const { decimal, lakhs, digits } = this.signs;
    const group = this.signs.group.normalize('NFKC');
    const text = typed
      .trim()
      .replace(/^([+-])\s+/, '$1')
      .replace(/\p{Nd}/gu, (digit) =>
        digits.includes(digit) ? `${digits.indexOf(digit)}` : digit,
      );

    // Where a point has no other use, as in French, it is the keypad's decimal sign.
    const mayBeThousands = /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text);
    const isPointDecimal = group !== '.' && !text.includes(decimal) && !mayBeThousands;
    const [whole = '', fraction = '', extra] = text.split(isPointDecimal ? '.' : decimal);
    const groups = whole.split(group).flatMap((part) => part.split(/[\s'’]/));
    const grouping = lakhs
      ? /^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/
      : /^[+-]?[1-9]\d{0,2}(_\d{3})+$/;
    if (extra !== undefined || whole.includes('_')) return undefined;
    const isWellGrouped =
      groups.length > 1 ? grouping.test(groups.join('_')) : !whole.includes('.');
    if (!isWellGrouped) return undefined;
    return plainNumber(groups.join('') + (fraction && `.${fraction}`));
  }

  /** The forms that a format writes a number in: those of positive numbers first. */
  private notationsOf(format: Written = 'General'): Notation[] {
    if (typeof format !== 'string' || isCurrency(format)) {
      const affixes = this.write(1, format).split(/\p{Nd}(?:.*\p{Nd})?/u);
      const isPercent = typeof format !== 'string' && format.style === 'percent';
      return [{ affixes, shift: isPercent ? 2 : 0, sign: 1 }];
    }
    const { sections } = formatterOf(format);
    const isBySign = sections.every(({ condition }) => !condition);
    const notations = sections.flatMap(({ layout }, at): Notation[] => {
      if (!layout?.body.length) return [];
      const { before, after, shift, percentBeside } = layout;
      const affixes = [before, after, ...(percentBeside ? [...this.signs.percent, '%'] : [])];
      return [{ affixes, shift, sign: isBySign && at === 1 ? -1 : 1 }];
    });
    return notations.length > 0 ? notations : this.notationsOf();
  }

  private intlFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    if (!this.formats.has(options)) {
      this.formats.set(options, new Intl.NumberFormat(this.locale, options));
    }
    return this.formats.get(options)!;
  }
}
