import { scaledText } from '../../formats/values/exact-number';
import { type Notation, decimalNotation } from './decimal-notation';
import type { NumberLayout } from './number-layout';
import { isSign } from './pieces';
import { rareSectionsPart } from './rare-sections-part';
import { inDigits } from './signs';

/** Every digit that the number has. */
const generalNotation: Notation = (size, signs) => ({
  text: inDigits(scaledText(size), signs).replace('.', signs.decimal),
  isZero: size[0] === 0n,
});

export function notationOf({ body, grouped }: NumberLayout): Notation {
  if (body.length === 0) return () => ({ text: '', isZero: false });
  if (body[0]!.kind === 'general') return generalNotation;
  if (body.some((piece) => isSign(piece, '/'))) {
    return rareSectionsPart.get('A fraction').fractionNotation(body, grouped);
  }
  const exponent = body.findIndex(({ kind }) => kind === 'exponent');
  return exponent < 0
    ? decimalNotation(body, grouped)
    : rareSectionsPart.get('An exponent').scientificNotation(body, exponent, grouped);
}
