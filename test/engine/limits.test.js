import { expect } from 'chai';
import { Mapping, compile } from '../../lib/entries/engine';
import { errorOf, mapData, mappingOf, mappingWith } from '../support/mapping.js';

const codeOf = (formula, data = { a: 1 }) =>
  errorOf(() => mapData(data, { v: null }, { v: formula })).code;

/** A saved mapping of `length` additions, each fed twice by the one before, or by `first`. */
function chain(length, first = { operator: 'source', path: ['a'] }) {
  const saved = mappingOf({ a: 1 }, { v: 0 }).toJSON();
  let from = first;
  for (let n = 0; n < length; n++) {
    const operator = `add${n}`;
    saved.operators.push({ id: operator, type: 'add' });
    for (const port of [0, 1]) saved.connectors.push({ from, to: { operator, port } });
    from = { operator, port: 0 };
  }
  saved.connectors.push({ from, to: { operator: 'target', path: ['v'] } });
  return saved;
}

describe('past a limit, the answer is an error:', () => {
  it('a formula that is too long or too deep', () => {
    for (const formula of [
      `"${'x'.repeat(20_000)}"`,
      `${'('.repeat(5000)}1`,
      `${'-'.repeat(5000)}a`,
      `a${'+a'.repeat(5000)}`,
    ]) {
      expect(codeOf(formula)).to.equal('bad-formula');
    }
    expect(mapData({ a: 1 }, { v: 0 }, { v: `a${'+a'.repeat(350)}` })).to.eql({ v: 351 });
  });

  it('operators that double the work, or run on too long', () => {
    expect(compile(chain(10))({ a: 1 })).to.eql({ v: 1024 });
    for (const length of [60, 5000]) {
      expect(errorOf(() => compile(chain(length))).code).to.equal('too-complex');
    }
  });

  it('a cycle in a saved file', () => {
    const saved = chain(2, { operator: 'add1', port: 0 });
    expect(errorOf(() => compile(saved)).code).to.equal('cycle');
    expect(Mapping.fromJSON(saved).problems()[0].code).to.equal('cycle');
  });

  it('text that grows without bound', () => {
    const thousand = 'PADSTART("", 1000, "x")';
    expect(codeOf('PADSTART("", 999999999)')).to.equal('text-too-long');
    expect(codeOf(`REPLACE(REPLACE(${thousand}, "x", ${thousand}), "x", ${thousand})`)).to.equal(
      'text-too-long',
    );
    expect(codeOf(`REGEXREPLACE(PADSTART("", 100000), " ", ${thousand})`)).to.equal('bad-regex');
  });

  it('numbers that grow without bound', () => {
    for (const formula of ['9 ^ 9 ^ 9', '1e308 * 10', 'EXP(1000)']) {
      expect(codeOf(formula)).to.equal('out-of-range');
    }
    expect(codeOf('ROUND(1, 1e9)')).to.equal('bad-value');
  });

  it('costly work repeated for each item of a made-up list', () => {
    for (const work of ['MOD(1e300, 7e-300)', '3 ^ 600', `a${'+a'.repeat(300)}`]) {
      expect(codeOf(`COUNT(EACH(SPLIT(PADSTART("", 500000), ""), ${work}))`)).to.equal(
        'too-much-work',
      );
    }
  });

  it('but not work that a large input explains', () => {
    const a = Array.from({ length: 1900 }, (_, n) => n);
    const ranks = 'SUM(EACH(a, COUNT(FILTER(ALL(a), ALL(a) = a))))';
    expect(mapData({ a }, { v: 0 }, { v: ranks })).to.eql({ v: 1900 });
  });

  it('but not long text that many list operators share', () => {
    const saved = chain(8, { operator: 'text', port: 0 });
    for (const operator of saved.operators) operator.type = 'split';
    saved.operators.push({ id: 'text', type: 'constant', settings: { value: 'x'.repeat(5e6) } });
    expect(Mapping.fromJSON(saved).problems()[0].code).to.equal('many-into-one');
  });

  it('data that holds itself', () => {
    const tree = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      properties: { next: { $ref: '#' } },
    };
    const mapping = mappingOf(tree, tree);
    mapping.connect(['next'], ['next']);
    const data = {};
    data.next = data;
    expect(errorOf(() => compile(mapping)(data)).message).to.contain('levels deep');
    const comparing = compile(mappingWith({ next: null }, { v: null }, { v: 'next = next' }));
    expect(errorOf(() => comparing(data)).message).to.contain('levels deep');
    const deep = JSON.parse(`${'['.repeat(200)}"a"${']'.repeat(200)}`);
    expect(comparing({ next: deep })).to.eql({ v: true });
  });
});
