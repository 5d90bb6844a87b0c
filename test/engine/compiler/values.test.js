import { expect } from 'chai';
import { compile, transform } from '../../../lib/entries/engine';
import { errorOf, mapData, mappingOf, mappingWith, run, schemaOf } from '../../support/mapping.js';

const declared = (properties, more) => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  type: 'object',
  properties,
  ...more,
});

const compact = (mapping, text, options) =>
  transform(mapping, text, { indent: 0, ...options }).trim();

describe('missing and null', () => {
  const results = (formula) => {
    const mapping = mappingWith({ a: null }, { v: null }, { v: formula });
    return [{}, { a: null }].map((data) => run(mapping, data).v);
  };
  const rows = [
    ['a', undefined, null],
    ['a + 1', undefined, null],
    ['UPPER(a)', undefined, null],
    ['a = 1', undefined, null],
    ['AND(TRUE, a)', undefined, null],
    ['SWITCH(a, 1, 2, 3)', undefined, null],
    ['DEFAULT(a, 1)', 1, 1],
    ['EXISTS(a)', false, false],
    ['IF(a, 1, 2)', 2, 2],
    ['IF(a, 1)', undefined, undefined],
    ['"<" & a & ">"', '<>', '<>'],
  ];
  for (const [formula, ...expected] of rows) {
    it(`make ${formula} give ${expected.map(String).join(' and ')}`, () => {
      expect(results(formula)).to.eql(expected);
    });
  }

  it('leave out an optional object with nothing in it, and keep a required one', () => {
    const inner = { type: 'object', properties: { v: {} } };
    const outer = { type: 'object', properties: { inner }, required: ['inner'] };
    const target = declared({ must: inner, may: outer }, { required: ['must'] });
    expect(run(mappingWith({ a: 1 }, target, { 'must.v': 'a', 'may.inner.v': 'a' }), {})).to.eql({
      must: {},
    });
  });

  it('take an empty CSV cell as missing where text is not wanted', () => {
    const mapping = mappingWith('a,b\n1,x\n', [{ n: 0, t: '', d: '' }], {
      n: 'a * 2',
      t: 'b',
      d: 'DEFAULT(b, "-")',
    });
    expect(compact(mapping, 'a,b\n,\n3,\n')).to.contain('{"n":6,"t":"","d":"-"}');
  });
});

describe('an object', () => {
  const data = { p: { a: '1', b: [{ c: 2 }], d: 3 }, on: false };
  const target = { q: { b: [{ c: '' }], a: 0 } };

  it('is copied by the names of the target, each converted', () => {
    expect(compact(mappingWith(data, target, { q: 'p' }), JSON.stringify(data))).to.equal(
      '{"q":{"b":[{"c":"2"}],"a":1}}',
    );
  });

  it('with wired fields is written only if its own connector gives something', () => {
    expect(mapData(data, target, { q: 'on', 'q.a': 'p.d' })).to.eql({});
    expect(mapData(data, target, { q: 'NOT(on)', 'q.a': 'p.d' })).to.eql({ q: { a: 3 } });
  });

  it('is copied whole from XML, though one of its fields is read too', () => {
    const xml = '<r><p><a>1</a><b>x</b></p></r>';
    const mapping = mappingWith(xml, { p: { a: 0, b: '' }, a: 0 }, { p: 'FIRST(r.p)', a: 'r.p.a' });
    expect(compact(mapping, xml)).to.equal('{"p":{"a":1,"b":"x"},"a":1}');
  });
});

