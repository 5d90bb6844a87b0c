import { expect } from 'chai';
import { writeDocument } from '../../../lib/formats/document';
import { readSchema } from '../../../lib/formats/read-schema';
import { errorOf } from '../../support/mapping.js';
import { outline, read } from '../support.js';

const copy = (text) => writeDocument(readSchema(text), read(text), { indent: 0 }).trim();

describe('JSON', () => {
  it('describes the union of all records, each member in its place', () => {
    const sample =
      '[{"a":1,"c":null,"l":[]},{"a":"x","b":true,"c":"2026-01-02","l":[[{"v":1.0}]]}]';
    expect(outline(readSchema(sample))).to.deep.equal([
      'a: any',
      'b: boolean',
      'c: date',
      'l[][].v: number',
    ]);
  });

  it('gives a branch to a field that is only sometimes a list', () => {
    const [{ type }] = readSchema('[{"a":[1]},{"a":2}]').root.items.members;
    expect(type).to.eql({ kind: 'array', items: 'number', branches: ['number'] });
  });

  it('keeps every character of a number', () => {
    const text =
      '{"id":9007199254740993,"n":[10000.00,1E3,-0,0.0000001,1e999,0.1],"s":"\\" 1.0 \\\\"}';
    expect(copy(text)).to.equal(text);
  });

  it('takes every name as data', () => {
    const text = '{"a.b":1,"a":{"b":2},"a/b":3,"":4,"__proto__":1.0,"constructor":{"x":6}}';
    expect(outline(readSchema(text))).to.have.length(6);
    expect(copy(text)).to.equal(text);
  });

  const faults = [
    ['{\n"a": 1,\n}', 3, 1, 'comma'],
    ['// note\n{}', 1, 1, 'comments'],
    ['{"a":\r\n [1, NaN]}', 2, 6, 'NaN'],
    ['{"a": "C:\\dir"}', 1, 10, 'backslash'],
    ["{'a': 1}", 1, 2, 'double quotes'],
    ['{"a": 1 "b": 2}', 1, 9, 'missing comma'],
    ['{"a": [1', 1, 9, 'cut short'],
  ];
  for (const [text, line, column, cause] of faults) {
    it(`names the place and the cause in ${JSON.stringify(text)}`, () => {
      const error = errorOf(() => readSchema(text));
      expect(error).to.deep.include({ code: 'bad-json', place: { line, column } });
      expect(error.message).to.include(cause);
    });
  }

  it('refuses input with none of the mapped fields, but not input that is empty there', () => {
    const run = (text) => read('{"loc":{"city":"x"}}', text, { mapped: [['loc', 'city']] });
    expect(errorOf(() => run('{"other":1}')).code).to.equal('no-mapped-fields');
    for (const text of ['{}', '{"loc":null}', '{"loc":{}}'])
      expect(run(text)).to.deep.equal(JSON.parse(text));
  });
});

describe('JSON Lines', () => {
  const lines = '{"a":1}\r\n\r\n{"b":2}\r\n';

  it('is detected, and described by all its records', () => {
    expect(readSchema(lines).format).to.equal('jsonl');
    expect(outline(readSchema(lines))).to.deep.equal(['a: number', 'b: number']);
    expect(copy(lines)).to.equal('{"a":1}\n{"b":2}');
  });

  it('stands in for a JSON list, and the other way round', () => {
    expect(read('[{"a":1}]', lines)).to.deep.equal([{ a: 1 }, { b: 2 }]);
    expect(read('[{"a":1}]', '{"a":1}')).to.deep.equal([{ a: 1 }]);
    expect(read(lines, '[\n{"a":1}\n]')).to.deep.equal([{ a: 1 }]);
  });

  it('names the line of a bad record', () => {
    expect(errorOf(() => read(lines, `${lines}{"a":}\n`)).place.line).to.equal(4);
  });
});
