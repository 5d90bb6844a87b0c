import { expect } from 'chai';
import { Mapping, readSchema, transform } from '../../../lib/entries/engine';
import { errorOf, mappingOf, mappingWith, schemaOf } from '../../support/mapping.js';

const reopened = (mapping) => Mapping.fromJSON(JSON.stringify(mapping));

/** The result of one test, run from the saved file. */
function resultOf(mapping, test) {
  const copy = mapping.clone();
  copy.addTest(test);
  return reopened(copy).runTests().pop();
}

function copying(sample) {
  const mapping = mappingOf(sample, sample);
  mapping.autoMap();
  return mapping;
}

/** How the copy of `input` differs from `expected`, each difference as a list. */
function differences(input, expected, mapping = copying(input)) {
  const result = resultOf(mapping, { input, expected });
  expect(result.error).to.equal(undefined);
  expect(result.passed).to.equal(result.differences.length === 0);
  return result.differences.map(({ path, expected, actual }) => [path, expected, actual]);
}

describe('tests in a mapping', () => {
  const test = { name: 'One', input: '{"a":1}', expected: '{"a":1}' };

  it('are saved, opened, undone and redone', () => {
    const mapping = copying({ a: 1 });
    const before = JSON.stringify(mapping);
    expect(before).not.to.contain('tests');
    const added = mapping.addTest(test);
    expect(reopened(mapping).toJSON().tests).to.eql([test]);
    mapping.undo();
    expect(JSON.stringify(mapping)).to.equal(before);
    mapping.redo();
    added.set({ name: 'Two' });
    mapping.tests.remove(added);
    mapping.undo();
    mapping.undo();
    expect(mapping.runTests()).to.eql([{ name: 'One', passed: true, differences: [] }]);
  });

  it('number a name that is taken', () => {
    const mapping = copying({ a: 1 });
    for (const name of ['One', 'One', undefined]) mapping.addTest({ ...test, name });
    expect(mapping.tests.pluck('name')).to.eql(['One', 'One 2', 'Test']);
  });

  it('expect what the mapping gives now, unless told', () => {
    const mapping = mappingWith({ a: 1 }, { b: 1 }, { b: 'a * 2' });
    mapping.addTest({ input: { a: 4 } });
    mapping.setFormula(['b'], 'a * 3');
    expect(mapping.runTests()[0].differences).to.eql([{ path: 'b', expected: '8', actual: '12' }]);
  });

  it('refuse what is no document, and a damaged test', () => {
    const mapping = copying({ a: 1 });
    expect(errorOf(() => mapping.addTest({ name: 'x' })).message).to.contain('input is undefined');
    const saved = { ...mapping.toJSON(), tests: [{ name: 'x', input: '' }] };
    expect(errorOf(() => Mapping.fromJSON(saved)).message).to.contain('tests[0]');
  });

  it('fail with the cause where the input or the expected output cannot be read', () => {
    const mapping = copying({ a: 1 });
    expect(resultOf(mapping, { ...test, input: '{"a":' })).to.include({ passed: false });
    const { passed, error } = resultOf(mapping, { ...test, expected: '{"a":' });
    expect(passed).to.equal(false);
    expect(error.message).to.match(/^The expected output cannot be read/);
  });

  it('pass over the layout of JSON and YAML, and nothing else', () => {
    const input = '{"a":1.5,"b":["x","y"],"c":9007199254740993}';
    expect(differences(input, '{ "c": 9007199254740993,\r\n"b": ["x", "y"], "a": 1.50 }')).to.eql(
      [],
    );
    expect(differences(input, '{"a":"1.5","b":["x"],"c":9007199254740992,"d":null}')).to.eql([
      ['a', '"1.5"', '1.5'],
      ['b[2]', undefined, '"y"'],
      ['c', '9007199254740992', '9007199254740993'],
      ['d', 'null', undefined],
    ]);
    expect(differences('a: 1\nb:\n  - x\n', '# Same\nb: ["x"]\na: 1')).to.eql([]);
    expect(differences('{"a":1}\n{"a":2}\n', '{"a": 1}\r\n{"a": 3}')).to.eql([['[2].a', '3', '2']]);
  });

  it('pass over the layout of XML, and nothing else', () => {
    const input = '<o xmlns="urn:a" x="1" y="2"><a>p &amp; q</a><b>r</b></o>';
    const same = `<n:o y='2' x='1' xmlns:n="urn:a">\n <!-- c --><n:a><![CDATA[p & q]]></n:a>\n <n:b>r</n:b></n:o>`;
    expect(differences(input, same)).to.eql([]);
    expect(differences(input, input.replace('>r<', '> r<'))).to.eql([['/o/b', '" r"', '"r"']]);
    expect(differences(input, input.replace(' x="1"', ''))).to.eql([['/o/@x', undefined, '"1"']]);
    expect(differences(input, input.replace('urn:a', 'urn:b'))).not.to.eql([]);
    expect(differences(input, input.replace(/(<a>.*<\/a>)(<b>.*<\/b>)/, '$2$1'))).to.eql([
      ['/o', 'the order b, a', 'the order a, b'],
    ]);
  });

  it('pass over the layout of CSV, and nothing else', () => {
    const input = 'name,price\nAda,1.50\n';
    expect(differences(input, '\uFEFF"name","price"\r\n"Ada",1.50')).to.eql([]);
    expect(differences(input, 'name,price\nAda,1.5\nBo,2')).to.eql([
      ['row 2, price', '"1.5"', '"1.50"'],
      ['row 3', '"Bo,2"', undefined],
    ]);
    expect(differences(input, 'price,name\n1.50,Ada')).to.eql([
      ['the document', 'the order price, name', 'the order name, price'],
    ]);
  });

  it('show where two long texts part', () => {
    const long = 'x'.repeat(500);
    const [[, expected, actual]] = differences(`{"a":"${long}b"}`, `{"a":"${long}c"}`);
    expect([expected.slice(-3), actual.slice(-3)]).to.eql(['xc"', 'xb"']);
  });

  it('take workbooks in and out, and compare their cells', () => {
    const csv = 'name,price\nAda,1.5\n';
    const target = { ...schemaOf(csv), format: 'xlsx' };
    const toSheet = new Mapping({ source: schemaOf(csv), target });
    toSheet.autoMap();
    const workbook = transform(toSheet, csv);
    const mapping = new Mapping({ source: readSchema(workbook), target });
    mapping.autoMap();
    expect(resultOf(mapping, { input: workbook }).passed).to.equal(true);
    expect(differences(workbook, 'name,price\nAda,1.50', mapping)).to.eql([]);
    expect(differences(workbook, transform(toSheet, csv.replace('1.5', '2')), mapping)).to.eql([
      ['row 2, price', '2', '1.5'],
    ]);
  });

  it('stop the clock, and keep parameters and further sources', () => {
    const mapping = mappingOf({ a: 1 }, { day: '', time: '', rate: 1, who: '' });
    mapping.addSource(schemaOf({ rate: 1 }), 'rates');
    mapping.setFormula(['time'], 'NOW()');
    mapping.setFormula(['who'], 'PARAMETER("who")');
    mapping.connect({ operator: mapping.sources[1].id, path: ['rate'] }, ['rate']);
    const given = { input: '{"a":1}', sources: { rates: '{"rate":7}' } };
    const options = { parameters: { who: 'Ada' } };
    const kept = mapping.addTest({ ...given, options });
    expect(kept.get('expected')).to.contain(kept.get('options').now.slice(0, 19));
    const expected = { time: '2020-03-04T09:30:00Z', rate: 7, who: 'Ada' };
    mapping.addTest({ ...given, expected, options: { ...options, now: expected.time } });
    expect(
      reopened(mapping)
        .runTests()
        .map(({ passed }) => passed),
    ).to.eql([true, true]);
  });

  it('let a new id stand for any id, but for one only', () => {
    const [first, second] = ['1', '2'].map(
      (digit) => `${digit.repeat(8)}-aaaa-4aaa-8aaa-${'a'.repeat(12)}`,
    );
    const formulas = { a: '"urn:" & UUID()', b: 'UUID()', c: 'id' };
    const mapping = mappingWith({ id: '' }, { a: '', b: '', c: '' }, formulas);
    const input = { id: first };
    const paths = (expected) => differences(input, expected, mapping).map(([path]) => path);
    expect(paths({ a: `urn:${first}`, b: second, c: first })).to.eql([]);
    expect(paths({ a: `urn:${first}`, b: first, c: second })).to.eql(['b', 'c']);
    expect(paths({ a: first, b: 'none', c: first })).to.eql(['a', 'b']);
    mapping.setFormula(['b'], 'LEFT(UUID(), 8)');
    expect(resultOf(mapping, { input }).passed).to.equal(true);
  });
});
