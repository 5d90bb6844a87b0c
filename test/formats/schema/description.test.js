import { expect } from 'chai';
import { readSchema } from '../../../lib/formats/read-schema';
import { isSameType } from '../../../lib/formats/schema/same-type';
import { membersOf, resolveType } from '../../../lib/formats/schema/schema';

const descriptionsIn = (schema, type) =>
  Object.fromEntries(membersOf(schema, type).map(({ name, description }) => [name, description]));
const jsonSchema = (properties, $defs) => readSchema({ type: 'object', properties, $defs });
const note = (...texts) => `<xs:annotation>${texts.join('')}</xs:annotation>`;
const text = (content, source = 'Text') =>
  `<xs:documentation source="${source}">${content}</xs:documentation>`;

describe('The description of a field', () => {
  it('comes from beside it in a JSON Schema, or else from what it refers to', () => {
    const code = { $ref: '#/$defs/code' };
    const schema = jsonSchema(
      {
        from: { ...code, description: 'Where it\n  starts' },
        to: code,
        seats: { type: 'integer', title: 'Seats' },
        fare: { oneOf: [{ type: 'number', description: 'One branch' }, { type: 'string' }] },
        odd: { type: 'string', description: { not: 'text' } },
      },
      { code: { type: 'string', description: 'An airport' } },
    );
    expect(descriptionsIn(schema, schema.root)).to.deep.equal({
      from: 'Where it starts',
      to: 'An airport',
      seats: 'Seats',
      fare: undefined,
      odd: undefined,
    });
  });

  it("comes from an XSD's documentation, and from its definition where that is marked", () => {
    const facts = '<Component><Kind>BBIE</Kind><Definition>The gate</Definition></Component>';
    const schema = readSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
      <xs:element name="flight"><xs:complexType><xs:sequence>
        <xs:element name="from" type="xs:string">${note(text('Out &amp; <b>away</b>'))}</xs:element>
        <xs:element name="to" type="xs:string">${note(text('To', 'Name'), text('The end', 'Definition'))}</xs:element>
        <xs:element ref="gate">${note(text(facts))}</xs:element>
        <xs:element ref="seat"/>
      </xs:sequence><xs:attribute name="id">${note(text('Its number'))}</xs:attribute></xs:complexType></xs:element>
      <xs:element name="gate" type="xs:string">${note(text('Any gate'))}</xs:element>
      <xs:element name="seat" type="xs:string">${note(text('A seat'))}</xs:element>
    </xs:schema>`);
    expect(descriptionsIn(schema, membersOf(schema, schema.root)[0].type)).to.deep.equal({
      '@id': 'Its number',
      from: 'Out & away',
      to: 'The end',
      gate: 'The gate',
      seat: 'A seat',
    });
  });

  it('is cut short after a word', () => {
    const schema = jsonSchema({ a: { type: 'string', description: 'seventy '.repeat(90) } });
    expect(descriptionsIn(schema, schema.root).a).to.match(/^(seventy ){36}seventy…$/);
  });

  it('is left out far from the root of a schema that has a great many', () => {
    const field = { type: 'string', description: 'x'.repeat(300) };
    const properties = Object.fromEntries(
      Array.from({ length: 2000 }, (_, at) => [`f${at}`, field]),
    );
    const schema = jsonSchema({ deep: { type: 'object', properties }, near: field });
    const deep = descriptionsIn(schema, membersOf(schema, schema.root)[0].type);
    expect([descriptionsIn(schema, schema.root).near, deep.f0, deep.f1999]).to.deep.equal([
      field.description,
      field.description,
      undefined,
    ]);
  });

  it('does not make two types differ', () => {
    const [one, other] = ['This', 'That'].map((description) => {
      const schema = jsonSchema({ a: { type: 'string', description } });
      return [schema, resolveType(schema, schema.root)];
    });
    expect(isSameType(...one, ...other)).to.equal(true);
  });
});
