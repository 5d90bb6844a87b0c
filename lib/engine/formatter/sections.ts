import { scaled } from '../values/decimal';
import { readBrackets } from './brackets';
import { isCalendar, joinDecimalSeconds } from './calendar-pieces';
import { notationOf } from './notations';
import { numberLayout } from './number-layout';
import { type Piece, Unsupported, isSign } from './pieces';
import { rareSectionsPart } from './rare-sections-part';
import type { Section } from './types';

function numberSection(pieces: Piece[]): Section {
  const bare = pieces.map(({ kind, text }) => (kind === 'text' ? ' ' : text)).join('');
  if (/yy|h\]?:m|m\]?:s|\[[hms]+\][.0#]/i.test(bare)) {
    throw new Unsupported('it mixes a date with a number');
  }
  const layout = numberLayout(pieces);
  const notation = notationOf(layout);
  const { before, after, shift, percentBeside } = layout;
  const writeNumber: Section['writeNumber'] = (number, signs) => {
    const [units, exponent] = scaled(number);
    const { text, isZero } = notation([units < 0 ? -units : units, exponent + shift], signs);
    const minus = units < 0 && !isZero && pieces.length > 0 ? signs.minus : '';
    return minus + before + (percentBeside ? signs.percent.join(text) : text) + after;
  };
  return { layout, writeNumber };
}

/** In a pattern that has digits somewhere, a section of words alone is text, as in `0;0;none`. */
export function sectionsOf(all: Piece[][]): Section[] {
  const read = all.map(readBrackets).map((section) => {
    const joined = joinDecimalSeconds(section.pieces);
    const isTime =
      isCalendar(joined) &&
      joined.every(({ kind, text }) => kind !== 'letters' || /[ymdhst]/i.test(text));
    return isTime ? { ...section, pieces: joined } : section;
  });
  const hasDigits = read.some(({ pieces }) =>
    pieces.some(({ kind }) => kind === 'digit' || kind === 'general'),
  );
  return read.map((section) => {
    const { pieces, condition, color } = section;
    const isTime = isCalendar(pieces) && (!hasDigits || pieces.some((piece) => isSign(piece, ':')));
    if (!isTime && !hasDigits && pieces.some(({ kind }) => kind === 'letters')) {
      throw new Unsupported('it has no place for a digit, as in "#,##0.00", nor for a date');
    }
    const writers = isTime
      ? rareSectionsPart.get('A date format').calendarSection(section)
      : numberSection(pieces);
    return { condition, color, ...writers };
  });
}
