import { expect } from 'chai';
import { leafFault } from '../../../../lib/formats/xml/simple/leaf';
import { isSimpleType } from '../../../../lib/formats/xml/simple/saved';
import { builtInType, restrict, unionType } from '../../../../lib/formats/xsd/simple-types';
import { definitionsOf, narrowed, typeOf, union } from './support.js';

describe('the leaf type of a simple type', () => {
  it('has no `xsd` for a plain string', () => {
    expect(typeOf('anyType')).to.eql({ kind: 'any' });
    expect(typeOf(union())).to.eql({ kind: 'string' });
    const type = typeOf(narrowed('string', { minLength: 1, maxLength: 35, enumeration: 'a' }));
    expect(type).to.eql({ kind: 'string', min: 1, max: 35, enum: ['a'] });
  });

  it('shows the bounds of a number or of its characters, where they are exact', () => {
    for (const [model, kind, min, max] of [
      ['unsignedByte', 'integer', 0, 255],
      ['long', 'integer'],
      ['unsignedLong', 'integer', 0],
      [narrowed('short', { minExclusive: 0 }), 'integer', 1, 32767],
      [narrowed('decimal', { minExclusive: 0, maxInclusive: '9.5' }), 'number', undefined, 9.5],
      [narrowed('double', { maxInclusive: 'INF' }), 'number'],
      [narrowed('token', { length: 2 }), 'string', 2, 2],
      [narrowed('hexBinary', { length: 2 }), 'string'],
      [narrowed('gYear', { minInclusive: 2000 }), 'string'],
    ]) {
      const type = typeOf(model);
      expect([type.kind, type.min, type.max]).to.eql([kind, min, max]);
    }
  });

  it('reports a facet that it cannot hold, and lets the text pass', () => {
    for (const [base, facets, text, reported] of [
      ['string', { pattern: ['a', '\\p{IsOgham}'] }, 'b', 'pattern a|\\p{IsOgham}'],
      ['string', { pattern: ['(a', 'b)'] }, 'c', 'pattern (a|b)'],
      ['string', { minInclusive: 'b' }, 'a', 'minInclusive'],
      ['int', { length: 1 }, '10', 'length'],
      ['int', { maxInclusive: 'few' }, '10', 'maxInclusive'],
      ['double', { totalDigits: 1 }, '10', 'totalDigits'],
      ['decimal', { maxScale: 1 }, '0.25', 'maxScale'],
      ['anyType', { pattern: 'a' }, 'b', 'pattern a'],
      ['QName', { enumeration: 'a:b' }, 'c:b', 'enumeration of namespaces'],
    ]) {
      const heard = [];
      const type = typeOf(narrowed(base, facets), (what) => heard.push(what));
      expect([heard, leafFault(text, type)]).to.eql([[reported], undefined]);
    }
  });

  it('reports an assertion, and passes over the children that are not facets', () => {
    const heard = [];
    const children = definitionsOf('<xs:assertion test="$value"/><xs:attribute name="a"/>');
    restrict(builtInType('int'), children, (what) => heard.push(what));
    expect(heard).to.eql(['assertion']);
  });

  it('does not grow with unions of unions, or else is refused', () => {
    const doubled = (step) => Array.from({ length: 40 }).reduce(step, typeOf('int'));
    expect(doubled((type) => unionType([type, type]))).to.eql(typeOf(union('int')));
    const apart = (type) =>
      unionType([
        { ...type, enum: ['1'] },
        { ...type, enum: ['2'] },
      ]);
    expect(() => doubled(apart)).to.throw(/types in one list or union is over the limit/);
  });
});

describe('isSimpleType', () => {
  it('refuses a damaged type', () => {
    const damaged = [
      null,
      [],
      {},
      { base: 'constructor' },
      { base: 'int', minInclusive: 1 },
      { base: 'date', minInclusive: 'soon' },
      { base: 'int', minLength: 1 },
      { base: 'hexBinary', minLength: '1' },
      { base: 'decimal', totalDigits: -1 },
      { base: 'token', whiteSpace: 'toString' },
      { base: 'token', patterns: 'a' },
      { base: 'token', patterns: ['('] },
      { base: 'token', members: [] },
      { base: 'list' },
      { base: 'list', item: { kind: 'object' } },
      { base: 'list', item: { kind: 'string', enum: 'a' } },
      { base: 'list', item: { kind: 'string', xsd: null } },
      { base: 'union', members: [null] },
      { base: 'union', members: [{ kind: 'string', max: '1' }] },
    ];
    expect(damaged.filter(isSimpleType)).to.eql([]);
  });

  it('refuses a type that is endlessly deep or wide', () => {
    const nested = (length, wrap) => Array.from({ length }).reduce(wrap, { base: 'int' });
    const listOf = (xsd) => ({ base: 'list', item: { kind: 'string', xsd } });
    const pairOf = (xsd) => ({ base: 'union', members: Array(2).fill({ kind: 'string', xsd }) });
    expect([nested(3, listOf), nested(3, pairOf)].map(isSimpleType)).to.eql([true, true]);
    expect([nested(100_000, listOf), nested(60, pairOf)].map(isSimpleType)).to.eql([false, false]);
  });
});
