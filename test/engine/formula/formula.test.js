import { expect } from 'chai';
import { SvgWireError } from '../../../lib/base/errors';
import { parseFormula } from '../../support/formulas.js';

const evaluate = (text, values = {}, options) =>
  parseFormula(text, { names: options?.names, run: options }).evaluate((name) => values[name]);

function failure(text, values, options) {
  try {
    evaluate(text, values, options);
  } catch (error) {
    expect(error).to.be.instanceOf(SvgWireError);
    return error;
  }
  return expect.fail(`${text} did not fail`);
}

function gives(rows, values) {
  for (const [text, result] of rows) {
    it(`${text} gives ${String(result)}`, () => expect(evaluate(text, values)).to.eql(result));
  }
}

describe('a formula', () => {
  it('lists each name that it reads once', () => {
    expect(parseFormula('IF(qty > 10, [unit price] * qty, a.b)').names).to.eql([
      'qty',
      'unit price',
      'a.b',
    ]);
  });

  it('is evaluated again with new values', () => {
    const formula = parseFormula('SUM(a, 1)');
    expect([1, 2].map((a) => formula.evaluate(() => a))).to.eql([2, 3]);
  });

  describe('is read as in a spreadsheet', () => {
    gives(
      [
        ['=if(qty > 10; price * 0.9; price)', 18],
        ['[first name] & " " & größe', 'Ada L'],
        ['1 + 2 * 3 ^ 2', 19],
        ['-2 ^ 2', -4],
        ['2 ^ -1', 0.5],
        ['10 - 3 - 2', 5],
        ['price * 10%', 2],
        ['7 % 4', 3],
        ['"say ""hi""" & \'!\' & “?”', 'say "hi"!?'],
        ['1 & 2 = "12"', true],
        ['qty != 1 && (FALSE() || true)', true],
        ['starts_with("ab", "a")', true],
        ['SPLIT("a,b", ",")', ['a', 'b']],
      ],
      { qty: 11, price: 20, 'first name': 'Ada', größe: 'L' },
    );
  });

  describe('takes the values of a form', () => {
    gives(
      [
        ['ten + nine', 19],
        ['ten > nine', true],
        ['money & ""', '1.50'],
        ['zip & ""', '08123'],
        ['empty * 2', undefined],
        ['empty > 2', undefined],
        ['absent + 1', undefined],
        ['DEFAULT(empty, 5)', 5],
        ['IF(empty, 1, 2)', 2],
        ['checked * 3', 3],
        ['COUNT(seats) & JOIN(seats, "/")', '2A1/B2'],
      ],
      {
        ten: '10',
        nine: '9',
        money: '1.50',
        zip: '08123',
        empty: '',
        checked: true,
        seats: ['A1', 'B2'],
      },
    );
  });

  describe('adds up money', () => {
    gives([
      ['0.1 + 0.2 = 0.3', true],
      ['1.1 * 1.1', 1.21],
      ['1 / 3 * 3', 1],
      ['1 / 3', 1 / 3],
      ['1e-30 / 4e10', 2.5e-41],
      ['0.00001 + 0.00002', 0.00003],
      ['99999999999.99 + 0.02', 100000000000.01],
      ['ROUND(-2.5)', -3],
      ['ROUND(1250, -2)', 1300],
      ['0 * -1', 0],
      ['9007199254740993 + 2', 9007199254740995n],
      ['9007199254740991 + 2', 9007199254740993n],
      ['94906267 * 94906267', 9007199515875289n],
      ['18014398509481986 / 2', 9007199254740993n],
      ['3 ^ 40', 12157665459056928801n],
      ['9007199254740993 > 9007199254740992', true],
    ]);
  });

  describe('reads and writes dates', () => {
    gives([
      [
        'FORMATDATE("2026-03-04T15:06:07+02:00", "dd/mm/yyyy hh:mm:ss Z")',
        '04/03/2026 15:06:07 +02:00',
      ],
      [
        'FORMATDATE("2026-03-04 00:06", "dddd, MMMM D \'at\' h:mm A")',
        'Wednesday, March 4 at 12:06 AM',
      ],
      ['PARSEDATE("4 mar 99 1:05 pm", "D MMM YY h:mm A")', '1999-03-04T13:05:00'],
      ['PARSEDATE("20260304", "YYYYMMDD")', '2026-03-04'],
      ['DATEADD("2024-02-29", 1, "years")', '2025-02-28'],
      ['DATEADD("2026-03-29", 3, "hour")', '2026-03-29T03:00:00'],
      ['DATEDIFF("2000-06-15", "2026-06-14", "year")', 25],
      ['DATEDIFF("2026-01-01T00:00+02:00", "2026-01-01T00:00Z", "hour")', 2],
      ['"2026-01-01T01:00:00+02:00" < "2026-01-01T00:00:00Z"', true],
      ['MONTH("25/12/2026")', 12],
    ]);

    it('names the setting that settles an ambiguous date', () => {
      expect(failure('MONTH("03/04/2026")').message).to.contain('dateOrder');
      expect(evaluate('MONTH("03/04/2026")', {}, { dateOrder: 'dmy' })).to.equal(4);
      expect(evaluate('MONTH("2026-03-04")', {}, { dateOrder: 'dmy' })).to.equal(3);
    });
  });

  describe('that is wrong', () => {
    const names = ['depth', 'flow-rate'];
    const rows = [
      ['1 + ', 'bad-formula', 4, 'the end'],
      ['(1 + 2', 'bad-formula', 6, '")"'],
      ['1 & "a', 'bad-formula', 4, 'never closed'],
      ['depth rate', 'bad-formula', 6, '[brackets]'],
      ['ROUND()', 'bad-formula', 0, 'ROUND(value, [places])'],
      ['2 * ROUDN(1)', 'unknown-function', 4, '"ROUND"'],
      ['constructor(1)', 'unknown-function', 0, 'constructor'],
      ['2 * detph', 'unknown-name', 4, '"depth"'],
      ['flow-rate', 'unknown-name', 0, '[flow-rate]'],
      ['1 / (2 - 2)', 'division-by-zero', undefined, 'zero'],
      ['MOD(1, 0)', 'division-by-zero', undefined, 'zero'],
      ['SQRT(-1)', 'out-of-range', undefined, 'real number'],
      ['10 ^ 400', 'out-of-range', undefined, 'too large'],
      ['9007199254740993 / 7', 'bad-value', undefined, 'exact'],
      ['"1,5" * 2', 'bad-value', undefined, '"1,5" is not a number'],
      ['DAY("2026-02-30")', 'bad-value', undefined, 'not a date'],
    ];
    for (const [text, code, position, words] of rows) {
      it(`${text} is refused with ${code}`, () => {
        const error = failure(text, {}, { names });
        expect([error.code, error.place.position]).to.eql([code, position]);
        expect(error.message).to.contain(words);
      });
    }
  });

  it('forgives the case of a known name', () => {
    expect(evaluate('Depth * 2', { depth: 2 }, { names: new Set(['depth']) })).to.equal(4);
  });

  it('evaluates only the branch that IF takes', () => {
    expect(evaluate('IF(b = 0, 0, 1 / b)', { b: 0 })).to.equal(0);
  });
});
