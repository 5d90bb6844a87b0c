import { expect } from 'chai';
import { Mapping, readSchema, transform } from '../../../lib/entries/engine';
import { writeDocument } from '../../../lib/formats/document';
import { errorOf } from '../../support/mapping.js';
import { element, itXmllint, leaf, outline, read, xmllint, xsd } from '../support.js';

const derived = (name, base, fields) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="p:${base}">
  <xs:sequence>${fields}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`;

const addresses = (more = '', form = 'unqualified') =>
  xsd(
    element('r', '<xs:element name="to" type="p:Address" maxOccurs="9"/>') +
      `<xs:complexType name="Address" ${more}><xs:sequence>${leaf('city')}</xs:sequence></xs:complexType>` +
      derived('US', 'Address', leaf('state') + leaf('code', 'int')) +
      derived('UK', 'Address', leaf('county') + leaf('code')) +
      derived('Base', 'US', leaf('unit')),
    `targetNamespace="urn:p" xmlns:p="urn:p" elementFormDefault="${form}"`,
  );

const input = `<q:r xmlns:q="urn:p" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
  <to i:type="q:UK"><city>Ely</city><county>Cambs</county><code>CB7</code></to>
  <to><city>Graz</city></to></q:r>`;
const write = (schema, ...to) => writeDocument(readSchema(schema), { r: { to } }, { indent: 0 });

describe('an element whose XSD type has derived types', () => {
  it('has their fields too, none of them required', () => {
    expect(outline(readSchema(addresses()))).to.have.members([
      'r.to[].@xsi:type: string',
      'r.to[].city: string!',
      'r.to[].state: string',
      'r.to[].county: string',
      'r.to[].code: any',
      'r.to[].unit: string',
    ]);
  });

  it('is read with the name of its type, whatever the prefixes', () => {
    expect(read(addresses(), input).r.to).to.eql([
      { '@xsi:type': 'UK', city: 'Ely', county: 'Cambs', code: 'CB7' },
      { city: 'Graz' },
    ]);
  });

  it('is written as the smallest type that has its fields, unless one is mapped', () => {
    const us = { city: 'Troy', state: 'NY', code: 12180 };
    expect(write(addresses(), us)).to.include('<to xsi:type="p:US">');
    expect(write(addresses(), { ...us, unit: '4', '@xsi:type': 'Base' })).to.include(
      'xsi:type="p:Base"',
    );
    expect(errorOf(() => write(addresses(), { ...us, '@xsi:type': 'Base' })).message).to.include(
      '"unit"',
    );
    expect(write(addresses(), { city: 'Graz' })).to.include('<to><city>');
  });

  it('is refused where no type fits, or several do', () => {
    for (const [schema, to] of [
      [addresses(), { city: '', state: 'NY', county: 'Kent' }],
      [addresses(), { city: '', state: 'NY', '@xsi:type': 'UK' }],
      [addresses(), { city: '', code: 1 }],
      [addresses('abstract="true"'), { city: '' }],
    ]) {
      expect(errorOf(() => write(schema, to)).message).to.include('r/to/@xsi:type must name');
    }
  });

  for (const form of ['qualified', 'unqualified']) {
    itXmllint(`is valid when it is copied to ${form} elements`, () => {
      const target = addresses('', form);
      const mapping = new Mapping({ source: readSchema(addresses()), target: readSchema(target) });
      mapping.autoMap();
      const output = transform(JSON.stringify(mapping), input);
      expect(output).to.match(/xsi:type="(p:)?UK"/);
      expect(xmllint(output, { 'a.xsd': target })).to.equal('');
    });
  }
});
