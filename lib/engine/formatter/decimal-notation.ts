import { type Scaled, scaledText } from '../../formats/values/exact-number';
import { roundScaled } from '../values/decimal';
import { type Piece, isDigit, isSign } from './pieces';
import { fillDecimals, fillWhole } from './places';
import type { Signs } from './signs';

/** Writes a number that is not negative, and tells whether it was rounded to nothing. */
export type Notation = (size: Scaled, signs: Signs) => { text: string; isZero: boolean };

export const anyDigit: Piece = { kind: 'digit', text: '#' };

/**
 * The pieces before the point and after it. Whole digits are written even with no place for them.
 */
export function aroundPoint(body: Piece[]): [whole: Piece[], decimals: Piece[]] {
  const point = body.findIndex((piece) => isSign(piece, '.'));
  if (point < 0) return [body, []];
  return [point > 0 ? body.slice(0, point) : [anyDigit], body.slice(point + 1)];
}

export function decimalNotation(body: Piece[], grouped: boolean): Notation {
  const [whole, decimals] = aroundPoint(body);
  const places = decimals.filter(isDigit).length;
  return (size, signs) => {
    const rounded = roundScaled(size, places, 'half');
    const [integer = '', fraction = ''] = scaledText(rounded).split('.');
    const start = fillWhole(whole, integer === '0' ? '' : integer, signs, { grouped });
    const end = fillDecimals(decimals, fraction, signs);
    return { text: start + (end && signs.decimal + end), isZero: rounded[0] === 0n };
  };
}
