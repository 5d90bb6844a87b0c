/* global pageErrors */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { axeViolations, fill, mount, textOf, values } from '../../support/diagram-page.js';
import { box, boxes, svg } from '../../support/drawings.js';
import { rooms } from '../../support/floor.js';

const at = (name, what = 'input') => `.sw-list-view [data-field-name="${name}"] ${what}`;

describeInBrowsers('The list', (browser) => {
  afterEach(async () => expect(await browser.run(() => pageErrors)).to.eql([]));
  const untilListed = (isListed) =>
    browser.until(
      (wanted) =>
        Boolean(document.querySelector('.sw-list-view')) === wanted &&
        (d.svg.getBoundingClientRect().width === 0) === wanted,
      isListed,
    );
  const column = (index) =>
    browser.run(
      (n) => [...document.querySelectorAll('tbody tr')].map(({ cells }) => cells[n].textContent),
      index,
    );

  it('gives the focus to the field that is asked for, also far down a table', async () => {
    const ids = Array.from({ length: 120 }, (_, n) => `room${n}`);
    const tables = { rooms: { rows: ids.map((id, temp) => ({ id, temp })) } };
    await mount(browser, rooms('input-name', ...ids), { view: 'list', tables });
    const focus = (name) =>
      browser.run((wanted) => {
        d.focus(wanted);
        return document.activeElement.closest('.sw-list-view .sw-entry')?.dataset.fieldName;
      }, name);
    expect(await focus('room110')).to.equal('room110');
    expect(await focus('name')).to.equal('name');
    await browser.type('Ada');
    expect(await values(browser)).to.eql({ name: 'Ada' });
  });

  it('shows a column once, though the table had to guess its key and its value', async () => {
    const tables = { rooms: { rows: 'Room,Temp\nhall,20\nbath,24' } };
    await mount(browser, rooms('hall', 'bath'), { view: 'list', tables });
    const titles = () => [...document.querySelectorAll('thead th')].map((th) => th.textContent);
    expect(await browser.run(titles)).to.eql(['Room', 'Temp']);
  });

  it('has a labelled control for each field, in reading order, on the same models', async () => {
    const drawing = svg(
      box('output-total', 8) +
        ['input-count', 'lamp', 'input-size', 'A1', 'A2', 'input-day', 'input-share']
          .map((id, place) => box(id, place))
          .join(''),
    );
    await mount(browser, drawing, {
      view: 'list',
      locale: 'de',
      fields: {
        count: { control: 'number', unit: 'kg', max: 10 },
        lamp: { control: 'toggle' },
        size: { options: 'S, M' },
        seats: { control: 'choice', multiple: true, shape: ['A1', 'A2'] },
        day: { control: 'date' },
        share: { control: 'range' },
        total: { formula: 'count * 2', unit: '€' },
      },
    });
    await untilListed(true);
    const labels = () =>
      [...document.querySelectorAll('.sw-list-item > label')].map((label) => label.textContent);
    expect(await browser.run(labels)).to.eql([
      'count',
      'lamp',
      'size',
      'seats',
      'day',
      'share',
      'total',
    ]);
    await fill(browser, at('count'), '1,25');
    await browser.click(at('lamp'));
    await browser.press('Tab');
    await browser.type('M');
    await browser.click(at('seats', 'label:last-child'));
    await fill(browser, at('share'), '40');
    expect(await values(browser)).to.eql({
      count: 1.25,
      lamp: true,
      size: 'M',
      seats: ['A2'],
      day: '',
      share: 40,
    });
    expect(await textOf(browser, at('total', 'output'))).to.equal('2,5\u00a0€');
    await browser.run(() => void d.set({ count: 11 }));
    expect(await textOf(browser, at('count', 'small'))).to.equal('Enter 10 or less.');
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('is switched by the menu and by its button, and values stay', async () => {
    await mount(browser, boxes('input-a'), { defaultInputs: { a: 'x' } });
    await browser.run(() => void d.set({ a: 'kept' }));
    await browser.click([500, 300], 'right');
    expect(await textOf(browser, '[role=menuitem]:last-child')).to.equal('Show as list');
    await browser.click('[role=menuitem]:last-child');
    await untilListed(true);
    expect(await browser.run((query) => document.querySelector(query).value, at('a'))).to.equal(
      'kept',
    );
    await browser.click('.sw-view-switch');
    await untilListed(false);
    expect(await browser.run(() => document.activeElement.textContent)).to.equal('Show as list');
  });

  it('is chosen by auto while the drawing’s text is too small', async () => {
    const drawing = svg('<text x="10" y="150" font-size="10">Boiler</text>' + box('input-a'));
    await mount(browser, drawing, { view: 'auto' });
    await untilListed(false);
    for (const [width, isListed] of [
      [300, true],
      [500, false],
    ]) {
      await browser.run(
        (pixels) => void (document.querySelector('#host').style.width = `${pixels}px`),
        width,
      );
      await untilListed(isListed);
    }
  });

  it('asks only for what the drawing shows, and holds up a form for that', async () => {
    const drawing = svg(
      box('input-more', 0, 'data-control="checkbox"') +
        `<g id="output-extra" data-bind="visible" data-formula="more">${box('input-why', 1, 'data-required=""')}</g>`,
    );
    const body =
      '<form onsubmit="window.sent = String(new URLSearchParams(new FormData(this))); return false"><div id="host"></div><button id="go">Send</button></form>';
    await mount(browser, drawing, { view: 'list' }, { body });
    const send = async () => {
      await browser.run(() => delete window.sent);
      await browser.click('#go');
      return browser.run(() => window.sent ?? null);
    };
    expect((await browser.box(at('why'))).width).to.equal(0);
    expect(await send()).to.equal('more=false&why=');
    await browser.click(at('more'));
    expect(await send()).to.equal(null);
    await fill(browser, at('why'), 'so');
    expect(await send()).to.equal('more=true&why=so');
  });

  it('sorts a table by any column, with blanks last, and keeps it sorted as it is fed', async () => {
    const rows = [
      { id: 'R10', use: '<b>Lab</b>', temp: 9 },
      { id: 'R2', use: 'Hall', temp: null },
      { id: 'R1', use: 'Bar', temp: 21.5 },
    ];
    await mount(browser, rooms('R1', 'R2', 'R10'), {
      view: 'list',
      tables: { rooms: { rows, key: 'id', formula: 'temp' } },
    });
    await browser.click('thead th:nth-child(1) button');
    expect(await column(0)).to.eql(['R1', 'R2', 'R10']);
    expect(await column(2)).to.eql(['Bar', 'Hall', '<b>Lab</b>']);
    await browser.click('thead th:nth-child(2) button');
    expect(await column(1)).to.eql(['9', '21.5', '']);
    await browser.press('Enter');
    expect(await column(1)).to.eql(['21.5', '9', '']);
    expect(await textOf(browser, '[aria-sort=descending]')).to.equal('temp');
    await browser.run(() => void d.feed({ rooms: [{ id: 'R2', temp: 30 }] }));
    expect(await column(0)).to.eql(['R2', 'R1', 'R10']);
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('shows a long table a hundred lines at a time, and sorts all of it', async () => {
    const rows = Array.from({ length: 150 }, (_, n) => ({ id: `r${n}`, n }));
    await mount(browser, rooms(...rows.map(({ id }) => id)), {
      view: 'list',
      tables: { rooms: { rows, key: 'id' } },
    });
    await browser.click('thead th:nth-child(2) button');
    await browser.press('Enter');
    expect(await column(0))
      .to.have.length(100)
      .and.to.include('r149');
    await browser.run(() => document.querySelector('.sw-list-view > button').click());
    expect(await column(0)).to.have.length(150);
  });
});
