// Holds the text of a leaf to its XSD. A built-in type has a `Datatype`, which knows its texts and
// values, and facets narrow that. reader.ts compiles each leaf type into one test of both.

import { scaledText, toScaled } from '../../values/exact-number';
import type { LeafType, Member } from '../../schema/schema';
import { quoted } from '../../quoted';
import { isNumeric } from './kinds';
import { keyOf, readerOf } from './reader';

/** Why an XSD would refuse a leaf's text, if it would. `fixed` is the only value allowed. */
export function leafFault(
  text: string,
  type: LeafType,
  fixed?: Member['fixed'],
): string | undefined {
  const { read, parse } = readerOf(type);
  const isOtherValue = (): boolean => {
    const key = keyOf(parse(text));
    return key !== undefined && key !== keyOf(parse(String(fixed)));
  };
  const breaksFixed = fixed !== undefined && text !== String(fixed) && isOtherValue();
  const wanted = breaksFixed ? `one of ${quoted([fixed])}` : read(text).wanted;
  return wanted && `is ${quoted([text])}, but its XSD asks for ${wanted}`;
}

/** The text once its type's `whiteSpace` is applied. */
export function normalised(text: string, type: LeafType): string {
  return readerOf(type).normalise(text);
}

/** The same value as XSD spells it: no exponent on a decimal, no `.0` on an integer, seconds on a time. */
export function xsdSpelling(text: string, type: LeafType): string {
  const { kind, xsd } = type;
  if (kind === 'datetime' || kind === 'time') {
    return text.replace(/((?:^|T)\d\d:\d\d)(?!:)/, '$1:00');
  }
  if (!isNumeric(type) || xsd?.base === 'float' || xsd?.base === 'double') return text;
  const plain = /^-?\d+(\.\d+)?e[-+]?\d{1,3}$/i.test(text) ? scaledText(toScaled(text)) : text;
  return kind === 'integer' ? plain.replace(/\.0+$/, '') : plain;
}
