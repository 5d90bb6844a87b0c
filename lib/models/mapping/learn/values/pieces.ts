// The texts that one field can be turned into, by a change of case or by cutting it.

import type { Term } from '../../../../engine/program/term';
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
}

const MOST_FIELDS = 200;
const MOST_PARTS = 5;
const LONGEST = 400;
const separators = [', ', ' - ', '; ', ...' ,;-_/@.:|#\\'];
const datePatterns = ['YYYY', 'YYYYMMDD', 'YYYY-MM-DD', 'DD.MM.YYYY', 'DD/MM/YYYY', 'MM/DD/YYYY'];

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
      [call('extract', term, `${mark}(.*)`), isWords ? 0.1 : 0.6],
      [call('extract', term, `(.*)${mark}`), 0.6],
    ]);
  });
}

function piecesOfField(frame: Frame, origin: Column): Piece[] {
  const pieces: Piece[] = [{ column: origin, origin, penalty: 0 }];
  const textsOf = (column: Column): string[] => frame.someRows.map((row) => column.text(row) ?? '');
  const texts = textsOf(origin);
  if (typeof sampleOf(frame, origin) !== 'string') return pieces;

  function add(term: Term, penalty: number, isShort?: boolean): void {
    const column = frame.column(term);
    if (column) pieces.push({ column, origin, penalty, isShort });
  }

  if (texts.some((text) => text !== text.trim())) add(call('trim', origin.term), 0);
  if (texts.some((text) => /\s\s/.test(text.trim()))) add(call('trimAll', origin.term), 0);
  if (texts.every((text) => text.length < LONGEST)) {
    for (const [term, penalty] of cutsOf(origin.term, texts)) add(term, penalty);
  }
  for (const { column, penalty } of [...pieces]) {
    const isWords = penalty === 0 && textsOf(column).some((text) => /^\p{L}./u.test(text));
    if (isWords) add(call('left', column.term, 1), 0.2, true);
  }
  for (const { column, penalty, isShort } of [...pieces]) {
    const own = textsOf(column);
    if (own.some((text) => text !== text.toUpperCase())) add(call('upper', column.term), penalty, isShort);
    if (own.some((text) => text !== text.toLowerCase())) add(call('lower', column.term), penalty, isShort);
    if (!isShort && own.some((text) => /(^|\s)\p{Ll}|\p{L}\p{Lu}/u.test(text))) {
      add(call('proper', column.term), penalty);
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
    ...[...frame.once(totalsOf), ...frame.columnsOf([...dates, ...index])].map(whole),
  ];
}
