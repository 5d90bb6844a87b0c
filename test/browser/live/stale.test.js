/* global pageErrors, sink */
import { expect } from 'chai';
import { Mapping, readSchema } from '../../../lib/entries/engine.ts';
import { describeInBrowsers } from '../../support/browser/index.js';
import {
  attributeOf,
  axeViolations,
  colorAt,
  mount,
  outputs,
  textOf,
} from '../../support/diagram-page.js';
import { box, boxes, control, svg } from '../../support/drawings.js';
import { inRoom, rooms } from '../../support/floor.js';
import { staleNames, untilStale, untilValue } from '../../support/live-server.js';

describeInBrowsers('A stale reading', (browser) => {
  afterEach(async () => expect(await browser.run(() => pageErrors)).to.eql([]));
  const feed = (document) => browser.run((data) => void d.feed(data), document);
  /** Moves the date on, as a computer does when it wakes. */
  const pass = (seconds) =>
    browser.run((more) => {
      const { now } = Date;
      Date.now = () => now() + more * 1000;
      document.dispatchEvent(new Event('visibilitychange'));
    }, seconds);

  it('is a text where a shape can show only a number', async () => {
    const fields = { tank: { bind: 'level' }, room: { scale: 'blue, red' } };
    await mount(browser, boxes('output-tank', 'output-room', 'output-word'), {
      staleAfter: 100,
      fields,
    });
    await feed({ tank: 'ERR', room: '', word: 'ERR' });
    expect(await staleNames(browser)).to.have.members(['room', 'tank']);
    await feed({ tank: '40.5', room: 0 });
    expect(await staleNames(browser)).to.eql([]);
  });

  it('is one that is missing, null or old, or computed from such a one', async () => {
    const fields = {
      a: { value: 50 },
      sum: { formula: 'a + b' },
      twice: { formula: 'sum * 2' },
      own: { formula: 'k + 1' },
    };
    const drawing = boxes(
      'output-a',
      'output-b',
      'output-sum',
      'output-twice',
      'input-k',
      'output-own',
    );
    await mount(browser, drawing, { staleAfter: 100, fields });
    expect(await staleNames(browser)).to.eql(['a', 'b', 'sum', 'twice']);
    expect(await textOf(browser, control('b', 'output'))).to.equal('–');
    expect(await attributeOf(browser, control('b', 'output'), 'aria-description')).to.equal(
      'No data',
    );
    await feed({ a: 1, b: 2, k: 3 });
    expect(await staleNames(browser)).to.eql([]);
    await pass(60);
    await feed({ a: 1 });
    await pass(60);
    expect(await staleNames(browser)).to.eql(['b', 'sum', 'twice', 'k', 'own']);
    expect(await attributeOf(browser, control('sum', 'output'), 'aria-description')).to.equal(
      'Out of date',
    );
    expect(await textOf(browser, '.sw-stale-count')).to.equal('Missing or out of date: 5');
    expect(await axeViolations(browser)).to.eql([]);
    await browser.run(() => d.configure({ theme: 'minimal' }));
    expect(await staleNames(browser)).to.eql(['b', 'sum', 'twice', 'k', 'own']);
    await feed({ a: null, b: 2, k: 3 });
    expect(await staleNames(browser)).to.eql(['a', 'sum', 'twice']);
  });

  it('becomes so by itself', async () => {
    await mount(browser, boxes('output-a'), { staleAfter: 0.2 });
    expect(
      await browser.run(async () => (await d.feed({ a: 1 }).ready, d.fields.at(0).get('stale'))),
    ).to.equal(false);
    await untilStale(browser, 'a');
  });

  it('spreads through a wiring and through a callback', async () => {
    const mapping = new Mapping({ source: readSchema('{"f": 1}'), target: readSchema('{"c": 1}') });
    mapping.setFormula(['c'], 'f - 32');
    await mount(browser, boxes('output-c', 'output-d'), {
      staleAfter: 100,
      wiring: mapping.toJSON(),
      fields: { d: { formula: 'c' } },
    });
    expect(await staleNames(browser)).to.eql(['c', 'd']);
    await feed({ f: 40 });
    expect(await staleNames(browser)).to.eql([]);
    await pass(101);
    expect(await staleNames(browser)).to.eql(['c', 'd']);

    await mount(browser, boxes('input-a', 'output-b'), () => ({
      staleAfter: 100,
      onOutputCompute: ({ a }) => ({ b: `${a}!` }),
    }));
    await feed({ a: 1 });
    expect(await staleNames(browser)).to.eql([]);
    await pass(101);
    expect(await staleNames(browser)).to.eql(['a', 'b']);
  });

  it('is hatched within its own outline, and in a picture too', async () => {
    const triangle =
      '<g transform="scale(10)"><path id="output-t" d="M2 2H20L2 18Z" data-colors="0=lime"/></g>';
    await mount(browser, svg(triangle), { staleAfter: 100 });
    const along = (x, y) => Array.from({ length: 12 }, (_, step) => [x + step, y]);
    const colorsAlong = async (x, y) => new Set(await colorAt(browser, ...along(x, y))).size;
    await feed({ t: 1 });
    expect(await colorsAlong(100, 100)).to.equal(1);
    await pass(101);
    expect([(await colorsAlong(100, 100)) > 1, await colorsAlong(350, 300)]).to.eql([true, 1]);
    expect(await attributeOf(browser, '#output-t', 'class')).to.include('sw-stale');
    expect(await browser.run(() => d.toSVG()))
      .to.include('sw-hatch')
      .and.include('sw-badge-stale');
    await feed({ t: 1 });
    expect(await colorsAlong(100, 100)).to.equal(1);
  });

  it('drives no motion', async () => {
    await mount(browser, svg(box('output-fan', 4, 'data-bind="spin"')), { staleAfter: 100 });
    await feed({ fan: 100 });
    const look = () => browser.run(() => JSON.stringify(d.shape('fan').getBoundingClientRect()));
    await pass(101);
    const before = await look();
    await browser.frame();
    await browser.frame();
    expect(await look()).to.equal(before);
  });

  it('is judged row by row in a table, in its totals, and in the list', async () => {
    await mount(browser, rooms('a', 'b', 'c'), () => ({
      feed: (given) => void (window.sink = given),
      staleAfter: 100,
      view: 'list',
      tables: { rooms: { key: 'id', formula: 'temp' } },
      fields: { sum: { formula: 'SUM(rooms.temp)' } },
    }));
    await browser.run(() =>
      ['a', 'b', 'c'].forEach((id, at) => sink.push({ rooms: [{ id, temp: 20 + at }] })),
    );
    await untilValue(browser, 'sum', 63);
    await untilStale(browser);
    await pass(60);
    await browser.run(() => {
      sink.push({ rooms: [{ id: 'a', temp: 30 }] });
      sink.push({ rooms: { b: { door: 'open' }, c: { temp: 22 } } });
    });
    await untilValue(browser, 'sum', 73);
    await pass(60);
    expect(await staleNames(browser)).to.have.members(['b', 'rooms.temp', 'sum']);
    const lines = () =>
      [...document.querySelectorAll('tr')].map(({ cells }) =>
        [...cells].map((cell) => cell.textContent).join('|'),
      );
    expect(await browser.run(lines)).to.eql([
      'id|temp|door',
      'a|30|',
      'b|21Out of date|open',
      'c|22|',
    ]);
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('is not a shape that only has something to tell, unless it tells its own value', async () => {
    const fields = {
      door: { tooltip: 'The door' },
      sign: { caption: '{rpm}' },
      tank: { caption: '{value} l' },
    };
    await mount(browser, rooms('door', 'sign', 'tank', 'output-rpm'), { staleAfter: 100, fields });
    await feed({ rpm: 900 });
    expect(await staleNames(browser)).to.eql(['tank']);
  });

  describe('in a table', () => {
    const open = (table, more) =>
      mount(browser, rooms('a', 'b'), {
        staleAfter: 100,
        tables: { rooms: { key: 'id', rows: 'id,area\na,10\nb,20', ...table } },
        ...more,
      });
    const both = (cells) => ({ rooms: { a: cells, b: cells } });
    /** The cell `damp` of the room `a` is then the only old one. */
    async function leaveOneOut() {
      await feed(both({ temp: 20, damp: 40 }));
      await pass(60);
      await feed({ rooms: { a: { temp: 21 }, b: { temp: 22, damp: 50 } } });
      await pass(60);
    }

    it('is a row that is computed from an old cell, though another is new', async () => {
      await open({ formula: 'temp + damp' });
      await leaveOneOut();
      expect(await staleNames(browser)).to.eql(['a']);
      await feed({ rooms: { a: { damp: 41 } } });
      expect(await staleNames(browser)).to.eql([]);
    });

    it('is only the total that has an old cell, also in a new scene', async () => {
      const total = (column) => ({ formula: `SUM(rooms.${column})` });
      const fields = { t: total('temp'), h: total('damp'), m: total('area') };
      await open({ formula: 'temp' }, { fields });
      await leaveOneOut();
      expect(await staleNames(browser)).to.have.members(['rooms.damp', 'h']);
      await browser.run(() => d.configure({ view: 'list' }).then(() => undefined));
      expect(await staleNames(browser)).to.have.members(['rooms.damp', 'h']);
      const cells = () => [...document.querySelectorAll('tbody tr')].map((tr) => tr.innerText);
      const [a, b] = await browser.run(cells);
      expect(a).to.match(/21\s+10\s+40\s*Out of date/);
      expect(b).not.to.include('Out of date');
    });

    it('is a total with a null in it, or an old row that has no shape', async () => {
      await open({ formula: 'temp' }, { fields: { t: { formula: 'SUM(rooms.temp)' } } });
      await feed({ rooms: { a: { temp: null }, b: { temp: 1 }, yard: { temp: 5 } } });
      expect(await staleNames(browser)).to.have.members(['a', 'rooms.temp', 't']);
      await pass(60);
      await feed(both({ temp: 2 }));
      expect(await staleNames(browser)).to.eql([]);
      await pass(60);
      expect(await staleNames(browser)).to.have.members(['rooms.temp', 't']);
    });

    it('is said by the caption and the tooltip that show an old cell', async () => {
      await open({ formula: 'temp', caption: '{damp}', tooltip: '{area}: {damp}' });
      await leaveOneOut();
      const struck = () =>
        [...d.svg.querySelectorAll('text')]
          .filter((text) => getComputedStyle(text).textDecorationLine === 'line-through')
          .map((text) => text.textContent);
      expect(await browser.run(struck)).to.eql(['40']);
      await browser.move(inRoom(0));
      expect(await textOf(browser, '.sw-tooltip')).to.equal('10: 40\nOut of date');
      await browser.move(inRoom(1));
      expect(await textOf(browser, '.sw-tooltip')).to.equal('20: 50');
    });

    it('is a row that is computed from a stale field, also in a new scene', async () => {
      await open({ formula: 'area * rate' }, { svgContent: rooms('a', 'b', 'output-rate') });
      await feed({ rate: 2 });
      await pass(120);
      await browser.run(() => d.configure({ view: 'list' }).then(() => undefined));
      expect(await staleNames(browser)).to.have.members(['rate', 'a', 'b']);
    });

    it('is a choice of seats when it is long since it was told which are taken', async () => {
      const fields = { rooms: { control: 'choice', shape: ['a', 'b'] } };
      await open({ taken: 'sold' }, { fields });
      await feed(both({ sold: false }));
      expect(await staleNames(browser)).to.eql([]);
      await pass(120);
      expect(await staleNames(browser)).to.eql(['rooms']);
    });
  });

  it('is not the connection’s state, which a field can show', async () => {
    await mount(browser, boxes('output-feed.state'), () => ({
      feed: (given) => void (window.sink = given),
    }));
    expect(await outputs(browser)).to.eql({ 'feed.state': 'connecting' });
    await browser.run(() => sink.fail());
    expect(await outputs(browser)).to.eql({ 'feed.state': 'lost' });
    expect(await staleNames(browser)).to.eql([]);
  });
});
