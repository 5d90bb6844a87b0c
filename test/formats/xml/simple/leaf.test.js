import { expect } from 'chai';
import { leafFault, normalised, xsdSpelling } from '../../../../lib/formats/xml/simple/leaf';
import { isSimpleType } from '../../../../lib/formats/xml/simple/saved';
import { itXmllint } from '../../support.js';
import { cases, laterCases } from './cases.js';
import { list, narrowed, typeOf, union, xmllintVerdicts } from './support.js';

describe('leafFault', () => {
  for (const [title, rows] of Object.entries({ ...cases, 'the types of XSD 1.1': laterCases })) {
    it(`judges ${title}, once they are saved and loaded`, () => {
      for (const [model, valid, invalid] of rows) {
        const type = JSON.parse(JSON.stringify(typeOf(model)));
        const taken = [...valid, ...invalid].filter((text) => !leafFault(text, type));
        expect(taken, JSON.stringify(model)).to.eql(valid);
        expect(!type.xsd || isSimpleType(type.xsd), JSON.stringify(model)).to.equal(true);
      }
    });
  }

  itXmllint('is tested against verdicts that xmllint shares', () => {
    const rows = Object.values(cases).flat();
    const asked = rows.map(([model, valid, invalid]) => ({ model, texts: [...valid, ...invalid] }));
    xmllintVerdicts(asked).forEach((verdicts, row) => {
      const { model, texts } = asked[row];
      expect(
        texts.filter((_, at) => verdicts[at]),
        JSON.stringify(model),
      ).to.eql(rows[row][1]);
    });
  });

  for (const [model, text, wanted] of [
    ['gYear', 'abc', 'a valid gYear'],
    ['int', '1.5', 'a valid integer'],
    ['unsignedByte', '256', 'at most 255'],
    [narrowed('decimal', { minExclusive: '0.00' }), '0', 'more than 0.00'],
    [narrowed('decimal', { fractionDigits: 2 }), '0.125', 'at most 2 digits after the point'],
    [narrowed('hexBinary', { length: 4 }), '7fff', 'at least 4 bytes'],
    [narrowed('token', { maxLength: 2 }), 'abc', 'at most 2 characters'],
    [narrowed('string', { pattern: '\\S+' }), 'DE89 3704', 'a match of the pattern \\S+'],
    [narrowed('string', { enumeration: ['a', 'b'] }), 'c', 'one of "a", "b"'],
    [list('byte'), '1 200', 'at most 127 in place of "200"'],
    [union('date', 'boolean'), 'x', 'a valid date, or a valid boolean'],
  ]) {
    it(`says that the XSD asks for ${wanted}`, () => {
      expect(leafFault(text, typeOf(model))).to.equal(
        `is "${text}", but its XSD asks for ${wanted}`,
      );
    });
  }

  it('compares a fixed value by value', () => {
    for (const [model, fixed, same, other] of [
      ['decimal', 1.5, '01.50', '1.51'],
      ['boolean', true, '1', '0'],
      ['token', 'a b', ' a  b', 'ab'],
      ['string', 'a', 'a', 'a '],
      ['QName', 'a:b', 'c:b', 'a:c'],
      [list('int'), '1 2', '01 2', '1'],
      [union('int', 'boolean'), '1', '+1', 'true'],
    ]) {
      expect(leafFault(same, typeOf(model), fixed)).to.equal(undefined);
      expect(leafFault(other, typeOf(model), fixed)).to.include(`one of "${fixed}"`);
    }
  });

  it('checks a type with no `xsd` by its kind, its values and its bounds', () => {
    for (const [type, valid, invalid, wanted] of [
      [{ kind: 'number' }, '1e3', 'INF', 'a valid number'],
      [{ kind: 'integer' }, '+7', ' 7', 'a valid integer'],
      [{ kind: 'date' }, '2023-02-31', '2023-2-3', 'a valid date'],
      [{ kind: 'datetime' }, '2023-01-01T10:00:00Z', '2023-01-01', 'a valid datetime'],
      [{ kind: 'number', enum: ['1.0'] }, '1', '2', 'one of "1.0"'],
      [{ kind: 'boolean', enum: [true] }, 'true', '1', 'one of "true"'],
      [{ kind: 'number', min: 1e-7 }, '1e-7', '0', 'at least 1e-7'],
      [{ kind: 'string', max: 1 }, '😀', 'ab', 'at most 1 characters'],
    ]) {
      expect(leafFault(valid, type)).to.equal(undefined);
      expect(leafFault(invalid, type)).to.include(`asks for ${wanted}`);
    }
  });

  it('judges texts of millions of characters to their end', () => {
    const quartets = '([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?';
    for (const [model, unit, spoiler] of [
      ['base64Binary', 'QUJD', '!!!!'],
      [narrowed('base64Binary', { pattern: quartets }), 'QUJD', ' QUJD'],
      [narrowed('string', { pattern: '(\\S+ ?)+' }), 'né 😀', '\n'],
      ['hexBinary', '7f00', 'zz'],
      ['NCName', 'abcé', ':'],
      ['anyURI', '/%20', '%'],
      [narrowed('decimal', { minInclusive: '0' }), '1000', 'x'],
    ]) {
      const text = unit.repeat(500_000);
      expect(leafFault(text, typeOf(model))).to.equal(undefined);
      expect(leafFault(text + spoiler, typeOf(model))).to.include('asks for');
    }
  });
});

describe('normalised', () => {
  it('applies the white space rule of the type, or of the member that takes the text', () => {
    for (const [model, text, result] of [
      ['string', ' a\t', ' a\t'],
      ['normalizedString', ' a\t\n', ' a  '],
      ['token', '\n a \t b\u00a0 ', 'a b\u00a0'],
      ['int', ' 007 ', '007'],
      [narrowed('string', { whiteSpace: 'replace' }), 'a\rb', 'a b'],
      [list('string'), ' a  b', 'a b'],
      [union('int', 'string'), ' 1 ', '1'],
      [union('int', 'string'), ' a ', ' a '],
    ]) {
      expect(normalised(text, typeOf(model))).to.equal(result);
    }
  });
});

describe('xsdSpelling', () => {
  it('respells only what the type would refuse', () => {
    for (const [model, text, result] of [
      ['decimal', '1.5e-7', '0.00000015'],
      ['decimal', '100.', '100.'],
      ['int', '2.00', '2'],
      ['long', '1e+3', '1000'],
      ['double', '1.5E10', '1.5E10'],
      ['double', 'Infinity', 'Infinity'],
      ['time', '10:30+01:00', '10:30:00+01:00'],
      ['dateTime', '2024-01-01T10:30', '2024-01-01T10:30:00'],
      ['string', '1e3', '1e3'],
    ]) {
      expect(xsdSpelling(text, typeOf(model))).to.equal(result);
    }
  });
});
