import { expect } from 'chai';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { readSchema } from '../../../lib/formats/read-schema';
import { errorOf } from '../../support/mapping.js';
import { element, itXmllint, leaf, outline, xmllint, xsd } from '../support.js';

const order = xsd(
  `
  <xs:import namespace="urn:money" schemaLocation="money.xsd"/>
  <xs:include schemaLocation="party.xsd"/>
  <xs:element name="note" type="xs:string" abstract="true"/>
  <xs:element name="memo" substitutionGroup="note"/>
  <xs:attributeGroup name="Stamp">
    <xs:attribute name="version" type="xs:string" use="required" fixed="2"/>
    <xs:attribute ref="m:rate"/>
  </xs:attributeGroup>
  <xs:group name="Payment"><xs:choice>${leaf('card')}${leaf('iban')}</xs:choice></xs:group>
  <xs:complexType name="Buyer"><xs:complexContent><xs:extension base="Party">
    <xs:sequence>${leaf('since', 'dateTime', 'nillable="true"')}</xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:simpleType name="State"><xs:restriction base="xs:token">
    <xs:enumeration value="open"/><xs:enumeration value="paid"/>
  </xs:restriction></xs:simpleType>
  ${element(
    'Order',
    `
    <xs:element name="buyer" type="Buyer"/>
    <xs:element name="state" type="State" minOccurs="0"/>
    <xs:group ref="Payment"/>
    <xs:sequence maxOccurs="unbounded">${leaf('sku')}${leaf('qty', 'positiveInteger')}</xs:sequence>
    <xs:element ref="m:Amt"/>
    <xs:element ref="note" minOccurs="0"/>`,
    '<xs:attributeGroup ref="Stamp"/>',
  )}`,
  'targetNamespace="urn:order" xmlns="urn:order" xmlns:m="urn:money" elementFormDefault="qualified"',
);

const files = {
  'party.xsd': xsd(
    `<xs:complexType name="Party"><xs:sequence>${leaf('name')}</xs:sequence></xs:complexType>`,
  ),
  'money.xsd': xsd(
    `<xs:attribute name="rate" type="xs:decimal"/>
    <xs:element name="Amt"><xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">
      <xs:attribute name="Ccy" type="xs:string" use="required"/>
    </xs:extension></xs:simpleContent></xs:complexType></xs:element>`,
    'targetNamespace="urn:money"',
  ),
};

const filled = {
  memo: 'a < b',
  Amt: { '#text': 1e21, '@Ccy': 'EUR' },
  qty: [1, 2],
  sku: ['x', 'y'],
  iban: 'DE1',
  buyer: { since: null, name: 'Al' },
  '@rate': 1.5e-7,
};

