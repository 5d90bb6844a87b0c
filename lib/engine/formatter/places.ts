import { type Piece, isDigit } from './pieces';
import { type Signs, inDigits } from './signs';

/** What each placeholder shows where the number has no digit for it. */
const padding: Record<string, string> = { '0': '0', '?': ' ', '#': '' };

function startsGroup(place: number, { lakhs }: Signs): boolean {
  if (place < 3) return false;
  return lakhs ? place % 2 === 1 : place % 3 === 0;
}

/** Lays digits into the placeholders from the right. The first takes all that are left over. */
export function fillWhole(
  pieces: Piece[],
  digits: string,
  signs: Signs,
  { grouped = false } = {},
): string {
  const first = pieces.findIndex(isDigit);
  let written = '';
  let place = 0;
  const put = (placeholder: string): void => {
    const digit = digits[digits.length - 1 - place] ?? padding[placeholder]!;
    const mark = grouped && digit && startsGroup(place, signs) ? signs.group : '';
    // Beside the space that a ? leaves, a group's mark is a space too.
    const shownMark = mark && digit === ' ' ? ' ' : mark;
    written = inDigits(digit, signs) + shownMark + written;
    place++;
  };
  for (let at = pieces.length - 1; at >= 0; at--) {
    const piece = pieces[at]!;
    if (isDigit(piece)) put(piece.text);
    else written = piece.text + written;
    while (at === first && place < digits.length) put('#');
  }
  return written;
}

/** Lays digits into the placeholders from the left. */
export function fillDecimals(pieces: Piece[], digits: string, signs: Signs): string {
  let written = '';
  let place = 0;
  for (const piece of pieces) {
    written += isDigit(piece)
      ? inDigits(digits[place++] ?? padding[piece.text]!, signs)
      : piece.text;
  }
  return written;
}
