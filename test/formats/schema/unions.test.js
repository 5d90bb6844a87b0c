import Ajv from 'ajv';
import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError } from '../../../lib/entries/engine';
import { convert, copier, mappingBetween } from '../../support/documents.js';
import { fuzzOptions } from '../../support/fuzz.js';

const declared = (properties, more) =>
  JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties,
    ...more,
  });
const text = { type: 'string' };
const person = { type: 'object', properties: { name: text } };
const authors = declared({ author: { anyOf: [text, person] } });
const listOrObject = declared({
  f: {
    anyOf: [
      { type: 'array', items: person },
      { type: 'object', additionalProperties: text },
    ],
  },
});

const outputOf = (source, target, wire, input = source) =>
  convert(mappingBetween(source, target, wire), input).output;

describe('A union in JSON', () => {
  const rows = [
    [authors, '{"author":"Ada"}'],
    [authors, '{"author":{"name":"Ada","born":1815}}'],
    [listOrObject, '{"f":{"a":"b"}}'],
    [listOrObject, '{"f":[{"name":"x"}]}'],
    [
      declared({ when: { anyOf: [{ ...text, format: 'date' }, { const: 'never' }] } }),
      '{"when":"never"}',
    ],
    [declared({ v: { anyOf: [text, true] } }), '{"v":5}'],
    [declared({ v: { type: 'array', items: [{ type: 'integer' }] } }), '{"v":[1,"then"]}'],
    [
      declared({
        v: {
          type: ['string', 'array'],
          items: { type: ['number', 'object'], properties: { n: text } },
        },
      }),
      '{"v":[1.0,{"n":"x"}]}',
    ],
  ];
  for (const [schema, document] of rows) {
    it(`leaves ${document} unchanged, whole and as a field`, () => {
      const [name] = Object.keys(JSON.parse(document));
      expect(convert(copier(schema), document)).to.eql({ output: document, warnings: [] });
      expect(outputOf(schema, schema, { [name]: name }, document)).to.equal(document);
    });
  }

  it('takes its branch from a source of another schema', () => {
    for (const [schema, document] of [rows[0], rows[2], rows[4], rows[5]]) {
      expect(outputOf(document, schema, { '': '$' })).to.equal(document);
    }
  });

  it('is found in a sample', () => {
    for (const sample of ['[{"c":"x"},{"c":{"id":2}}]', '[{"c":[1]},{"c":2},{"c":{"id":2}}]']) {
      expect(convert(copier(sample), sample)).to.eql({ output: sample, warnings: [] });
    }
  });

  it('has a node for each branch, to read and to write', () => {
    const names = { t: 'DEFAULT(author.(text), author.name & "!")' };
    const inputs = ['{"author":"Ada"}', '{"author":{"name":"Ada"}}'];
    expect(inputs.map((input) => outputOf(authors, '{"t":""}', names, input))).to.eql([
      '{"t":"Ada"}',
      '{"t":"Ada!"}',
    ]);
    const mapping = mappingBetween('{"short":"","long":""}', authors, {
      'author.-3': 'short',
      'author.name': 'long',
    });
    expect(
      ['{"short":"Ada"}', '{"long":"Ada"}'].map((input) => convert(mapping, input).output),
    ).to.eql(inputs);
    expect(mapping.target.find(['author']).children.pluck('name')).to.eql(['name', '(text)']);
  });

  it('has them for the items of a list too', () => {
    const sample = '{"steps":["go",{"run":"x"}]}';
    const wire = {
      steps: 'steps',
      'steps.0.-3': 'UPPER(steps.0.(text))',
      'steps.run': 'UPPER(steps.run)',
    };
    expect(outputOf(sample, sample, wire)).to.equal('{"steps":["GO",{"run":"X"}]}');
  });
});

describe('JSON', () => {
  it('warns of a time with no offset, and names the way out', () => {
    const mapping = mappingBetween('{"t":""}', declared({ t: { ...text, format: 'date-time' } }), {
      t: 't',
    });
    expect(convert(mapping, '{"t":"2026-01-02 03:04"}').warnings.join()).to.include('TOZONE');
    expect(convert(mapping, '{"t":"2026-01-02T03:04:00Z"}').warnings).to.eql([]);
  });

  it('warns of a field that a copy leaves out', () => {
    expect(convert(copier('{"a":1}'), '{"a":1,"b":2}').warnings.join()).to.include('"b"');
  });

  it('warns where a copy converts what its own schema refuses', () => {
    const { output, warnings } = convert(copier(declared({ n: { type: 'number' } })), '{"n":"5"}');
    expect([output, warnings.length]).to.eql(['{"n":5}', 1]);
  });

  it('refuses a key from data that a later field would overwrite', () => {
    const mapping = mappingBetween('[{"k":"z"}]', '{"x":0,"z":0}', { 'x.-1': 'k', x: '1', z: '2' });
    expect(() => convert(mapping, '[{"k":"z"}]')).to.throw('"z" is a key');
  });

  it('gives [] for a null list on request', () => {
    const sample = '{"xs":[{"a":1}]}';
    expect(outputOf(sample, sample, { xs: 'OREMPTY(xs)', 'xs.a': 'a' }, '{"xs":null}')).to.equal(
      '{"xs":[]}',
    );
  });

  it('gives the keys of a sample’s object as rows, those that it lacks too', () => {
    const mapping = mappingBetween('{"rates":{"USD":1.1,"GBP":0.8}}', 'code,rate\nx,1\n', {
      '': 'rates.*',
      code: 'rates.*.~',
      rate: 'rates.*',
    });
    expect(convert(mapping, '{"rates":{"USD":1.2,"JPY":160}}').output).to.equal(
      'code,rate\nUSD,1.2\nJPY,160',
    );
    expect(mapping.source.find(['rates']).children.pluck('name')).to.eql(['USD', 'GBP', '*', '~']);
  });
});

