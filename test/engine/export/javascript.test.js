import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { Mapping } from '../../../lib/entries/engine';
import { exportCode } from '../../../lib/entries/export';
import { importExported, runBothWays } from '../../support/exported.js';
import { errorOf, mappingOf, mappingWith, schemaOf } from '../../support/mapping.js';
import { awkwardTexts } from '../../support/random-mappings.js';
import { recipe } from '../../support/recipes.js';

const javascript = (mapping) => exportCode(mapping, { language: 'javascript' });

const order = {
  id: 'A',
  lines: [
    { price: 0.1, qty: 3 },
    { price: 0.2, qty: 1 },
  ],
};
const invoices = () =>
  mappingWith(
    order,
    { ref: 'A', total: 1.5 },
    { ref: 'id', total: 'SUM(lines.price * lines.qty)' },
  );
const spoiled = { id: 'B', lines: [order.lines[0], { price: 'free', qty: 1 }] };

describe('a mapping exported as JavaScript', () => {
  it('is a module whose default export maps data, in decimals', async () => {
    const { default: map } = await importExported(invoices());
    expect(map(order)).to.eql({ ref: 'A', total: 0.5 });
  });

  it('names the record, the field and the target of a bad value', async () => {
    const [{ error }] = await runBothWays(invoices(), [spoiled, order]);
    expect(error.message).to.equal('Record 2, lines.price → total: "free" is not a number.');
    expect(error.place).to.eql({ record: 2, field: 'lines.price', path: ['total'] });
  });

  it('shows each formula, imports nothing, and holds no support code that it does not use', () => {
    const code = javascript(invoices());
    expect(code).to.include('// total = SUM(lines.price * lines.qty)');
    expect(code).not.to.match(/\b(import|require|eval|Function)\b/);
    for (const unused of ['function divide', 'toMoment', 'safeRegex', 'Sorting', 'Copier']) {
      expect(code).not.to.include(unused);
    }
  });

  it('keeps every name and text as data', async () => {
    const record = Object.fromEntries(awkwardTexts.map((name) => [name, 'x']));
    const mapping = mappingOf(record, record);
    for (const name of awkwardTexts) {
      const field = `[${name}]`;
      mapping.setFormula([name], `${field} & "${name.replaceAll('"', '""')}"`);
    }
    const [{ result }] = await runBothWays(mapping, [record, { ...record, class: {} }]);
    expect(Object.entries(result)).to.have.deep.members(
      awkwardTexts.map((name) => [name, `x${name}`]),
    );
    expect(javascript(mapping)).not.to.match(/<\/script|<!--|\u2028|\/\/#/);
  });

  it('groups, sorts and looks up inside its loops', async () => {
    const sales = [
      { who: 1, boss: 2, town: 'Graz', sum: 0.1 },
      { who: 2, town: 'Linz', sum: 5 },
      { who: 3, boss: 1, town: 'Graz', sum: 0.2 },
    ];
    const target = {
      towns: [{ name: '', share: 0.5, people: [{ at: 1, bossTown: '', id: '', same: '' }] }],
    };
    const mapping = mappingWith({ sales }, target, {
      towns: 'GROUP(sales, sales.town)',
      'towns.name': 'sales.town',
      'towns.share': 'ROUND(SUM(sales.sum) / SUM(ALL(sales.sum)), 2)',
      'towns.people': 'SORT(sales, sales.sum, "desc")',
      'towns.people.at': 'INDEX()',
      'towns.people.bossTown': 'LOOKUP(sales.boss, sales.who, sales.town)',
      'towns.people.id': 'UUID()',
    });
    const { from } = mapping.toJSON().connectors.find(({ to }) => to.path?.at(-1) === 'id');
    mapping.connect(from, ['towns', 'people', 'same']);
    const [{ result }] = await runBothWays(mapping, [{ sales }, { sales: [] }]);
    const [{ share, people }] = result.towns;
    expect([share, ...people.map(({ at, bossTown }) => at + bossTown)]).to.eql([
      0.06,
      '1Graz',
      '2Linz',
    ]);
    expect(people[0].id).to.equal(people[0].same).and.not.equal(people[1].id);
  });

  it('takes an item of a list for a field that is named by its place, as compile does', async () => {
    const mapping = mappingOf({ a: { 1: 'x' } }, { b: 'x' });
    mapping.connect(['a', '1'], ['b']);
    const [long, short] = await runBothWays(mapping, [{ a: ['p', 'q'] }, { a: ['p'] }]);
    expect(long.result).to.eql({ b: 'q' });
    expect(short.error.message).to.include('where the schema has one object');
  });

  it('writes out named formulas', async () => {
    const mapping = mappingOf(order, { total: 1.5 });
    mapping.defineFormula({ name: 'gross', inputs: ['net'], formula: 'net * 1.2' });
    mapping.setFormula(['total'], 'GROSS(SUM(lines.price))');
    const [{ result }] = await runBothWays(mapping, [order, spoiled]);
    expect(result).to.eql({ total: 0.36 });
  });

  it("is handed a feature's operator, and names the one that it lacks", async () => {
    const vat = { inputs: 'net:number', output: 'number', run: (net) => net * 2 };
    const features = [{ name: 'tax', operators: { vat } }];
    const mapping = new Mapping({
      source: schemaOf(order),
      target: schemaOf({ v: 1.5 }),
      features,
    });
    mapping.setFormula(['v'], 'VAT(SUM(lines.qty))');
    const [{ result }] = await runBothWays(mapping, [order], {}, { features });
    expect(result).to.eql({ v: 8 });
    const { default: map } = await importExported(mapping);
    expect(() => map(order)).to.throw('The operator VAT needs the feature “tax”');
    expect(errorOf(() => javascript(mapping.toJSON())).code).to.equal('missing-feature');
  });

  it('asks for a further source that it reads', async () => {
    const mapping = mappingOf(order, { v: 1 });
    mapping.addSource(schemaOf([{ w: 1 }]), 'more');
    mapping.setFormula(['v'], 'SUM(more!w)');
    const [{ error }] = await runBothWays(mapping, [order]);
    expect(error.code).to.equal('missing-source');
  });

  it('can be run again from inside a function that it calls', async () => {
    const mapping = mappingWith(
      order,
      { l: [''] },
      { 'l.0': 'CALL("inner", lines.qty) & lines.price' },
    );
    const inner = (qty) => (qty > 0 ? map({ lines: [{ qty: 0, price: 7 }] }).l[0] : '');
    const map = (await importExported(mapping)).withOptions({ functions: { inner } });
    expect(map(order)).to.eql({ l: ['70.1', '70.2'] });
  });

  it('stops work that its input does not explain', async () => {
    const mapping = mappingWith(order, { v: 1 }, { v: 'COUNT(SEQUENCE(SEQUENCE(9000)))' });
    const [{ error }] = await runBothWays(mapping, [order]);
    expect(error.code).to.equal('too-much-work');
  });

  it('is refused as compile refuses it, and in a language that there is not', () => {
    const broken = invoices();
    broken.setSchema(broken.sources[0], schemaOf({ other: 1 }));
    expect(errorOf(() => javascript(broken)).code).to.equal('broken-connector');
    for (const options of [undefined, { language: 'constructor' }]) {
      expect(errorOf(() => exportCode(invoices(), options)).message).to.include('"javascript"');
    }
  });

  it('names a field once when the input has none of them', async () => {
    const mapping = mappingWith({ a: 1 }, { b: 1 }, { b: 'a * a' });
    const [{ error }] = await runBothWays(mapping, [{ c: 1 }]);
    expect(error.message).to.include('mapped fields ("a").');
  });

  describe('as files', () => {
    let cwd;
    const put = (name, text) => (writeFileSync(join(cwd, name), text), join(cwd, name));
    before(() => (cwd = mkdtempSync(join(tmpdir(), 'svgwire-export-'))));
    after(() => rmSync(cwd, { recursive: true }));

    it('runs in the stream that the docs print, where code may not be made from text', () => {
      put('invoices.mjs', javascript(invoices()));
      const args = [
        '--disallow-code-generation-from-strings',
        put('convert.mjs', recipe('export', 'convert.mjs')),
      ];
      const large = { ...order, lines: [{ ...order.lines[0], price: '9007199254740993', qty: 1 }] };
      const lines = [order, spoiled, order, large].map((each) => JSON.stringify(each));
      const input = ['{"cut', ...lines, ''].join('\n');
      const { stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
      const totals = ['0.5', '0.5', '"9007199254740993"'];
      expect(stdout).to.equal(totals.map((total) => `{"ref":"A","total":${total}}\n`).join(''));
      expect(stderr).to.include('"free" is not a number');
    });

    it('has types that follow its schemas', () => {
      const types = (mapping) => exportCode(mapping, { language: 'types' });
      const record = Object.fromEntries(awkwardTexts.map((name) => [name, 'x']));
      const tree = schemaOf({
        $schema: 'http://json-schema.org/draft-07/schema#',
        type: 'object',
        properties: { children: { type: 'array', items: { $ref: '#' } } },
      });
      const files = [
        put('invoices.d.mts', types(invoices())),
        put('other.d.mts', types(new Mapping({ source: tree, target: schemaOf(record) }))),
        put(
          'use.mts',
          `import map, { withOptions } from './invoices.mjs';
          const total: number | null | undefined = map({ lines: [{ price: 1 }] }).total;
          withOptions({ timeZone: 'UTC' })({ lines: [{ cost: 1 }] });`,
        ),
      ];
      const settings = {
        strict: true,
        types: [],
        lib: ['lib.es5.d.ts'],
        module: ts.ModuleKind.NodeNext,
      };
      const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, settings));
      const messages = faults.map(({ messageText }) =>
        ts.flattenDiagnosticMessageText(messageText, ''),
      );
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include("'cost' does not exist");
    });
  });
});
