// One formatter serves a field's `format`, TEXT and FORMATNUMBER. It reads a spreadsheet's pattern
// once, and then writes numbers, dates and text by it in any language. A pattern that it cannot
// honour whole is refused when it is read, before any value is written.

import { lastOf } from '../../base/built-ins';
import { spend } from '../program/meter';
import type { RunOptions } from '../options';
import { readNumber, toNumber, toText } from '../values/convert';
import { absolute, order } from '../values/decimal';
import { refusePattern } from '../values/fault';
import { holds, readBrackets } from './brackets';
import { type Piece, Unsupported, isDigit, isSign, piecesOf } from './pieces';
import { currencyFormatter, generalFormatter, isCurrency } from './plain';
import { rareSectionsPart } from './rare-sections-part';
import { sectionsOf } from './sections';
import type { Signs } from './signs';
import type { Formatter, Section } from './types';

/** The place of the section that shows a number. It may be one that the pattern does not have. */
function placeOf([first, second, third]: Section[], number: number): number {
  if (!second && !first!.condition) return 0;
  // With no conditions, two sections part at zero, and a third takes zero itself.
  const takesZero = !second?.condition && !third;
  const condition = first!.condition ?? { sign: takesZero ? '>=' : '>', limit: 0 };
  if (holds(condition, number)) return 0;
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
  const textSection = all.length === 4 || isForText(lastOf(all)!) ? all.pop() : undefined;
  const writeText = textSection && textWriter(textSection);
  if (all.some(isForText)) throw new Unsupported('its section with "@" must be the last');
  const sections = all.length > 0 ? sectionsOf(all) : generalFormatter.sections;
  if (sections[2]?.condition) {
    throw new Unsupported('only its first two sections can have conditions');
  }
  return {
    sections,
    writeText,
    colorOf: (number) => sections[placeOf(sections, Number(number))]?.color,
    writeNumber(number, signs) {
      const place = placeOf(sections, Number(number));
      const section = sections[place];
      if (!section) return generalFormatter.writeNumber(number, signs);
      const dropsSign = order(number, 0) < 0 && isForNegatives(sections, place);
      return section.writeNumber(dropsSign ? absolute(number) : number, signs);
    },
  };
}

const KEPT = 200;
const known = /* @__PURE__ */ new Map<string, Formatter>();

/** Throws, naming the pattern and the cause, for one that cannot be honoured. */
export function formatterOf(pattern: string): Formatter {
  if (pattern === 'General') return generalFormatter;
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

/** Writes a number, a date or text by a pattern. A value that it has no section for is refused. */
export function formatValue(
  value: unknown,
  pattern: string,
  signs: Signs,
  options: RunOptions,
): string {
  const { sections, writeNumber, writeText } = formatterOf(pattern);
  spend(pattern.length);
  // The pattern "@" leaves a code such as 007 as it is.
  if (pattern === '@') return toText(value);
  const number = readNumber(value);
  if (number !== undefined) return writeNumber(number, signs);
  const writeMoment = sections[0]?.writeMoment;
  if (!writeMoment)
    return writeText ? writeText(toText(value)) : writeNumber(toNumber(value), signs);
  const { readClockOrMoment, toMoment } = rareSectionsPart.get();
  const moment = readClockOrMoment(value, options);
  if (!moment && writeText) return writeText(toText(value));
  return writeMoment(moment ?? toMoment(value, options), signs);
}
