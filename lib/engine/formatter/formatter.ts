// One formatter serves a field's `format`, TEXT and FORMATNUMBER. It reads a spreadsheet's pattern
// once, and then writes numbers, dates and text by it in any language. A pattern that it cannot
// honour whole is refused when it is read, before any value is written.

import { spend } from '../meter';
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

/** The section that shows a number, and whether it is one for negative numbers alone. */
function choose(sections: Section[], number: Decimal): [Section, unsigned: boolean] {
  const [first, second, third] = sections as [Section, Section?, Section?];
  if (!second && !first.condition) return [first, false];
  const isPlain = !first.condition && !second?.condition;
  const tests = [
    first.condition ?? { sign: isPlain && !third ? '>=' : '>', limit: 0 },
    second?.condition ?? (third || isPlain ? { sign: '<', limit: 0 } : undefined),
  ];
  const near = Number(number);
  const at = tests.findIndex((test) => !test || holds(test, near));
  const section = (at < 0 ? third : sections[at]) ?? formatterOf('General').sections[0]!;
  const isChosen = (other: number): boolean =>
    tests.findIndex((test) => !test || holds(test, other)) === at;
  const limits = tests.map((test) => Math.max(test?.limit ?? 0, 0));
  const showsOthers = [Number.MIN_VALUE, Infinity, ...limits.filter(Boolean)].some(isChosen);
  return [section, sections.includes(section) && !showsOthers];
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
  const writeText = all.length === 4 || isForText(all.at(-1)!) ? textWriter(all.pop()!) : undefined;
  if (all.some(isForText)) throw new Unsupported('its section with "@" must be the last');
  const sections = all.length > 0 ? sectionsOf(all) : formatterOf('General').sections;
  if (sections[2]?.condition)
    throw new Unsupported('only its first two sections can have conditions');
  return {
    sections,
    writeText,
    colorOf: (number) => choose(sections, number)[0].color,
    writeNumber(number, signs) {
      const [section, unsigned] = choose(sections, number);
      return section.writeNumber(
        unsigned && order(number, 0) < 0 ? absolute(number) : number,
        signs,
      );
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
