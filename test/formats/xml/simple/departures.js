import { narrowed, union } from './support.js';

const offset = /[-+]\d\d:\d\d/;
const anyText = /(?:)/;

const zonedBounds = {
  types: /"(time|g[A-Z]\w+)","facets":\{"(\w+clusive|enumeration)/,
  texts: anyText,
  needs: offset,
};

/**
 * Where xmllint (libxml2 2.9.14) departs from the specification. `valid` is the specification's
 * verdict, and ours. Random cases are excused if their model, as JSON, matches `types`, their text
 * matches `texts`, and either matches `needs`.
 */
export const departures = [
  {
    reason: 'does not trim white space around some numbers, dates and durations',
    valid: true,
    example: ['int', ' 25'],
    types: /"(long|int|short|byte|unsigned\w+|date\w*|time|g[A-Z]\w+|duration)"/,
    texts: /^\s|\s$/,
  },
  {
    reason: 'allows no sign on an unsigned type',
    valid: true,
    example: ['unsignedByte', '+1'],
    types: /unsigned/,
    texts: /\+\d|-0/,
  },
  {
    reason: 'holds only 24 digits of a decimal',
    valid: true,
    example: ['decimal', '1'.repeat(25)],
  },
  {
    reason: 'does not take 24:00:00 as the start of the next day',
    valid: true,
    example: [narrowed('dateTime', { minInclusive: '2024-02-01T00:00:00' }), '2024-01-31T24:00:00'],
    types: /clusive|enumeration/,
    texts: /24:00:00/,
  },
  {
    reason: 'takes the time 24:00:00 as later than all others',
    valid: false,
    example: [narrowed('time', { minInclusive: '09:00:00' }), '24:00:00'],
    types: /clusive/,
    texts: /24:00:00/,
  },
  {
    reason: 'misplaces a time or a part of a date that has an offset',
    valid: true,
    example: [narrowed('gYear', { maxExclusive: '1900Z' }), '1900+14:00'],
    ...zonedBounds,
  },
  {
    reason: 'misplaces a time or a part of a date that has an offset',
    valid: false,
    example: [narrowed('time', { minExclusive: '09:30:00Z' }), '03:00:00-05:30'],
    ...zonedBounds,
  },
  {
    reason: 'misplaces the last second of a minute that has a fraction and an offset',
    valid: true,
    example: [
      narrowed('dateTime', { maxExclusive: '2024-01-01T00:00:00Z' }),
      '2024-01-01T00:59:59.9+01:00',
    ],
  },
  {
    reason: 'follows RFC 3986, which has no brackets in a query and only digits in a port',
    valid: true,
    example: ['anyURI', '?a[]=1'],
    types: /anyURI/,
    texts: /[?:].*[[\]]|\/\/.*[:@]/s,
  },
  {
    reason: 'knows only the name characters of the fourth edition of XML',
    valid: true,
    example: ['NCName', 'ሀ'],
  },
  {
    reason: 'loses a branch beside a negated class',
    valid: true,
    example: [narrowed('string', { pattern: '[^\\p{Lu}$]?[^b]{2}' }), 'aa'],
    types: /"pattern":".*(\[\^|\\P)/,
    texts: anyText,
  },
  {
    reason: 'loses one of two repeated branches that start alike',
    valid: true,
    example: [narrowed('string', { pattern: '(\\p{L}\\I|\\p{IsBasicLatin}a)*' }), 'aa'],
    types: /"pattern":".*\|.*\)[?*+{]/,
    texts: anyText,
  },
  {
    reason: 'holds a year in 64 bits',
    valid: true,
    example: ['gYear', '9223372036854775808'],
    types: /gYear/,
    texts: /\d{19}/,
  },
  {
    reason: 'takes a sign and a space as a decimal',
    valid: false,
    example: ['decimal', '+ '],
    types: /decimal/,
    texts: /^\s*[-+]\s+$/,
  },
  {
    reason: 'misreads a range that starts with an escape',
    valid: true,
    example: [narrowed('string', { pattern: '[\\--/]' }), '.'],
  },
  {
    reason: 'skips foreign characters in base64',
    valid: false,
    example: ['base64Binary', 'QU-I='],
    types: /base64/,
    texts: /[^A-Za-z\d+/=\s]/,
  },
  {
    reason: 'takes an exponent with no digits',
    valid: false,
    example: ['double', '1e'],
    types: /float|double/,
    texts: /e[-+]?(\s|$)/i,
  },
  {
    reason: 'puts NaN above every number',
    valid: false,
    example: [narrowed('double', { minInclusive: '0' }), 'NaN'],
    types: /"(float|double)","facets":\{"min/,
    texts: /NaN/,
  },
  {
    reason: 'takes a built-in list with no items',
    valid: false,
    example: ['NMTOKENS', ''],
    types: /NMTOKENS/,
    texts: /^\s*$/,
  },
  {
    reason: 'drops the facets of a union inside a union',
    valid: false,
    example: [union(narrowed(union('int', 'date'), { pattern: '1' }), 'boolean'), '2'],
  },
];
