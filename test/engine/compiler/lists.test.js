import { expect } from 'chai';
import { compile } from '../../../lib/entries/engine';
import { errorOf, mapData, mappingOf, mappingWith, run, schemaOf } from '../../support/mapping.js';

const shop = {
  currency: 'EUR',
  orders: [
    {
      id: 1,
      city: 'Graz',
      lines: [
        { sku: 'a', qty: 2 },
        { sku: 'b', qty: 1 },
      ],
    },
    { id: 2, city: 'Linz', lines: [] },
    { id: 3, city: 'Graz', lines: [{ sku: 'a', qty: 4 }] },
  ],
  products: [
    { code: 'b', title: 'Bolt' },
    { code: 'a', title: 'Axe' },
    { code: 'a', title: 'Twin' },
  ],
};

/** Maps the shop to `rows` of the named fields, and gives each row's values. */
function rows(formulas, data = shop) {
  const { rows: loop, ...fields } = formulas;
  const target = { rows: [Object.fromEntries(Object.keys(fields).map((name) => [name, null]))] };
  const wired = Object.entries(fields).map(([name, formula]) => [`rows.${name}`, formula]);
  const output = mapData(data, target, {
    ...(loop && { rows: loop }),
    ...Object.fromEntries(wired),
  });
  return output.rows.map((row) => Object.keys(fields).map((name) => row[name]));
}

const one = (formula, data = shop) => mapData(data, { v: null }, { v: formula }).v;
const codes = (mapping) => mapping.problems().map(({ code }) => code);

describe('a loop', () => {
  it('makes an item for each source item, with parents and constants repeated', () => {
    expect(rows({ id: 'orders.id', ccy: 'currency', k: '"x"', n: 'INDEX()' })).to.eql([
      [1, 'EUR', 'x', 1],
      [2, 'EUR', 'x', 2],
      [3, 'EUR', 'x', 3],
    ]);
  });

  it('flattens, whichever field is wired first', () => {
    expect(rows({ id: 'orders.id', sku: 'orders.lines.sku' })).to.eql([
      [1, 'a'],
      [1, 'b'],
      [3, 'a'],
    ]);
    expect(rows({ sku: 'orders.lines.sku', id: 'orders.id' })).to.eql([
      ['a', 1],
      ['b', 1],
      ['a', 3],
    ]);
  });

  it('counts positions in the loop, or in a named list', () => {
    const found = rows({ rows: 'orders.lines', n: 'INDEX()', line: 'INDEX(lines)' });
    expect(found).to.eql([
      [1, 1],
      [2, 2],
      [3, 1],
    ]);
  });

  it('pairs levels from the outside in, whichever field is wired first', () => {
    const target = { os: [{ ls: [{ id: 0, sku: '' }] }] };
    const [id, sku] = [{ 'os.ls.id': 'orders.id' }, { 'os.ls.sku': 'orders.lines.sku' }];
    for (const formulas of [
      { ...id, ...sku },
      { ...sku, ...id },
    ]) {
      expect(mapData(shop, target, formulas).os.map(({ ls }) => ls.length)).to.eql([2, 0, 1]);
    }
  });

  it('gives a surplus outer target list one item', () => {
    const output = mapData(shop, { a: [{ b: [{ id: 0 }] }] }, { 'a.b.id': 'orders.id' });
    expect(output).to.eql({ a: [{ b: [{ id: 1 }, { id: 2 }, { id: 3 }] }] });
  });

  it('makes one item of a single value, and none of a missing one', () => {
    const mapping = mappingWith({ a: 1 }, { l: [0] }, { l: 'a' });
    expect([run(mapping, { a: 1 }), run(mapping, {})]).to.eql([{ l: [1] }, { l: [] }]);
  });

  it('keeps an empty list, a null one and a missing one apart', () => {
    const mapping = mappingWith({ xs: [{ v: 1 }] }, { ys: [{ v: 1 }] }, { 'ys.v': 'xs.v' });
    const outputs = [{ xs: [] }, { xs: null }, {}].map((data) => run(mapping, data));
    expect(outputs).to.eql([{ ys: [] }, { ys: null }, {}]);
  });

  it('takes one value in the place of a list as a list of one', () => {
    expect(run(mappingWith({ xs: [1] }, { ys: [1] }, { ys: 'xs' }), { xs: 5 })).to.eql({ ys: [5] });
  });

  it('refuses a list where the schema has none', () => {
    const mapping = mappingWith({ a: { b: 1 } }, { v: 1 }, { v: 'a.b' });
    expect(errorOf(() => run(mapping, { a: [{ b: 1 }] })).message).to.contain('a list');
  });

  it('leaves siblings independent', () => {
    const output = mapData(
      shop,
      { ids: [0], skus: [''] },
      { ids: 'orders.id', skus: 'orders.lines.sku' },
    );
    expect(output).to.eql({ ids: [1, 2, 3], skus: ['a', 'b', 'a'] });
  });

  it('walks lists of lists', () => {
    const data = { m: [[1, 2], [], [3]] };
    expect(mapData(data, { m: [[0]] }, { 'm.0': 'm.0 * 2' })).to.eql({ m: [[2, 4], [], [6]] });
    expect(mapData(data, { m: [['']] }, { m: 'm' })).to.eql({ m: [['1', '2'], [], ['3']] });
    expect(one('SUM(m.0)', data)).to.equal(6);
  });
});

