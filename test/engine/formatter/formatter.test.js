import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError } from '../../../lib/base/errors';
import { Field } from '../../../lib/models/diagram/field';
import { Numbers } from '../../../lib/models/diagram/numbers';
import { checkTypable } from '../../../lib/models/diagram/typable';
import { fuzzOptions } from '../../support/fuzz.js';
import { errorOf } from '../../support/mapping.js';
import { patternCases } from '../spreadsheet/patterns.js';
import { parseFormula } from '../../support/formulas.js';

const by = (name) => (value, pattern) =>
  parseFormula(`${name}(value, pattern)`).evaluate((key) => ({ value, pattern })[key]);
const [text, formatNumber] = [by('TEXT'), by('FORMATNUMBER')];
const shown = (value, format) => new Field({ name: 'a', type: 'output', value, format }).text();

describe('The formatter', () => {
  const rows = [
    [0.256, '0.0 %', '25.6 %'],
    [-5, '$0.00', '-$5.00'],
    [-0.001, '0.00', '0.00'],
    [12345.678, '0.00E+00', '1.23E+04'],
    [-5, '0.00;(0.00)', '(5.00)'],
    [5, '0\\%', '5%'],
    [1234567, '#,##0,', '1,235'],
    [5, '0 "kg"', '5 kg'],
    [-0.001, 'EUR', '€0.00'],
    [1.005, '0.00', '1.01'],
    [9007199254740993n, '#,##0', '9,007,199,254,740,993'],
    [2.5, '0.0 m/s', '2.5 m/s'],
    [5, '0.0 kN*m', '5.0 kN*m'],
    [5, '0 t_CO2', '5 t_CO2'],
    [1234.5, '#,##0.00,-', '1,234.50,-'],
    [1234.5, '$0,0', '$1,235'],
    [7, '0 l/100km', '7 l/100km'],
    [7, '0.0 [mm]', '7.0 [mm]'],
    [7, 'Rs. 0 days', 'Rs. 7 days'],
    [7, '0.0"', '7.0"'],
    [0, '0;-0;none', 'none'],
  ];
  for (const [value, pattern, result] of rows) {
    it(`writes ${value} by ${pattern} as ${result}`, () => {
      expect([text, formatNumber, shown].map((write) => write(value, pattern))).to.eql([
        result,
        result,
        result,
      ]);
    });
  }

  it('gives a field, TEXT and FORMATNUMBER the same text for every pattern', () => {
    for (const { value, pattern } of patternCases) {
      expect(shown(value, pattern), pattern).to.equal(text(value, pattern));
      if (typeof value === 'number') {
        expect(formatNumber(value, pattern)).to.equal(text(value, pattern));
      }
    }
  });

  it('writes what its page says', () => {
    const examples = [
      ...readFileSync('docs/patterns.md', 'utf8').matchAll(/^\| `(.+?)` +\| `(.+?)` +\| `(.+?)`/gm),
    ];
    expect(examples).to.have.length.above(15);
    for (const [, pattern, value, result] of examples) {
      expect(text(JSON.parse(value), pattern)).to.equal(result);
    }
  });

  it('writes text by the section for it, and a time by itself', () => {
    expect([text('n/a', '0;0;0;"<"@">"'), text('007', '@'), text('14:30', 'h:mm AM/PM')]).to.eql([
      '<n/a>',
      '007',
      '2:30 PM',
    ]);
  });

  const refused = {
    '#.##0,00': 'one "." for decimals',
    '0,00 €': 'one "." for decimals',
    '0,0%': 'one "." for decimals',
    '#.##0': 'one "." for decimals',
    0.01: '"1" stands for no digit',
    '[DBNum1]0': '[DBNum1] is not supported',
    '[Color10]0': '[Color10] is not supported',
    '[$-407]d mmmm': 'another language',
    '0 "kg': 'never closed',
    '[Red0': 'never closed',
    '0%%': 'two percent signs',
    '0;0;0;@;0': 'four sections',
    '@;0': 'must be the last',
    '0 ft 0 in': '"f" stands between digits',
    '0.0E0': '"E" stands between digits',
    'yyyy 0.0': 'mixes a date with a number',
    'yyyy QQ': '"QQ" is no part of a date',
    '0.0/0': 'a fraction is written as',
    '[<1]0;[<2]0;[<3]0': 'first two sections',
    plain: 'no place for a digit',
  };
  for (const [pattern, cause] of Object.entries(refused)) {
    it(`refuses ${pattern} by name`, () => {
      expect(errorOf(() => text(5, pattern)).message)
        .to.include(`"${pattern}"`)
        .and.include(cause);
    });
  }

  it('does not let IFERROR hide a pattern that it refuses', () => {
    expect(
      errorOf(() => parseFormula('IFERROR(TEXT(1, "0%%"), "")').evaluate()).message,
    ).to.include('0%%');
  });

  it('writes or refuses whatever pattern it is given', () => {
    const scraps = [
      ...'0#?.,;%/ "\\_*@[]$-:8',
      'E+',
      'General',
      '[Red]',
      '[>5]',
      '[h]',
      'mm',
      'ss',
      'yyyy',
      'AM/PM',
    ];
    const patterns = fc.array(fc.constantFrom(...scraps), { minLength: 1, maxLength: 8 });
    const holds = (pieces, value) => {
      try {
        expect(text(value, pieces.join('')))
          .to.be.a('string')
          .and.not.match(/undefined|NaN|Infinity/);
      } catch (error) {
        if (!(error instanceof SvgWireError)) throw error;
      }
    };
    const values = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom(0, -1.5, 'a', '2026-01-31'),
    );
    fc.assert(fc.property(patterns, values, holds), fuzzOptions(5000));
  });

  it('writes in the language of the page', () => {
    const write = (locale, ...rest) => new Numbers(locale).write(...rest);
    expect([
      write('de', -1234.5, '#,##0.00 €;(#,##0.00 €)'),
      write('en-IN', 12345678, '#,##0'),
      write('tr', 0.5, '0%'),
      write('de', 46085, 'dddd, d. mmmm'),
    ]).to.eql(['(1.234,50 €)', '1,23,45,678', '%50', 'Mittwoch, 4. März']);
  });

  it('reads back from an input what it wrote there', () => {
    const formats = [
      '0.00 %',
      '$#,##0.00_);($#,##0.00)',
      '0.00;0.00-',
      '0.00000,"k"',
      '0.000000000E+00',
      '+0.00;-0.00',
      '0.00 l/100km',
      '[>9]0.00" big";0.00',
    ];
    const holds = (locale, format, cents) => {
      const numbers = new Numbers(locale);
      checkTypable(format);
      expect(numbers.read(numbers.write(cents / 100, format), format)).to.equal(cents / 100);
    };
    const locales = fc.constantFrom('en', 'de', 'fr', 'sv', 'ar-EG');
    fc.assert(
      fc.property(locales, fc.constantFrom(...formats), fc.integer({ min: -1e9, max: 1e9 }), holds),
      fuzzOptions(500),
    );
  });

  it('reads brackets as a minus sign, with or without the currency', () => {
    const read = (typed) => new Numbers().read(typed, '$0.00;($0.00)');
    expect(['(5)', '($5)', '-$5', '5', '(-5)'].map(read)).to.eql([-5, -5, -5, 5, undefined]);
  });

  it('refuses for an input a pattern that could not be read back', () => {
    for (const pattern of ['# ?/8', 'h:mm', '000-000', '0;[Red]0', '[>999]0.0,"k";0']) {
      expect(errorOf(() => checkTypable(pattern)).message).to.include(pattern);
    }
  });
});
