import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError } from '../../lib/base/errors';
import { checkSchema } from '../../lib/formats/schema/check-schema';
import { readDocument, recordReader, writeDocument } from '../../lib/formats/document';
import { readSchema } from '../../lib/formats/read-schema';
import { fuzzOptions } from '../support/fuzz.js';
import { element, leaf, outline, xsd } from './support.js';

const settings = fuzzOptions(500, 8);

const jsonSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  $id: 'urn:x',
  allOf: [{ $ref: '#/definitions/A' }],
  required: ['a'],
  definitions: {
    A: {
      type: 'object',
      properties: { a: { type: 'array', items: { $ref: '#' } }, b: { enum: [1, 'x', null] } },
    },
    B: {
      oneOf: [{ const: 1.5 }, { type: 'string', format: 'date' }],
      additionalProperties: { $ref: 'b.json#c' },
    },
  },
  properties: { c: { $ref: '#/definitions/B' } },
};

const samples = {
  JSON: '{"a":[{"n":1.50,"s":"x\\n","l":[[true],[]]},{"n":null,"d":"2026-01-02"}],"o":{}}',
  'JSON Lines': '{"a":1,"b":[2]}\n{"a":"x"}\n',
  CSV: 'sep=;\nTitle\na;n;d\n"x;""y""\n";1.234,5;2026-01-02\nz;2;3/25/2026 1:05 PM\n',
  XML: '<!DOCTYPE r [<!ENTITY e "&#65;">]><r xmlns="urn:a" xmlns:b="urn:b"><i b:n="1">&e;</i><i xsi:nil="true"/><t xsi:type="U"><u>1</u></t><b:i><j>2</j></b:i></r>',
  'JSON Schema': JSON.stringify(jsonSchema),
  OpenAPI: JSON.stringify({ openapi: '3.1.0', components: { schemas: jsonSchema.definitions } }),
  XSD: xsd(
    `<xs:include schemaLocation="b.xsd"/><xs:element name="s" substitutionGroup="r"/>
    <xs:simpleType name="S"><xs:restriction base="xs:int"><xs:maxExclusive value="9"/></xs:restriction></xs:simpleType>
    <xs:complexType name="T" mixed="true"><xs:complexContent><xs:extension base="T"><xs:group ref="G"/></xs:extension></xs:complexContent></xs:complexType>
    <xs:complexType name="U"><xs:complexContent><xs:extension base="T">${leaf('u')}</xs:extension></xs:complexContent></xs:complexType>
    <xs:group name="G"><xs:choice maxOccurs="2">${leaf('a')}<xs:element ref="r"/><xs:any/></xs:choice></xs:group>
    ${element('r', '<xs:element name="t" type="T" minOccurs="0"/>', '<xs:attribute name="n" type="S" fixed="1"/>')}`,
    'targetNamespace="urn:a" xmlns="urn:a"',
  ),
};

const insertions = [
  '',
  '""',
  '"',
  '__proto__',
  'constructor',
  '#',
  '%',
  '\n',
  '\0',
  '<',
  '&',
  ':',
  '-1',
  'xmlns',
];

/** The text with a few of its words and marks dropped, or swapped for others. */
function damaged(text) {
  const tokens = text.match(/[\w$]+|[^]/g);
  const words = tokens.flatMap((token, index) => (/\w/.test(token) ? index : []));
  const place = fc.oneof(fc.nat(tokens.length - 1), fc.constantFrom(...words));
  const edit = fc.tuple(place, fc.constantFrom(...insertions, ...new Set(tokens)));
  return fc
    .array(edit, { maxLength: 3 })
    .map((edits) => Object.assign([...tokens], Object.fromEntries(edits)).join(''));
}

/** The JSON with one of its values swapped for any other. */
function reshaped(value) {
  let count = 0;
  JSON.stringify(value, (_, each) => (count++, each));
  const other = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom({ toString: 1, valueOf: 1 }, [[]], 'object', '#'),
  );
  return fc
    .tuple(fc.nat(count), other)
    .map(([at, swapped]) => JSON.stringify(value, (_, each) => (at-- ? each : swapped)));
}

function survives(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    return undefined;
  }
}

function use(schema, input) {
  outline(schema, 3);
  survives(() => writeDocument(schema, {}));
  survives(() => writeDocument(schema, readDocument(schema, input).value));
}

describe('damaged input gives a result or an SvgWireError', function () {
  this.timeout(0);
  const open = (input) => readSchema(input, { partial: true });

  for (const [name, sample] of Object.entries(samples)) {
    const parsed = name !== 'JSON Lines' && sample.startsWith('{') && JSON.parse(sample);
    const inputs = parsed ? fc.oneof(damaged(sample), reshaped(parsed)) : damaged(sample);

    it(`as ${name}`, () => {
      const intact = open(sample);
      const check = (input) => {
        use(intact, input);
        const schema = survives(() => open(input));
        if (!schema) return;
        expect(checkSchema(JSON.parse(JSON.stringify(schema)))).to.deep.equal(schema);
        use(schema, input);
      };
      fc.assert(fc.property(inputs, check), settings);
    });

    it(`as the saved schema of ${name}`, () => {
      const check = (saved) => void survives(() => use(checkSchema(JSON.parse(saved)), sample));
      fc.assert(fc.property(reshaped(open(sample)), check), settings);
    });
  }

  it('as CSV that streams, cut anywhere, with the same records as when whole', () => {
    const schema = readSchema('a;n\nx;y\n');
    const records = (pieces) => {
      const seen = [];
      const sink = { record: (...all) => seen.push(all), fault: ({ place }) => seen.push(place) };
      const reader = recordReader(schema, sink);
      // A stream is held back until its head has come.
      for (const piece of [`a;n\n${`${'x'.repeat(3000)};y\n`.repeat(100)}`, ...pieces])
        reader.push(piece);
      reader.end();
      return seen.slice(100);
    };
    const pieces = fc.array(fc.string({ unit: fc.constantFrom(...'";\r\n x') }));
    const check = (all) => void expect(records(all)).to.eql(records([all.join('')]));
    fc.assert(fc.property(pieces, check), {
      ...settings,
      numRuns: Math.ceil(settings.numRuns / 5),
    });
  });

  it('as any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => void survives(() => use(open(bytes), bytes))),
      settings,
    );
  });
});
