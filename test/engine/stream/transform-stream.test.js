import { expect } from 'chai';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { compile, transform, transformStream } from '../../../lib/entries/engine';
import { errorOf, mappingWith } from '../../support/mapping.js';
import { chunksOf, piecesOf } from './support.js';

const times = (count, item) => Array.from({ length: count }, (_, n) => item(n)).join('');
const row = (n, qty = n) => `<row><id>A${n}</id><qty>${qty}</qty></row>\n`;
const xml = (rows, foot = '') => `<list><head>H</head>\n${rows}${foot}</list>`;
const xmlSample = xml(row(1) + row(2), '<foot>F</foot>');
const lines = '{"id":"a","v":1}\n{"id":"a","v":1}';
const fromXml = (more) =>
  mappingWith(xmlSample, lines, {
    '': 'list.row',
    id: 'list.row.id',
    v: 'list.row.qty * 2',
    ...more,
  });
const fromJson = (more) =>
  mappingWith({ head: 'H', rows: [{ id: 'a', qty: 1 }] }, lines, {
    '': 'rows',
    id: 'rows.id',
    v: 'rows.qty * 2',
    ...more,
  });

async function through(stream, chunks) {
  const pieces = [];
  for await (const piece of ReadableStream.from(chunks).pipeThrough(stream)) pieces.push(piece);
  return pieces;
}

describe('transformStream', () => {
  const long = xml(times(10_000, row), '<foot>F</foot>');

  it('gives what transform gives, in pieces, from bytes and from text', async () => {
    const mapping = fromXml({ id: 'list.head & list.row.id' });
    for (const input of [long, Buffer.from(long)]) {
      const pieces = await through(transformStream(mapping), chunksOf(input, [50_001]));
      expect(pieces.length).to.be.above(2);
      expect(pieces.join('')).to.equal(transform(mapping, long));
    }
  });

  const needsAll = {
    'a sort': { '': 'SORT(list.row, -list.row.qty)' },
    'a field after the records': { id: 'list.foot' },
  };
  for (const [what, formulas] of Object.entries(needsAll)) {
    it(`reads all the input first for ${what}`, async () => {
      const mapping = fromXml(formulas);
      const pieces = await through(transformStream(mapping), chunksOf(long, [50_001]));
      expect(pieces).to.eql([transform(mapping, long)]);
    });
  }

  it('fails with the error of transform, for CSV too', async () => {
    const csv = `id,qty\n${times(40_000, (n) => `A${n},${n}\n`)}B,x\n`;
    const fromCsv = mappingWith('id,qty\nA,1', lines, { v: 'qty * 2' });
    for (const [mapping, input] of [
      [fromCsv, csv],
      [fromXml(), xml(times(9000, row) + row(0, 'x'))],
    ]) {
      const error = await through(transformStream(mapping), [input]).catch((thrown) => thrown);
      const { code, message, place } = errorOf(() => transform(mapping, input));
      expect(error).to.deep.include({ code, message, place });
    }
  });

  it('refuses chunks that are neither all bytes nor all text', async () => {
    for (const chunks of [[{}], ['<list>', Buffer.from('</list>')]]) {
      const error = await through(transformStream(fromXml()), chunks).catch((thrown) => thrown);
      expect(error.code).to.equal('not-text');
    }
  });

  it('hands bad records to onBadRecord', async () => {
    const bad = [];
    const stream = transformStream(fromXml(), {
      onBadRecord: ({ place }) => bad.push(place.record),
    });
    expect(await through(stream, [xml(row(1, 'x') + row(2))])).to.eql(['{"id":"A2","v":4}\n']);
    expect(bad).to.eql([1]);
  });
});

