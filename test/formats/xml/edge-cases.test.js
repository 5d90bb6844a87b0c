import { expect } from 'chai';
import { trace } from '../../../lib/engine/trace';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { readSchema } from '../../../lib/formats/read-schema';
import { convert, copier, mappingBetween } from '../../support/documents.js';
import { element, itXmllint, leaf, xmllint, xsd } from '../support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const many = 'minOccurs="0" maxOccurs="unbounded"';
const root = (content, attributes) => xsd(element('r', content, attributes));
const choice = (content) => `<xs:choice>${content}</xs:choice>`;
const amount = (attribute, more = 'nillable="true"') =>
  `<xs:element name="n" ${more}><xs:complexType><xs:simpleContent><xs:extension base="xs:int">${attribute}</xs:extension></xs:simpleContent></xs:complexType></xs:element>`;
const prose = (inner, attributes) =>
  xsd(
    `<xs:element name="r"><xs:complexType mixed="true"><xs:choice ${many}>${inner}</xs:choice></xs:complexType></xs:element>`,
    attributes,
  );

const write = (schema, r, options) =>
  writeDocument(readSchema(schema), { r }, { indent: 0, ...options })
    .replace(/^<\?xml .*?>/, '')
    .trim();
const toJson = (source, target, wire, input = source, options = {}) =>
  JSON.parse(convert(mappingBetween(source, target, wire), input, options).output);

