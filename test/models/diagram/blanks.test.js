import { expect } from 'chai';
import fc from 'fast-check';
import { Mapping, calculate } from '../../../lib/entries/engine';
import { inputPorts } from '../../../lib/engine/operators/definition';
import { fuzzOptions } from '../../support/fuzz.js';
import { schemaOf } from '../../support/mapping.js';
import { catalogue, listOperators } from '../../support/formulas.js';

const inputs = Object.fromEntries(
  [...'abcx'].map((name) => [name, { control: 'number', max: 999 }]),
);

function resultOf(formula, values, more = {}) {
  const steps = Object.entries(more).map(([name, text]) => [name, { formula: text }]);
  const fields = { ...inputs, t: {}, ...Object.fromEntries(steps), out: { formula } };
  const { outputs, errors } = calculate({ svgwire: 'diagram', version: 1, fields }, values, {
    now: 0,
    random: () => 0.5,
    functions: { f: () => 1 },
  });
  return errors.out ? `error: ${errors.out}` : outputs.out;
}

function gives(rows) {
  for (const [formula, values, result, more] of rows) {
    it(`${formula} gives ${JSON.stringify(result)} for ${JSON.stringify(values)}`, () => {
      expect(resultOf(formula, values, more)).to.eql(result);
    });
  }
}