describe('a stream that skips bad records', () => {
  function skipping(mapping, input) {
    const told = [];
    const skip = ({ message }) => told.push(message);
    const output = piecesOf(mapping.toJSON(), chunksOf(input, [7]), { skip }).join('');
    return { ids: output.match(/A\d/g), told };
  }

  const badXml = xml(
    row(1) +
      row(2, 'x') +
      row(3, 'a & b') +
      row(4, '1</qty><qty>2') +
      row(5, '<b>') +
      row(6, 'y') +
      row(7),
  );

  it('leaves out XML that is ill-formed or cannot be mapped, and tells of each in order', () => {
    const { ids, told } = skipping(fromXml(), badXml);
    expect(ids).to.eql(['A1', 'A7']);
    const places = told.map((message) => /Record \d \(line \d\)|line \d/.exec(message)[0]);
    expect(places).to.eql(['Record 2 (line 3)', 'line 4', 'line 5', 'line 6', 'Record 6 (line 7)']);
  });

  it('does so too where the mapping needs all records', () => {
    const { ids, told } = skipping(fromXml({ '': 'SORT(list.row, list.row.id)' }), badXml);
    expect(ids).to.eql(['A1', 'A7']);
    expect(told).to.have.length(5);
  });

  it('leaves out a record of JSON', () => {
    const json = '{"rows":[{"id":"A1"},\n{"id":"A2","qty":NaN},{"id":"A3","qty":"x"},{"id":"A4"}]}';
    const { ids, told } = skipping(fromJson(), json);
    expect(ids).to.eql(['A1', 'A4']);
    expect(told[0]).to.include('line 2, column 18');
    expect(told[1]).to.include('Record 3');
  });

  it('stops where nothing tells the end of a record, since good ones would be lost', () => {
    const json = '{"rows":[{"id":"A1},{"id":"A2"},{"id":"A3},{"id":"A4"},{"id":"A5"},{"id":"A6"}]}';
    expect(errorOf(() => skipping(fromJson(), json)).code).to.equal('bad-json');
    const open = xml(`${row(1)}<row>${row(3)}`);
    expect(errorOf(() => skipping(fromXml(), open)).code).to.equal('bad-xml');
  });

  it('stops for a bad header, which is no record’s fault', () => {
    const formulas = { n: 'list.head * 2', 'rows.id': 'list.row.id' };
    const mapping = mappingWith(xmlSample, { n: 1, rows: [{ id: 'a' }] }, formulas);
    expect(errorOf(() => skipping(mapping, xml(times(5, row)))).place.field).to.equal('list.head');
  });
});

describe('a stream whose end would change its records', () => {
  const records = times(9, (n) => `{"id":"A${n}"},`);
  const cases = {
    'a header': [fromJson({ id: 'head' }), `{"head":"a","rows":[${records}{}],"head":"b"}`],
    'the list': [fromJson(), `{"rows":[${records}{}],"rows":[]}`],
  };
  for (const [what, [mapping, input]] of Object.entries(cases)) {
    it(`fails where JSON gives ${what} twice`, () => {
      const error = errorOf(() => piecesOf(mapping.toJSON(), chunksOf(input, [9])));
      expect(error.code).to.equal('cannot-stream');
    });
  }
});

describe('XML elements that are only counted', () => {
  const notes = '<notes><note><a>x</a></note><note><a>x</a></note><note><a>x</a></note></notes>';
  const mapping = mappingWith(xml(row(1) + row(2), notes), lines, {
    '': 'list.row',
    id: 'list.row.id',
    v: 'COUNT(list.notes.note)',
  });
  const input = Buffer.from(xml(times(3000, row), notes));
  const expected = times(3000, (n) => `{"id":"A${n}","v":3}\n`);

  it('all count in a long document', () => {
    expect(transform(mapping, input)).to.equal(expected);
  });

  it('all count where they are the turns of a group', () => {
    const turns = `<r><id>a</id>${'<a>1</a><b>2</b>'.repeat(3)}</r>`;
    const counting = mappingWith(turns, lines, { id: 'r.id', v: 'COUNT(r.#group)' });
    expect(transform(counting, turns)).to.equal('{"id":"a","v":3}\n');
  });

  it('all count in a stream', () => {
    expect(piecesOf(mapping.toJSON(), [input], { again: () => [input] }).join('')).to.equal(
      expected,
    );
  });
});

describe('transform on a long list', () => {
  const tagged = (n) =>
    `<row><id>A${n}</id><qty>${n % 7}</qty>${n === 2500 ? '<x:y xmlns:x="urn:x">1</x:y>' : ''}</row>`;
  const input = xml(times(3000, tagged));
  const sample = xml(tagged(1) + tagged(2500));
  const wirings = {
    'a sort': { 'list.row': 'SORT(list.row, list.row.qty)', 'list.row.id': 'list.row.id' },
    'a count alone': { 'list.head': 'COUNT(list.row)' },
    'a copy': { 'list.row': 'list.row', 'list.head': 'COUNT(list.row)' },
    'a prefix that comes late': { 'list.row.id': 'list.row.id', 'list.row.y': 'list.row.y' },
  };
  for (const [what, formulas] of Object.entries(wirings)) {
    it(`gives what reading and writing in one go give, for ${what}`, () => {
      const saved = mappingWith(sample, sample, formulas).toJSON();
      const data = readDocument(saved.sources[0].schema, input).value;
      expect(transform(saved, input)).to.equal(
        writeDocument(saved.target.schema, compile(saved)(data)),
      );
    });
  }
});
