// One formatter serves a field's `format`, TEXT and FORMATNUMBER. It reads a spreadsheet's pattern
// once, and then writes numbers, dates and text by it in any language. A pattern that it cannot
// honour whole is refused when it is read, before any value is written.

import { lastOf } from '../../base/built-ins';
import { spend } from '../program/meter';
import { type Decimal, absolute, approximate, order } from '../values/decimal';
import { refusePattern } from '../values/fault';
import { holds, readBrackets } from './brackets';
import { type Piece, Unsupported, isDigit, isSign, piecesOf } from './pieces';
import { type Section, sectionsOf } from './sections';
import type { Signs } from './signs';

export interface Formatter {
  /** Those for numbers and dates, in the order written. A currency has none. */
  sections: Section[];
  writeNumber(number: Decimal, signs: Signs): string;
  /** The colour that the pattern gives a number, as `[Red]` does. */
  colorOf(number: Decimal): string | undefined;
  /** Set if the pattern has a section for text. */
  writeText?(text: string): string;
}

/** Three capitals, as in `EUR`. `MMM` and `DDD` are parts of a date. */
export const isCurrency = (pattern: string): boolean => /^(?!(.)\1\1)[A-Z]{3}$/.test(pattern);

/** What rounds to nothing has no minus sign. */
export function writeIntl(format: Intl.NumberFormat, number: number): string {
  const text = format.format(number + 0);
  return number < 0 && text === format.format(-0) ? format.format(0) : text;
}

function currencyFormatter(currency: string): Formatter {
  const formats = new Map<string, Intl.NumberFormat>();
  const writeNumber: Formatter['writeNumber'] = (number, { currencyLocale: locale }) => {
    if (!formats.has(locale)) {
      formats.set(locale, new Intl.NumberFormat(locale, { style: 'currency', currency }));
    }
    return writeIntl(formats.get(locale)!, approximate(number));
  };
  return { sections: [], writeNumber, colorOf: () => undefined };
}

/** The place of the section that shows a number. It may be one that the pattern does not have. */
function placeOf([first, second, third]: Section[], number: number): number {
  if (!second && !first!.condition) return 0;
  const isBySign = !first!.condition && !second?.condition;
  if (holds(first!.condition ?? { sign: isBySign && !third ? '>=' : '>', limit: 0 }, number))
    return 0;
  if (second?.condition) return holds(second.condition, number) ? 1 : 2;
  return third && number >= 0 ? 2 : 1;
}

/** A section that no positive number can reach is for negative ones, and writes its own sign. */
function isForNegatives(sections: Section[], place: number): boolean {
  const limits = sections.flatMap(({ condition }) =>
    condition && condition.limit > 0 ? condition.limit : [],
  );
  return [Number.MIN_VALUE, ...limits, Infinity].every((each) => placeOf(sections, each) !== place);
}

function textWriter(section: Piece[]): Formatter['writeText'] {
  const { pieces } = readBrackets(section);
  if (pieces.some(isDigit)) throw new Unsupported('its section for text has digits');
  return (text) => pieces.map((piece) => (isSign(piece, '@') ? text : piece.text)).join('');
}

function patternFormatter(pattern: string): Formatter {
  const all = piecesOf(pattern);
  if (all.length > 4) throw new Unsupported('it has more than four sections');
  // Beside digits, as in "0 @ 20 °C", the sign is only itself.
  const isForText = (pieces: Piece[]): boolean =>
    pieces.some((piece) => isSign(piece, '@')) && !pieces.some(isDigit);
  const writeText =
    all.length === 4 || isForText(lastOf(all)!) ? textWriter(all.pop()!) : undefined;
  if (all.some(isForText)) throw new Unsupported('its section with "@" must be the last');
  const sections = all.length > 0 ? sectionsOf(all) : formatterOf('General').sections;
  if (sections[2]?.condition)
    throw new Unsupported('only its first two sections can have conditions');
  return {
    sections,
    writeText,
    colorOf: (number) => sections[placeOf(sections, Number(number))]?.color,
    writeNumber(number, signs) {
      const place = placeOf(sections, Number(number));
      const section = sections[place];
      if (!section) return formatterOf('General').writeNumber(number, signs);
      const dropsSign = order(number, 0) < 0 && isForNegatives(sections, place);
      return section.writeNumber(dropsSign ? absolute(number) : number, signs);
    },
  };
}

const KEPT = 200;
const known = /* @__PURE__ */ new Map<string, Formatter>();

/** Throws, naming the pattern and the cause, for one that cannot be honoured. */
export function formatterOf(pattern: string): Formatter {
  let formatter = known.get(pattern);
  if (formatter) return formatter;
  spend(pattern.length * 20);
  try {
    formatter = isCurrency(pattern) ? currencyFormatter(pattern) : patternFormatter(pattern);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return refusePattern(pattern, error.message);
  }
  if (known.size === KEPT) known.clear();
  known.set(pattern, formatter);
  return formatter;
}
