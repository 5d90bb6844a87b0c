import { expect } from 'chai';
import { Mapping, compile, transform } from '../../../lib/entries/engine';
import { trace } from '../../../lib/engine/trace';
import { errorOf, mappingOf, mappingWith, path, run } from '../../support/mapping.js';

const order = {
  rate: 19,
  lines: [
    { sku: 'pen', net: 10 },
    { sku: 'ink', net: 2.5 },
  ],
};
const bill = { total: 1.5, items: [{ sku: 'x', gross: 1.5 }] };
const gross = { name: 'gross', inputs: ['net', 'rate'], formula: 'net * (1 + rate%)' };

function withGross(formulas = { 'items.gross': 'GROSS(net, rate)', total: 'GROSS(100, 7)' }) {
  const mapping = mappingOf(order, bill);
  mapping.defineFormula(gross);
  for (const [to, text] of Object.entries(formulas)) mapping.setFormula(path(to), text);
  return mapping;
}
const expected = { total: 107, items: [{ gross: 11.9 }, { gross: 2.975 }] };

describe('named formulas', () => {
  it('run from the saved file, and are printed by their name', () => {
    const mapping = withGross();
    expect(run(mapping, order)).to.deep.equal(expected);
    expect(mapping.formulaOf(['items', 'gross'])).to.equal('GROSS(lines.net, rate)');
    expect(JSON.stringify(Mapping.fromJSON(JSON.stringify(mapping)))).to.equal(
      JSON.stringify(mapping),
    );
  });

  it('make the file one of version 2 only while there are any', () => {
    const mapping = withGross({});
    expect(mapping.toJSON().version).to.equal(2);
    mapping.removeFormula('GROSS');
    expect(mapping.toJSON()).to.deep.equal(mappingOf(order, bill).toJSON());
    expect(mapping.toJSON().version).to.equal(1);
    const later = { ...mapping.toJSON(), version: 3 };
    expect(errorOf(() => compile(later)).code).to.equal('newer-version');
  });

  const xml =
    '<o><l><p cur="EUR">5</p><n>a b</n></l><l><p cur="EUR">7</p><n>c d</n></l><l><p cur="EUR"/><n>e f</n></l></o>';
  const csv = 'p,n\n"1,234.5",a b\n2,c d\n';
  for (const [input, body, argument, to] of [
    [xml, 'x', 'n', 'items.sku'],
    [xml, 'SUM(x) + 1', 'p', 'total'],
    [xml, 'COUNT(x)', 'l', 'total'],
    [xml, 'COUNT(x)', 'p', 'total'],
    [xml, 'SPLIT(x, " ")#2', 'n', 'items.sku'],
    [xml, 'UPPER(FILTER(x, x <> "a b"))', 'n', 'items.sku'],
    [xml, 'IFERROR(1 / (x - 5), 0)', 'p', 'items.gross'],
    [csv, 'x * 2', 'p', 'items.gross'],
    [csv, 'x / SUM(ALL(x))', 'p', 'items.gross'],
  ]) {
    it(`give what ${body} gives when it is written out with ${argument}`, () => {
      const plain = mappingWith(input, bill, { [to]: body.replace(/\bx\b/g, argument) });
      const named = mappingOf(input, bill);
      named.defineFormula({ name: 'inner', inputs: ['x'], formula: body });
      named.defineFormula({ name: 'outer', inputs: ['y'], formula: 'INNER(y)' });
      named.setFormula(path(to), `OUTER(${argument})`);
      expect(transform(named, input)).to.equal(transform(plain, input));
    });
  }

  it('take an element with attributes as its text where they need a value', () => {
    const mapping = mappingOf(xml, bill);
    mapping.defineFormula({ name: 'priced', inputs: ['l', 'p'], formula: 'FILTER(l, p = 7)' });
    mapping.setFormula(['items'], 'PRICED(l, p)');
    mapping.setFormula(['items', 'sku'], 'n');
    expect(JSON.parse(transform(mapping, xml))).to.deep.equal({ items: [{ sku: 'c d' }] });
  });

  it('show their result at their output, and no step inside them', () => {
    const mapping = withGross({ total: 'GROSS(100, 7)' });
    const { valuesAt } = trace(mapping.snapshot(), order);
    expect(valuesAt({ operator: 'gross1', port: 0 }).map(Number)).to.deep.equal([107]);
  });

  it('tell of an input that is not wired, at their box', () => {
    const mapping = withGross({});
    mapping.connect(mapping.addOperator('Gross', { settings: { net: 1 } }), ['total']);
    const [{ message, at }] = mapping.problems();
    expect(message).to.include('GROSS has no "rate"');
    expect(at.operator).to.equal('gross1');
  });

  it('take their uses along to a new name and new inputs, as one step', () => {
    const mapping = withGross();
    mapping.defineFormula({ name: 'reduced', inputs: ['a'], formula: 'GROSS(a, 7)' });
    mapping.setFormula(['total'], 'REDUCED(100)');
    const before = mapping.toJSON();
    const taxed = { name: 'taxed', inputs: ['rate', 'net'], formula: gross.formula };
    mapping.defineFormula(taxed, { replaces: 'gross' });
    expect(mapping.formulaOf(['items', 'gross'])).to.equal('TAXED(rate, lines.net)');
    expect(mapping.formulas[1].formula).to.equal('TAXED(7, a)');
    expect(run(mapping, order)).to.deep.equal(expected);
    const after = mapping.toJSON();
    mapping.undo();
    expect(mapping.toJSON()).to.deep.equal(before);
    mapping.redo();
    expect(mapping.toJSON()).to.deep.equal(after);
  });

  it('keep what is wired or typed into a renamed input, and drop that of a removed one', () => {
    const mapping = withGross({ total: 'GROSS(100, rate + 1)' });
    mapping.defineFormula({ name: 'gross', inputs: ['amount'], formula: 'amount * 2' });
    expect(mapping.formulaOf(['total'])).to.equal('GROSS(100)');
    expect(mapping.toJSON().operators).to.have.length(1);
  });

  it('refuse a circle by name, and change nothing', () => {
    const mapping = withGross();
    mapping.defineFormula({ name: 'reduced', inputs: ['a'], formula: 'GROSS(a, 7)' });
    const before = mapping.toJSON();
    const error = errorOf(() => mapping.defineFormula({ ...gross, formula: 'REDUCED(net)' }));
    expect(error.code).to.equal('cycle');
    expect(error.message).to.include('GROSS → REDUCED → GROSS');
    expect(mapping.toJSON()).to.deep.equal(before);
    const edited = JSON.stringify(before).replace(gross.formula, 'GROSS(1, 2)');
    expect(errorOf(() => compile(edited)).message).to.include('GROSS → GROSS');
  });

  it('name the cause of any other refusal', () => {
    const mapping = withGross();
    const define = (changes) => errorOf(() => mapping.defineFormula({ ...gross, ...changes }));
    expect(define({ name: 'sum' }).message).to.include('already a function SUM');
    expect(define({ name: 'net price' }).code).to.equal('bad-name');
    expect(define({ inputs: ['net', 'NET'] }).code).to.equal('bad-name');
    expect(define({ inputs: 'net' }).code).to.equal('bad-option');
    expect(define({ formula: 'net * rat' }).message).to.include('Did you mean "rate"?');
    expect(define({ formula: 'net * rat' }).place.position).to.equal(6);
    expect(errorOf(() => mapping.removeFormula('gross')).message).to.include('items.gross, total');
  });

  it('refuse to grow without bound when they are written out', () => {
    const mapping = mappingOf(order, bill);
    mapping.defineFormula({ name: 'f0', inputs: ['x'], formula: 'x + x' });
    for (let at = 1; at < 8; at++) {
      const formula = `F${at - 1}(F${at - 1}(x))`;
      mapping.defineFormula({ name: `f${at}`, inputs: ['x'], formula });
    }
    mapping.setFormula(['total'], 'F7(rate)');
    expect(errorOf(() => run(mapping, order)).code).to.equal('too-complex');
  });

  it('keep their meaning whichever features the mapping is opened with', () => {
    const feature = (name, operator, result) => ({
      name,
      operators: { [operator]: { inputs: 'x', run: () => result } },
    });
    const [tax, rival] = [feature('tax', 'levy', 3), feature('rival', 'abs', 100)];
    const mapping = Mapping.fromJSON(mappingOf(order, bill), { features: [tax] });
    mapping.defineFormula({ name: 'due', inputs: ['x'], formula: 'LEVY(x) + ABS(x)' });
    mapping.setFormula(['total'], 'DUE(-2)');
    expect(run(mapping, order, { features: [tax, rival] })).to.deep.equal({ total: 5 });
    expect(errorOf(() => run(mapping, order)).code).to.equal('missing-feature');
  });
});

