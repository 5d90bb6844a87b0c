import { expect } from 'chai';
import fc from 'fast-check';
import { Numbers } from '../../../lib/models/diagram/numbers.ts';

describe('Numbers in a language', () => {
  const read = {
    en: {
      '1,234.5': 1234.5,
      ' -.5 ': -0.5,
      '1e3': 1000,
      '5.': 5,
      '１２': 12,
      '1 000': 1000,
      1.234: 1.234,
    },
    de: { '1,5': 1.5, '1.234,5': 1234.5, 1.234: 1234, '−2': -2, '0,125': 0.125 },
    fr: { '1 234,5': 1234.5, 1.5: 1.5 },
    'de-CH': { "1'234.5": 1234.5 },
    'en-IN': { '12,34,567': 1234567 },
  };
  const refused = {
    en: [
      '1,5',
      '1,23',
      '0,123',
      '1.2.3',
      '12abc',
      '0x10',
      'Infinity',
      '1e999',
      '9007199254740993',
      '-',
      '1,234,5',
      '1.234,5',
      '1_000',
    ],
    de: ['1.5', '0.125', '1,234.5', '1,2,3', '12.34,5'],
    fr: ['1.234', '1.234,5'],
  };

  it('are read as people type them', () => {
    for (const [locale, cases] of Object.entries(read)) {
      for (const [text, value] of Object.entries(cases))
        expect(new Numbers(locale).read(text), `${locale} ${text}`).to.equal(value);
    }
  });

  it('are refused where they could be misread', () => {
    for (const [locale, texts] of Object.entries(refused)) {
      for (const text of texts)
        expect(new Numbers(locale).read(text), `${locale} ${text}`).to.equal(undefined);
    }
  });

  it('are written by a pattern or a currency', () => {
    const formats = ['#,##0.00', '0%', '000', '$0.0', 'EUR', { maximumSignificantDigits: 2 }];
    expect(formats.map((format) => new Numbers('de').write(1234.5, format))).to.deep.equal([
      '1.234,50',
      '123450\u00a0%',
      '1235',
      '$1234,5',
      '1.234,50\u00a0€',
      '1.200',
    ]);
  });

  it('read back what was written', () => {
    const locales = fc.constantFrom(
      'en',
      'de',
      'fr',
      'sv',
      'de-CH',
      'en-IN',
      'ar-EG',
      'es',
      'pt-BR',
      'he',
      'nl',
    );
    const formats = fc.constantFrom(undefined, '#,##0.00', 'EUR', '0%');
    fc.assert(
      fc.property(
        locales,
        formats,
        fc.integer({ min: -1e10, max: 1e10 }),
        (locale, format, cents) => {
          const numbers = new Numbers(locale);
          expect(numbers.read(numbers.write(cents / 100, format), format)).to.equal(cents / 100);
        },
      ),
      { seed: 5, numRuns: 400 },
    );
  });
});

describe('An output with no format', () => {
  it('is written as the patterns 0.###### and #,##0.###### write it', () => {
    const number = fc.double({ min: 1, max: 1e18, noNaN: true });
    const locale = fc.constantFrom('en', 'de', 'fr', 'en-IN', 'ar-EG', 'sv');
    const isAsPatterns = (size, isNegative, language) => {
      const numbers = new Numbers(language);
      const value = isNegative ? -size : size;
      expect(numbers.writeRounded(value, { grouped: false })).to.equal(
        numbers.write(value, '0.######'),
      );
      expect(numbers.writeRounded(value, { grouped: true })).to.equal(
        numbers.write(value, '#,##0.######'),
      );
    };
    fc.assert(fc.property(number, fc.boolean(), locale, isAsPatterns), { seed: 14, numRuns: 500 });
  });
});
