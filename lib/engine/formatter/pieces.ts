import { lastOf } from '../../base/built-ins';
import { limits } from '../limits';

/** The smallest part of a pattern. What was quoted or escaped has the kind `text`. */
export interface Piece {
  kind: (typeof spellings)[number][0] | 'text';
  text: string;
}

/** The first that matches wins. Each is tried on what is left of the pattern. */
const spellings = [
  ['quoted', /^"[^"]*"/],
  ['escaped', /^\\./su],
  ['gap', /^_[^;]/u],
  ['fill', /^\*[^;]/u],
  ['bracket', /^\[[^\]]*\]/],
  ['general', /^general/i],
  ['half', /^(am\/pm|a\/p)/i],
  ['exponent', /^e[+-](?=[0#?])/i],
  // The zeros of "l/100km" are no placeholders.
  ['numeral', /^[1-9]\d*/],
  ['letters', /^([a-z])\1*/i],
  ['digit', /^[0#?]/],
  ['sign', /^./su],
] as const;

/** What the pieces that only stand for text are written as. Text has no width to fill. */
const literals: Partial<Record<Piece['kind'], (source: string) => string>> = {
  quoted: (source) => source.slice(1, -1),
  escaped: (source) => source.slice(1),
  gap: () => ' ',
  fill: () => '',
};

export const isSign = (piece: Piece | undefined, sign: string): boolean =>
  piece?.kind === 'sign' && piece.text === sign;

export const isDigit = (piece: Piece | undefined): boolean => piece?.kind === 'digit';

/** Stops the reading of a pattern. Whoever asked for it adds the pattern to the message. */
export class Unsupported extends Error {}

/** Cuts a pattern into its sections, and each into its pieces. */
export function piecesOf(pattern: string): Piece[][] {
  if (pattern.length > limits.patternLength) throw new Unsupported('it is too long');
  const sections: Piece[][] = [[]];
  let rest = pattern;
  while (rest) {
    const section = lastOf(sections)!;
    // Between letters, as in kN*m and t_CO2, these two are only themselves.
    const isInWord = lastOf(section)?.kind === 'letters' && /^[*_][\p{L}\d]/u.test(rest);
    const [kind, spelling] = isInWord
      ? lastOf(spellings)!
      : spellings.find(([, each]) => each.test(rest))!;
    const source = spelling.exec(rest)![0];
    rest = rest.slice(source.length);
    // A last quote mark by itself is the sign for inches.
    if (source === '"' && rest.trim()) throw new Unsupported('a quote is never closed');
    const literal = literals[kind];
    if (source === ';') sections.push([]);
    else if (literal) section.push({ kind: 'text', text: literal(source) });
    else section.push({ kind, text: source });
  }
  return sections;
}
