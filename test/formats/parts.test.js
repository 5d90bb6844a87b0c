import { expect } from 'chai';
import { build } from 'esbuild';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readDocument, writeDocument } from '../../lib/formats/document';
import { readSchema } from '../../lib/formats/read-schema';
import { element, leaf, xsd } from './support.js';

const entry = `
  export * from './base/on-demand';
  export * from './formats/document';
  export * from './formats/parts';
  export * from './formats/place';
  export * from './formats/read-schema';
  export * from './formats/schema/check-schema';
`;

const orderXsd = xsd(element('r', leaf('n', 'int')));
const jsonSchema = '{"type":"object","properties":{"a":{"type":"string"}}}';
const yamlSchema = 'type: object\nproperties:\n  a:\n    type: string\n';
const wsdl = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>${orderXsd}</types></definitions>`;
const workbook = writeDocument({ ...readSchema('a\n1'), format: 'xlsx' }, [{ a: 1 }]);

describe('The formats in the build that fetches on demand', () => {
  let folder;
  let copies = 0;
  let page;

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'svgwire-'));
    await build({
      stdin: { contents: entry, resolveDir: fileURLToPath(new URL('../../lib', import.meta.url)) },
      resolveExtensions: ['.auto.ts', '.ts', '.js'],
      bundle: true,
      splitting: true,
      format: 'esm',
      outdir: join(folder, 'built'),
      outExtension: { '.js': '.mjs' },
    });
  });

  after(() => rmSync(folder, { recursive: true }));

  // Each test has a copy of its own, in which nothing has been fetched yet.
  beforeEach(async () => {
    const copy = join(folder, String(copies++));
    cpSync(join(folder, 'built'), copy, { recursive: true });
    page = await import(pathToFileURL(join(copy, 'stdin.mjs')));
  });

  const fetched = () => page.formatParts.filter((part) => part.content).map((part) => part.name);

  it('read and write JSON, CSV and XML by sample with nothing fetched', () => {
    const samples = [
      '{"type":"object","id":1}',
      '{"a":1}\n{"a":2}\n',
      'a;b\n1;2\n',
      '<schema><a>1</a><a>3</a><b>2</b></schema>',
      '<definitions><b>y</b></definitions>',
    ];
    for (const sample of samples) {
      const schema = page.checkSchema(page.readSchema(sample));
      expect(schema).to.eql(readSchema(sample));
      expect(page.writeDocument(schema, page.readDocument(schema, sample).value)).to.equal(
        writeDocument(schema, readDocument(schema, sample).value),
      );
    }
    expect(fetched()).to.eql([]);
  });

  it('fetch what keeps the order of interleaved and mixed XML, and keep it', async () => {
    for (const sample of ['<r><a>1</a><b>2</b><a>3</a></r>', '<r>x <b>y</b> z</r>']) {
      const schema = readSchema(sample);
      const copy = () => page.writeDocument(schema, page.readDocument(schema, sample).value);
      expect(await page.withParts(copy)).to.equal(
        writeDocument(schema, readDocument(schema, sample).value),
      );
    }
  });

  const needs = {
    'an XSD': [orderXsd, {}, ['xsd']],
    'a WSDL': [wsdl, {}, ['xsd']],
    'several versions': ['<r><a/></r>', { versions: ['<r><b/></r>'] }, ['xsd']],
    'a JSON Schema': [jsonSchema, {}, ['json-schema']],
    'a JSON Schema in YAML': [yamlSchema, {}, ['json-schema', 'yaml']],
    'a JSON Schema that refers to YAML': [
      '{"$ref":"a.yaml"}',
      { files: { 'a.yaml': yamlSchema } },
      ['json-schema', 'yaml'],
    ],
    'a sample in YAML': ['a: 1\nb: 2\n', {}, ['yaml']],
    'a workbook': [workbook, {}, ['xlsx']],
  };
  for (const [title, [input, options, parts]] of Object.entries(needs)) {
    it(`fetch for ${title} just ${parts.join(' and ')}, and give the same schema`, async () => {
      expect(() => page.readSchema(input, options)).to.throw(page.NotFetched);
      const schema = await page.withParts(() => page.readSchema(input, options));
      expect(schema).to.eql(readSchema(input, options));
      expect(fetched()).to.eql(parts);
    });
  }

  it('fetch the rules of a saved XSD as it is opened, and hold the output to them', async () => {
    const textsOnly = readSchema(xsd(element('r', leaf('s'))));
    expect(() => page.checkSchema(textsOnly)).to.throw("SvgWire.load('xsd')");
    const schema = readSchema(orderXsd);
    const write = () => page.writeDocument(schema, { r: { n: 'x' } });
    expect(write).to.throw(page.NotFetched);
    await page.withParts(() => page.checkSchema(schema));
    expect(write).to.throw('its XSD asks for a valid integer');
  });

  it('have those rules once xsd is fetched by name', async () => {
    await page.formatParts.find(({ name }) => name === 'xsd').fetch();
    expect(page.writeDocument(readSchema(orderXsd), { r: { n: 1 } })).to.include('<n>1</n>');
  });

  it('do not hide a part that is not there behind the name of a file', () => {
    const error = new page.NotFetched('YAML', page.formatParts);
    expect(page.inFile(error, 'a.yaml')).to.equal(error);
  });
});
