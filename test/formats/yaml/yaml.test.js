import { expect } from 'chai';
import { Mapping, readSchema, transform } from '../../../lib/entries/engine';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { recordWriter } from '../../../lib/formats/stream/write';
import { parseJson } from '../../../lib/formats/json/parse';
import { writeJson } from '../../../lib/formats/json/write';
import { looksLikeYaml } from '../../../lib/formats/yaml/detect';
import { errorOf, mappingWith } from '../../support/mapping.js';
import { outline } from '../support.js';

const anything = { format: 'yaml', root: 'any' };
const asJson = (input, options) => writeJson(readDocument(anything, input, options).value, 0);
const written = (json, options) => writeDocument(anything, parseJson(json), options);

function warningsOf(text) {
  const warnings = [];
  asJson(text, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe('Detecting YAML', () => {
  const yaml = {
    'one key': 'name: Ann',
    'commas in the first line': 'title: Hello, world\nplace: Oslo, Norway\n',
    'a comma in a key': 'Smith, Ann: 4\nLee: 5\n',
    'flow lists on every line': 'a: [1,2]\nb: [3,4]\n',
    'quoted commas on every line': 'a: "1,2"\nb: "3,4"\n',
    'a long run of comments': `${'# id,name\n'.repeat(9000)}a: 1\n`,
    'a directive and a marker': '%YAML 1.2\n--- # first\na: 1,2\nb: 3,4\n',
    'a tag on the root': '--- !order\na: 1\n',
    'a list of texts': '- a,b\n- c,d\n',
    'a list of records': '- id: 1\n  tags: a;b\n- id: 2\n',
    'a list under a key': 'names:\n- Ann\n- Bob\n',
    'tabs after the colons': 'a:\t1\nb:\t2\n',
    'an indented root': '  a: 1\n  b: 2\n',
    'a table in a block': 'rows: |\n  id,qty\n  1,2\n',
    'a flow list of words': '[red, green]\n',
    'a comment above JSON': '# sample\n{"a": 1}\n',
    'flow style after a marker': '--- {a: 1, b: 2}\n',
  };
  for (const [name, text] of Object.entries(yaml)) {
    it(`takes ${name} for YAML`, () => expect(readSchema(text).format).to.equal('yaml'));
  }

  const csv = {
    'colons in the header': 'time: start,time: end\n10:00,11:00\n',
    'a header that ends in colons': 'Name:,Age:\nAnn,3\n',
    'such a header between tabs': 'Name:\tAge:\nAnn\t3\n',
    'a colon in every first cell': 'Q: text,points\nQ: why,3\nQ: how,4\n',
    'titles with colons': 'Account: 12\nPeriod: May\nUnit: EUR\n\nday,sum\n1,2\nTotal: 2\n',
    'a title above aligned cells': 'Station: North\n  id, temp\n   1, 20.5\n',
    'front matter': '---\nfields:\n  - name: id\n---\nid,qty\n1,2\n',
    'a column named #': '#,note\n1,a: b\n2,c: d\n',
    'a comment above the header': '# exported: today\nid;qty\n1;2\n',
    'dashes for empty cells': '- ,a,b\n- ,1,2\n',
    'dashes between tabs': '-\ta\tb\n-\t1\t2\n',
    'one column': 'name\nAnn\nBob\n',
    'one column under a colon': 'Name:\nAnn\n',
    'one column of notes': 'note\nto do: call\n- milk\n---\n',
    'a lone header with a colon': 'Name:\n',
    'one column of times and addresses': '12:30\nhttp://example.org\n',
    'a header in brackets': '[id],[name]\n1,Ann\n',
    'one column in brackets': '[id]\n1\n2\n',
    'YAML in a cell': 'id,config\n1,"a:\n  b: 1"\n',
  };
  for (const [name, text] of Object.entries(csv)) {
    it(`leaves CSV with ${name} alone`, () => expect(readSchema(text).format).to.equal('csv'));
  }

  it('tells flow style from JSON, and from JSON with a fault', () => {
    for (const text of ['{id: 1, tags: [a]}', '[{id: 1}]', '[\n  red,\n  green\n]'])
      expect(looksLikeYaml(text), text).to.equal(true);
    for (const text of ['{"a": 1}', '{"a": 1,}', "{'a': None}", '[NaN, 1]', '[true]', '{}', '[1]'])
      expect(looksLikeYaml(text), text).to.equal(false);
  });

  it('refuses YAML with a fault, and does not read it as a table', () => {
    for (const text of ['a:\n\tb: 1\n', 'a: 1\nb 2\nc: 3\n', 'a:\n  b: 1\n c: 2\n'])
      expect(errorOf(() => readSchema(text)).code, text).to.equal('bad-yaml');
  });
});

describe('Reading YAML', () => {
  it('describes a sample', () => {
    const schema = readSchema('id: 7\nday: 2026-03-04\nlines:\n  - sku: A\n    gift: true\n');
    expect(schema).to.include({ format: 'yaml', sample: true });
    expect(outline(schema)).to.deep.equal([
      'id: number',
      'day: date',
      'lines[].sku: string',
      'lines[].gift: boolean',
    ]);
  });

  const readings = {
    'numbers with all their characters': [
      '[10000.00, 9007199254740993, -0, 1E400]',
      '[10000.00,9007199254740993,-0,1E400]',
    ],
    'fractions that JSON spells otherwise': ['[.5, -.50, 1., +1.5]', '[0.5,-0.50,1.0,1.5]'],
    'booleans and null': ['- True\n- false\n- ~\n-\n- "null"', '[true,false,null,null,"null"]'],
    'dates as text': ['[2026-03-04, 2026-03-04 10:00:00]', '["2026-03-04","2026-03-04 10:00:00"]'],
    'keys as they are written': ['on: 1\n1.0: 2\n~: 3\n007: 4', '{"on":1,"1.0":2,"~":3,"007":4}'],
    'aliases, as values and as keys': [
      'a: &x [1]\nb: *x\n&k c: &n 1.50\nd: *k\n*n : e',
      '{"a":[1],"b":[1],"c":1.50,"d":"c","1.50":"e"}',
    ],
    'the latest anchor of a name': ['- &a [&a 1]\n- *a\n- &a 2\n- *a', '[[1],1,2,2]'],
    'merges, under own keys and earlier sources': [
      '- &a {x: 1, y: 1}\n- &b {y: 2, z: 2, w: 2}\n- {x: 3, <<: [*a, *b], w: 3}',
      '[{"x":1,"y":1},{"y":2,"z":2,"w":2},{"x":3,"y":1,"z":2,"w":3}]',
    ],
    'a quoted merge key as a name': ['"<<": 1', '{"<<":1}'],
    '__proto__ as a name': [
      'a: &a {__proto__: {x: 1}}\nb: {<<: *a}',
      '{"a":{"__proto__":{"x":1}},"b":{"__proto__":{"x":1}}}',
    ],
    'several documents as a list': [
      '---\na: 1\n---\n# none\n---\na: 2\n...\n',
      '[{"a":1},{"a":2}]',
    ],
    'one document between markers': ['---\na: 1\n---\n', '{"a":1}'],
    'standard tags': ['[!!str 1, !!int "2", !!float 1e3, ! 4, !!null ""]', '["1",2,1e3,"4",null]'],
    'a bracket closed under its key': [
      'a: [\n  1\n]\nb: |\n  {\n  }\nc:\n  d: {\n    e: 2\n  }\n',
      '{"a":[1],"b":"{\\n}\\n","c":{"d":{"e":2}}}',
    ],
  };
  for (const [name, [text, json]] of Object.entries(readings)) {
    it(`reads ${name}`, () => {
      expect(asJson(text)).to.equal(json);
      expect(warningsOf(text)).to.deep.equal([]);
    });
  }

  it('keeps as text, with a warning, what readers disagree on', () => {
    const words = '007 0x1F 0o17 1_000 +49 12:30 no On .inf -.inf .NaN 01.5'.split(' ');
    for (const word of words) {
      expect(asJson(`a:\n  b: ${word}`)).to.equal(`{"a":{"b":"${word}"}}`);
      expect(warningsOf(`a:\n  b: ${word}`)[0]).to.include(`"${word}" (line 2, column 6)`);
      expect(warningsOf(`a: "${word}"`)).to.deep.equal([]);
    }
    expect(warningsOf(`[${words.join(', ')}]`)[0]).to.match(/ and 7 more\.$/);
  });

  it('keeps what follows an unknown tag, with a warning', () => {
    const text = 'a: !Ref 12\nb: !Join [x]\nc: !!int many\n';
    expect(asJson(text)).to.equal('{"a":"12","b":["x"],"c":"many"}');
    expect(readSchema(text).warnings[0]).to.include(
      '"!Ref" (line 1, column 4), "!Join" (line 2, column 4), "!!int" (line 3, column 4)',
    );
  });

  const faults = {
    'a repeated key': ['a: 1\nb: 2\n"a": 3', 3, 2, 'twice'],
    'a repeated merge': ['<<: {a: 1}\n<<: {b: 1}', 2, 1, 'Merge a list'],
    'a merge of a text': ['a: 1\n<<: b', 2, 1, 'merges a mapping'],
    'a list as a key': ['? [a]\n: 1', 1, 3, 'cannot name a field'],
    'an unquoted template': ['a: {{ b }}', 1, 5, 'Quote it'],
    'an alias with no anchor': ['a: *b', 1, 4, 'no anchor'],
    'an alias into another document': ['a: &a 1\n---\nb: *a', 3, 4, 'no anchor'],
    'an alias inside its anchor': ['a: &a\n  b: *a', 2, 6, 'its own anchor'],
    'a tab for an indent': ['a:\r\n\tb: 1', 2, 1, 'Use spaces'],
    'a tab below spaces': ['a:\n  b: 1\n\tc: 2', 3, 1, 'Use spaces'],
    'a quote left open': ['a: "b\nc: 1', 2, 1, 'Close the quote'],
    'a colon in a text': ['a: b: c', 1, 5, 'quote a text'],
    'a Windows path between double quotes': ['a: "C:\\data"', 1, 8, 'backslash'],
  };
  for (const [name, [text, line, column, words]] of Object.entries(faults)) {
    it(`names the place of ${name}`, () => {
      const error = errorOf(() => asJson(text));
      expect(error).to.deep.include({ code: 'bad-yaml', place: { line, column } });
      expect(error.message).to.include(words);
    });
  }

  it('points at what a chat or a web page added to a pasted sample', () => {
    expect(errorOf(() => readSchema('```yaml\na: 1\n```\n')).message).to.include('code fence');
    expect(errorOf(() => readSchema('a:\xa01\nb: 2\n')).message).to.include(
      'line 1, column 3: A no-break space',
    );
    for (const text of ['a:\n\xa0\xa0b: 1\n', 'a:\n  b:\xa01\n', 'a:\n  -\xa0b\n'])
      expect(readSchema(text).warnings[0], text).to.match(/^A no-break space .*line 2/);
    expect(warningsOf('a: 5\xa0kg')).to.deep.equal([]);
  });

  it('calls a file of comments empty', () => {
    expect(errorOf(() => asJson('# nothing\n---\n')).code).to.equal('empty-file');
  });

  describe('saved again', () => {
    const text = 'name: Zoë\nnote: |\n  a\n  b\nlines:\n  - sku: A\n    price: 1.50\n';
    const json = '{"name":"Zoë","note":"a\\nb\\n","lines":[{"sku":"A","price":1.50}]}';
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const ways = {
      'with a byte-order mark': Buffer.from(`\ufeff${text}`),
      'as UTF-16': utf16,
      'as big-endian UTF-16': Buffer.from(utf16).swap16(),
      'as Windows-1252': Buffer.from(text, 'latin1'),
      'with CRLF': text.replaceAll('\n', '\r\n'),
      'with CR': text.replaceAll('\n', '\r'),
      'with no last line break': text.trimEnd(),
      'with blank lines around it': `\n \n${text}\n\t\n`,
      'with comments and markers': `# a, b\n---\n${text.replace('A', 'A # c')}...\n`,
      'with lists not indented': text.replace('  - ', '- ').replace('    price', '  price'),
      'indented as a whole': text.replace(/^(?=.)/gm, '    '),
      'with everything quoted':
        '"name": \'Zoë\'\n"note": "a\\nb\\n"\n"lines": [{"sku": "A", "price": 1.50}]',
    };
    for (const [name, input] of Object.entries(ways)) {
      it(`${name}, it gives the same schema and data`, () => {
        expect(readSchema(input)).to.deep.equal(readSchema(text));
        expect(asJson(input)).to.equal(json);
      });
    }

    it('as JSON with tabs, it gives the same data', () => {
      expect(asJson(writeJson(parseJson(json), 1).replace(/^ +/gm, '\t'))).to.equal(json);
    });
  });
});

describe('Writing YAML', () => {
  it('writes block style, and keeps digits', () => {
    const json =
      '{"id":9007199254740993,"lines":[{"price":10.00,"tags":[["a"],[]]}],"x":{},"z":null}';
    expect(written(json)).to.equal(
      'id: 9007199254740993\nlines:\n  - price: 10.00\n    tags:\n      - - a\n      - []\nx: {}\nz: null\n',
    );
  });

  it('follows `indent`, from two spaces up', () => {
    expect(written('{"a":{"b":[1]}}', { indent: 4 })).to.equal('a:\n    b:\n        - 1\n');
    expect(written('{"a":{"b":1}}', { indent: 0 })).to.equal('a:\n  b: 1\n');
  });

  it('quotes what a reader of YAML 1.1 or 1.2 would take for something else', () => {
    const texts =
      '|007|0x1F|1_000|1e3|e3|.5|.inf|12:30|2026-03-04|no|On|y|~|Null|=|<<|*a|- a|a: b|a #b|a:| a|---';
    for (const text of texts.split('|')) {
      expect(written(JSON.stringify({ [text]: text }))).to.equal(`"${text}": "${text}"\n`);
    }
    expect(written('["Zoë, a#b","http://x/y","$ref"]')).to.equal(
      '- Zoë, a#b\n- http://x/y\n- $ref\n',
    );
  });

  it('escapes control characters and the line breaks of YAML 1.1', () => {
    expect(written('"a\\u0000\\u007f\\u0085\\u2028"')).to.equal(
      '"a\\u0000\\u007f\\u0085\\u2028"\n',
    );
  });

  it('tags a number that YAML 1.1 would take for text', () => {
    expect(written('[1e3,1.5e3,1.5e+3]')).to.equal('- !!float 1e3\n- !!float 1.5e3\n- 1.5e+3\n');
  });

  it('writes several lines as a block', () => {
    expect(written('{"a":"b\\n\\n c\\n","d":"e\\nf"}')).to.equal(
      'a: |\n  b\n\n   c\nd: |-\n  e\n  f\n',
    );
  });

  it('announces a key that is too long to stand alone', () => {
    const key = 'k'.repeat(1100);
    expect(written(`{"${key}":1}`)).to.equal(`? ${key}\n: 1\n`);
  });

  it('refuses a number that is not finite', () => {
    expect(errorOf(() => writeDocument(anything, [NaN])).code).to.equal('bad-value');
  });

  it('writes in pieces what it writes whole', () => {
    const items = [{ a: 'x\ny\n' }, { a: 2 }, { a: [3] }];
    const frame = { first: 1, body: { rows: [] }, last: 2 };
    const writer = recordWriter(anything, {}, (rows) => ({ ...frame, body: { rows } }));
    expect(items.map((item) => writer.write([item])).join('') + writer.end()).to.equal(
      writeDocument(anything, { ...frame, body: { rows: items } }),
    );
  });
});

describe('Mapping YAML', () => {
  it('goes from YAML to YAML with every digit', () => {
    const text = 'id: 9007199254740993\nsum: 10000.00\n';
    const mapping = mappingWith(text, 'key: 1\ntotal: 1\n', { key: 'id', total: 'sum' });
    expect(transform(mapping, text)).to.equal('key: 9007199254740993\ntotal: 10000.00\n');
  });

  it('reads one document, several or a list as records', () => {
    const mapping = mappingWith('a: 1\n---\na: 2\n', 'b\n1\n', { b: 'a' });
    expect(transform(mapping, 'a: 3\n')).to.equal('b\n3\n');
    expect(transform(mapping, 'a: 3\n---\na: 4\n')).to.equal('b\n3\n4\n');
    expect(transform(mapping, '- a: 3\n- a: 4\n')).to.equal('b\n3\n4\n');
  });

  it('reads and writes YAML by a JSON Schema', () => {
    const schema = readSchema({ type: 'object', properties: { on: { type: 'boolean' } } });
    const mapping = new Mapping({ source: schema, target: { ...schema, format: 'yaml' } });
    mapping.setFormula(['on'], 'on');
    expect(transform(mapping, 'on: no', { format: 'yaml' })).to.equal('"on": false\n');
  });

  it('refuses input that has none of the mapped fields', () => {
    const mapping = mappingWith('a: 1', 'b: 1', { b: 'a' });
    expect(errorOf(() => transform(mapping, 'a,b\n1,2\n')).code).to.equal('no-mapped-fields');
  });
});
