import { type Scaled, scaledText } from '../../formats/values/exact-number';
import { roundScaled } from '../values/decimal';
import { fractionNotation } from './fraction';
import type { NumberLayout } from './number-layout';
import { type Piece, Unsupported, isDigit, isSign } from './pieces';
import { fillDecimals, fillWhole } from './places';
import { type Signs, inDigits } from './signs';

/** Writes a number that is not negative, and tells whether it was rounded to nothing. */
type Notation = (size: Scaled, signs: Signs) => { text: string; isZero: boolean };

const anyDigit: Piece = { kind: 'digit', text: '#' };

/**
 * The pieces before the point and after it. Whole digits are written even with no place for them.
 */
function aroundPoint(body: Piece[]): [whole: Piece[], decimals: Piece[]] {
  const point = body.findIndex((piece) => isSign(piece, '.'));
  if (point < 0) return [body, []];
  return [point > 0 ? body.slice(0, point) : [anyDigit], body.slice(point + 1)];
}

function decimalNotation(body: Piece[], grouped: boolean): Notation {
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

/** The power of ten of a number's first digit. */
const magnitudeOf = ([units, exponent]: Scaled): number =>
  units ? String(units).length - 1 + exponent : 0;

/**
 * With several places before the point, the exponent is a multiple of their count, as in 12.3E+3.
 */
function scientificNotation(body: Piece[], at: number, grouped: boolean): Notation {
  const [mantissa, powers] = [body.slice(0, at), body.slice(at + 1)];
  if (!powers.every(isDigit)) throw new Unsupported('its exponent must be digits alone');
  const [letter, plus] = body[at]!.text;
  const [whole, decimals] = aroundPoint(mantissa);
  const width = whole.filter(isDigit).length;
  if (whole[0] === anyDigit || width === 0) {
    throw new Unsupported('it needs a digit before the point');
  }
  const places = decimals.filter(isDigit).length;
  const writeMantissa = decimalNotation(mantissa, grouped);
  const powerOf = (size: Scaled): number => Math.floor(magnitudeOf(size) / width) * width;
  return (size, signs) => {
    // Rounding may add a digit, as 9.99 becomes 10.0.
    const rounded = roundScaled(size, places - powerOf(size), 'half');
    const power = powerOf(rounded);
    const { text, isZero } = writeMantissa([rounded[0], rounded[1] - power], signs);
    const sign = power < 0 ? '-' : plus!.replace('-', '');
    return {
      text: text + letter + sign + fillWhole(powers, String(Math.abs(power)), signs),
      isZero,
    };
  };
}

/** Every digit that the number has. */
const generalNotation: Notation = (size, signs) => ({
  text: inDigits(scaledText(size), signs).replace('.', signs.decimal),
  isZero: size[0] === 0n,
});

export function notationOf({ body, grouped }: NumberLayout): Notation {
  if (body.length === 0) return () => ({ text: '', isZero: false });
  if (body[0]!.kind === 'general') return generalNotation;
  if (body.some((piece) => isSign(piece, '/'))) return fractionNotation(body, grouped);
  const exponent = body.findIndex(({ kind }) => kind === 'exponent');
  return exponent < 0
    ? decimalNotation(body, grouped)
    : scientificNotation(body, exponent, grouped);
}
