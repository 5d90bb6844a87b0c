import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { Mapping, readSchema } from '../../lib/entries/engine';
import { Report } from '../../lib/hosts/cli/report';
import { element, itXmllint, leaf, read, xmllint, xsd } from '../formats/support.js';
import { corpusFile, corpusList, describeCorpus } from '../support/corpus.js';
import { raw, styled, workbook } from '../support/workbook.js';

const orders = 'name,qty,due\nAl,2,2026-01-02\nZoë,3,2026-03-04\n';
const rows = '[{"name":"x","qty":1,"due":"2026-01-02"}]';
const mapped = [
  { name: 'Al', qty: 2, due: '2026-01-02' },
  { name: 'Zoë', qty: 3, due: '2026-03-04' },
];

describe('svgwire map', () => {
  let cwd;
  const put = (name, content) => (fs.writeFileSync(join(cwd, name), content), name);
  const get = (name) => fs.readFileSync(join(cwd, name), 'utf8');
  const drafts = () => fs.readdirSync(cwd).filter((name) => name.endsWith('.tmp'));
  const svgwire = (args, input) =>
    spawnSync(process.execPath, ['cli.mjs', ...args], {
      cwd,
      input,
      encoding: 'utf8',
      maxBuffer: 1e8,
    });
  const map = (input, ...args) => svgwire(['map', 'map.json', ...args], input);
  const start = (...args) =>
    spawn(process.execPath, ['cli.mjs', 'map', 'map.json', ...args], { cwd });

  /** Saves a mapping as map.json. Unless `wire` is given, fields pair by name. */
  function save(source, target, wire = (mapping) => mapping.autoMap()) {
    const mapping = new Mapping({ source: readSchema(source), target: readSchema(target) });
    wire(mapping);
    put('map.json', JSON.stringify(mapping));
  }

  before(() => {
    cwd = fs.mkdtempSync(join(tmpdir(), 'svgwire-'));
    buildSync({
      entryPoints: ['lib/entries/cli.ts'],
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile: join(cwd, 'cli.mjs'),
    });
  });
  after(() => fs.rmSync(cwd, { recursive: true }));
  beforeEach(() => save(orders, rows));

  it('fixes the clock and its zone', () => {
    save(orders, '{"day":""}', (mapping) => mapping.setFormula(['day'], 'TODAY()'));
    const { stdout } = map(orders, '--now', '2026-03-04T22:00:00Z', '--time-zone', 'Asia/Tokyo');
    expect(JSON.parse(stdout)).to.deep.equal({ day: '2026-03-05' });
  });

  describe('svgwire test', () => {
    const withTests = (...tests) =>
      save(orders, rows, (mapping) => {
        mapping.autoMap();
        for (const test of tests) mapping.addTest({ input: orders, ...test });
      });

    it('exits with 0 when all tests pass', () => {
      withTests({ name: 'Two orders', expected: mapped });
      const { status, stdout } = svgwire(['test', 'map.json']);
      expect([status, stdout]).to.eql([0, 'ok    Two orders\n\n1 passed, 0 failed\n']);
    });

    it('exits with 1, and tells each difference and error', () => {
      const expected = [{ ...mapped[0], qty: 9 }];
      withTests({ name: 'Changed', expected }, { name: 'Empty', input: '', expected }, {});
      const { status, stdout } = svgwire(['test', 'map.json']);
      expect(status).to.equal(1);
      expect(stdout.split('\n').map((line) => line.trim())).to.include.members([
        'FAIL  Changed',
        '[1].qty: expected 9, got 2',
        '[2]: expected nothing, got an object',
        'The file is empty. Check the export that made it.',
        '1 passed, 2 failed',
      ]);
    });

    it('does not pass a mapping that has no tests', () => {
      const { status, stderr } = svgwire(['test', 'map.json']);
      expect(status).to.equal(1);
      expect(stderr).to.contain('map.json has no tests');
      expect(svgwire(['test']).status).to.equal(2);
    });
  });

  describe('--use', () => {
    const vat = `{ name: 'tax', operators: { vat: { inputs: 'net:number', run: (net) => net * 2 } } }`;
    const lines = `{ name: 'lines', formats: { lines: { read: (text) => text.trim().split('|').map((qty) => ({ qty })) } } }`;
    const operators = { vat: { inputs: 'net:number', run: () => 0 } };

    beforeEach(() => {
      const [source, target] = [readSchema('[{"qty":1}]'), readSchema('[{"qty":1}]')];
      const mapping = new Mapping({ source, target, features: [{ name: 'tax', operators }] });
      mapping.setFormula(['qty'], 'VAT(qty)');
      put('map.json', JSON.stringify(mapping));
    });

    for (const [file, code] of [
      ['tax.mjs', `export default ${vat};`],
      ['tax.cjs', `module.exports = [${vat}];`],
      ['compiled.cjs', `exports.__esModule = true; exports.default = ${vat};`],
    ]) {
      it(`takes the feature of ${file}, for a stream too`, () => {
        for (const input of ['[{"qty":2},{"qty":3}]', '{"qty":2}\n{"qty":3}\n']) {
          const { stdout } = map(input, '--use', put(file, code));
          expect(JSON.parse(stdout)).to.eql([{ qty: 4 }, { qty: 6 }]);
        }
      });
    }

    it('repeats, and brings a format that --format can name', () => {
      const flags = [
        '--use',
        put('a.mjs', `export default ${vat};`),
        '--use',
        put('b.mjs', `export default ${lines};`),
      ];
      const { stdout } = map('2|3', ...flags, '--format', 'lines', '--skip-bad-records');
      expect(JSON.parse(stdout)).to.eql([{ qty: 4 }, { qty: 6 }]);
    });

    it('is named where a mapping needs a feature', () => {
      const { status, stderr } = map('[]');
      expect(status).to.equal(1);
      expect(stderr).to.include('VAT needs the feature “tax”. Pass it with --use FILE.');
    });

    it('names a module that exports no feature, or a bad one', () => {
      const bad = `export default { name: 'tax', operators: { vat: { inputs: '' } } };`;
      expect(map('[]', '--use', put('none.mjs', 'export const a = 1;')).stderr).to.match(
        /none\.mjs: A feature is/,
      );
      expect(map('[]', '--use', put('bad.mjs', bad)).stderr).to.match(/bad\.mjs: .*“vat”.*“run”/);
    });
  });

  it('maps standard input to standard output, and a file to a file', () => {
    const piped = map(orders);
    expect(piped).to.include({ status: 0, stderr: '' });
    expect(JSON.parse(piped.stdout)).to.deep.equal(mapped);
    expect(map('', put('in.csv', orders), '-o', 'out.json')).to.include({ status: 0, stdout: '' });
    expect(get('out.json')).to.equal(piped.stdout);
  });

  const sheet = [
    ['name', 'qty', 'due'],
    ['Al', 2, styled(46024, 14)],
    ['Zoë', 3, styled(46085, 14)],
  ];

  it('reads a workbook from a file or a pipe, by a mapping that was made for CSV', () => {
    const book = workbook({ Jan: [sheet[0], ['Bo', 1]], Feb: sheet });
    expect(JSON.parse(map(book, '--sheet', 'Feb').stdout)).to.deep.equal(mapped);
    expect(JSON.parse(map('', put('in.xlsx', book), '--sheet', '2').stdout)).to.deep.equal(mapped);
    expect(map(book).stderr).to.include('"Jan" was read. Set --sheet to read another: "Feb"');
    expect(map(book, '--sheet', 'May').status).to.equal(1);
  });

  it('streams CSV by a mapping that was made for a workbook', () => {
    save(workbook(sheet), rows);
    const { stdout, stderr } = map(`${orders}Bo,x,\n`, '--skip-bad-records');
    expect(JSON.parse(stdout)).to.deep.equal(mapped);
    expect(stderr).to.include('skipped: Line 4');
  });

  it('skips the bad rows of a workbook', () => {
    const book = workbook([
      ...sheet,
      ['Bo', raw('n', '<f>1+1</f>')],
      ['Cy', raw('e', '<v>#N/A</v>')],
    ]);
    expect(map(book)).to.include({ status: 1, stdout: '' });
    const { stdout, stderr } = map(book, '--skip-bad-records');
    expect(JSON.parse(stdout)).to.deep.equal(mapped);
    expect(stderr).to.match(
      /skipped: Row 4.*no saved result[^]*skipped: Row 5.*#N\/A[^]*Skipped 2/,
    );
  });

  it('writes a workbook to a file or a pipe, with no byte-order mark', () => {
    save(orders, workbook(sheet));
    expect(map(orders, '-o', 'out.xlsx', '--bom').status).to.equal(0);
    const bytes = fs.readFileSync(join(cwd, 'out.xlsx'));
    expect(read(bytes)).to.deep.equal(mapped);
    const piped = spawnSync(process.execPath, ['cli.mjs', 'map', 'map.json'], {
      cwd,
      input: orders,
    });
    expect(piped.stdout).to.deep.equal(bytes);
  });

  it('reads CSV with no header and no quoting, and names those flags', () => {
    const input = '"Al,2,2026-01-02\n5",3,2026-03-04\n';
    const { stdout } = map(input, '--no-header', '--no-quote');
    expect(JSON.parse(stdout).map(({ name }) => name)).to.deep.equal(['"Al', '5"']);
    expect(map(input, '--no-quote').stderr).to.include('give --no-header');
    expect(map('name,qty\n"Al,2\n').stderr).to.include('give --no-quote');
  });

  it('writes CSV with CRLF and with every cell quoted', () => {
    save(orders, 'name,qty\n');
    const { stdout } = map(orders, '--crlf', '--quote-all');
    expect(stdout).to.equal('"name","qty"\r\n"Al","2"\r\n"Zoë","3"\r\n');
  });

  it('settles money in a column of text by the file, as it streams', () => {
    save('qty\nfew\n', rows);
    const { stdout } = map('qty\n"$1,200"\n(0.50)\n');
    expect(JSON.parse(stdout)).to.deep.equal([{ qty: 1200 }, { qty: -0.5 }]);
  });

  it('writes a whole header where data names the columns', () => {
    save(orders, 'qty\n1\n', (mapping) => {
      mapping.setFormula(['qty'], 'qty');
      mapping.setFormula(mapping.addKey(['qty']), 'due');
    });
    expect(map(orders).stdout).to.match(/^2026-01-02,2026-03-04\n/);
  });

  it('turns each format into each other', () => {
    const documents = [
      'name,qty\nAl,2\nZoë,3\n',
      '[{"name":"Al","qty":2},{"name":"Zoë","qty":3}]\n',
      '{"name":"Al","qty":2}\n{"name":"Zoë","qty":3}\n',
      '<?xml version="1.0" encoding="UTF-8"?><r><o><name>Al</name><qty>2</qty></o><o><name>Zoë</name><qty>3</qty></o></r>\n',
    ];
    const pathIn = (document, name) => (document.startsWith('<') ? ['r', 'o', name] : [name]);
    for (const from of documents) {
      for (const to of documents) {
        save(from, to, (mapping) =>
          ['name', 'qty'].forEach((name) => mapping.connect(pathIn(from, name), pathIn(to, name))),
        );
        expect(map(from, '--indent', '0').stdout).to.equal(to);
      }
    }
  });

  it('shows help and its version, and exits with 2 on wrong usage', () => {
    expect(svgwire(['--help']).stdout).to.include('svgwire map MAPPING [INPUT] [-o OUT]');
    expect(svgwire(['--version']).stdout).to.match(/^\d+\.\d+\.\d+/);
    for (const args of [[], ['map'], ['map', 'a', '--nope'], ['map', 'a', '--decimal', ';']]) {
      expect(svgwire(args), args.join(' ')).to.include({ status: 2, stdout: '' });
    }
  });

  it('names a file that is missing, empty or no mapping, with no stack trace', () => {
    const failures = [
      [map('', 'nope.csv'), 'Cannot read nope.csv'],
      [map(orders, '-o', 'nope/out.json'), 'Cannot write nope/out.json'],
      [map(''), 'standard input: The file is empty'],
      [map('a,b\n1,2\n'), 'none of the mapped fields'],
      [svgwire(['map', put('in.csv', orders)], orders), 'in.csv: This is not a saved mapping'],
    ];
    for (const [{ status, stderr }, message] of failures) {
      expect(status).to.equal(1);
      expect(stderr)
        .to.include(message)
        .and.not.match(/\n\s+at /);
    }
  });

  const flawed = 'name,qty,due\nAl,2,\n\nBo,many,\nCy,1,,surplus\nDi,lots,\nEd,5,\n';

  it('names the line and the field of a bad record, and leaves OUT untouched', () => {
    const { status, stderr } = map(flawed, '-q', '-o', put('out.json', 'before'));
    expect(status).to.equal(1);
    expect(stderr).to.match(/Line 4\b.*qty.*many/);
    expect(get('out.json')).to.equal('before');
    expect(drafts()).to.be.empty;
  });

  it('skips and reports bad records when told to', () => {
    const { status, stdout, stderr } = map(flawed, '-q', '--skip-bad-records');
    expect(status).to.equal(0);
    expect(JSON.parse(stdout).map(({ name }) => name)).to.deep.equal(['Al', 'Ed']);
    expect(stderr).to.match(/Line 4\b[^]*Line 5\b[^]*Line 6\b[^]*Skipped 3/);
  });

  it('skips them too where the mapping needs all records at once', () => {
    save(orders, '{"total":1}', (mapping) => mapping.setFormula(['total'], 'SUM(qty)'));
    const { stdout, stderr } = map(flawed, '-q', '--skip-bad-records');
    expect(JSON.parse(stdout)).to.deep.equal({ total: 7 });
    expect(stderr).to.match(/Line 4\b[^]*Line 6\b[^]*Skipped 3/);
  });

  it('skips thousands of bad cells without a run for each', () => {
    save(orders, '{"total":1}', (mapping) =>
      mapping.setFormula(['total'], 'SUM(CALL("see", name) * qty)'),
    );
    put(
      'see.mjs',
      `let runs = 0; export const see = () => (runs++, 1);
      process.on('exit', () => console.error(runs < 20000 ? 'few runs' : 'many runs'));`,
    );
    const input = `name,qty,due\n${'Al,2,\nBo,n/a,\n'.repeat(2000)}`;
    const { stdout, stderr } = map(input, '-q', '--skip-bad-records', '--functions', 'see.mjs');
    expect(JSON.parse(stdout)).to.deep.equal({ total: 4000 });
    expect(stderr).to.match(/Line 3\b[^]*Line 4001\b.*\n.*Skipped 2000/);
    expect(stderr).to.include('few runs');
  });

  it('names the flag for what a mapping needs, and refuses a source that it does not have', () => {
    save(orders, rows, (mapping) => mapping.setFormula(['name'], 'name & PARAMETER("x")'));
    expect(map(orders).stderr).to.include('Pass it with --param');
    const { status, stderr } = map(orders, '--source', 'shop=map.json');
    expect([status, stderr.includes('no further source "shop"')]).to.deep.equal([2, true]);
  });

  it('names the flag that settles an ambiguous date, and never skips for one', () => {
    const input = 'name,qty,due\nAl,1,03/04/2026\n';
    const refused = map(input, '--skip-bad-records');
    expect(refused.status).to.equal(1);
    expect(refused.stderr).to.include('--date-order');
    expect(map(input, '--date-order', 'dmy').stdout).to.include('2026-04-03');
  });

  it('takes parameters, functions and further sources', () => {
    save('name\nx\n', 'text\nx\n', (mapping) => {
      mapping.addSource(readSchema('{"currency":"x"}'), 'shop');
      mapping.connect([], []);
      mapping.setFormula(['text'], 'CALL("shout", name) & PARAMETER("sign") & shop!currency');
    });
    put('shop.json', '{"currency":"EUR"}');
    put('own.mjs', 'export const shout = (text) => text.toUpperCase();');
    const flags = ['--param', 'sign==', '--source', 'shop=shop.json', '--functions', 'own.mjs'];
    expect(map('name\nAl\n', ...flags)).to.include({ stdout: 'text\nAL=EUR\n', stderr: '' });
  });

  it('guards formulas in CSV unless told not to, and can add a byte-order mark', () => {
    save('name\nx\n', 'name\nx\n');
    expect(map('name\n=A1\n').stdout).to.equal("name\n'=A1\n");
    expect(map('name\n=A1\n', '--no-escape-formulas', '--bom').stdout).to.equal(
      '\uFEFFname\n=A1\n',
    );
  });

  itXmllint('streams XML that is valid against its XSD', () => {
    const row = element('row', leaf('name') + leaf('qty', 'positiveInteger')).replace(
      '"row"',
      '"row" maxOccurs="unbounded"',
    );
    const schema = xsd(
      element('rows', row),
      'targetNamespace="urn:rows" elementFormDefault="qualified"',
    );
    save(orders, schema);
    const { stdout, stderr } = map(`${orders}<Bo>,0,\n"A & B",1,\n`, '--skip-bad-records');
    expect(stderr).to.match(/Line 4\b.*at least 1/);
    expect(stdout).to.include('A &amp; B');
    expect(xmllint(stdout, { 'rows.xsd': schema })).to.equal('');
  });

  it('may write over its input, through a link, and keeps the permissions', () => {
    fs.chmodSync(join(cwd, put('private.csv', orders)), 0o600);
    fs.symlinkSync('private.csv', join(cwd, 'link'));
    map('', 'private.csv', '-o', 'link');
    expect(JSON.parse(get('private.csv'))).to.deep.equal(mapped);
    expect(fs.statSync(join(cwd, 'private.csv')).mode & 0o777).to.equal(0o600);
  });

  const many = orders + 'Somebody with a long name,1,2026-01-02\n'.repeat(20_000);

  it('writes before its input has ended, and stops quietly when nobody reads on', async () => {
    const child = start();
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdin.on('error', () => {}).write(many);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    child.stdin.end();
    expect([await once(child, 'close'), stderr]).to.deep.equal([[0, null], '']);
  });

  it('leaves OUT untouched, and no draft, when it is interrupted', async () => {
    const child = start('-o', put('out.json', 'before'));
    // The pipe takes this much only once the run is under way.
    await new Promise((done) => child.stdin.write(many, done));
    expect(drafts()).to.have.length(1);
    child.kill('SIGINT');
    await once(child, 'close');
    expect([get('out.json'), drafts()]).to.deep.equal(['before', []]);
  });

  it('shows progress on a terminal only, and clears it for a message', () => {
    const shown = (isTTY) => {
      let text = '';
      const report = new Report({ isTTY, write: (piece) => (text += piece) });
      report.progress(1e6, 4e6);
      report.say('a\x1bb');
      return text;
    };
    expect(shown(true)).to.equal('\rRead 1.0 MB of 4.0 MB (25%)\x1b[K\r\x1b[Ksvgwire: a\uFFFDb\n');
    expect(shown(false)).to.equal('svgwire: a\uFFFDb\n');
  });

  describeCorpus('on the CSV pairs of the corpus', () => {
    for (const name of corpusList('data/csv').filter((each) => each.endsWith('.csv'))) {
      it(`turns ${name} into its JSON, and back`, () => {
        const [csv, json] = [name, name.replace('.csv', '.json')].map((each) =>
          corpusFile('data/csv', each),
        );
        const expected = JSON.parse(json);
        const byName = (mapping) =>
          Object.keys(expected[0]).forEach((key) => mapping.connect([key], [key]));
        save(json, csv, byName);
        const written = map(json).stdout;
        save(csv, json, byName);
        for (const input of [csv, written])
          expect(JSON.parse(map(input).stdout)).to.deep.equal(expected);
      });
    }
  });
});
