import { expect } from 'chai';
import { Mapping, transform } from '../../lib/entries/engine';
import { errorOf, mappingOf, mappingWith, run, schemaOf } from '../support/mapping.js';

const compact = (mapping, text) =>
  transform(mapping, text, { indent: 0 })
    .replace(/<\?.*?\?>/, '')
    .trim();
const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
const sequence = (body) => `<xs:complexType><xs:sequence>${body}</xs:sequence></xs:complexType>`;

describe('faults known from other mappers', () => {
  it('a changed schema keeps what fits, flags the rest, and can be undone', () => {
    const mapping = mappingWith({ a: 1, b: 2 }, { x: 0, y: 0 }, { x: 'a', y: 'b' });
    const before = mapping.toJSON();
    mapping.setSchema(mapping.source, schemaOf({ a: 1, c: 2 }));
    expect(mapping.connectors.pluck('broken')).to.eql([false, true]);
    expect(mapping.problems().map(({ code, at }) => [code, at.path])).to.eql([
      ['broken-connector', ['b']],
    ]);
    expect(Mapping.fromJSON(mapping.toJSON()).connectors.pluck('broken')).to.eql([false, true]);
    expect(errorOf(() => run(mapping, {})).code).to.equal('broken-connector');

    mapping.repoint(mapping.connectors.at(1), { from: ['c'] });
    expect(run(mapping, { a: 1, c: 3 })).to.eql({ x: 1, y: 3 });
    mapping.undo();
    mapping.undo();
    expect(mapping.toJSON()).to.eql(before);
    expect(mapping.connectors.pluck('broken')).to.eql([false, false]);
  });

  it('save, load and save give one file, with collapsed trees and chained ifs in a loop', () => {
    const formulas = { 'ys.v': 'IF(xs.n > 2, "big", IF(xs.n > 1, "mid", IF(xs.n > 0, "small")))' };
    const mapping = mappingWith({ xs: [{ n: 1 }] }, { ys: [{ v: '' }] }, formulas);
    mapping.source.set({ collapsed: [['xs']] });
    const text = JSON.stringify(mapping);
    expect(JSON.stringify(Mapping.fromJSON(text))).to.equal(text);
    expect(text).to.contain('"collapsed":[["xs"]]');
  });

  it('auto-map and a formula finish on an XSD of 7 levels with 15 references each', () => {
    const levels = Array.from({ length: 7 }, (_, level) => {
      const type = level < 6 ? `T${level + 1}` : 'xs:string';
      const elements = Array.from(
        { length: 15 },
        (_, n) => `<xs:element name="e${n}" type="${type}"/>`,
      );
      return `<xs:complexType name="T${level}"><xs:sequence><xs:element name="id" type="xs:int"/>${elements.join('')}</xs:sequence></xs:complexType>`;
    });
    const schema = xsd(`<xs:element name="r" type="T0"/>${levels.join('')}`);
    const mapping = mappingOf(schema, schema);
    const made = mapping.autoMap();
    expect(made).to.have.length.above(15);
    for (const { from, to } of made) expect(from.path).to.eql(to.path);
    expect(errorOf(() => mapping.setFormula(['r', 'id'], 'idd')).message).to.contain('"id"');
    expect(mapping.toAdjacency().variables).to.have.length.below(20_000);
  });

  it('a schema whose items are itself opens a level at a time', () => {
    const tree = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: { n: { type: 'number' }, kids: { type: 'array', items: { $ref: '#' } } },
    };
    const mapping = mappingWith(tree, tree, { 'kids.kids.n': 'kids.kids.n' });
    expect(mapping.source.find(['kids', 'kids', 'kids']).children.pluck('name')).to.eql([
      'n',
      'kids',
    ]);
    const data = { kids: [{ kids: [{ n: 1 }] }] };
    expect(run(mapping, data)).to.eql(data);
  });

  it('a value and a code make an element with an attribute', () => {
    const mapping = mappingOf({ c: 'EUR', v: 5 }, '<Amt Ccy="USD">1</Amt>');
    mapping.connect(['c'], ['Amt', '@Ccy']);
    mapping.connect(['v'], ['Amt']);
    expect(compact(mapping, '{"c":"EUR","v":5}')).to.equal('<Amt Ccy="EUR">5</Amt>');
  });

  it('an element with an attribute is its text in a formula', () => {
    const xml = '<r><Amt Ccy="EUR">5</Amt></r>';
    const mapping = mappingWith(xml, { v: '' }, { v: 'Amt * 2 & Amt.@Ccy' });
    expect(compact(mapping, xml)).to.equal('{"v":"10EUR"}');
  });

  it('a sequence is written in schema order, whatever was wired first', () => {
    const target = xsd(
      `<xs:element name="r">${sequence('<xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int"/>')}</xs:element>`,
    );
    const mapping = mappingWith({ x: 1 }, target, { 'r.b': 'x', 'r.a': 'x + 1' });
    expect(compact(mapping, '{"x":1}')).to.equal('<r><a>2</a><b>1</b></r>');
  });

  it('an element that may repeat is a list, though of one', () => {
    const mapping = mappingWith(
      '<ds><d><id>1</id></d><d><id>2</id></d></ds>',
      { ids: [0] },
      { ids: 'ds.d.id' },
    );
    expect(compact(mapping, '<ds><d><id>1</id></d></ds>')).to.equal('{"ids":[1]}');
    expect(compact(mapping, '<ds/>')).to.equal('{"ids":[]}');
  });

  it('a path through null or nothing is left out, and a null is copied', () => {
    const mapping = mappingWith({ loc: { city: '' } }, { city: '' }, { city: 'loc.city' });
    const outputs = ['{"loc":null}', '{}', '{"loc":{"city":null}}'].map((text) =>
      compact(mapping, text),
    );
    expect(outputs).to.eql(['{}', '{}', '{"city":null}']);
  });

  it('an empty list has no blank item', () => {
    expect(compact(mappingWith({ xs: [1] }, { ys: [1] }, { ys: 'xs' }), '{"xs":[]}')).to.equal(
      '{"ys":[]}',
    );
  });

  it('dots, slashes and the empty name make distinct leaves', () => {
    const text = '{"a.b":1,"a":{"b":2},"a/b":3,"":4}';
    const mapping = mappingWith(text, { v: '' }, { v: '[a.b] & a.b & [a/b] & []' });
    expect(compact(mapping, text)).to.equal('{"v":"1234"}');
    const twin = mappingOf(text, text);
    twin.autoMap();
    expect(compact(twin, text)).to.equal(text);
  });

  it('two fields make two items of one list', () => {
    const mapping = mappingOf({ a: 1, b: 2 }, { l: [{ v: 0 }] });
    mapping.connect(['a'], ['l', 'v']);
    mapping.connect(['b'], [...mapping.addEntry(['l']), 'v']);
    expect(compact(mapping, '{"a":1,"b":2}')).to.equal('{"l":[{"v":1},{"v":2}]}');
  });
});