describe('many into one', () => {
  it('is a problem until an aggregate is put between', () => {
    const mapping = mappingOf(shop, { v: 0 });
    mapping.connect(['orders', 'id'], ['v']);
    expect(codes(mapping)).to.eql(['many-into-one']);
    expect(errorOf(() => compile(mapping)).message).to.match(/^v: .*orders is a list.*SUM/);
    mapping.connect(['orders', 'id'], ['v'], { via: 'last' });
    expect(run(mapping, shop)).to.eql({ v: 3 });
  });

  it('is not flattened away in a list that is named after its source', () => {
    const formulas = { 'Order.id': 'orders.id', 'Order.qty': 'orders.lines.qty' };
    expect(codes(mappingWith(shop, { Order: [{ id: 0, qty: 0 }] }, formulas))).to.eql([
      'many-into-one',
    ]);
  });
});

describe('an aggregate', () => {
  it('ranges over the current item, or over all', () => {
    const found = rows({ own: 'SUM(orders.lines.qty)', all: 'SUM(ALL(orders.lines.qty))' });
    expect(found).to.eql([
      [3, 7],
      [0, 7],
      [4, 7],
    ]);
  });

  it('ranges over an outer list when told', () => {
    const found = rows({ qty: 'orders.lines.qty', order: 'SUM(ALL(orders.lines.qty, orders))' });
    expect(found).to.eql([
      [2, 3],
      [1, 3],
      [4, 4],
    ]);
  });

  it('can compare all items with the current one', () => {
    const peers = 'COUNT(FILTER(ALL(orders), ALL(orders.city) = orders.city))';
    expect(rows({ rows: 'orders', peers })).to.eql([[2], [1], [2]]);
  });

  it('may walk the list that its caller is on', () => {
    expect(one('JOIN(orders.id & "/" & SUM(orders.id) & "/" & orders.id)')).to.equal(
      '1/6/1, 2/6/2, 3/6/3',
    );
  });

  it('gives 0, empty text or missing over nothing', () => {
    const target = { sum: null, count: null, join: null, min: null, average: null, first: null };
    const formulas = Object.fromEntries(Object.keys(target).map((name) => [name, `${name}(xs)`]));
    const output = run(mappingWith({ xs: [1] }, target, formulas), { xs: [null] });
    expect(output).to.eql({ sum: 0, count: 0, join: '' });
  });

  it('works out a grand total inside a loop only once in a run', () => {
    let calls = 0;
    const functions = { seen: (value) => (calls++, value) };
    const formulas = { rows: 'orders', 'rows.v': 'SUM(CALL("seen", ALL(orders.id)))' };
    const map = compile(mappingWith(shop, { rows: [{ v: 0 }] }, formulas), { functions });
    map(shop);
    expect(calls).to.equal(3);
    expect(map({ orders: [{ id: 9 }] })).to.eql({ rows: [{ v: 9 }] });
  });
});

