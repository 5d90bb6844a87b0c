import { isElapsed } from './calendar-pieces';
import { type Piece, Unsupported, isDigit, isSign } from './pieces';

/** As in `[>=100]`. */
export interface Condition {
  sign: string;
  limit: number;
}

/** A section with what its square brackets say taken out. */
export interface Bracketed {
  pieces: Piece[];
  condition?: Condition;
  /** A CSS colour. */
  color?: string;
  /** Set if it asks for a language that is not English, as `[$-407]` does. */
  language?: string;
}

const colorName = /^(black|blue|cyan|green|magenta|red|white|yellow)$/i;
const comparison = /^(<=|>=|<>|[<>=])\s*(-?(?:\d+\.?\d*|\.\d+))$/;
const currency = /^\$([^-]*)(?:-(.+))?$/;
const english = /^(0*[\da-f]{0,2}09|en(-[a-z]{2})?)$/i;
const otherDigitsOrColors = /^(dbnum|natnum|color\s*\d|[~<>=])/i;

/** Other words in brackets are units, as in `0.0 [mm]`, unless they touch the first digit. */
export function readBrackets(all: Piece[]): Bracketed {
  const section: Bracketed = { pieces: [] };
  for (const [at, piece] of all.entries()) {
    if (isSign(piece, '[')) throw new Unsupported('a bracket is never closed');
    if (piece.kind !== 'bracket') {
      section.pieces.push(piece);
      continue;
    }
    const inside = piece.text.slice(1, -1);
    const [, sign, limit] = comparison.exec(inside) ?? [];
    const [, symbol, language] = currency.exec(inside) ?? [];
    const isUnit = all.slice(0, at).some(isDigit) || isSign(all[at + 1], ' ');
    if (sign && !section.condition) section.condition = { sign, limit: Number(limit) };
    else if (colorName.test(inside)) section.color = inside.toLowerCase();
    else if (symbol !== undefined && inside !== '$') {
      section.pieces.push({ kind: 'text', text: symbol });
      if (language && !english.test(language)) section.language = piece.text;
    } else if (isElapsed(piece) || (isUnit && !otherDigitsOrColors.test(inside))) {
      section.pieces.push(piece);
    } else throw new Unsupported(`${piece.text} is not supported`);
  }
  return section;
}

/** Whether a number meets a condition. */
export function holds({ sign, limit }: Condition, number: number): boolean {
  if (number === limit) return sign.includes('=');
  return sign.includes(number < limit ? '<' : '>');
}