describe('A made-up JSON Schema', () => {
  const names = fc.constantFrom('a', 'b', 'c');
  const leaves = [
    [{ type: 'string' }, fc.constantFrom('x', '', '5', 'true')],
    [{ type: 'integer' }, fc.nat(9)],
    [{ type: 'number' }, fc.constantFrom(1.5, 2)],
    [{ type: 'boolean' }, fc.boolean()],
    [{ type: ['string', 'null'] }, fc.constantFrom('x', null)],
  ];
  const others = [
    [{ enum: [1, 'one'] }, fc.constantFrom(1, 'one')],
    [{ const: 'never' }, fc.constant('never')],
    [true, fc.jsonValue({ maxDepth: 1 })],
  ];

  /** Gives a schema, and what makes its instances. */
  function schemas(depth, withUnions) {
    const leaf = fc.constantFrom(...leaves, ...(withUnions ? others : []));
    if (depth === 0) return leaf;
    const inner = schemas(depth - 1, withUnions);
    const list = inner.map(([items, value]) => [
      { type: 'array', items },
      fc.array(value, { maxLength: 2 }),
    ]);
    const object = fc
      .tuple(fc.dictionary(names, inner, { minKeys: 1 }), fc.option(inner))
      .map(([members, rest]) => {
        const column = (at) =>
          Object.fromEntries(Object.entries(members).map(([name, pair]) => [name, pair[at]]));
        const extra = rest?.[1] ?? fc.constant({ free: 1 });
        const schema = {
          type: 'object',
          properties: column(0),
          ...(rest && { additionalProperties: rest[0] }),
        };
        return [schema, fc.record({ ...column(1), z: extra }, { requiredKeys: [] })];
      });
    const union = fc
      .array(inner, { minLength: 2, maxLength: 3 })
      .map((pairs) => [
        { anyOf: pairs.map(([schema]) => schema) },
        fc.oneof(...pairs.map(([, value]) => value)),
      ]);
    return fc.oneof(leaf, list, object, ...(withUnions ? [union, union] : []));
  }

  const cases = (withUnions) =>
    schemas(3, withUnions).chain(([schema, values]) =>
      values.map((value) => [declared({ v: schema }), JSON.stringify({ v: value })]),
    );
  const ajv = new Ajv({ strict: false });
  const isValid = (schema, document) => ajv.validate(JSON.parse(schema), JSON.parse(document));

  it('copies each instance that Ajv takes, unchanged and with no warning', () => {
    const holds = ([schema, document]) => {
      expect(isValid(schema, document)).to.equal(true);
      const { output, warnings } = convert(copier(schema), document);
      expect([JSON.parse(output), warnings]).to.eql([JSON.parse(document), []]);
    };
    fc.assert(fc.property(cases(true), holds), fuzzOptions(300));
  });

  it('with no union, refuses or converts a value just where Ajv finds its type wrong', () => {
    const verdicts = new Set();
    const holds = ([schema, document], place, spoiler) => {
      let at = 0;
      const spoiled = JSON.stringify(JSON.parse(document), (key, value) =>
        key && at++ === place ? spoiler : value,
      );
      let output;
      try {
        output = convert(copier(schema), spoiled).output;
      } catch (error) {
        if (!(error instanceof SvgWireError)) throw error;
      }
      const isKept =
        output !== undefined && JSON.stringify(sorted(output)) === JSON.stringify(sorted(spoiled));
      verdicts.add(isKept);
      expect(isKept).to.equal(isValid(schema, spoiled));
      if (output) expect(isValid(schema, output)).to.equal(true);
    };
    const sorted = (json) =>
      JSON.parse(json, (_, value) =>
        value?.constructor === Object ? Object.entries(value).sort() : value,
      );
    const spoilers = fc.constantFrom('x', '7', 1.5, 1, true, [], [1], { a: 'x' });
    fc.assert(fc.property(cases(false), fc.nat(3), spoilers, holds), fuzzOptions(300));
    expect(verdicts.size).to.equal(2);
  });
});
