// The texts that one field can be turned into, by a change of case or by cutting it.

import type { Term } from '../../../../engine/program/term';
import { isDate } from '../../../../engine/values/moment';
import { type Column, type Frame, sampleOf } from '../frame';
import { call, partOf } from '../terms';
import { datesOf } from './dates';
import { operandsOf } from './lookups';
import { totalsOf } from './totals';

export interface Piece {
  column: Column;
  /** What it was made from. */
  origin: Column;
  penalty: number;
  /** Set where it may stand inside a word, as an initial does. */
  isShort?: boolean;
  /** Set for a field, also in another case. */
  isWhole?: boolean;
}

const MOST_FIELDS = 200;
const MOST_PARTS = 5;
const LONGEST = 400;
const separators = [', ', ' - ', '; ', ...' ,;-_/@.:|#\\'];
const datePatterns = ['YYYY', 'YYYYMMDD', 'YYYY-MM-DD', 'DD.MM.YYYY', 'DD/MM/YYYY', 'MM/DD/YYYY'];

/** The penalty of a cut that people seldom make. */
const UNUSUAL = 0.6;
/** Each change of case, and the texts that it would change. */
const cases = { upper: /\p{Ll}/u, lower: /\p{Lu}/u, proper: /(^|\s)\p{Ll}|\p{L}\p{Lu}/u };

function cutsOf(term: Term, texts: string[]): [Term, number][] {
  return separators.flatMap((separator) => {
    const counts = texts.map((text) => text.split(separator).length);
    const most = Math.max(...counts);
    if (most < 2) return [];
    const parts = Array.from({ length: Math.min(most, MOST_PARTS) }, (_, at): [Term, number] => [
      partOf(term, separator, at + 1),
      0,
    ]);
    // Of two words, the second is also the last and the rest. A third word tells them apart.
    const isWords = separator === ' ' || Math.min(...counts) < most;
    const mark = separator.replace(/[.|\\]/, '\\$&');
    return parts.concat([
      [call('last', call('split', term, separator)), isWords ? -0.9 : 0],
      [call('extract', term, `${mark}(.*)`), isWords ? 0.1 : UNUSUAL],
      [call('extract', term, `(.*)${mark}`), UNUSUAL],
    ]);
  });
}

function piecesOfField(frame: Frame, origin: Column): Piece[] {
  const pieces: Piece[] = [{ column: origin, origin, penalty: 0, isWhole: true }];
  const textsOf = (column: Column): string[] =>
    frame.someRows.slice(0, column === origin ? undefined : 4).map((row) => column.text(row) ?? '');
  const texts = textsOf(origin);
  if (typeof sampleOf(frame, origin) !== 'string') return pieces;

  function add(term: Term, manner: Omit<Piece, 'column' | 'origin'>): void {
    const column = frame.column(term);
    if (column) pieces.push({ ...manner, column, origin });
  }

  if (texts.some((text) => text !== text.trim())) add(call('trim', origin.term), { penalty: 0 });
  if (texts.some((text) => /\s\s/.test(text.trim())))
    add(call('trimAll', origin.term), { penalty: 0 });
  if (texts.every((text) => text.length < LONGEST)) {
    // A part of a date is better taken by the operators for dates.
    const extra = texts.some(isDate) ? UNUSUAL : 0;
    for (const [term, penalty] of cutsOf(origin.term, texts))
      add(term, { penalty: penalty + extra });
  }
  for (const { column, penalty } of [...pieces]) {
    const isWords = penalty === 0 && textsOf(column).some((text) => /^\p{L}./u.test(text));
    if (isWords) add(call('left', column.term, 1), { penalty: 0.2, isShort: true });
  }
  for (const piece of pieces.filter(({ penalty }) => penalty < UNUSUAL)) {
    const own = textsOf(piece.column).join(' ');
    for (const [type, changes] of Object.entries(cases)) {
      if (changes.test(own) && !(type === 'proper' && piece.isShort))
        add(call(type, piece.column.term), piece);
    }
  }
  return pieces;
}

export function piecesOf(frame: Frame): Piece[] {
  const operands = frame.once(operandsOf);
  const whole = (column: Column): Piece => ({ column, origin: column, penalty: 0 });
  const dates = frame
    .once(datesOf)
    .slice(0, 20)
    .flatMap(({ term }) => datePatterns.map((pattern) => call('formatDate', term, pattern)));
  const index = frame.loops.length > 0 ? [call('index')] : [];
  return [
    ...operands.slice(0, MOST_FIELDS).flatMap((column) => piecesOfField(frame, column)),
    ...operands.slice(MOST_FIELDS).map(whole),
    ...[...frame.once(totalsOf), ...frame.columnsOf(index)].map(whole),
    ...frame.columnsOf(dates).map((column) => ({ ...whole(column), penalty: 0.3 })),
  ];
}
