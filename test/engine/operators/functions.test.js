import { expect } from 'chai';
import { errorOf, mapData, mappingWith } from '../../support/mapping.js';

const data = {
  bands: [
    { from: 50, rate: 8 },
    { from: 0, rate: 9.5 },
  ],
  orders: [
    { city: 'Oslo', qty: '60', lines: [{ n: 2, p: 1.5 }, { n: 'x', p: 4 }, { p: 9 }] },
    { city: 'Rome', qty: '7', lines: [{ n: 1, p: 10 }] },
  ],
};

const perOrder = (formula) =>
  mapData(data, { rows: [{ v: null }] }, { rows: 'orders', 'rows.v': formula }).rows.map(
    ({ v }) => v,
  );
const valueOf = (formula, v = null) => mapData(data, { v }, { v: formula }).v;

describe('A spreadsheet’s function in a mapping', () => {
  const rows = [
    ['TIER(qty, bands.from, bands.rate)', [8, 9.5]],
    ['IFERROR(INTERPOLATE(qty, bands.from, bands.rate), "out")', ['out', 9.29]],
    ['IFERROR(SUMPRODUCT(lines.n, lines.p), -1) & city', ['-1Oslo', '10Rome']],
    ['SUM(IFERROR(lines.n * lines.p, 100))', [103, 10]],
    ['SUMIF(lines.p, ">2")', [13, 10]],
    ['SUMIF(ALL(orders.city), city, ALL(orders.lines.p))', [14.5, 10]],
    ['COUNTIF(ALL(orders.qty), ">=" & qty)', [1, 2]],
    ['SUM(SEQUENCE(COUNT(lines)))', [6, 1]],
    ['IF(FIRST(FILTER(lines.n, FALSE)) > 1, "a", "b")', ['b', 'b']],
  ];
  for (const [formula, result] of rows) {
    it(`${formula} gives ${result}`, () => expect(perOrder(formula)).to.eql(result));
  }

  it('pairs written lists by position, but gives each total its own', () => {
    expect(valueOf('{1, 2} * {10, 20} + SUM({100, 200})', [null])).to.eql([310, 340]);
    expect(valueOf('LOOKUP("b", {"a", "b"}, {1, 2})')).to.equal(2);
  });

  it('goes through base64 and back with any text', () => {
    expect(valueOf('FROMBASE64(TOBASE64("é😀?>>")) & FROMBASE64("Pz4-")')).to.equal('é😀?>>?>>');
  });

  const refused = [
    ['FROMBASE64("/w==")', 'not the base64'],
    ['FROMBASE64("a b!")', 'not the base64'],
    ['TIER(1, {0: 1, 0: 2})', 'twice'],
    ['TIER(1, {0, 5}, {1, 2, 3})', '2 and 3 items'],
    ['TIER(1, {0: orders})', 'Expected text or a number'],
    ['SUM({1, 2; 3, 4})', 'one row'],
    ['COUNT(SEQUENCE(2000, 2000))', 'more than 1000000'],
    ['REPT("ab", 1e8)', 'longer than'],
    ['IFERROR(CALL("f"), 0)', '"functions" option'],
    ['IFERROR(MONTH("03/04/2026"), 0)', 'dateOrder'],
  ];
  for (const [formula, words] of refused) {
    it(`${formula} is refused`, () =>
      expect(errorOf(() => valueOf(formula)).message).to.include(words));
  }

  it('is printed back as a spreadsheet would have it', () => {
    const printed = ['a * b% - 5', '(a + 1)%', 'SUM({a, b})', 'IF(a, 0, 5)'];
    const typed = ['a*b%-5', '(a+1)%', 'sum({a;b})', 'IF(a,,5)'];
    const formulaOf = (v) => mappingWith({ a: 1, b: 1 }, { v: 0 }, { v }).formulaOf(['v']);
    expect(typed.map(formulaOf)).to.eql(printed);
  });
});
