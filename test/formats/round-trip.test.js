import { expect } from 'chai';
import fc from 'fast-check';
import Papa from 'papaparse';
import { decodeText, streamDecoder } from '../../lib/base/decode';
import { readDocument, recordReader, writeDocument } from '../../lib/formats/document';
import { recordWriter } from '../../lib/formats/stream/write';
import { exactNumber } from '../../lib/formats/values/exact-number';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 200 });
const plain = { noNullPrototype: true };

const text = fc.string({ unit: fc.constantFrom(...'aZ09 ,;|.\t\r\n"\'\\<>&]=-é€😀') });
const number = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,6})?$/).map(exactNumber);
const record = fc.record({ s: text, n: number, b: fc.boolean(), t: text }, plain);
const records = fc.array(record, { minLength: 1 });
const list = {
  kind: 'array',
  items: {
    kind: 'object',
    members: Object.entries({ s: 'string', n: 'number', b: 'boolean', t: 'string' }).map(
      ([name, type]) => ({ name, type }),
    ),
  },
};
const wrapped = (name, type) => ({ kind: 'object', members: [{ name, type }] });

const schemas = {
  JSON: { format: 'json', root: list },
  'JSON Lines': { format: 'jsonl', root: list },
  CSV: { format: 'csv', root: list, decimal: '.' },
  TSV: { format: 'csv', root: list, delimiter: '\t', decimal: '.' },
  'CSV with decimal commas': { format: 'csv', root: list, delimiter: ';', decimal: ',' },
  XML: { format: 'xml', root: wrapped('rows', wrapped('row', list)) },
};
const raw = { escapeFormulas: false };

function cut(whole, size) {
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, n) =>
    whole.slice(n * size, (n + 1) * size),
  );
}

describe('writing and reading', () => {
  for (const [name, schema] of Object.entries(schemas)) {
    const documentOf = (items) => (name === 'XML' ? { rows: { row: items } } : items);

    it(`gives back the records in ${name}`, () => {
      holds(records, (items) => {
        const written = writeDocument(schema, documentOf(items), raw);
        expect(readDocument(schema, Buffer.from(written)).value).to.deep.equal(documentOf(items));
      });
    });

    it(`writes ${name} the same in pieces as whole`, () => {
      holds(fc.array(record), (items) => {
        const writer = recordWriter(schema, {}, documentOf);
        const pieces = items.map((item) => writer.write([item])).join('') + writer.end();
        expect(pieces).to.equal(writeDocument(schema, documentOf(items)));
      });
    });
  }

  it('gives back any JSON', () => {
    const schema = { format: 'json', root: 'any' };
    holds(fc.json(), (json) => {
      const written = writeDocument(schema, readDocument(schema, json).value);
      expect(written).to.equal(`${JSON.stringify(JSON.parse(json), null, 2)}\n`);
    });
  });

  it('gives back XML attributes, and text beside them', () => {
    const members = ['@a', '#text'].map((name) => ({ name, type: 'string' }));
    const schema = { format: 'xml', root: wrapped('r', { kind: 'object', members }) };
    holds(text, text, (a, inner) => {
      const value = { r: { '@a': a, '#text': inner } };
      expect(readDocument(schema, writeDocument(schema, value)).value).to.deep.equal(value);
    });
  });

  it('agrees with Papa Parse about CSV, both ways', () => {
    holds(records, (items) => {
      const cells = items.map((item) => Object.values(item).map(String));
      const written = writeDocument(schemas.CSV, items, raw).slice(0, -1);
      expect(Papa.parse(written, { delimiter: ',', newline: '\n' }).data.slice(1)).to.deep.equal(
        cells,
      );
      const theirs = Papa.unparse([['s', 'n', 'b', 't'], ...cells], { quotes: true });
      expect(readDocument(schemas.CSV, theirs).value).to.deep.equal(items);
    });
  });

  for (const name of ['CSV', 'JSON Lines']) {
    it(`reads ${name} the same wherever a stream is cut`, () => {
      const schema = schemas[name];
      // Long enough for the reader to have settled the layout before the cuts begin.
      const first = { s: 'x'.repeat(300_000), n: 1, b: true, t: '' };
      const start = writeDocument(schema, [first]);
      holds(records, fc.integer({ min: 1, max: 9 }), fc.boolean(), (items, size, crlf) => {
        const written = writeDocument(schema, [first, ...items], raw).slice(start.length);
        const rest = crlf ? written.replaceAll('\n', '\r\n') : written;
        const got = { value: [], lines: [] };
        const reader = recordReader(schema, {
          record: (value, line) => got.value.push(value) && got.lines.push(line),
          fault: expect.fail,
        });
        for (const piece of [start, ...cut(rest, size)]) reader.push(piece);
        reader.end();
        expect(got).to.deep.equal(readDocument(schema, start + rest));
      });
    });
  }

  it('decodes the same wherever a stream is cut', () => {
    const encoders = [
      (value) => Buffer.from(value),
      (value) => Buffer.from(`\uFEFF${value}`),
      (value) => Buffer.from(`\uFEFF${value}`, 'utf16le'),
      (value) => Buffer.from(value.replace(/[€😀]/gu, ''), 'latin1'),
    ];
    holds(
      text,
      fc.constantFrom(...encoders),
      fc.integer({ min: 1, max: 5 }),
      (value, encode, size) => {
        const decode = streamDecoder();
        const pieces = cut(encode(value), size).map((piece) => decode(piece));
        expect(pieces.join('') + decode()).to.equal(decodeText(encode(value)));
      },
    );
  });
});
