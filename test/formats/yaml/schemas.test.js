import { expect } from 'chai';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { readSchema } from '../../../lib/formats/read-schema';
import { corpusFile, corpusList, describeCorpus } from '../../support/corpus.js';
import { errorOf } from '../../support/mapping.js';
import { outline } from '../support.js';

const object = (name, type = 'type: string') => `type: object\nproperties:\n  ${name}: {${type}}\n`;
const fields = (input, options) => outline(readSchema(input, options));

describe('A schema in YAML', () => {
  it('is detected, and gives what the same JSON gives', () => {
    const json = { type: 'object', properties: { id: { enum: ['no', 'yes'] } } };
    const text = object('id', 'enum: [no, yes]');
    for (const format of [undefined, 'json-schema', 'openapi'])
      expect(readSchema(text, { format })).to.deep.equal(readSchema(json));
    expect(readSchema(text, { format: 'yaml' }).sample).to.equal(true);
  });

  it('may be in flow style', () => {
    expect(fields('{type: object, properties: {a: {type: integer}}}')).to.deep.equal([
      'a: integer',
    ]);
  });

  it('is OpenAPI though its version has no quotes', () => {
    const text = 'swagger: 2.0\ninfo: {}\ndefinitions:\n  A: {type: string}\n  B: {type: string}\n';
    expect(readSchema(text).roots).to.deep.equal(['A', 'B']);
  });

  it('refers across YAML and JSON files, by path and by $id', () => {
    const files = {
      'parts/b.json': { properties: { c: { $ref: '../c.yml#/C' }, d: { $ref: 'urn:d' } } },
      'c.yml': 'C: {type: integer}',
      'other.yaml': '$id: urn:d\ntype: boolean',
    };
    expect(fields(object('b', '$ref: parts/b.json'), { files })).to.deep.equal([
      'b.c: integer',
      'b.d: boolean',
    ]);
  });

  it('starts from its own folder if it is among the files, and warns of a tie if not', () => {
    const main = object('a', '$ref: a.yaml');
    const files = { 'v1/a.yaml': 'type: string', 'v2/a.yaml': 'type: integer' };
    const schema = readSchema(main, { files: { ...files, 'v2/main.yaml': main } });
    expect(outline(schema)).to.deep.equal(['a: integer']);
    expect(schema).not.to.have.property('warnings');
    expect(readSchema(main, { files }).warnings[0]).to.include('"v1/a.yaml"');
  });

  it('names a file with a fault, but only if it needs that file', () => {
    const files = { 'a.yaml': 'type: string\ntype: number' };
    expect(fields(object('a'), { files })).to.deep.equal(['a: string']);
    expect(errorOf(() => fields(object('a', '$ref: a.yaml'), { files }))).to.deep.include({
      code: 'bad-yaml',
      place: { file: 'a.yaml', line: 2, column: 1 },
    });
  });

  it('warns of tags, in other files too', () => {
    const files = { 'a.yaml': 'title: !t x' };
    const { warnings } = readSchema(`${object('a', '$ref: a.yaml')}  b: !include b\n`, { files });
    expect(warnings[0]).to.include('"!include" (line 4');
    expect(warnings[1]).to.match(/^a\.yaml: .*"!t"/);
  });
});

describe('OpenAPI with no components', () => {
  const api = `openapi: 3.1.0
paths:
  /carts: {$ref: paths/carts.yaml}
  /ping:
    get:
      responses:
        200: {content: {application/json: {schema: {properties: {up: {type: boolean}}}}}}
`;
  const files = {
    'paths/carts.yaml': `post:
  operationId: addCart
  requestBody: {content: {application/json: {schema: {$ref: ../Cart.yaml}}}}
  responses:
    200: {content: {application/json: {schema: {$ref: ./../Cart.yaml}}}}
    201: {content: {application/json: {schema: {items: {$ref: ../Cart.yaml}}}}}
    400: {$ref: '#/x-loop'}
x-loop: {$ref: '#/x-loop'}
`,
    'Cart.yaml': object('id'),
  };

  it('offers its requests and responses as roots, each once', () => {
    expect(readSchema(api, { files }).roots).to.deep.equal([
      'Cart',
      'addCart response 201',
      'GET /ping response 200',
    ]);
    expect(fields(api, { files, root: 'Cart' })).to.deep.equal(['id: string']);
    expect(fields(api, { files, root: 'GET /ping response 200' })).to.deep.equal(['up: boolean']);
  });

  it('asks for the files that hold them', () => {
    for (const root of [undefined, 'Cart'])
      expect(errorOf(() => readSchema(api, { root })).files).to.deep.equal(['paths/carts.yaml']);
  });

  it('is refused if it has no schema at all', () => {
    expect(errorOf(() => readSchema('openapi: 3.1.0\npaths: {}')).code).to.equal('bad-schema');
  });

  it('is not so if the list of them lies in another file', () => {
    const text = `${api}components:\n  schemas: {$ref: all.yaml}\n`;
    const more = { 'all.yaml': 'A: {$ref: Cart.yaml}\nB: {}', 'Cart.yaml': object('id') };
    expect(readSchema(text, { files: more }).roots).to.deep.equal(['A', 'B']);
    const options = { files: { ...files, ...more }, root: 'GET /ping response 200' };
    expect(fields(text, options)).to.deep.equal(['up: boolean']);
  });
});

describeCorpus('The YAML of the corpus', () => {
  const folder = 'data/openapi/petstore-separate';
  const paths = ['spec', 'common'].flatMap((part) =>
    corpusList(folder, part).map((name) => `${part}/${name}`),
  );
  const petstore = () => corpusFile(folder, 'spec/swagger.yaml');

  it('opens the museum at each of its components', () => {
    const museum = corpusFile('data/openapi/museum.yaml');
    const { roots } = readSchema(museum);
    expect(roots).to.include('SpecialEvent');
    for (const root of roots) expect(readSchema(museum, { root })).not.to.have.property('warnings');
    expect(fields(museum, { root: 'SpecialEvent' })).to.include('dates[]: date!');
  });

  it('opens the petstore across its files, with or without their folders', () => {
    for (const nameOf of [(path) => path, (path) => path.split('/')[1]]) {
      const files = new Map(paths.map((path) => [nameOf(path), corpusFile(folder, path)]));
      expect(readSchema(petstore(), { files }).roots).to.include.members([
        'Pet',
        'NewPet',
        'Error',
      ]);
      expect(fields(petstore(), { files, root: 'NewPet' })).to.include.members([
        'id: integer!',
        'description: integer',
      ]);
    }
  });

  it('names the files that the petstore needs', () => {
    expect(errorOf(() => readSchema(petstore())).files).to.include('../common/Error.yaml');
  });

  it('copies each file whole', () => {
    for (const path of ['../museum.yaml', ...paths]) {
      const bytes = corpusFile(folder, path);
      const schema = readSchema(bytes, { format: 'yaml' });
      const { value } = readDocument(schema, bytes);
      expect(readDocument(schema, writeDocument(schema, value)).value, path).to.deep.equal(value);
    }
  });

  it('takes none of the CSV files for YAML', () => {
    for (const part of ['data/csv', 'data/bank']) {
      for (const name of corpusList(part).filter((each) => each.endsWith('.csv')))
        expect(readSchema(corpusFile(part, name)).format, name).to.equal('csv');
    }
  });
});
