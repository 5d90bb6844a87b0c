import fc from 'fast-check';
import { list, narrowed, union } from './support.js';

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const run = (part, minLength, maxLength, gap = '') =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(gap));
const maybe = (part) => fc.oneof(fc.constant(''), part);
const count = (min, max) => fc.integer({ min, max });

const digits = run(oneOf(...'00159'), 1, 3);
const whole = joined(oneOf('', '', '-', '+'), digits);
const decimal = joined(whole, maybe(joined('.', digits)));
const double = joined(decimal, maybe(joined(oneOf('e', 'E-'), count(0, 3))));
const nearLimit = fc
  .tuple(oneOf(0n, 7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n), oneOf(1n, -1n), oneOf(-1n, 0n, 1n))
  .map(([bits, sign, step]) => String(sign * 2n ** bits + step));
const year = oneOf('1900', '2000', '2023', '2024', '-0004', '12024');
const month = oneOf('01', '02', '04', '12');
const day = oneOf('01', '15', '28');
const lastDay = oneOf('28', '29', '30', '31');
const clock = joined(oneOf('00', '09', '23'), oneOf(':00:00', ':30:59', ':30:59.5', ':00:00.0'));
const zone = oneOf('', 'Z', '+01:00', '-05:30', '+14:00');
const field = (letter) => maybe(joined(oneOf('0', '1', '12', '60'), letter));
const duration = joined(
  oneOf('P', 'P', '-P'),
  field('Y'),
  field('M'),
  field('D'),
  'T',
  field('H'),
  digits,
  'S',
);
const words = run(oneOf(...'aab1é:-_. \n'), 0, 5);
const name = joined(oneOf(...'abé'), run(oneOf(...'ab'), 0, 3));
const base64 = joined(run(oneOf('QUJD', 'a+/0'), 0, 2), oneOf('', 'QQ==', 'QUI='));
const uri = run(
  oneOf('http:', '//', '/', 'a', '?', '#', '%20', '%', ':', '@', '[', ']', ' ', 'é'),
  0,
  5,
);

const sizes = ['length', 'minLength', 'maxLength', 'enumeration'];
const bounds = ['minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive', 'enumeration'];

/** Built-in types, values that they all take, their facets, and texts that they may not take. */
const families = [
  ['decimal', decimal, [...bounds, 'totalDigits', 'fractionDigits'], double],
  ['integer long int short', whole, [...bounds, 'totalDigits'], nearLimit],
  ['byte unsignedByte unsignedShort unsignedInt unsignedLong', count(0, 127), bounds, nearLimit],
  ['positiveInteger nonNegativeInteger', count(1, 9), bounds, whole],
  ['negativeInteger nonPositiveInteger', count(-9, -1), bounds, whole],
  ['float double', double, bounds, oneOf('INF', '-INF', 'NaN', '+INF', '1e99')],
  ['boolean', oneOf('true', 'false', '1', '0'), [], whole],
  [
    'date',
    joined(year, '-', month, '-', day, zone),
    bounds,
    joined(year, '-', month, '-', lastDay),
  ],
  ['dateTime', joined('2024-', month, '-01T', clock, zone), bounds, oneOf('2024-01-31T24:00:00')],
  ['time', joined(clock, zone), bounds, oneOf('24:00:00', '24:30:00')],
  ['gYear', joined(year, zone), bounds, whole],
  ['gYearMonth', joined(year, '-', month, zone), bounds, year],
  ['gMonthDay', joined('--', month, '-', day, zone), bounds, joined('--', month, '-', lastDay)],
  ['gMonth', joined('--', month, zone), bounds, month],
  ['gDay', joined('---', day, zone), bounds, joined('---', lastDay)],
  ['duration', duration, bounds, joined('P', field('M'), field('D'))],
  ['hexBinary', run(oneOf('7f', '7F', '00'), 0, 4), sizes, digits],
  ['base64Binary', base64, sizes, words],
  ['string normalizedString token', words, sizes, words],
  ['Name NCName NMTOKEN', name, sizes, words],
  ['language', oneOf('de', 'en-GB', 'x-1'), sizes, words],
  ['NMTOKENS', run(name, 1, 3, ' '), sizes, words],
  ['anyURI', name, sizes, uri],
];

const spoiled = (text) =>
  fc
    .tuple(text, fc.nat(30), fc.nat(1), oneOf('', ...'0369-+.:TZe= \n'))
    .map(([value, place, cut, scrap]) => {
      const at = place % (value.length + 1);
      return value.slice(0, at) + scrap + value.slice(at + cut);
    });

// Each of these gives a model, and an arbitrary of texts for it.
const atomic = oneOf(...families).chain(([names, values, facets, others]) =>
  fc
    .tuple(oneOf(...names.split(' ')), oneOf(undefined, ...facets), values.map(String), count(1, 4))
    .map(([base, facet, value, size]) => ({
      model: facet
        ? narrowed(base, { [facet]: /length|digits/i.test(facet) ? size : value })
        : base,
      text: fc.oneof(fc.constant(value), values.map(String), others, spoiled(values.map(String))),
    })),
);

const classPart = oneOf('a', 'b', 'a-c', '0-9', 'é', '\\d', '\\s', '\\w', '\\-', '\\p{Lu}', '$');
const characterClass = fc.oneof(
  joined(oneOf('[', '[^'), run(classPart, 1, 3), ']'),
  joined('[', run(classPart, 1, 3), '-[', classPart, ']]'),
);
const escape = joined('\\', oneOf(...'dDsSwWiIcC.', 'p{L}', 'P{Ll}', 'p{IsBasicLatin}'));
const atom = fc.oneof(oneOf(...'ab1.^$'), escape, characterClass);
const piece = (body) => joined(body, oneOf('', '?', '*', '+', '{2}', '{0,2}', '{1,}'));
const group = joined('(', run(run(atom, 1, 2), 1, 2, '|'), ')');
const patterned = run(piece(fc.oneof(atom, atom, group)), 1, 2).map((pattern) => ({
  model: narrowed('string', { pattern }),
  text: run(oneOf(...'aab1Aé -_.^$\n'), 0, 3),
}));

const isAtomic = ({ model }) => (model.base ?? model) !== 'NMTOKENS';
const listed = fc
  .tuple(atomic.filter(isAtomic), oneOf('minLength', 'maxLength', 'length'), count(1, 3))
  .map(([{ model, text }, facet, size]) => ({
    model: narrowed(list(model), { [facet]: size }),
    text: run(text, 0, 3, ' '),
  }));

const united = fc.array(atomic, { minLength: 2, maxLength: 3 }).map((members) => ({
  model: union(...members.map(({ model }) => model)),
  text: fc.oneof(...members.map(({ text }) => text)),
}));

/** A simple type, and texts in it and near it. */
export const typedTexts = fc
  .oneof(atomic, atomic, atomic, patterned, listed, united)
  .chain(({ model, text }) =>
    fc.array(text, { minLength: 12, maxLength: 12 }).map((texts) => ({ model, texts })),
  );
