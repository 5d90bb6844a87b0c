import { expect } from 'chai';
import { transform } from '../../../lib/entries/engine';
import { errorOf, mappingWith } from '../../support/mapping.js';

const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="r"><xs:complexType>
  <xs:sequence>${body}</xs:sequence>${attributes}</xs:complexType></xs:element></xs:schema>`;

/** An element with a decimal text and an attribute. */
const amount = (own = '', attribute = '') =>
  `<xs:element name="amt" ${own}><xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">
  <xs:attribute name="ccy" type="xs:string" ${attribute}/>
  </xs:extension></xs:simpleContent></xs:complexType></xs:element>`;

/** The output on one line and with no XML declaration, and then the warnings. */
function mapped(source, target, formulas, input = source) {
  const warnings = [];
  const options = { indent: 0, onWarning: (message) => warnings.push(message) };
  const output = transform(mappingWith(source, target, formulas), input, options);
  return [output.replace(/^<\?xml.*?>/, '').trim(), ...warnings];
}

describe("a copy of XML that leans on its XSD's defaults", () => {
  const copy = (source, target, input) => mapped(source, target, { r: 'r' }, input);
  const currency = (preset) => xsd('', `<xs:attribute name="ccy" type="xs:string" ${preset}/>`);
  const quantity = (preset, type = 'int') =>
    xsd(`<xs:element name="q" type="xs:${type}" ${preset}/>`);

  it('spells out an attribute for which the target has another default, or none', () => {
    for (const preset of ['default="USD"', '', 'use="required"']) {
      expect(copy(currency('default="EUR"'), currency(preset), '<r/>')).to.eql(['<r ccy="EUR"/>']);
    }
  });

  it('spells out an empty element likewise', () => {
    for (const target of [quantity('default="2"'), quantity('', 'string')]) {
      expect(copy(quantity('default="1"'), target, '<r><q/></r>')).to.eql(['<r><q>1</q></r>']);
    }
  });

  it('does so for an element with attributes, copied by itself or inside another', () => {
    const [source, target] = [xsd(amount('default="1"')), xsd(amount('default="2"'))];
    for (const formulas of [{ r: 'r' }, { 'r.amt': 'r.amt' }]) {
      const output = mapped(source, target, formulas, '<r><amt ccy="EUR"/></r>');
      expect(output).to.eql(['<r><amt ccy="EUR">1</amt></r>']);
    }
  });

  it('adds nothing where the target has the same default', () => {
    const other = '<xs:element name="other" minOccurs="0" type="xs:string"/>';
    const body = `<xs:element name="q" type="xs:boolean" default="1"/>${amount('default="1"', 'default="EUR"')}`;
    const input = '<r><q/><amt/></r>';
    expect(copy(xsd(body), xsd(body + other), input)).to.eql([input]);
  });

  it('warns where the target has fixed the attribute at another value', () => {
    const [output, warning] = copy(currency('default="EUR"'), currency('fixed="USD"'), '<r/>');
    expect(output).to.equal('<r/>');
    expect(warning).to.include('left out the default "EUR" of "@ccy"');
  });
});

describe('a copy from XML to JSON', () => {
  const source = '<r><item id="1"><price>5</price></item></r>';
  const input = '<r><item id="1" kind="x"><price ccy="EUR">5</price></item></r>';
  const any = { $schema: 'http://json-schema.org/draft-07/schema#', properties: { r: {} } };

  for (const target of [{ r: { item: { '@id': 1, price: 5 } } }, { r: {} }, any]) {
    it(`warns of each attribute that the schema does not know, into ${JSON.stringify(target)}`, () => {
      const [output, ...warnings] = mapped(source, target, { r: 'r' }, input);
      expect(JSON.parse(output)).to.eql({ r: { item: { '@id': 1, price: 5 } } });
      expect(warnings.map((warning) => /left out "(.*)"/.exec(warning)[1])).to.eql([
        '@kind',
        '@ccy',
      ]);
    });
  }
});

describe('a date in the form of mail, where the sample has ISO 8601', () => {
  const rss = '<item><pubDate>Wed, 02 Oct 2002 13:00:00 EST</pubDate></item>';
  const targets = [
    '<e><updated>2003-12-13T18:30:02Z</updated></e>',
    { e: { updated: '2003-12-13T18:30:02Z' } },
  ];

  for (const target of targets) {
    it(`gets a warning whose way out works, for ${JSON.stringify(target)}`, () => {
      const [output, ...warnings] = mapped(rss, target, { 'e.updated': 'pubDate' });
      expect(output).to.include('Wed, 02 Oct');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('e.updated').and.include('TOZONE(date, "UTC")');
      const [mended, ...rest] = mapped(rss, target, { 'e.updated': 'TOZONE(pubDate, "UTC")' });
      expect(mended).to.include('2002-10-02T18:00:00Z');
      expect(rest).to.eql([]);
    });
  }
});

describe('a cell that the XSD of the output refuses', () => {
  const group = (name, body, more = '') =>
    `<xs:element name="${name}" ${more}><xs:complexType><xs:sequence>${body}</xs:sequence></xs:complexType></xs:element>`;
  const choice = (name, body) =>
    group(name, `<xs:choice>${body}<xs:element name="other" type="xs:int"/></xs:choice>`);
  const iban = `<xs:element name="iban"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="[A-Z]{2}[0-9]+"/></xs:restriction></xs:simpleType></xs:element>`;
  const name = '<xs:element name="name" type="xs:string"/>';
  const body = name + choice('sum', amount('', 'use="required"')) + choice('account', iban);
  const mapping = mappingWith(
    'Name,Amount,IBAN\nx,1.5,x\n',
    xsd(group('pay', body, 'maxOccurs="unbounded"')),
    {
      'r.pay.name': 'Name',
      'r.pay.sum.amt': 'Amount',
      'r.pay.sum.amt.@ccy': '"EUR"',
      'r.pay.account.iban': 'UPPER(IBAN)',
    },
  );

  for (const [row, field] of [
    ['Bo,,DE2', 'Amount'],
    ['Bo,2,none', 'IBAN'],
    ['Bo,2,', 'IBAN'],
  ]) {
    it(`is named by its column and its line, for ${row}`, () => {
      const { code, message, place } = errorOf(() =>
        transform(mapping, `Name,Amount,IBAN\nAl,1,DE1\n${row}\n`),
      );
      expect(code).to.equal('invalid-output');
      expect(place).to.include({ record: 2, line: 3, field });
      expect(message)
        .to.include('Record 2 (line 3)')
        .and.include(`It comes from "${field}". Correct the input`);
    });
  }
});
