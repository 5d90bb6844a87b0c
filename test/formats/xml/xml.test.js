import { expect } from 'chai';
import { writeDocument } from '../../../lib/formats/document';
import { readSchema } from '../../../lib/formats/read-schema';
import { errorOf } from '../../support/mapping.js';
import { outline, read } from '../support.js';

const write = (sample, value) =>
  writeDocument(readSchema(sample), value, { indent: 0 })
    .replace(/^<\?.*?>/, '')
    .trim();

describe('an XML sample', () => {
  it('gives attributes, text, lists and the union of its elements', () => {
    const sample = '<r><o n="1"><c>085</c></o><o><b u="kg">2.5</b><c>1</c></o></r>';
    expect(outline(readSchema(sample))).to.deep.equal([
      'r.o[].@n: number',
      'r.o[].b.@u: string',
      'r.o[].b.#text: number',
      'r.o[].c: string',
    ]);
  });

  it('takes a single element under its own plural for a list', () => {
    expect(outline(readSchema('<Orders><Order>x</Order></Orders>'))).to.deep.equal([
      'Orders.Order[]: string',
    ]);
  });

  it('keeps apart names that differ by namespace', () => {
    const sample = '<r xmlns:a="urn:a"><a:link>x</a:link><link>y</link></r>';
    expect(read(sample)).to.deep.equal({ r: { 'a:link': 'x', link: 'y' } });
    expect(write(sample, read(sample))).to.equal(sample);
  });
});