describe('XSD', () => {
  const open = () => readSchema(order, { files, root: 'Order' });
  const write = (changes, options) =>
    writeDocument(open(), { Order: { ...filled, ...changes } }, options);

  it('reads extension, groups, choice, simple content, substitution, include and import', () => {
    expect(outline(open()).map((line) => line.replace('Order.', ''))).to.deep.equal([
      '@version: string!',
      '@rate: number',
      'buyer.name: string!',
      'buyer.since: datetime!',
      'state: string',
      'card: string',
      'iban: string',
      '#group[].sku: string!',
      '#group[].qty: integer!',
      'sku[]: string!',
      'qty[]: integer!',
      'Amt.@Ccy: string!',
      'Amt.#text: number!',
      'memo: string',
    ]);
    expect(open()).not.to.have.property('warnings');
  });

  itXmllint('writes XML that xmllint finds valid', () => {
    const all = { 'order.xsd': order, ...files };
    expect(xmllint(write(), all)).to.equal('');
    expect(xmllint(write({ buyer: { name: '', since: '2026-01-02T03:04' } }), all)).to.equal('');
    expect(xmllint(write({ card: '1' }, { validate: false }), all)).to.include('iban');
  });

  it('reads back what it wrote, under other prefixes too', () => {
    const xml = write({ '@rate': 2, Amt: { '#text': 5, '@Ccy': 'EUR' } });
    expect(xml).to.include('"urn:order"').and.include('"urn:money"');
    const { Order } = readDocument(open(), xml.replaceAll('ns2', 'cash')).value;
    expect(Order).to.deep.equal({
      ...filled,
      '@rate': 2,
      '@version': '2',
      Amt: { '#text': 5, '@Ccy': 'EUR' },
    });
  });

  const refusals = [
    [{ buyer: {} }, 'Order/buyer/name has no value'],
    [{ sku: [] }, 'Order/sku has no value'],
    [{ card: '1' }, 'allows only one'],
    [{ state: 'lost' }, 'one of "open", "paid"'],
    [{ qty: [1, 0] }, 'at least 1'],
    [{ qty: [1, 1.5] }, 'a valid integer'],
    [{ '@version': '3' }, 'one of "2"'],
  ];
  for (const [changes, message] of refusals) {
    it(`refuses to write ${JSON.stringify(changes)}, which the XSD forbids`, () => {
      expect(errorOf(() => write(changes)).message).to.include(message);
    });
  }

  it('names the files that it needs, and fetches nothing', () => {
    expect(errorOf(() => readSchema(order))).to.deep.include({
      code: 'missing-files',
      files: ['money.xsd', 'party.xsd'],
    });
    expect(readSchema(order, { partial: true }).warnings.join()).to.include('party.xsd');
  });

  it('opens with a choice of its top-level elements, and writes the one that is mapped', () => {
    const schema = readSchema(order, { files });
    expect(schema.roots).to.deep.equal(['memo', 'Order']);
    expect(writeDocument(schema, { Order: filled })).to.equal(write());
    expect(errorOf(() => writeDocument(schema, { Order: filled, memo: '' })).message).to.include(
      'one root',
    );
    expect(errorOf(() => readSchema(order, { files, root: 'x' })).roots).to.include('Order');
  });

  it('keeps an order that suits every branch of a choice', () => {
    const choice = `<xs:choice>${leaf('b')}<xs:sequence>${leaf('a')}${leaf('b')}</xs:sequence></xs:choice>`;
    expect(outline(readSchema(xsd(element('r', choice))))).to.deep.equal([
      'r.a: string',
      'r.b: string!',
    ]);
  });

  it('restricts a complex type', () => {
    const schema =
      xsd(`<xs:complexType name="A"><xs:sequence>${leaf('a')}${leaf('b', 'string', 'minOccurs="0"')}</xs:sequence>
      <xs:attribute name="x"/><xs:attribute name="y"/></xs:complexType>
      <xs:element name="r"><xs:complexType><xs:complexContent><xs:restriction base="A">
      <xs:sequence>${leaf('a')}</xs:sequence><xs:attribute name="y" use="prohibited"/>
      </xs:restriction></xs:complexContent></xs:complexType></xs:element>`);
    expect(outline(readSchema(schema))).to.deep.equal(['r.@x: string', 'r.a: string!']);
  });

  it('holds 7 levels of 15 references each in 7 types', () => {
    const levels = Array.from({ length: 7 }, (_, level) => {
      const type = level < 6 ? `T${level + 1}` : 'xs:string';
      const elements = Array.from(
        { length: 15 },
        (_, n) => `<xs:element name="e${n}" type="${type}"/>`,
      );
      return `<xs:complexType name="T${level}"><xs:sequence>${elements.join('')}</xs:sequence></xs:complexType>`;
    });
    const schema = readSchema(xsd(`<xs:element name="r" type="T0"/>${levels.join('')}`));
    expect(JSON.stringify(schema).length).to.be.below(6000);
    expect(outline(schema, 3)).to.have.length(225);
  });

  it('reports what it does not understand', () => {
    const code =
      '<xs:element name="c"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="a(+"/></xs:restriction></xs:simpleType></xs:element>';
    const { warnings } = readSchema(
      xsd(element('r', `${code}<xs:element name="u" type="Nope"/>`, '<xs:assert test="c"/>')),
    );
    for (const name of ['pattern', 'Nope', 'assert']) expect(warnings.join()).to.include(name);
  });
});