describe('A blank input', () => {
  describe('empties the result, whatever else the formula holds', () => {
    gives([
      ['IF(a > MIN(b, 250), "Fail", "OK")', { b: 200 }, ''],
      ['IF(a > DEFAULT(b, 250), "Fail", "OK")', {}, ''],
      ['IF(a > b, "Fail", "OK") & " at " & COUNT(c)', { b: 1 }, ' at 0'],
      ['IF(a = SUM(b, c), "Same", "Other")', { b: 1 }, ''],
      ['IF(EXISTS(b), IF(a, "Yes", "No"), "?")', { b: 1 }, ''],
      ['IFS(a > 5, "High", TRUE, "Low")', {}, ''],
      ['IFERROR(b / a, 0)', { b: 1 }, ''],
      ['IF(ISERROR(a), 1, 2)', {}, ''],
      ['IF(AND(b > 5, a > 5), "Both", "No")', { b: 1 }, ''],
      ['TIER(b, {0, a}, {1, 2})', { b: 5 }, ''],
      ['COUNTIF({b, c}, ">" & a)', { b: 1, c: 2 }, ''],
      ['COUNT(FILTER({b, c}, {b, c} > a))', { b: 1, c: 2 }, ''],
      ['IF(step > b, "Fail", "OK")', { b: 1 }, '', { step: 'a * 2' }],
    ]);
  });

  describe('is left out by a skipping operand', () => {
    gives([
      ['IF(a > MIN(b, 250), "Fail", "OK")', { a: 300 }, 'Fail'],
      ['SUM(a * b, c)', { b: 2, c: 5 }, 5],
      ['AVERAGE({a, b, c})', { b: 2, c: 4 }, 3],
      ['MEDIAN(a, b, c) & PRODUCT(a, b, c)', { b: 2, c: 4 }, '38'],
      ['SUMPRODUCT({a, b}, {10, 20})', { b: 2 }, 40],
      ['SUMIF({a, b, c}, ">1")', { b: 2, c: 1 }, 2],
      ['JOIN({a, b, c}, "/")', { a: 1, c: 3 }, '1/3'],
      ['SUM(step, b)', { b: 1 }, 1, { step: 'a * 2' }],
      ['c * (1 + SUM(a, b))', { c: 5 }, 5],
    ]);
  });

  describe('leaves nothing to tell where all that could be skipped is blank', () => {
    gives([
      ['IF(SUM(a, b) > c, "Fail", "OK")', { c: 5 }, ''],
      ['IF(SUM(a) + SUM(b) > c, "Fail", "OK")', { c: 5 }, ''],
      ['IF(COUNTIF({a, b}, ">250") > c, "Fail", "OK")', { c: 0 }, ''],
      ['IF(DEFAULT(a, b) = c, "Same", "Other")', { c: 5 }, ''],
      ['SUM({1, 2} * SUM(a, b), c)', { c: 5 }, 5],
      ['MAX(0, a - b)', { b: 250 }, ''],
      ['IF(MAX(0, a - b) > c, "Fail", "OK")', { b: 250, c: 1 }, ''],
      ['MIN(a * b, 500) * c', { b: 2, c: 1 }, ''],
      ['MIN(step, 500) * c', { c: 1 }, '', { step: 'a * 2' }],
      ['SUMPRODUCT({a, b}, {120, 85}) * c', { c: 1 }, ''],
      ['"Result: " & IF(a > b, "Fail", "OK")', { b: 250 }, ''],
    ]);
  });

  describe('can be asked about', () => {
    gives([
      ['DEFAULT(IF(a > b, "Fail", "OK"), "Fill in all")', { b: 1 }, 'Fill in all'],
      ['IF(ISBLANK(a), "?", a)', {}, '?'],
      ['IF(ISNUMBER(a), a, 0)', {}, 0],
      ['IF(t = "", "?", t)', { t: ' ' }, '?'],
      ['IF(a <> "", a, 7)', {}, 7],
      ['IF(EXISTS(a) && a > 5, "Big", "No")', {}, 'No'],
      ['IF(OR(a < 5, ISBLANK(a)), "OK", "Fail")', {}, 'OK'],
      ['IF(EXISTS(a) && b > 5, "Big", "No")', {}, ''],
      ['IF(ISBLANK(a) && a > 5, "Big", "No")', {}, ''],
      ['COUNT(SPLIT(t, ","))', {}, 0],
    ]);
  });

  it('empties a wiring in the same way', () => {
    const mapping = new Mapping({
      source: schemaOf({ limit: 1 }),
      sources: { inputs: schemaOf({ a: 1, b: 1 }) },
      target: schemaOf({ verdict: '', total: 0 }),
    });
    mapping.setFormula(['verdict'], 'IF(a > MIN(limit, 250), "Fail", "OK")');
    mapping.setFormula(['total'], 'SUM(a, b, limit)');
    const fields = { ...inputs, 'output:verdict': {}, 'output:total': {} };
    const settings = { svgwire: 'diagram', version: 1, fields, wiring: mapping.toJSON() };
    const outputsOf = (values) => calculate(settings, values, { data: { limit: 9 } }).outputs;
    expect([{ b: 1 }, { a: 10 }, { a: 1, b: 1000 }].map(outputsOf)).to.eql([
      { verdict: '', total: 10 },
      { verdict: 'Fail', total: 19 },
      { verdict: 'OK', total: '' },
    ]);
  });

  describe('outside a skipping operand', () => {
    // The operands that docs/fields.md names. Every other, of every operator, is tried.
    const skipping = `sum product average median stdev stdevP min max concat sumProduct
      default count countNumbers exists isBlank isNull isNumber`.split(/\s+/);
    const skips = (type, port) =>
      skipping.includes(type) || (['join', 'sumIf', 'countIf'].includes(type) && port !== 1);
    const operators = listOperators().filter(({ inputs: ports }) => ports.length > 0);

    const samples = {
      number: ['a', '2', 'MIN(b, 3)', 'DEFAULT(b, 1)', 'SUM(a, b)', 'COUNT(b)'],
      text: ['t', '"f"', 't & b', '"0.0"', '"day"'],
      boolean: ['a > 1', 'EXISTS(b)', 'ISBLANK(b)', 'FALSE'],
      date: ['"2026-01-31"', 'TODAY()'],
      table: ['{0: 1, 9: 2}'],
    };
    const filler = (type) => fc.constantFrom(...(samples[type] ?? Object.values(samples).flat()));

    /** A call with a hole in it, at a port that does not skip. */
    const holed = (types) =>
      fc.tuple(fc.constantFrom(...types), fc.nat(3), fc.nat(5)).chain(([type, count, pick]) => {
        const ports = inputPorts(catalogue.get(type), count).filter(
          ({ optional }, at) => at < count || !optional,
        );
        const open = [...ports.keys()].filter((port) => !skips(type, port));
        if (open.length === 0) return fc.constant('□');
        const written = ports.map((port, at) =>
          at === open[pick % open.length] ? fc.constant('□') : filler(port.type),
        );
        return fc.tuple(...written).map((all) => `${type}(${all.join(', ')})`);
      });
    const verdicts = fc.constantFrom(
      '□',
      'IF(□ > MIN(a, b), "Fail", "OK")',
      'IF(□ = DEFAULT(b, 1), 1, 0)',
      'IFERROR(□, 0) + SUM(a, b)',
    );
    const around = (types) =>
      fc
        .tuple(verdicts, fc.array(holed(types), { minLength: 1, maxLength: 3 }))
        .map(([outer, inner]) =>
          [outer, ...inner, 'x'].reduce((text, each) => text.replace('□', () => each)),
        );
    const filled = { a: 3, t: 'ab' };
    const isAnswer = (result) => result !== '' && !/^error: /.test(result);
    const types = operators.map(({ type }) => type);

    it('never gives a verdict or a number that would change once it is filled', () => {
      let answered = 0;
      const holds = (formula, x) => {
        const [blank, given] = [resultOf(formula, filled), resultOf(formula, { ...filled, x })];
        if (isAnswer(given)) answered++;
        if (isAnswer(blank)) expect(given, formula).to.eql(blank);
      };
      fc.assert(
        fc.property(around(types), fc.integer({ min: -2, max: 5 }), holds),
        fuzzOptions(2000),
      );
      expect(answered).to.be.above(fuzzOptions(2000).numRuns / 5);
    });

    it('never gives one at all, where each operator needs all its inputs', () => {
      const eager = types.filter((type) => !catalogue.get(type).build);
      const holds = (formula) => {
        fc.pre(!formula.startsWith('IFERROR'));
        expect(resultOf(formula, filled), formula).not.to.satisfy(isAnswer);
      };
      fc.assert(fc.property(around(eager), holds), fuzzOptions(1000));
    });
  });
});