describe('reading XML', () => {
  const list = '<ds><d><id>1</id></d><d><id>2</id></d></ds>';

  it('gives a list where the schema has one, though of one or none', () => {
    expect(read(list, '<ds><d><id>1</id></d></ds>')).to.deep.equal({ ds: { d: [{ id: 1 }] } });
    expect(read(list, '<ds/>', { mapped: [['ds', 'd', 'id']] })).to.deep.equal({ ds: { d: [] } });
  });

  it('refuses a repeat where the schema has none, rather than pick one', () => {
    const error = errorOf(() => read('<r><a>1</a></r>', '<r>\r\n<a>1</a>\r\n<a>2</a></r>'));
    expect(error).to.deep.include({ code: 'unexpected-list', place: { line: 3, field: 'a' } });
  });

  it('matches by namespace, whatever the prefix', () => {
    const sample = '<a:r xmlns:a="urn:a" xmlns:b="urn:b"><b:v>x</b:v></a:r>';
    for (const input of ['<r xmlns="urn:a"><a:v xmlns:a="urn:b">x</a:v></r>', '<r><v>x</v></r>']) {
      expect(read(sample, input)).to.deep.equal({ r: { v: 'x' } });
    }
    const error = errorOf(() => read(sample, '<r xmlns="urn:c"/>', { mapped: [['r', 'v']] }));
    expect(error.message).to.include('{urn:c}r');
  });

  it('refuses input with none of the mapped fields', () => {
    for (const input of ['<other/>', '<ds><e><id>1</id></e></ds>']) {
      expect(
        errorOf(() =>
          read(list, input, {
            mapped: [
              ['ds', 'd'],
              ['ds', 'd', 'id'],
            ],
          }),
        ).code,
      ).to.equal('no-mapped-fields');
    }
  });

  it('reads nil, CDATA, references and a declaration after blank lines', () => {
    const input = `\n<?xml version="1.0"?><!DOCTYPE r [<!ENTITY co "A &amp; &b;"><!ENTITY b '&#66;'>]>
      <r xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><a i:nil="true"/><b><![CDATA[<]]>&co;</b></r>`;
    expect(read(input)).to.deep.equal({ r: { a: null, b: '<A & B' } });
  });

  it('passes over an entity that is commented out', () => {
    const input = '<!DOCTYPE r [<!-- <!ENTITY e "old"> --><!ENTITY e "new">]><r>&e;</r>';
    expect(read(input)).to.deep.equal({ r: 'new' });
  });

  describe('with attributes that its DTD declares', () => {
    const readWith = (subset, body = '<r/>') => read(`<!DOCTYPE r [${subset}]>${body}`).r;

    it('fills in the defaults of those that are absent', () => {
      const subset = `<!ENTITY co "A &amp; B"><!ATTLIST r a CDATA "&co;\n>" b (x | y) 'x'
        c CDATA #IMPLIED d CDATA #FIXED "[d" e CDATA "e">`;
      const expected = { '@a': 'A & B >', '@b': 'x', '@d': '[d', '@e': '' };
      expect(readWith(subset, '<r e=""/>')).to.include(expected).and.not.have.property('@c');
    });

    it('trims the value of any type but CDATA', () => {
      const subset = '<!ATTLIST r a NMTOKENS #REQUIRED b CDATA #REQUIRED>';
      expect(readWith(subset, '<r a=" x  y " b=" x "/>')).to.include({ '@a': 'x y', '@b': ' x ' });
    });

    it('takes the first declaration, and none in a comment, an entity or the content', () => {
      const list = (text) => `<!ATTLIST r a CDATA "${text}">`;
      const subset = `<!-- ${list('x')} --><!ENTITY % p '${list('y')}'>${list('first')}${list('z')}`;
      const body = '<r><![CDATA[<!ATTLIST r b CDATA "b">]]></r>';
      expect(readWith(subset, body)).to.include({ '@a': 'first' }).and.not.have.property('@b');
    });

    it('follows a parameter entity, and stops at an external one', () => {
      const subset = `<!ENTITY % p '<!ATTLIST r a CDATA "a">'><!ENTITY % q SYSTEM "q.dtd">
        %p; %q; <!ATTLIST r b CDATA "b">`;
      expect(readWith(subset)).to.include({ '@a': 'a' }).and.not.have.property('@b');
    });

    it('takes a namespace from a default', () => {
      const input = '<!DOCTYPE r [<!ATTLIST r xmlns CDATA #FIXED "urn:r">]><r><a>x</a></r>';
      expect(readSchema(input)).to.eql(readSchema('<r xmlns="urn:r"><a>x</a></r>'));
    });

    it('names a default that is ill-formed', () => {
      expect(() => readWith('<!ATTLIST r a CDATA "&">')).to.throw('the DTD gives "a" is bad XML');
    });
  });

  it('gives all the text of an element that has markup where the schema has none', () => {
    expect(read('<r>x</r>', '<r>a<b c="d">e<f>g</f></b>h<i/></r>')).to.deep.equal({ r: 'aegh' });
  });

  it('never reads an external entity', () => {
    const error = errorOf(() => read('<!DOCTYPE r [<!ENTITY e SYSTEM "other.txt">]><r>&e;</r>'));
    expect(error.message).to.include('external');
  });

  it('names the line of a fault', () => {
    const error = errorOf(() => read(list, '<ds>\n<d>A & B</d></ds>'));
    expect(error.place.line).to.equal(2);
    expect(error.message).to.include('&amp;');
  });
});

describe('writing XML', () => {
  it('puts text beside an attribute', () => {
    expect(write('<Amt Ccy="USD">1</Amt>', { Amt: { '#text': 5, '@Ccy': 'EUR' } })).to.equal(
      '<Amt Ccy="EUR">5</Amt>',
    );
  });

  it('follows the order of the schema, and leaves null out', () => {
    expect(write('<r><a/><n/><b/></r>', { r: { b: 2, n: null, a: 1 } })).to.equal(
      '<r><a>1</a><b>2</b></r>',
    );
  });

  it('escapes text and attributes', () => {
    expect(write('<r a="">x</r>', { r: { '@a': '"<\n', '#text': ']]>&\r' } })).to.equal(
      '<r a="&quot;&lt;&#10;">]]&gt;&amp;&#13;</r>',
    );
  });

  it('names a character or a name that XML cannot hold', () => {
    expect(errorOf(() => write('<r><a/></r>', { r: { a: 'x\0' } })).message).to.match(
      /r\/a .*U\+0000/,
    );
    expect(errorOf(() => write('<r/>', { r: { 'a><b': 1 } })).message).to.include('not a name');
  });
});
