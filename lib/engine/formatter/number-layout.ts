import { findLastIndex } from '../../base/built-ins';
import { type Piece, Unsupported, isDigit, isSign } from './pieces';

/** A section for numbers: text, then the body with its placeholders, then text again. */
export interface NumberLayout {
  before: string;
  body: Piece[];
  after: string;
  /** The power of ten that the number is multiplied by: 2 for a percentage, -3 for thousands. */
  shift: number;
  grouped: boolean;
  /**
   * Whether the percent sign follows the digits at once, and so goes where the language puts it.
   */
  percentBeside: boolean;
}

const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join('');

/** From the first placeholder to the last, with a point or a denominator that belongs to them. */
function bodyRange(pieces: Piece[]): [start: number, end: number] {
  const isPlace = (piece: Piece): boolean => isDigit(piece) || piece.kind === 'general';
  let start = pieces.findIndex(isPlace);
  if (start < 0) return [pieces.length, pieces.length];
  let end = findLastIndex(pieces, isPlace) + 1;
  // The point of "Rs.0" ends a word.
  if (isSign(pieces[start - 1], '.') && pieces[start - 2]?.kind !== 'letters') start--;
  const isFraction = pieces[end - 1]!.text !== '0' && isSign(pieces[end], '/');
  if (isFraction && pieces[end + 1]?.kind === 'numeral') end += 2;
  return [start, end];
}

/** `0,00` and `#.##0` are patterns of another language, and would be misread. */
function hasForeignMarks(body: Piece[], after: Piece[]): boolean {
  const text = body.map((piece) => (piece.kind === 'text' ? ' ' : piece.text)).join('');
  const hasDecimalComma = /^[0#]+,00$/.test(text) || (text === '0,0' && after.length > 0);
  return hasDecimalComma || /\..*[.,]|\.#+0/.test(text);
}

function checkBody(body: Piece[], after: Piece[]): void {
  if (body.length > 0 && after[0]?.kind === 'numeral') {
    throw new Unsupported(`"${after[0].text}" stands for no digit. Write 0, or put it in quotes`);
  }
  const word = body.find(({ kind }) => kind === 'letters');
  if (word) throw new Unsupported(`"${word.text}" stands between digits. Put it in quotes`);
  if (hasForeignMarks(body, after)) {
    throw new Unsupported(
      'it must have "," for thousands and one "." for decimals, in any language',
    );
  }
  if (body.length > 1 && body.some(({ kind }) => kind === 'general')) {
    throw new Unsupported('General stands beside other digits');
  }
}

export function numberLayout(pieces: Piece[]): NumberLayout {
  const [start, end] = bodyRange(pieces);
  const body = pieces.slice(start, end);
  const after = pieces.slice(end);
  checkBody(body, after);
  const percents = pieces.filter((piece) => isSign(piece, '%')).length;
  if (percents > 1) throw new Unsupported('it has two percent signs. Put one in quotes');

  let shift = percents * 2;
  // The comma of a price such as 12,- does not scale it.
  while (isSign(after[0], ',') && !isSign(after[1], '-')) {
    after.shift();
    shift -= 3;
  }
  const percentBeside = body.length > 0 && isSign(after[0], '%');
  if (percentBeside) after.shift();

  const point = body.findIndex((piece) => isSign(piece, '.'));
  // Commas just before the point scale the number too.
  for (let at = point - 1; isSign(body[at], ','); at--) {
    body.splice(at, 1);
    shift -= 3;
  }
  const isGroupMark = (piece: Piece, at: number): boolean =>
    isSign(piece, ',') && isDigit(body[at - 1]) && isDigit(body[at + 1]);
  return {
    before: textOf(pieces.slice(0, start)),
    body: body.filter((piece, at) => !isGroupMark(piece, at)),
    after: textOf(after),
    shift,
    grouped: body.some(isGroupMark),
    percentBeside,
  };
}
