// A number in the output may be dressed, as `$1,234.50` is. A shape takes the dress off, so that the
// number can be explained, and puts it on again.

import type { Term } from '../../../../engine/program/term';
import { readNumber } from '../../../../engine/values/convert';
import { textOf } from '../example';
import type { Question } from '../question';
import { call } from '../terms';

export interface NumberShape {
  /** The number that each witness wants. */
  numbers: number[];
  /** The most decimals that any has. */
  places: number;
  /** Whether each has that many, and some. */
  hasFixedPlaces?: boolean;
  /** Whether a plain number may be what is wanted. */
  isBare: boolean;
  /** The ways to write a number so. They differ only where the example does not tell. */
  dresses: ((number: Term) => Term)[];
}

/** A text with a number in it, taken apart. */
interface Numeral {
  number: number;
  whole: string;
  places: number;
  before: string;
  after: string;
}

const dressed = /^(-?)([^\d-]{0,5})(-?)(\d(?:[\d.,]*\d)?)(\D{0,12})$/;

const inQuotes = (text: string): string => (/^[$€£¥ ]*$/.test(text) ? text : `"${text}"`);

function shapesWith(mark: '.' | ',', texts: string[], witnesses: string[]): NumberShape[] {
  const group = mark === '.' ? ',' : '.';
  const digits = new RegExp(`^(\\d+|\\d{1,3}(?:[${group}]\\d{3})+)(?:[${mark}](\\d+))?$`);

  function read(text: string): Numeral | undefined {
    const [, minus, before, innerMinus, numeral = '', after] = dressed.exec(text) ?? [];
    const [, whole, fraction = ''] = digits.exec(numeral) ?? [];
    if (!whole) return undefined;
    const number = Number(`${minus || innerMinus}${whole.replaceAll(group, '')}.${fraction}`);
    return { number, whole, places: fraction.length, before: before!, after: after! };
  }

  const parts = texts.flatMap((text) => read(text) ?? []);
  if (parts.length < texts.length) return [];
  const { before, after } = parts[0]!;
  if (parts.some((part) => part.before !== before || part.after !== after)) return [];
  // Letters that are seen once may be anything, and are left to the search for joined texts.
  const unlikely = witnesses.length > 1 ? /["\\]/ : /["\\\p{L}]/u;
  if (unlikely.test(before + after)) return [];
  const places = Math.max(...parts.map((part) => part.places));
  const fewest = Math.min(...parts.map((part) => part.places));
  const isGrouped = parts.some(({ whole }) => whole.includes(group));
  if (mark === ',' && places === 0 && !isGrouped) return [];

  const padded = parts.find(({ whole }) => /^0\d/.test(whole))?.whole;
  const mayBeGrouped = /[$€£¥]/.test(before + after) && parts.every(({ whole }) => !whole[3]);
  const wholes = isGrouped ? ['#,##0'] : ['0'.repeat(padded?.length ?? 1)];
  if (mayBeGrouped) wholes.unshift('#,##0');
  const fraction = places > 0 ? `.${'0'.repeat(fewest).padEnd(places, '#')}` : '';
  const numbers = witnesses.map((text) => read(text)!.number);
  const dressesWith = (end: string): NumberShape['dresses'] =>
    wholes.map((whole) => (number) => {
      const pattern = inQuotes(before) + whole + fraction + end;
      return call('formatNumber', number, pattern, ...(mark === ',' ? [mark] : []));
    });

  const isBare = !before && !after && !isGrouped && !padded;
  const hasFixedPlaces = places > 0 && fewest === places;
  const shapes = [
    { numbers, places, hasFixedPlaces, isBare, dresses: dressesWith(inQuotes(after)) },
  ];
  if (after.trim() !== '%') return shapes;
  const hundredths = numbers.map((number) => number / 100);
  const percent = { numbers: hundredths, places: places + 2, isBare, dresses: dressesWith(after) };
  return [percent, ...shapes];
}

export function numberShapes({ filled, witnesses }: Question): NumberShape[] {
  const some = [...witnesses, ...filled.slice(0, 200)];
  if (some.length === 0 || typeof some[0]!.wanted === 'boolean') return [];
  const texts = some.map(({ wanted }) => textOf(wanted)!);
  const own = witnesses.map(({ text }) => text);
  if (some.some(({ wanted }) => typeof wanted === 'string')) {
    return [...shapesWith('.', texts, own), ...shapesWith(',', texts, own)];
  }
  const placesOf = (text: string): number => String(readNumber(text)).split('.')[1]?.length ?? 0;
  const places = Math.max(...texts.map(placesOf));
  return [{ numbers: own.map(Number), places, isBare: true, dresses: [] }];
}
