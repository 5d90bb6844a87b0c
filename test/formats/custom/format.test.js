import { expect } from 'chai';
import { use } from '../../../lib/base/features';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { documentFormats, extensionOf, requireFormat } from '../../../lib/formats/formats';
import { readSchema } from '../../../lib/formats/read-schema';
import { checkSchema } from '../../../lib/formats/schema/check-schema';
import { ExactNumber } from '../../../lib/formats/values/exact-number';

const pairs = {
  extensions: ['env', 'properties'],
  detects: (text) => /^\w+=/.test(text),
  read: (text) =>
    Object.fromEntries(
      text
        .trim()
        .split('\n')
        .map((line) => line.split('=')),
    ),
  write: (data) =>
    Object.entries(data)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
};
const withFormat = (format, name = 'pairs') => ({
  features: [{ name: 'settings-files', formats: { [name]: format } }],
});
const options = withFormat(pairs);
const sample = 'host=a\nsince=2026-01-31\n';
const schema = readSchema(sample, options);

describe('A format from a feature', () => {
  it('is detected, and has the schema of its data with the name of its feature', () => {
    expect(checkSchema(JSON.parse(JSON.stringify(schema)))).to.eql({
      format: 'pairs',
      feature: 'settings-files',
      sample: true,
      root: {
        kind: 'object',
        members: [
          { name: 'host', type: 'string' },
          { name: 'since', type: 'date' },
        ],
      },
    });
  });

  it('reads and writes documents, from text or bytes', () => {
    const { value } = readDocument(schema, Buffer.from(sample), options);
    expect(value).to.eql({ host: 'a', since: '2026-01-31' });
    expect(writeDocument(schema, value, options)).to.equal(sample);
  });

  it('is chosen by its name, or by the ending of the name of the file', () => {
    const shy = withFormat({ ...pairs, detects: undefined });
    expect(readSchema(sample, shy).format).to.equal('csv');
    expect(readSchema(sample, { ...shy, format: 'pairs' }).format).to.equal('pairs');
    expect(readSchema(sample, { ...shy, fileName: 'A.Properties' }).format).to.equal('pairs');
    expect(extensionOf('pairs', options.features)).to.equal('env');
    expect(extensionOf('csv')).to.equal('csv');
    expect(documentFormats(options.features)).to.include('pairs').and.not.include('xsd');
  });

  it('is not asked about a workbook, or about data that was parsed already', () => {
    const greedy = withFormat({ ...pairs, detects: () => true });
    const workbook = writeDocument({ ...readSchema('a\n1'), format: 'xlsx' }, [{ a: 1 }]);
    expect(readSchema(workbook, greedy).format).to.equal('xlsx');
    expect(readSchema({ a: 1 }, greedy).format).to.equal('json');
  });

  it('reads its own documents though its name starts as that of JSON does', () => {
    const named = withFormat({ read: (text) => ({ text }) }, 'json5');
    const own = readSchema('a: 1', { ...named, format: 'json5' });
    expect(readDocument(own, 'a: 1', named).value).to.eql({ text: 'a: 1' });
  });

  it('is known everywhere once it is given to use', () => {
    use({ name: 'everywhere', formats: { pairs } });
    try {
      expect(readSchema(sample).feature).to.equal('everywhere');
    } finally {
      use({ name: 'everywhere' });
    }
  });

  it('names its feature where that is absent', () => {
    const message = 'The format “pairs” needs the feature “settings-files”';
    expect(() => requireFormat(schema)).to.throw(message);
    expect(() => readDocument(schema, sample)).to.throw(message);
    expect(() => writeDocument(schema, {})).to.throw(message);
    expect(() => checkSchema({ ...schema, feature: undefined })).to.throw('schema.format');
  });

  it('may go one way only', () => {
    expect(() => writeDocument(schema, {}, withFormat({ read: pairs.read }))).to.throw(
      'The format “pairs” can only be read',
    );
    const writing = withFormat({ write: pairs.write });
    const target = readSchema('{"a": 1}', { ...writing, format: 'pairs' });
    expect(writeDocument(target, { a: 2 }, writing)).to.equal('a=2\n');
    expect(() => readDocument(target, 'a=2', writing)).to.throw('can only be written');
  });

  it('is named in whatever its functions throw', () => {
    const cause = new RangeError('no good');
    const fail = () => {
      throw cause;
    };
    const failing = withFormat({ detects: fail, read: fail, write: fail });
    for (const [doing, work] of [
      ['Detecting', () => readSchema(sample, failing)],
      ['Reading', () => readDocument(schema, sample, failing)],
      ['Writing', () => writeDocument(schema, {}, failing)],
    ]) {
      expect(work)
        .to.throw(`${doing} the format “pairs” failed: no good`)
        .that.includes({ code: 'callback-failed', cause });
    }
  });

  it('must give plain data, text and answers, and at once', () => {
    const reading = (data) => () => readDocument(schema, 'x', withFormat({ read: () => data }));
    const circle = {};
    circle.self = circle;
    expect(reading(Promise.resolve({}))).to.throw('It gave a Promise, which is not plain data');
    expect(reading({ a: [new Map()] })).to.throw('a Map at a.0');
    expect(reading({ a: NaN })).to.throw('NaN at a');
    expect(reading(undefined)).to.throw('It gave nothing');
    expect(reading(circle)).to.throw('levels deep');
    expect(() => writeDocument(schema, {}, withFormat({ write: () => 1 }))).to.throw('no text');
    const slow = withFormat({ ...pairs, detects: async () => false });
    expect(() => readSchema(sample, slow)).to.throw('must answer at once');
  });

  it('loses no digit, in either direction', () => {
    const read = () => ({ id: 9007199254740993n, at: new Date(0), none: undefined });
    const exact = withFormat({ read, write: (data) => JSON.stringify(data) });
    const { value } = readDocument(schema, 'x', exact);
    expect(writeDocument(schema, { ...value, price: new ExactNumber('10.50') }, exact)).to.equal(
      '{"id":"9007199254740993","at":"1970-01-01T00:00:00.000Z","price":10.5}',
    );
  });

  it('can warn', () => {
    const warning = withFormat({
      read(text, { warn }) {
        warn('Line 2 was skipped.');
        return { text };
      },
    });
    const heard = [];
    readDocument(schema, 'x', { ...warning, onWarning: (message) => heard.push(message) });
    expect(heard).to.eql(['Line 2 was skipped.']);
    expect(readSchema('x', { ...warning, format: 'pairs' }).warnings).to.eql(heard);
  });

  it('is refused where it is malformed, or takes the name of a built-in one', () => {
    const using = (format, name) => () => readSchema(sample, withFormat(format, name));
    expect(using({})).to.throw('needs the function read, write or both');
    expect(using(null)).to.throw('needs the function read, write or both');
    expect(using({ read: 'yes' })).to.throw('“read” that is no function');
    expect(using({ ...pairs, extensions: ['.env'] })).to.throw('with no dot');
    expect(using(pairs, 'csv')).to.throw('cannot replace the built-in format “csv”');
  });
});
