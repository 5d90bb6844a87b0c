import { expect } from 'chai';
import { calculate } from '../../../lib/entries/engine.ts';
import { describeInBrowsers } from '../../support/browser/index.js';
import { attributeOf, axeViolations, codes, mount } from '../../support/diagram-page.js';
import { fill, outputs, values } from '../../support/diagram-page.js';
import { box, control, svg } from '../../support/drawings.js';
import { fillsOf, inRoom, messages, rooms } from '../../support/floor.js';
import { startServer } from '../../support/server.js';
import { workbook } from '../../support/workbook.js';

const [BLUE, PURPLE, RED] = ['rgb(0, 0, 255)', 'rgb(128, 0, 128)', 'rgb(255, 0, 0)'];
const FLOOR = rooms('hall', 'kitchen', 'bath');
const CSV = 'id,temp,area\nhall,10,5\nkitchen,20,12\nbath,30,7\n';
const HATCHED = /^url\(/;
const withMore = (drawing, more) => drawing.replace('</svg>', `${more}</svg>`);
const table = (more = {}) => ({
  tables: { rooms: { rows: CSV, key: 'id', formula: 'temp', scale: 'blue, red', ...more } },
});

describeInBrowsers('A table', (browser) => {
  const feed = (document) => browser.run((given) => void d.feed(given), document);
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));

  it('colours each shape by its row, over the range of the data', async () => {
    await mount(browser, FLOOR, table());
    expect(await codes(browser)).to.eql([]);
    expect(await outputs(browser)).to.eql({ hall: 10, kitchen: 20, bath: 30 });
    expect(await fillsOf(browser, 'hall', 'kitchen', 'bath')).to.eql([BLUE, PURPLE, RED]);
  });

  it('takes some rows from a feed, and keeps the other rows and cells', async () => {
    await mount(browser, FLOOR, table());
    await feed({ rooms: [{ id: 'Hall', temp: 40 }] });
    expect(await fillsOf(browser, 'hall', 'kitchen', 'bath')).to.eql([RED, BLUE, PURPLE]);
    const row = await browser.run(() => d.fields.named('hall').get('row'));
    expect(row).to.eql({ id: 'hall', temp: 40, area: 5 });
    await browser.run(() => d.configure({ theme: 'dark' }));
    expect(await outputs(browser)).to.eql({ hall: 40, kitchen: 20, bath: 30 });
    expect(await codes(browser)).to.eql([]);
  });

  it('leaves alone a shape that has no row, but a field of its own', async () => {
    const fields = { tank: { bind: 'level' }, load: { shape: 'pump', bind: 'opacity' } };
    await mount(browser, rooms('hall', 'kitchen', 'bath', 'tank', 'pump', 'attic'), {
      ...table(),
      fields,
    });
    const names = () => d.fields.where({ table: 'rooms' }).map((field) => field.get('name'));
    expect(await browser.run(names)).to.have.members(['hall', 'kitchen', 'bath', 'attic']);
    expect(await browser.run(() => d.table('rooms').shapesWithoutRow)).to.eql(['attic']);
  });

  it('cuts steps at numbers that a legend can state', async () => {
    await mount(browser, FLOOR, table({ steps: 3 }));
    const starts = () =>
      d.fields
        .named('hall')
        .get('colors')
        .map(({ value }) => value);
    expect(await browser.run(starts)).to.eql([10, 16.67, 23.33]);
  });

  it('has colours for the first values that are fed', async () => {
    await mount(browser, FLOOR, table({ rows: undefined, scale: undefined }));
    await feed({ rooms: { hall: { temp: 1 }, kitchen: { temp: 2 }, bath: { temp: 3 } } });
    await feed({ rooms: { hall: { temp: null }, kitchen: { temp: null }, bath: { temp: null } } });
    await feed({ rooms: { hall: { temp: 'off' } } });
    await feed({ rooms: { hall: { temp: 4 }, kitchen: { temp: 5 } } });
    expect(await messages(browser)).to.eql([]);
  });

  it('has all its rows from a feed', async () => {
    await mount(browser, FLOOR, table({ rows: undefined }));
    await feed({ rooms: { hall: { temp: 1 }, kitchen: { temp: 2 }, bath: { temp: 3 } } });
    expect(await fillsOf(browser, 'hall', 'kitchen', 'bath')).to.eql([BLUE, PURPLE, RED]);
    expect(await codes(browser)).to.eql([]);
  });

  it('tells of what is left over, hatches a shape with no data, and is mended by name', async () => {
    const rows = 'id,temp\nhall,10\nhall,12\ncookery,20\nbath,n/a\nstudy,30\n';
    await mount(browser, rooms('hall', 'kitchen', 'bath', 'study'), table({ rows }));
    expect(await codes(browser)).to.eql([
      'rows-without-shape',
      'repeated-keys',
      'shapes-without-row',
    ]);
    expect(await browser.run(() => d.table('rooms'))).to.deep.include({
      rowsWithoutShape: ['cookery'],
      shapesWithoutRow: ['kitchen'],
      repeatedKeys: ['hall'],
    });
    for (const paint of await fillsOf(browser, 'kitchen', 'bath')) expect(paint).to.match(HATCHED);

    const saved = await browser.run(async () => {
      const rooms = { ...d.options.tables.rooms, match: { cookery: 'kitchen' } };
      await d.configure({ tables: { rooms } });
      return d.toJSON();
    });
    await mount(browser, rooms('hall', 'kitchen', 'bath', 'study'), { settings: saved });
    expect(await outputs(browser)).to.eql({ hall: 12, kitchen: 20, bath: 'n/a', study: 30 });
    expect(await codes(browser)).to.eql(['repeated-keys']);
  });

  it('cuts the range by equal steps or by quantiles, and colours words apart', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const rows = 'id,temp,use\na,0,lab\nb,1,hall\nc,2,lab\nd,100,lab\n';
    const shown = async (more) => {
      await mount(browser, rooms(...names), table({ rows, ...more }));
      return fillsOf(browser, ...names);
    };
    expect(await shown({ steps: 2 })).to.eql([BLUE, BLUE, BLUE, RED]);
    expect(await shown({ quantiles: 2 })).to.eql([BLUE, BLUE, RED, RED]);
    const [lab, hall] = ['rgb(230, 159, 0)', 'rgb(0, 114, 178)'];
    expect(await shown({ formula: 'use', scale: undefined })).to.eql([lab, hall, lab, lab]);
    const drawn = 'rgb(238, 238, 238)';
    expect(await shown({ colors: '2=red', scale: undefined })).to.eql([drawn, drawn, RED, RED]);
  });

  it('gives each row its own settings, and follows the fields that its formula reads', async () => {
    const drawing = withMore(FLOOR, box('input-factor', 9, 'data-value="1"'));
    const rows = 'id,used,room\nhall,5,10\nkitchen,5,5\nbath,0,8\n';
    await mount(browser, drawing, table({ rows, formula: 'used * factor', min: 0, max: '{room}' }));
    expect(await fillsOf(browser, 'hall', 'kitchen', 'bath')).to.eql([PURPLE, RED, BLUE]);
    await fill(browser, control('factor'), '2');
    expect(await fillsOf(browser, 'hall')).to.eql([RED]);
    expect(await codes(browser)).to.eql([]);
  });

  it('leaves the shapes of another table alone, and lets a field make an exception', async () => {
    await mount(browser, rooms('hall', 'kitchen', 'bath', 'desk'), {
      tables: { ...table().tables, desks: { rows: [{ id: 'desk', paint: 'red' }] } },
      fields: { kitchen: { max: 20 } },
    });
    expect(await codes(browser)).to.eql([]);
    expect(await fillsOf(browser, 'hall', 'kitchen', 'desk')).to.eql([BLUE, RED, RED]);
  });

  it('makes an input of each row', async () => {
    const lamps = { rows: 'id,lit\nhall,true\nkitchen,false\n', control: 'toggle', value: '{lit}' };
    await mount(browser, rooms('hall', 'kitchen'), { tables: { lamps } });
    expect(await values(browser)).to.eql({ hall: true, kitchen: false });
    await browser.click(inRoom(1));
    expect(await values(browser)).to.eql({ hall: true, kitchen: true });
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('gives the rows of a selection, and formulas total them', async () => {
    const drawing = withMore(
      FLOOR,
      box('output-part', 9, 'data-formula="SUM(rooms.selected.area)"') +
        box('output-whole', 10, 'data-formula="SUM(rooms.area)"'),
    );
    await mount(browser, drawing, { ...table(), select: true });
    expect(await outputs(browser)).to.include({ part: 0, whole: 24 });
    await browser.drag([5, 10], [200, 100]);
    expect(await outputs(browser)).to.include({ part: 17 });
    const ids = await browser.run(() => d.table('rooms').selection.map(({ id }) => id));
    expect(ids).to.eql(['hall', 'kitchen']);
    expect((await browser.box('.sw-outline-selected')).width).to.be.closeTo(250, 30);
    await feed({ rooms: [{ id: 'hall', area: 6 }] });
    expect(await outputs(browser)).to.include({ part: 18, whole: 25 });

    const onServer = calculate(await browser.run(() => d.definition()));
    expect(onServer.errors).to.have.keys('part', 'whole');
  });

  it('says which seats are taken, now and later', async () => {
    const rows = 'seat,sold,price\nA-1,yes,10\nA-2,no,20\nA-3,no,40\n';
    await mount(browser, rooms('a1', 'a2', 'a3'), {
      fields: {
        seats: { control: 'choice', multiple: true, options: 'a1, a2, a3' },
        total: { formula: 'SUM(seats.selected.price)' },
      },
      tables: { seats: { rows, taken: 'sold', tooltip: '{seat}: {price}' } },
    });
    expect(await messages(browser)).to.eql([]);
    for (const at of [0, 1, 2]) await browser.click(inRoom(at));
    expect(await values(browser)).to.eql({ seats: ['a2', 'a3'] });
    expect(await outputs(browser)).to.include({ total: 60 });
    expect(await attributeOf(browser, '#a1', 'aria-disabled')).to.equal('true');

    await feed({ seats: { 'A-1': { sold: false }, 'A-3': { sold: true } } });
    for (const at of [0, 2]) await browser.click(inRoom(at));
    expect((await values(browser)).seats).to.have.members(['a1', 'a2']);
    expect(await outputs(browser)).to.include({ total: 30 });
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('shows the legend’s colour on a clear room, whatever the plan has under it', async () => {
    const square = 'd="M10 20h60v60H10z"';
    const drawing = svg(
      `<path id="plan" ${square} fill="red"/><path id="hall" ${square} opacity="0"/>`,
    );
    await mount(browser, drawing, table({ rows: 'id,temp\nhall,1\n', shapes: 'hall' }));
    expect(await fillsOf(browser, 'plan', 'hall')).to.eql(['rgb(255, 255, 255)', BLUE]);
  });

  it('whitens a path that paints several rooms, and not the walls around them', async () => {
    const [hall, attic] = ['M10 20h60v60H10z', 'M90 20h60v60H90z'];
    const drawing = svg(
      `<path id="plan" d="${hall}${attic}" fill="red"/>
      <path id="walls" d="M5 15h150v70H5z${hall}${attic}" fill-rule="evenodd"/>
      <path id="hall" d="${hall}" opacity="0"/>`,
    );
    await mount(browser, drawing, table({ rows: 'id,temp\nhall,1\n', shapes: 'hall' }));
    const fills = await fillsOf(browser, 'plan', 'walls');
    expect(fills).to.eql(['rgb(255, 255, 255)', 'rgb(0, 0, 0)']);
  });

  it('reads a workbook by its address', async () => {
    const rows = [
      ['id', 'temp'],
      ['1.1', 1.5],
      ['1.10', 2.25],
    ];
    browser.server.put('/rooms.xlsx', workbook({ Notes: [['none']], Rooms: rows }));
    await mount(browser, rooms('1.10', '1.1'), table({ rows: '/rooms.xlsx', sheet: 'Rooms' }));
    expect(await outputs(browser)).to.eql({ 1.1: 1.5, '1.10': 2.25 });
  });

  it('fetches from another origin for saved settings only if that is allowed', async () => {
    const other = await startServer();
    try {
      const rows = other.put('/rooms.csv', CSV, {
        headers: { 'access-control-allow-origin': '*' },
      });
      const settings = { svgwire: 'diagram', version: 1, ...table({ rows }) };
      await mount(browser, FLOOR, { settings });
      expect(await codes(browser)).to.eql(['resource-blocked']);
      expect(other.requests).to.eql([]);
      await mount(browser, FLOOR, { settings, allowOrigins: [other.origin] });
      expect(await outputs(browser)).to.include({ hall: 10 });
      await mount(browser, FLOOR, table({ rows }));
      expect(await outputs(browser)).to.include({ hall: 10 });
    } finally {
      other.close();
    }
  });

  it('names the cause of what it cannot do', async () => {
    const said = async (more) => {
      await mount(browser, FLOOR, table(more));
      return (await messages(browser)).join();
    };
    expect(await said({ rows: '/none.csv' })).to.match(/“rooms” could not be read.*404/);
    expect(await said({ key: 'idd' })).to.match(/no column “idd” for its key/);
    expect(await said({ formula: 'tmep * 2' })).to.match(/no column or field "tmep".*temp/);
    expect(await said({ match: { hall: 'hell' } })).to.match(/no shape named “hell”/);
  });

  it('works through dist/auto, with all that helps to read it', async () => {
    browser.server.put('/floor.svg', FLOOR);
    browser.server.put('/floor.csv', CSV);
    const rule = table({ rows: 'floor.csv', caption: '{PROPER(id)}', legend: true });
    const settings = JSON.stringify({ svgwire: 'diagram', version: 1, ...rule });
    await browser.open(
      `<script type="module" src="/dist/auto/svgwire.js"></script>
      <svg-wire src="floor.svg"><script type="application/json">${settings}</script></svg-wire>`,
      { bundle: false },
    );
    const seen = await browser.run(async () => {
      window.d = document.querySelector('svg-wire').diagram;
      await d.ready;
      const captions = [...d.el.querySelectorAll('.sw-caption')].map((each) => each.textContent);
      return [...captions, d.el.querySelector('.sw-legend').getAttribute('aria-label')];
    });
    expect(seen).to.eql(['Hall', 'Kitchen', 'Bath', 'temp: 10 – 30']);
    expect(await fillsOf(browser, 'hall', 'bath')).to.eql([BLUE, RED]);
  });
});
