import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { bindingFor } from '../../lib/studio/data/feed/binding';
import { readingsIn } from '../../lib/studio/data/feed/readings';
import { valueColumn } from '../../lib/studio/data/tables/columns';
import { lookFor } from '../../lib/studio/data/tables/look';
import { linkedImages, withImages } from '../../lib/studio/take-away/linked-images';

const rowsOf = (columns) =>
  Object.values(columns)[0].map((_, at) =>
    Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells[at]])),
  );

describe('What the studio makes of a table', () => {
  const valueOf = (columns) => valueColumn(rowsOf(columns), Object.keys(columns));
  const lookOf = (numbers, written = []) => lookFor(rowsOf({ n: numbers }), 'n', written);

  it('colours by a measure, and not by a code, a row number or a constant', () => {
    const codes = { pos: [1, 2, 3, 4], countyId: [9, 4, 7, 5], census: [2020, 2020, 2020, 2020] };
    expect(valueOf({ ...codes, rate: [3.5, 'n/a', 2, 8] })).to.equal('rate');
    expect(valueOf({ ...codes, state: ['ok', 'ok', 'down', 'ok'] })).to.equal('state');
    expect(valueOf({ Sensor: [104, 101], Air: [21, 19] })).to.equal('Air');
    expect(valueOf({ name: ['a', 'b'], humidity: [40, 50] })).to.equal('humidity');
  });

  it('writes values with the sign that all their cells have', () => {
    expect(lookOf([0.12, 0.035], ['12%', '3,5 %']).format).to.equal('0.0%');
    expect(lookOf([1200, 20], ['$1,200', '$20']).format).to.equal('"$"#,##0');
    expect(lookOf([21, 19], ['21 °C', '19°C', 'n/a']).unit).to.equal('°C');
    expect(lookOf([21, 70], ['21 °C', '70 °F']).unit).to.equal(undefined);
  });

  it('takes a unit from the name of the column, and groups the digits of large numbers', () => {
    const named = (column) => lookFor(rowsOf({ [column]: [21, 19] }), column, []);
    expect(named('Air (°C)')).to.include({ legend: 'Air', unit: '°C' });
    expect(named('Rate (2020)')).to.include({ legend: 'Rate (2020)', unit: undefined });
    expect(lookOf([900, 125000]).format).to.equal('#,##0');
    expect(lookOf([1999, 2024]).format).to.equal(undefined);
  });

  it('gives each colour as many rows where a few are far above the rest', () => {
    const even = Array.from({ length: 50 }, (_, at) => at);
    expect(lookOf(even).quantiles).to.equal(undefined);
    expect(lookOf([...even, 1e6]).quantiles).to.equal(6);
  });
});

describe('What the studio makes of a feed', () => {
  const flat = (readings) =>
    readings.flatMap(({ name, value, inner }) => (inner ? flat(inner) : `${name}=${value}`));

  it('names each value as the field that it would feed', () => {
    const log = rowsOf({ at: ['2026-03-04 10:05', '2026-03-04 10:00'], level: [2, 1] });
    const pairs = rowsOf({ n: ['a', 'b'], v: [1, 2] });
    for (const [message, names] of [
      [{ data: { pairs } }, ['a=1', 'b=2']],
      [{ a: 9, l: pairs }, ['a=9', 'l.0.n=a', 'l.0.v=1', 'l.1.n=b', 'l.1.v=2']],
      [{ tank: { level: 1 }, pumps: [{ rpm: 9 }] }, ['tank.level=1', 'pumps.0.rpm=9']],
      [rowsOf({ tag: ['a', 'b'], unit: ['m', 'm'], value: [1, 2] }), ['a=1', 'b=2']],
      [[{ level: 1, mode: 'eco' }], ['level=1', 'mode=eco']],
      [log, ['at=2026-03-04 10:05', 'level=2']],
    ]) {
      expect(flat(readingsIn(message))).to.deep.equal(names);
    }
  });

  it('takes a level under 1 as a share, unless it is called a percentage', () => {
    const maxOf = (name, value) => bindingFor({ name, value }, { kind: 'liquid', asLevel: {} }).max;
    expect([maxOf('level', 0.6), maxOf('level_pct', 0.6), maxOf('level', 0)]).to.eql([1, 100, 100]);
  });

  it('chooses a binding by the value, its name and the shape', () => {
    const asText = { bind: ['text'] };
    for (const [name, value, target, bind] of [
      ['level', 40, { kind: 'text', asText }, 'text'],
      ['level', 40, { kind: 'figure' }, 'level'],
      ['t1', 40, { kind: 'liquid' }, 'level'],
      ['temp', 40, { kind: 'figure' }, 'fill'],
      ['temp', 40, { kind: 'figure', name: 'bar_1' }, 'level'],
      ['rpm', 900, { kind: 'figure', asText }, 'text'],
      ['rpm', 900, { kind: 'figure' }, 'none'],
      ['rate', 3, { kind: 'line' }, 'flow'],
      ['running', false, { kind: 'figure' }, 'fill'],
    ]) {
      const reading = { name, label: name, value };
      const chosen = bindingFor(reading, { asLevel: { bind: ['level'] }, ...target });
      expect(chosen.bind, `${name} on ${JSON.stringify(target)}`).to.deep.equal([bind]);
    }
  });
});

describe('The images that a drawing links to', () => {
  const drawing = (href) =>
    `<svg><text>ü</text><a href="x.html"/><image href="data:,"/><image\n x="1" xlink:href=${href}/></svg>`;
  const linked = drawing("'bü.png?a&amp;b'");

  it('are found and put in, whatever the encoding, and nothing else changes', () => {
    for (const bytes of [
      Buffer.from(linked),
      gzipSync(linked),
      Buffer.from(`\uFEFF${linked}`, 'utf16le'),
    ]) {
      const file = new Uint8Array(bytes).buffer;
      expect(linkedImages(file)).to.deep.equal(['bü.png?a&b']);
      const whole = withImages(file, new Map([['bü.png?a&b', 'data:image/png,$1']]));
      expect(Buffer.from(whole).toString()).to.equal(drawing('"data:image/png,$1"'));
    }
  });
});