describe('what is copied', () => {
  const text = '{"a":"08123","b":10000.00,"c":9007199254740993,"d":"12e4","e":1.0E+2}';

  it('keeps every character from file to file', () => {
    const mapping = mappingOf(text, text);
    mapping.autoMap();
    expect(compact(mapping, text)).to.equal(text);
  });

  it('keeps every character on its way through CSV and XML', () => {
    const csv = 'a,b,c,d\n08123,10000.00,9007199254740993,12e4\n';
    const there = mappingOf(csv, '<r><x><a>1</a><b>1</b><c>1</c><d>1</d></x><x/></r>');
    const back = mappingOf('<r><x><a>1</a><b>1</b><c>1</c><d>1</d></x><x/></r>', csv);
    for (const mapping of [there, back]) mapping.autoMap();
    expect(transform(back, transform(there, csv)).replaceAll('\r', '')).to.equal(csv);
  });

  it('is exact in arithmetic past 2^53', () => {
    expect(compact(mappingWith(text, { v: 0 }, { v: 'c + 2' }), text)).to.equal(
      '{"v":9007199254740995}',
    );
    expect(run(mappingWith(text, { v: 0 }, { v: 'c * 2' }), { c: 9007199254740993n })).to.eql({
      v: 18014398509481986n,
    });
  });

  it('is never NaN or Infinity', () => {
    for (const v of [0, '', null]) {
      const mapping = mappingWith({ a: 1 }, { v }, { v: 'a' });
      for (const a of [NaN, Infinity]) {
        expect(errorOf(() => run(mapping, { a })).code).to.equal('bad-value');
      }
    }
  });
});

describe('conversion', () => {
  const types = {
    string: { type: 'string' },
    number: { type: 'number' },
    integer: { type: 'integer' },
    boolean: { type: 'boolean' },
    date: { type: 'string', format: 'date' },
    datetime: { type: 'string', format: 'date-time' },
  };
  const convert = (a, type, options) =>
    run(mappingWith({ a: null }, declared({ v: types[type] }), { v: 'a' }), { a }, options).v;

  const kept = [
    [12.5, 'string', '12.5'],
    [true, 'string', 'true'],
    [' 12.50 ', 'number', 12.5],
    ['5.00', 'integer', 5],
    ['', 'number', undefined],
    ['Yes', 'boolean', true],
    [0, 'boolean', false],
    ['25.12.2026', 'date', '2026-12-25'],
    ['2026-12-25T00:00:00', 'date', '2026-12-25'],
    ['2026-12-25 8:30', 'datetime', '2026-12-25T08:30:00'],
    ['2026-12-25T08:30:00.123456+01:00', 'datetime', '2026-12-25T08:30:00.123456+01:00'],
  ];
  for (const [value, type, result] of kept) {
    it(`makes ${JSON.stringify(value)} the ${type} ${result}`, () =>
      expect(convert(value, type)).to.equal(result));
  }

  const lost = [
    ['n/a', 'number'],
    ['08123', 'number'],
    ['0x10', 'number'],
    ['0.12345678901234567890123', 'number'],
    [1.5, 'integer'],
    [2, 'boolean'],
    ['2026-12-25T08:30:00', 'date'],
    ['03/04/2026', 'date'],
    [{ x: 1 }, 'string'],
  ];
  for (const [value, type] of lost) {
    it(`refuses to make ${JSON.stringify(value)} a ${type}`, () => {
      expect(errorOf(() => convert(value, type)).place.path).to.eql(['v']);
    });
  }

  it('takes the order of a date from the options', () => {
    expect(convert('03/04/2026', 'date', { dateOrder: 'mdy' })).to.equal('2026-03-04');
  });

  it('asks for the order where a JSON sample shows a date, but leaves the text of CSV alone', () => {
    const [json, csv] = [[{ v: '2026-12-25' }], 'v\n2026-12-25\n'].map((target) =>
      mappingWith([{ a: '' }], target, { v: 'a' }),
    );
    expect(errorOf(() => run(json, [{ a: '03/04/2026' }])).code).to.equal('ambiguous-date');
    expect(run(csv, [{ a: '03/04/2026' }])).to.eql([{ v: '03/04/2026' }]);
  });

  it('names the record, the line, the field, the target and the value', () => {
    const mapping = mappingWith('qty,price\n1,2\n', [{ total: 0 }], { total: 'qty * price' });
    const error = errorOf(() => transform(mapping, 'qty,price\n1,2\n\n3,n/a\n'));
    expect(error.message).to.equal('Record 2 (line 4), price → total: "n/a" is not a number.');
    expect(error.place).to.eql({ record: 2, line: 4, field: 'price', path: ['total'] });
  });

  it('runs cleanly after a run that failed', () => {
    const map = compile(mappingWith({ xs: [1], y: 1 }, { l: [0], y: 0 }, { l: 'xs', y: 'y' }));
    expect(errorOf(() => map({ xs: [1, 'a'] })).place.record).to.equal(2);
    expect(errorOf(() => map({ y: 'a' })).place.record).to.equal(undefined);
    expect(map({ xs: [3] })).to.eql({ l: [3] });
  });
});