describe('Reading XML', () => {
  it('takes the text inside child elements for that of an element with attributes', () => {
    const input = '<r><a k="1"><b>x</b></a></r>';
    for (const sample of ['<r><a>t</a></r>', '<r><a k="1">t</a></r>']) {
      expect(toJson(sample, '{"v":""}', { v: 'r.a' }, input)).to.eql({ v: 'x' });
    }
  });

  describe('list items in another namespace', () => {
    const schema = readSchema('<r xmlns="urn:1"><i>1</i><i>2</i></r>');
    const input = '<r xmlns="urn:1"><i>1</i>\n<i xmlns="urn:2">2</i><i>3</i></r>';
    const read = (options) => {
      const warnings = [];
      const onWarning = (message) => warnings.push(message);
      const { value } = readDocument(schema, input, { onWarning, ...options });
      return { items: value.r.i, warnings };
    };

    it('are read in their order with ignoreNamespaces', () => {
      expect(read({ ignoreNamespaces: true })).to.eql({ items: [1, 2, 3], warnings: [] });
    });

    it('are otherwise passed over with a warning', () => {
      const { items, warnings } = read({ mapped: [['r', 'i']] });
      expect(items).to.eql([1, 3]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('"{urn:2}i" on line 2').and.include('ignoreNamespaces');
    });
  });

  describe('a nil element with attributes', () => {
    const source = root(amount('<xs:attribute name="why"/>', `nillable="true" ${many}`));
    const input = `<r ${XSI}><n why="lost" xsi:nil="true"/><n>2</n></r>`;

    it('has those attributes, and is null itself', () => {
      const wire = { '': 'r.n', why: 'n.@why', n: 'n', or: 'DEFAULT(n, 0)' };
      const rows = toJson(source, '[{"why":"","n":1,"or":1}]', wire, input);
      expect(rows).to.eql([
        { why: 'lost', n: null, or: 0 },
        { n: 2, or: 2 },
      ]);
    });

    it('is null in a copy to JSON', () => {
      const copy = (mapping) => mapping.connect(['r'], []);
      expect(toJson(source, '{"n":[{"#text":1}]}', copy, input)).to.eql({
        n: [null, { '#text': 2 }],
      });
    });

    it('keeps them in a copy to another XSD', () => {
      const target = root(
        amount('<xs:attribute name="why" type="xs:token"/>', `nillable="true" ${many}`),
      );
      const mapping = mappingBetween(source, target, (each) => each.connect(['r'], ['r']));
      expect(convert(mapping, input).output).to.equal(input);
    });
  });

  it('shows the values of a field that only a late item of mixed content has', () => {
    const sample = '<r>a<b>1</b>c<b>2</b>d<i>late</i></r>';
    const mapping = copier(sample);
    const { valuesAt } = trace(mapping.snapshot(), readDocument(readSchema(sample), sample).value);
    expect(valuesAt({ operator: 'source', path: ['r', '#content', 'i'] })).to.eql(['late']);
  });
});

describe('Writing XML', () => {
  describe('attributes named by data', () => {
    const open = root('', '<xs:attribute name="k"/><xs:anyAttribute processContents="lax"/>');
    const named = (name, namespace = '') => ({ name, namespace, '#text': 'v' });
    const twice = {
      'each other': { '#anyAttribute': [named('a'), named('a')] },
      'each other in a namespace': { '#anyAttribute': [named('a', 'urn:x'), named('a', 'urn:x')] },
      'a declared one': { '@k': 'v', '#anyAttribute': [named('k')] },
    };
    for (const [what, r] of Object.entries(twice)) {
      it(`may not repeat ${what}, even with no validation`, () => {
        expect(() => write(open, r, { validate: false })).to.throw(/has the attribute ".+" twice/);
      });
    }

    it('may share a name across namespaces', () => {
      expect(write(open, { '#anyAttribute': [named('a'), named('a', 'urn:x')] })).to.equal(
        '<r xmlns:ns="urn:x" a="v" ns:a="v"/>',
      );
    });
  });

  it('refuses a nil element that lacks a required attribute', () => {
    const schema = root(amount('<xs:attribute name="k" use="required"/>'));
    for (const r of [{}, { n: null }, { n: { '#text': null } }]) {
      expect(() => write(schema, r)).to.throw('r/n/@k has no value');
    }
  });

  const omitEmpty = { omitEmpty: true };
  const valid = {
    'a nil element with its attribute': [
      root(amount('<xs:attribute name="k" use="required"/>')),
      { n: { '@k': 'x', '#text': null } },
      `<r ${XSI}><n k="x" xsi:nil="true"/></r>`,
    ],
    'the fixed attribute of a nil stand-in': [
      root(amount('<xs:attribute name="k" use="required" fixed="f"/>')),
      {},
      `<r ${XSI}><n k="f" xsi:nil="true"/></r>`,
    ],
    'the fixed value for null in a required nillable element': [
      root(leaf('n', 'int', 'nillable="true" fixed="1"')),
      { n: null },
      '<r><n>1</n></r>',
    ],
    'nothing for null in an optional one': [
      root(leaf('n', 'int', 'nillable="true" fixed="1" minOccurs="0"')),
      { n: null },
      '<r/>',
    ],
    'the empty branch of a required choice with omitEmpty': [
      root(choice(leaf('a') + leaf('b')) + leaf('c', 'string', 'minOccurs="0"')),
      { b: '', c: '' },
      '<r><b/></r>',
      omitEmpty,
    ],
    'one branch of each choice whose branches are all empty': [
      root(choice(leaf('a') + leaf('b') + leaf('c')) + choice(leaf('d') + leaf('e'))),
      { a: '', b: '', c: '', d: '', e: '' },
      '<r><a/><d/></r>',
      omitEmpty,
    ],
    'only the branch that has a value': [
      root(choice(leaf('a') + leaf('b'))),
      { a: '', b: 'x' },
      '<r><b>x</b></r>',
      omitEmpty,
    ],
    'an empty element that another one needs beside it': [
      root(`<xs:sequence minOccurs="0">${leaf('a')}${leaf('b')}</xs:sequence>`),
      { a: '', b: 'x' },
      '<r><a/><b>x</b></r>',
      omitEmpty,
    ],
  };
  for (const [what, [schema, r, output, options]] of Object.entries(valid)) {
    it(`writes ${what}`, () => expect(write(schema, r, options)).to.equal(output));
    itXmllint(`writes ${what} as xmllint takes it`, () => {
      expect(xmllint(write(schema, r, options), { 'r.xsd': schema })).to.equal('');
    });
  }

  describe('mixed content', () => {
    const marked = prose(leaf('b') + element('i', leaf('b')));

    it('gains no indentation where it happens to have no text', () => {
      const input = '<r><b>un</b><i><b>done</b></i></r>';
      expect(convert(copier(marked), input, { indent: 2 }).output).to.equal(input);
    });

    it('keeps the elements that hold a space with omitEmpty', () => {
      const input = '<r>a<b> </b>b<i><b> </b></i>c<b/></r>';
      expect(convert(copier(marked), input, omitEmpty).output).to.equal(input.replace('<b/>', ''));
    });
  });

  it('keeps the prefix of a copy where the XSD has none, unless the option gives one', () => {
    const schema = xsd(element('r', leaf('b')), 'targetNamespace="urn:n"');
    const input = '<ns:r xmlns:ns="urn:n"><b>2</b></ns:r>';
    expect(convert(copier(schema), input).output).to.equal(input);
    const { output } = convert(copier(schema), input, { prefixes: { 'urn:n': 'ns1' } });
    expect(output).to.equal('<ns1:r xmlns:ns1="urn:n"><b>2</b></ns1:r>');
  });
});