describe('An input that is invalid, or an output that failed,', () => {
  describe('is never skipped, however far it is from the total', () => {
    gives([
      ['SUM(a, b)', { a: 1000, b: 1 }, ''],
      ['SUM(step, b)', { a: 1000, b: 1 }, '', { step: 'a * 2' }],
      ['DEFAULT(step, 0)', { a: 'many' }, '', { step: 'a * 2' }],
      ['SUM(next, b)', { a: 0, b: 1 }, '', { ratio: 'b / a', next: 'ratio + 1' }],
      ['SUM(after, b)', { b: 1 }, '', { p: 'q', q: 'p', after: 'p' }],
      ['IFERROR(a, 0)', { a: 1000 }, ''],
      ['IFERROR(typo, 0)', {}, '', { typo: 'nosuch' }],
    ]);
  });

  describe('can be answered for', () => {
    gives([
      ['IFERROR(next, "none")', { a: 0, b: 1 }, 'none', { ratio: 'b / a', next: 'ratio + 1' }],
      ['IF(a = 0, 0, ratio)', { a: 0, b: 1 }, 0, { ratio: 'b / a' }],
    ]);
  });
});

describe('A key that a table lacks', () => {
  gives([
    ['IF(a > LOOKUPTABLE(t, {"C16": 16}), "Fail", "OK")', { a: 99, t: 'C99' }, ''],
    ['IF(MAX(a / LOOKUPTABLE(t, {"C16": 16}), 0) > 1, "Fail", "OK")', { a: 99, t: 'C99' }, ''],
    ['IF(SWITCH(t, "C16", 16) = a, "Same", "Other")', { a: 99, t: 'C99' }, ''],
    ['IF(LOOKUPTABLE(t, {"DE": TRUE}), "Home", "Abroad")', { t: 'FR' }, 'Abroad'],
    ['IFERROR(LOOKUP(t, {"DE"}, {49}), "?") & DEFAULT(SWITCH(t, "DE", 1), "!")', { t: 'FR' }, '?!'],
    ['"Price" & SWITCH(t, "DE", " with VAT")', { t: 'FR' }, 'Price'],
    ['IF(EXTRACT(t, "^A") = "A", "Yes", "No")', { t: 'B' }, 'No'],
    ['TIER(a, {10: 1})', { a: 5 }, 'error: 5 is below the table, which starts at 10.'],
    ['INTERPOLATE(a, {0: 1, 4: 2})', { a: 5 }, 'error: 5 is above the table, which ends at 4.'],
  ]);
});