describe('filter, sort and distinct', () => {
  it('select the items of a loop, and positions follow', () => {
    const found = rows({
      rows: 'FILTER(orders, SUM(orders.lines.qty) > 0)',
      id: 'id',
      n: 'INDEX()',
    });
    expect(found).to.eql([
      [1, 1],
      [3, 2],
    ]);
  });

  it('make the loop when they are wired to a field', () => {
    expect(rows({ id: 'FILTER(orders.id, orders.city = "Graz")', city: 'city' })).to.eql([
      [1, 'Graz'],
      [3, 'Graz'],
    ]);
  });

  it('sort stably in both directions, with missing keys last', () => {
    const data = { xs: [{ id: 'w' }, { id: 'x', k: 10 }, { id: 'y', k: 9 }, { id: 'z', k: 10 }] };
    expect(one('JOIN(SORT(xs.id, xs.k), "")', data)).to.equal('yxzw');
    expect(one('JOIN(SORT(xs.id, xs.k, "desc"), "")', data)).to.equal('xzyw');
  });

  it('sort across flattened lists, each item keeping its parent', () => {
    const found = rows({ rows: 'SORT(orders.lines, qty, "desc")', id: 'id', qty: 'qty' });
    expect(found).to.eql([
      [3, 4],
      [1, 2],
      [1, 1],
    ]);
  });

  it('apply at their own level, not to the items beneath', () => {
    expect(one('JOIN(DISTINCT(orders.city) & orders.lines.sku)')).to.equal('Graza, Grazb');
  });
});

describe('group', () => {
  it('narrows the list to the members of each key', () => {
    const found = rows({
      rows: 'GROUP(orders, orders.city)',
      city: 'orders.city',
      ids: 'JOIN(orders.id)',
      count: 'COUNT(orders.city)',
      qty: 'SUM(orders.lines.qty)',
      all: 'COUNT(ALL(orders))',
    });
    expect(found).to.eql([
      ['Graz', '1, 3', 2, 7, 3],
      ['Linz', '2', 1, 0, 3],
    ]);
  });

  it('gathers items from several parents', () => {
    const found = rows({ sku: 'GROUP(orders.lines.sku)', qty: 'SUM(qty)', ids: 'JOIN(orders.id)' });
    expect(found).to.eql([
      ['a', 6, '1, 3'],
      ['b', 1, '1'],
    ]);
  });

  it('nests', () => {
    const target = { cities: [{ name: '', skus: [{ sku: '', qty: 0 }] }] };
    const output = mapData(shop, target, {
      'cities.name': 'GROUP(orders.city)',
      'cities.skus.sku': 'GROUP(orders.lines.sku)',
      'cities.skus.qty': 'SUM(orders.lines.qty)',
    });
    expect(output.cities).to.eql([
      {
        name: 'Graz',
        skus: [
          { sku: 'a', qty: 6 },
          { sku: 'b', qty: 1 },
        ],
      },
      { name: 'Linz', skus: [] },
    ]);
  });

  it('can be filtered and sorted by its totals', () => {
    const loop = 'SORT(GROUP(orders.lines.sku), SUM(orders.lines.qty))';
    expect(rows({ rows: loop, sku: 'orders.lines.sku' })).to.eql([['b'], ['a']]);
  });

  it('turns flat rows into a tree', () => {
    const flat = [
      { o: 1, sku: 'a' },
      { o: 2, sku: 'b' },
      { o: 1, sku: 'c' },
    ];
    const output = mapData(flat, [{ id: 0, skus: [''] }], { '': 'GROUP(o)', id: 'o', skus: 'sku' });
    expect(output).to.eql([
      { id: 1, skus: ['a', 'c'] },
      { id: 2, skus: ['b'] },
    ]);
  });
});

