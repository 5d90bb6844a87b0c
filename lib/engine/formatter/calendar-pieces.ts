// Tells the pieces of a date or a time from those of a number.

import { itemAt, lastOf } from '../../base/built-ins';
import type { Piece } from './pieces';

export const isElapsed = ({ kind, text }: Piece): boolean =>
  kind === 'bracket' && /^\[(h+|m+|s+)\]$/i.test(text);

/** The letter of a part of a date or a time, in lower case. */
export function letterOf(piece: Piece): string {
  if (isElapsed(piece)) return piece.text[1]!.toLowerCase();
  return piece.kind === 'letters' ? piece.text[0]!.toLowerCase() : '';
}

/** Joins the point and the zeros after the seconds into one piece. */
export function joinDecimalSeconds(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const before = itemAt(joined, -2);
    const last = lastOf(joined);
    const followsSeconds = before !== undefined && letterOf(before) === 's';
    const followsPoint = last?.kind === 'sign' && /^\.0*$/.test(last.text);
    if (followsSeconds && followsPoint && piece.kind === 'digit' && piece.text === '0') {
      joined[joined.length - 1] = { ...last, text: `${last.text}0` };
    } else {
      joined.push(piece);
    }
  }
  return joined;
}

/** Whether pieces hold a part of a date or a time, and no other word. */
export function isCalendar(pieces: Piece[]): boolean {
  const letters = pieces.map(letterOf).join('');
  return (
    /[ymdhs]/.test(letters) && !pieces.some(({ kind }) => kind === 'digit' || kind === 'general')
  );
}