describe('notes and the table for review', () => {
  it('keeps a note on a node of either side, and undoes it', () => {
    const mapping = mappingOf(order, bill);
    const rate = { operator: 'source', path: ['rate'] };
    mapping.setNote(['total'], 'Ask finance');
    mapping.setNote(rate, 'Percent');
    const opened = Mapping.fromJSON(JSON.stringify(mapping));
    expect([opened.noteOf(['total']), opened.noteOf(rate)]).to.eql(['Ask finance', 'Percent']);
    mapping.undo();
    mapping.setNote(['total'], '');
    expect(mapping.toJSON()).to.deep.equal(mappingOf(order, bill).toJSON());
    expect(errorOf(() => mapping.setNote(['totl'], 'x')).message).to.include('"total"');
  });

  it('lists the target in its order, then the notes of the source and the named formulas', () => {
    const mapping = withGross({ 'items.gross': 'GROSS(net, rate)', 'items.sku': 'sku' });
    mapping.setNote(['total'], 'Ask finance');
    mapping.setNote({ operator: 'source', path: ['rate'] }, 'Percent');
    expect(mapping.toTable().map(Object.values)).to.deep.equal([
      ['', 'Not mapped', 'total', 'Ask finance'],
      ['lines', 'For each of lines', 'items', ''],
      ['lines.sku', 'Copy', 'items.sku', ''],
      ['lines.net, rate', 'GROSS(lines.net, rate)', 'items.gross', ''],
      ['rate', '', '', 'Percent'],
      ['', 'GROSS(net, rate) = net * (1 + rate%)', '', ''],
    ]);
  });
});
