import type { Scaled } from '../../formats/values/exact-number';
import { roundScaled } from '../values/decimal';
import { type Notation, anyDigit, aroundPoint, decimalNotation } from './decimal-notation';
import { type Piece, Unsupported, isDigit } from './pieces';
import { fillWhole } from './places';

/** The power of ten of a number's first digit. */
const magnitudeOf = ([units, exponent]: Scaled): number =>
  units ? String(units).length - 1 + exponent : 0;

/**
 * With several places before the point, the exponent is a multiple of their count, as in 12.3E+3.
 */
export function scientificNotation(body: Piece[], at: number, grouped: boolean): Notation {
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
