import { expect } from 'chai';
import { readSchema } from '../../../lib/formats/read-schema';
import { membersOf, resolveType } from '../../../lib/formats/schema/schema';
import { errorOf } from '../../support/mapping.js';
import { outline } from '../support.js';

const string = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const fields = (schema, options, depth) =>
  outline(readSchema(JSON.stringify(schema), options), depth);

describe('JSON Schema', () => {
  it('gives kinds, lists, and what is required, nullable or fixed', () => {
    const schema = readSchema(
      object(
        {
          id: { type: 'integer' },
          at: { anyOf: [{ type: 'string', format: 'date-time' }, { type: 'null' }] },
          tags: { items: { enum: ['a', 'b'] } },
          version: { const: 2 },
          either: { type: ['string', 'number'] },
        },
        { required: ['id'] },
      ),
    );
    expect(outline(schema)).to.deep.equal([
      'id: integer!',
      'at: datetime',
      'tags[]: string',
      'version: number',
      'either: any',
    ]);
    expect(schema.root.members[1].nullable).to.equal(true);
    expect(schema.root.members[3].fixed).to.equal(2);
    expect(schema).not.to.have.property('warnings');
  });

  it('shows the fields of a root that is only $ref, oneOf or allOf', () => {
    const $defs = { A: object({ a: string }, { required: ['a'] }), B: object({ b: string }) };
    const both = [{ $ref: '#/$defs/A' }, { $ref: '#/$defs/B' }];
    expect(fields({ $ref: '#/$defs/A', $defs })).to.deep.equal(['a: string!']);
    expect(fields({ allOf: both, $defs })).to.deep.equal(['a: string!', 'b: string']);
    expect(fields({ oneOf: both, $defs })).to.deep.equal(['a: string', 'b: string']);
  });

  it('does not fix a value that differs between branches', () => {
    const { root } = readSchema({
      oneOf: ['cat', 'dog'].map((kind) => object({ kind: { const: kind } })),
    });
    expect(root.members).to.deep.equal([{ name: 'kind', type: 'string' }]);
  });

  it('opens a recursive schema a level at a time', () => {
    const tree = object({ name: string, children: { type: 'array', items: { $ref: '#' } } });
    expect(fields(tree, {}, 2)).to.deep.equal([
      'name: string',
      'children[].name: string',
      'children[].children[]: object',
    ]);
    const lists = readSchema({ type: 'array', items: { $ref: '#' } });
    expect(membersOf(lists, lists.root)).to.deep.equal([]);
  });

  it('follows anchors, ids of draft 4, and escaped pointers', () => {
    const definitions = {
      'a/b c': { type: 'number' },
      x: { $anchor: 'flag', type: 'boolean' },
      y: { id: '#old', type: 'integer' },
    };
    const schema = object(
      { a: { $ref: '#/definitions/a~1b%20c' }, b: { $ref: '#flag' }, c: { $ref: '#old' } },
      { definitions },
    );
    expect(fields(schema)).to.deep.equal(['a: number', 'b: boolean', 'c: integer']);
  });

  it('finds other files by name or by $id, and names those that are missing', () => {
    const schema = object({ a: { $ref: '../types/a.json#/$defs/A' }, b: { $ref: 'urn:b' } });
    const files = {
      'a.json': JSON.stringify({ $defs: { A: string } }),
      other: Buffer.from('{"$id":"urn:b","type":"number"}'),
    };
    expect(fields(schema, { files })).to.deep.equal(['a: string', 'b: number']);
    expect(errorOf(() => fields(schema))).to.deep.include({
      code: 'missing-files',
      files: ['../types/a.json', 'urn:b'],
    });
    expect(fields(schema, { partial: true })).to.deep.equal(['a: any', 'b: any']);
    expect(errorOf(() => fields(schema, { files: { 'a.json': '{' } })).place.file).to.equal(
      'a.json',
    );
  });

  it('describes keys that come from data', () => {
    const schema = readSchema(object({ byName: { type: 'object', additionalProperties: string } }));
    expect(resolveType(schema, schema.root.members[0].type)).to.deep.equal({
      kind: 'object',
      members: [],
      values: 'string',
    });
  });

  it('reports what it does not understand', () => {
    const { warnings } = readSchema(
      object({
        a: { $ref: '#/nope' },
        b: { propertes: {} },
        c: { type: 'file' },
        d: { prefixItems: [string] },
      }),
    );
    for (const name of ['#/nope', 'propertes', 'file', '"d"'])
      expect(warnings.join()).to.include(name);
  });

  it('is told from a sample that looks a little like one', () => {
    const samples = [
      { type: 'Feature', properties: { name: 'x' } },
      { $schema: 'https://example.com/config.json', strict: true },
      { id: 1, title: 'x', items: [{ type: 'book' }] },
      { title: 'x', description: 'y' },
      { type: 'object', id: 7 },
    ];
    for (const sample of samples)
      expect(readSchema(sample).sample, JSON.stringify(sample)).to.equal(true);
    expect(readSchema(object({ a: string }), { format: 'json' }).sample).to.equal(true);
  });
});

describe('OpenAPI', () => {
  const schemas = {
    Pet: object({ tag: { type: 'string', nullable: true } }),
    Error: object({ code: string }),
  };
  const api = { openapi: '3.0.0', components: { schemas } };

  it('offers its components as roots', () => {
    expect(readSchema(api).roots).to.deep.equal(['Pet', 'Error']);
    expect(fields(api, { root: 'Pet' })).to.deep.equal(['tag: string']);
    expect(fields(api, { root: '#/components/schemas/Error' })).to.deep.equal(['code: string']);
    expect(
      fields({ swagger: '2.0', info: {}, definitions: schemas }, { root: 'Pet' }),
    ).to.deep.equal(['tag: string']);
    expect(errorOf(() => fields(api, { root: 'Cat' }))).to.deep.include({
      code: 'unknown-root',
      roots: ['Pet', 'Error'],
    });
  });
});