describe('unrelated lists', () => {
  it('are a problem in one operator', () => {
    const mapping = mappingWith(shop, { l: [''] }, { l: 'orders.city & products.title' });
    expect(mapping.problems()).to.have.lengthOf(1);
    expect(mapping.problems()[0]).to.deep.include({
      code: 'unrelated-lists',
      at: { operator: 'concat1', port: 0 },
    });
  });

  it('zip to the shorter, with one warning', () => {
    const warnings = [];
    const data = {
      sets: [
        { a: [1, 2, 3], b: [4, 5] },
        { a: [6], b: [] },
      ],
    };
    const formulas = { 'sets.l': 'EACH(ZIP(sets.a, sets.b), sets.a * sets.b)' };
    const output = mapData(data, { sets: [{ l: [0] }] }, formulas, {
      onWarning: (text) => warnings.push(text),
    });
    expect(output).to.eql({ sets: [{ l: [4, 10] }, { l: [] }] });
    expect(warnings).to.have.lengthOf(1);
  });

  it('cross in order', () => {
    const data = { a: [1, 2], b: ['x', 'y'] };
    expect(rows({ rows: 'CROSS(a, b)', v: 'a & b' }, data).flat()).to.eql(['1x', '1y', '2x', '2y']);
    expect(one('JOIN(CROSS(a, b)#2, "")', data)).to.equal('xyxy');
  });

  it('look up the first match, and missing where there is none', () => {
    expect(rows({ t: 'LOOKUP(orders.lines.sku, code, title)' }).flat()).to.eql([
      'Axe',
      'Bolt',
      'Axe',
    ]);
    expect(one('LOOKUP("q", code, title)')).to.equal(undefined);
  });

  it('look up through an index that is made once', () => {
    let calls = 0;
    const functions = { seen: (value) => (calls++, value) };
    mapData(
      shop,
      { l: [''] },
      { l: 'LOOKUP(orders.lines.sku, CALL("seen", code), title)' },
      { functions },
    );
    expect(calls).to.equal(shop.products.length);
  });

  it('look up in the list that the loop is on', () => {
    const staff = [
      { id: 1, name: 'Ann' },
      { id: 2, name: 'Bo', boss: '1' },
    ];
    expect(rows({ name: 'name', boss: 'LOOKUP(boss, id, name)' }, staff)).to.eql([
      ['Ann', undefined],
      ['Bo', 'Ann'],
    ]);
  });

  it('come from several sources', () => {
    const mapping = mappingOf([{ sku: '' }], [{ title: '' }]);
    mapping.addSource(schemaOf(shop.products), 'price list');
    mapping.setFormula(['title'], 'LOOKUP(sku, [price list]!code, title)');
    expect(compile(mapping)([{ sku: 'b' }], { 'price list': shop.products })).to.eql([
      { title: 'Bolt' },
    ]);
    expect(errorOf(() => compile(mapping)([])).code).to.equal('missing-source');
  });

  it('are appended by further entries', () => {
    const output = mapData(
      shop,
      { l: [{ v: '' }] },
      { 'l.v': 'orders.city', 'l.1.v': '"-"', 'l.2.v': 'products.code' },
    );
    expect(output.l.map(({ v }) => v)).to.eql(['Graz', 'Linz', 'Graz', '-', 'b', 'a', 'a']);
  });
});

describe('keys from data', () => {
  const map = (values) => ({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    additionalProperties: values,
  });

  it('name the fields of a target object', () => {
    const data = [
      { k: '__proto__', v: 1 },
      { k: 'b', v: 2 },
    ];
    const output = mapData(data, { x: 0 }, { 'x.-1': 'k', x: 'v' });
    expect(Object.entries(output)).to.eql([
      ['__proto__', 1],
      ['b', 2],
    ]);
  });

  it('must not come twice', () => {
    const error = errorOf(() => mapData(shop, { x: 0 }, { 'x.-1': 'orders.city', x: 'orders.id' }));
    expect(error.message).to.match(/Record 3.*"Graz" is a key twice.*GROUP/);
  });

  it('are read from a source whose schema leaves them open', () => {
    const [source, target] = [map({ type: 'number' }), map({ type: 'string' })];
    const mapping = mappingWith(source, target, { '-2.-1': 'UPPER($.*.~)', '-2': '$.* + 1' });
    expect(run(mapping, { a: 1, b: 2 })).to.eql({ A: '2', B: '3' });
  });
});
