import { expect } from 'chai';
import { parseFormula } from '../../../lib/engine/formula/formula';
import { fullCatalogue } from '../../../lib/engine/operators/full-catalogue';
import { listOperators } from '../../../lib/engine/operators/reference';
import { Mapping, compile, readSchema, transform, use } from '../../../lib/entries/engine';
import { errorOf, schemaOf } from '../../support/mapping.js';

const vat = {
  inputs: 'amount:number rate:number?',
  output: 'number',
  run: (amount, rate = 20) => (amount * rate) / 100,
  help: 'The tax on an amount.',
  example: 'VAT(net)',
};
const tax = { name: 'tax', operators: { vat } };

const catalogueWith = (operators) => fullCatalogue([{ name: 'mine', operators }]);
const valueOf = (text, operators, values = {}) =>
  parseFormula(text, catalogueWith(operators)).evaluate((name) => values[name]);

function taxMapping(formula, features = [tax]) {
  const mapping = new Mapping({
    source: schemaOf({ net: 1.5 }),
    target: schemaOf({ tax: 1.5 }),
    features,
  });
  mapping.setFormula(['tax'], formula);
  return mapping;
}

describe("a feature's operator", () => {
  it('is called in a formula, in any case, and needs its inputs', () => {
    expect(valueOf('VAT(net) + vat(100, 7)', { vat }, { net: '50' })).to.equal(17);
    expect(errorOf(() => valueOf('VAT()', { vat })).message).to.include(
      'Write VAT(amount, [rate])',
    );
    expect(errorOf(() => valueOf('VTA(1)', { vat })).message).to.include('Did you mean "VAT"?');
  });

  it('gets plain values of the types that it names', () => {
    const all = { inputs: 'n:number t:text b:boolean d:date ...rest', run: (...given) => given };
    const given = valueOf('ALL("1.50", 7, "yes", "4 March 2026", 1.10, 9007199254740993)', { all });
    expect(given).to.eql([1.5, '7', true, '2026-03-04', 1.1, 9007199254740993n]);
  });

  it('may give a date as a Date or as text, or give nothing', () => {
    const giving = (result) => ({ due: { inputs: '', output: 'date', run: () => result } });
    expect(valueOf('DUE()', giving(new Date(0)))).to.equal('1970-01-01T00:00:00.000Z');
    expect(valueOf('DUE() + 1', giving('2026-02-28'))).to.equal('2026-03-01');
    expect(valueOf('DEFAULT(DUE(), "none")', giving(undefined))).to.equal('none');
  });

  it('is not run on a missing, null or empty input', () => {
    const never = { inputs: 'n:number', run: () => expect.fail('It ran.') };
    const results = [undefined, null, ''].map((n) => valueOf('NEVER(n)', { never }, { n }));
    expect(results).to.eql([undefined, null, undefined]);
  });

  it('is named when it throws, which IFERROR can catch', () => {
    const risky = { inputs: '', run: () => JSON.parse('{') };
    const error = errorOf(() => valueOf('RISKY()', { risky }));
    expect(error.code).to.equal('function-failed');
    expect(error.message).to.match(/^The operator RISKY failed: /);
    expect(error.cause).to.be.instanceOf(SyntaxError);
    expect(valueOf('IFERROR(RISKY(), 5)', { risky })).to.equal(5);
  });

  for (const [output, result] of [
    ['number', '5'],
    ['number', NaN],
    ['text', 5],
    ['boolean', 1],
    ['date', '2026-02-30'],
    ['date', new Date(NaN)],
    ['any', Infinity],
    ['any', Promise.resolve(1)],
  ]) {
    it(`is named when it gives ${String(result)} as ${output}, which IFERROR cannot hide`, () => {
      const odd = { inputs: '', output, run: () => result };
      const error = errorOf(() => valueOf('IFERROR(ODD(), 0)', { odd }));
      expect(error.code).to.equal('bad-feature');
      expect(error.message).to.match(/^The operator ODD /);
    });
  }

  for (const [operators, cause] of [
    [{ 'net price': vat }, 'needs a name that a formula can call'],
    [{ true: vat }, 'needs a name that a formula can call'],
    [{ vat, V_A_T: vat }, 'has the name of another'],
    [{ vat: vat.run }, 'needs a function as its “run”'],
    [{ vat: null }, 'needs a function as its “run”'],
    [{ vat: { ...vat, output: 'money' } }, 'has an output that is none of number, text'],
    [{ vat: { ...vat, help: 5 } }, 'needs its help and its example as text'],
    [{ vat: { ...vat, inputs: ['a'] } }, 'needs its inputs as text'],
    [{ vat: { ...vat, inputs: 'a, b' } }, '“a,”, which is not written as name:type'],
    [{ vat: { ...vat, inputs: 'a:string' } }, '“a:string”, whose type is none of'],
    [{ vat: { ...vat, inputs: '...a b' } }, 'only the last can repeat'],
    [{ vat: { ...vat, inputs: 'a? b' } }, '“b” after an optional one'],
    [{ vat: { ...vat, inputs: 'a1 ...a' } }, 'whose name is taken'],
    [[vat], 'must be an object that holds them by name'],
  ]) {
    it(`is refused with "${cause}"`, () => {
      const { code, message } = errorOf(() => catalogueWith(operators));
      expect(code).to.equal('bad-feature');
      expect(message).to.include(cause).and.include('of the feature “mine”');
    });
  }

  it('is listed with its help, under the name of its feature', () => {
    const listed = listOperators(fullCatalogue([tax])).pop();
    expect(listed).to.include({ type: 'tax:vat', label: 'Vat', family: 'tax', help: vat.help });
  });

  it('is drawn, printed, copied and run in a mapping', () => {
    const mapping = taxMapping('VAT(net, 10)');
    const box = mapping.operators.get('vat1');
    expect(mapping.features).to.eql([tax]);
    expect(box.inputs().map((anchor) => anchor.get('name'))).to.eql(['amount', 'rate']);
    expect(mapping.formulaOf(['tax'])).to.equal('VAT(net, 10)');
    expect(mapping.problems()).to.eql([]);
    expect(mapping.paste(mapping.copy([box]))[0].get('type')).to.equal('tax:vat');
    expect(mapping.addOperator('vat').get('type')).to.equal('tax:vat');
    expect(compile(mapping)({ net: 50 })).to.eql({ tax: 5 });
    expect(JSON.parse(transform(mapping, '{"net": 50}'))).to.eql({ tax: 5 });
  });

  it('is saved with its feature, which is named if it is absent', () => {
    const saved = JSON.stringify(taxMapping('VAT(net)'));
    expect(compile(saved, { features: [tax] })({ net: 50 })).to.eql({ tax: 10 });
    expect(JSON.stringify(Mapping.fromJSON(saved, { features: [tax] }))).to.equal(saved);
    for (const open of [
      compile,
      (text) => transform(text, '{}'),
      (text) => Mapping.fromJSON(text),
    ]) {
      const { code, message } = errorOf(() => open(saved));
      expect(code).to.equal('missing-feature');
      expect(message).to.include('The operator VAT needs the feature “tax”');
    }
    const { message } = errorOf(() => compile(saved, { features: [{ name: 'tax' }] }));
    expect(message).to.include('VAT is not in the feature “tax”');
  });

  it('outranks a built-in name in a formula, but changes neither a sign nor a saved mapping', () => {
    const seven = { inputs: '...any', run: () => 7 };
    const features = [{ name: 'mine', operators: { round: seven, add: seven, replace: seven } }];
    const run = (mapping) => compile(mapping.toJSON(), { features })({ net: 1.4 }).tax;
    expect(run(taxMapping('ROUND(net) + 1', features))).to.equal(8);
    expect(run(taxMapping('REPLACE(1, 1, 1, 1)', features))).to.equal(7);
    expect(run(taxMapping('ROUND(net) + 1', []))).to.equal(2);
  });

  it('comes from use() as well', () => {
    use({ name: 'used', operators: { usedVat: vat } });
    try {
      expect(compile(taxMapping('USED_VAT(net)', []).toJSON())({ net: 50 })).to.eql({ tax: 10 });
    } finally {
      use({ name: 'used' });
    }
  });

  it("works beside a feature's format, which a Mapping brings along to transform", () => {
    const pair = { read: (text) => ({ net: Number(text) }), write: (data) => `tax=${data.tax}` };
    const features = [{ ...tax, formats: { pair } }];
    const source = readSchema('1.5', { format: 'pair', features });
    const target = readSchema('1.5', {
      format: 'pair',
      features: [{ name: 'tax', formats: { pair: { read: () => ({ tax: 1.5 }) } } }],
    });
    const mapping = new Mapping({ source, target, features });
    mapping.setFormula(['tax'], 'VAT(net)');
    expect(transform(mapping, '50')).to.equal('tax=10');
  });
});