describe('names', () => {
  it('that JavaScript gives a meaning are ordinary keys', () => {
    const text = '{"__proto__":{"length":1},"constructor":2,"toString":3,"text":4}';
    const mapping = mappingOf(text, text);
    expect(mapping.autoMap()).to.have.lengthOf(4);
    expect(compact(mapping, text)).to.equal(text);
    expect(JSON.stringify(run(mapping, JSON.parse(text)))).to.equal(text);
    expect(Object.keys(run(mapping, {}))).to.eql([]);
  });
});

describe('input of another kind', () => {
  it('is an error, not an empty result', () => {
    const mapping = mappingWith({ xs: [{ a: 1 }] }, { ys: [{ a: 1 }] }, { 'ys.a': 'xs.a' });
    expect(errorOf(() => transform(mapping, '{"xs":[{"b":1}]}')).code).to.equal('no-mapped-fields');
    expect(errorOf(() => run(mapping, { other: 1 })).code).to.equal('no-mapped-fields');
  });
});

describe('the host', () => {
  it('gives parameters and functions by name', () => {
    const mapping = mappingWith({ a: 1 }, { v: 0 }, { v: 'CALL("twice", a) + PARAMETER("p")' });
    const functions = { twice: (n) => n * 2 };
    expect(run(mapping, { a: 2 }, { functions, parameters: { p: 1 } })).to.eql({ v: 5 });
    expect(errorOf(() => run(mapping, { a: 2 }, { functions })).code).to.equal('missing-parameter');
    expect(errorOf(() => run(mapping, { a: 2 })).code).to.equal('missing-function');
  });

  it('is not reached through inherited names', () => {
    const mapping = mappingWith({ a: 1 }, { v: 0 }, { v: 'CALL("constructor", a)' });
    expect(errorOf(() => run(mapping, { a: 1 }, { functions: {} })).code).to.equal(
      'missing-function',
    );
  });

  it('may run the same mapping from inside a function', () => {
    const tree = { kids: [{ kids: [{ kids: [] }] }, { kids: [] }] };
    const mapping = mappingWith(tree, { n: 0 }, { n: '1 + SUM(CALL("size", kids))' });
    const map = compile(mapping, { functions: { size: (kid) => map(kid).n } });
    expect(map(tree)).to.eql({ n: 4 });
  });

  it('gives further documents to transform by name', () => {
    const mapping = mappingOf('sku\na\n', [{ title: '' }]);
    mapping.addSource(schemaOf('code,title\na,x\n'), 'products');
    mapping.setFormula(['title'], 'LOOKUP(sku, code, title)');
    const sources = { products: 'code;title\r\nb;Bolt\r\n' };
    expect(compact(mapping, 'sku\nb\n', { sources })).to.equal('[{"title":"Bolt"}]');
  });
});

describe('a date in a formula', () => {
  const valueOf = (formula) => mapData({ a: 1 }, { v: null }, { v: formula }).v;

  it('is read in the same spellings as a cell of CSV', () => {
    const days = ['5 Mar 2026', '05.03.2026', '2026/3/5 1:00 PM', '2026-03-05+02:00'];
    expect(days.map((day) => valueOf(`FORMATDATE("${day}", "D M")`))).to.eql(days.map(() => '5 3'));
  });

  it('has no zone that does not exist', () => {
    const formula = 'DATEDIFF("2026-01-01T10:00+99:99", "2026-01-02")';
    expect(errorOf(() => valueOf(formula)).message).to.include('is not a date');
  });
});
