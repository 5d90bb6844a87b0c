import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { box, boxes, drawio, svg } from '../../support/drawings.js';
import { startServer } from '../../support/server.js';
import { openStudio } from '../../support/studio.js';
import { workbook } from '../../support/workbook.js';

const ROOMS = boxes('hall', 'kitchen', 'büro');

describeInChromium('Data in the studio', (browser) => {
  async function open(drawing = ROOMS) {
    const user = await openStudio(browser);
    await user.drop('plan.svg', drawing);
    return user;
  }
  const gives = (outputs) =>
    browser.until(
      (all) => all.every(([name, value]) => d.outputs()[name] === value),
      Object.entries(outputs),
    );
  async function listen(user, address) {
    await user.click('#tab-data');
    await user.fill('#feed-address', `${address}\n`);
  }

  it('finds the key and the value in files of each kind, and puts each in the place of the last', async () => {
    const user = await open();
    const sheets = {
      Notes: [['About'], ['Made in March']],
      Rooms: [
        ['No', 'Area', 'Room'],
        [7, 2, 'Hall'],
        [8, 9, 'Büro'],
      ],
    };
    for (const [name, content, hall] of [
      ['ansi.csv', Buffer.from('year;m²;room\r\n2024;1,5;Hall\r\n2025;9;Büro\r\n', 'latin1'), 1.5],
      ['book.xlsx', workbook(sheets), 2],
      ['bare.csv', 'hall,3\nbüro,9\n', 3],
      ['keyed.json', '{"hall": 4, "büro": 9}', 4],
      [
        'wrapped.json',
        '{"data": [{"id": 1, "n": 5, "at": "HALL"}, {"id": 2, "n": 9, "at": "büro"}]}',
        5,
      ],
      [
        'nested.json',
        JSON.stringify({
          meta: { count: 2 },
          data: {
            rows: [
              ['Hall', 6],
              ['Büro', 9],
            ].map(([name, temp]) => ({ room: { name }, air: { temp } })),
          },
        }),
        6,
      ],
    ]) {
      await user.drop(name, content);
      await gives({ hall, büro: 9 });
    }
    expect(await browser.run(() => Object.keys(d.options.tables))).to.have.length(1);
  });

  it('finds shapes by their labels, and takes no row number for the end of an id', async () => {
    const labels = ['Pump room', 'Store', 'Store'].map(
      (words, at) => `<text x="${20 + at * 130}" y="30" font-size="12">${words}</text>`,
    );
    const figures = [1, 2, 3].map((number) => box(`shape9-${number}`, 3 - number));
    const user = await open(svg(figures.join('') + labels.join('')));
    await user.drop('loads.csv', 'no,load,place\n1,7,PUMP-ROOM\n2,8,Store\n3,9,Yard\n');
    await user.reads('.table-summary', /^1 of 3 rows/);
    const { key, formula, matches } = await browser.run(() => ({ ...d.table('loads'), rows: [] }));
    expect([key, formula, matches]).to.deep.equal(['place', 'load', { 'PUMP-ROOM': 'shape9-3' }]);
  });

  it('takes the numbers that are written on draw.io cells, and not their ids', async () => {
    const cells = (...labels) =>
      drawio([labels.map((label, at) => ({ id: String(at + 2), x: at * 120, y: 20, label }))]);
    for (const [drawing, keys, matches] of [
      [cells('1', '2', '3'), ['2', '3', '4'], { 2: '3', 3: '4' }],
      [cells('Hall', 'Shop', 'Yard'), ['Room 2', 'Room 3', 'Shop'], { Shop: '3' }],
    ]) {
      const user = await open(drawing);
      await user.drop('use.csv', `place,hours\n${keys.map((key) => `${key},7.5\n`).join('')}`);
      await user.shows('.table-summary');
      expect(await browser.run(() => d.table('use').matches)).to.deep.equal(matches);
    }
  });

  it('finds shapes by a description or a first line, and tells of repeats and odd cells', async () => {
    const lines = '<tspan x="150" y="23">Room 1</tspan><tspan x="150" y="35">14 m²</tspan>';
    const figures = box('a', 0, 'aria-label="Süd"') + box('b', 1) + box('c', 2, 'title="West"');
    const user = await open(svg(`${figures}<text font-size="10">${lines}</text>`));
    await user.drop('air.csv', 'place,temp\nSUD,1\nroom_1,2\nRoom 1,3\nWest,4 [1]\n');
    await gives({ a: 1, b: 3 });
    await user.reads('.table-summary', /^3 of 3 rows/);
    await user.reads('.table-unread', /in 1 row: West has “4 \[1\]”/);
    await user.reads('#tables', /1 key in more than one row/);
  });

  it('raises a liquid above its drawn level only between upright walls', async () => {
    for (const [vessel, liquid, filled] of [
      ['M100 20H200V180H100z', 'M100 100H200V180H100z', 50],
      ['M140 20H160L200 180H100z', 'M120 100H180L200 180H100z', 0],
    ]) {
      const wall = `<path d="${vessel}" fill="none" stroke="#000"/>`;
      const user = await open(svg(`${wall}<path id="oil" d="${liquid}" fill="#c80"/>`));
      await listen(user, browser.server.put('/oil.json', '{"level": 70}'));
      await user.drag('[data-name=level]', await user.pointOn('oil'));
      await gives({ level: 70 });
      expect(await browser.run(() => d.fields.named('level').get('filled') ?? 0)).to.equal(filled);
    }
  });

  it('refuses a file that is no table, and a shape that has its row, and keeps the work', async () => {
    const user = await open();
    await user.drop('rooms.csv', 'room,temp\nhall,20\nLounge,23\n');
    await user.drop('broken.csv', 'room,temp\n"hall,1\n');
    await user.reads('#problem', /^broken\.csv: .*quote/i);
    await user.click('.miss');
    await user.clickShape('hall');
    await user.reads('#problem', /already shows the row “hall”/);
    await gives({ hall: 20 });
  });

  it('says whether a feed is barred, missing or unanswered', async () => {
    const other = await startServer();
    try {
      const user = await open();
      await listen(user, browser.server.put('/gone.json', '', { status: 404 }));
      await user.reads('#feed-status', /answered 404/);
      await user.fill('#feed-address', `${other.put('/barred.json', '{"a":1}')}\n`);
      await user.reads('#feed-status', /answers, but bars other sites/);
      await browser.run(() => {
        window.fetch = () => Promise.reject(new TypeError('Failed to fetch'));
      });
      await user.fill('#feed-address', `${other.origin}/silent.json\n`);
      await user.reads('#feed-status', /does not answer/);
    } finally {
      other.close();
    }
  });

  it('puts a value on a shape by keys, and gives one to an output that the drawing names', async () => {
    const user = await open(boxes('pump', 'output-speed'));
    await listen(user, browser.server.put('/pairs.csv', 'name,value\nrunning,on\nrpm,900\n'));
    await user.shows('[data-name=rpm]');
    await user.clickShape('pump');
    await browser.run(() => document.querySelector('[data-name=running]').focus());
    for (const key of ['Enter', 'Tab', 'Enter']) await user.press(key);
    await browser.until(() => getComputedStyle(d.shape('pump')).fill === 'rgb(34, 163, 90)');
    await user.drag('[data-name=rpm]', await user.pointOn('output-speed'));
    await gives({ speed: 900 });
  });

  it('lets a value flow along a line', async () => {
    const pipe = '<path id="pipe" d="M20 50 L200 60" fill="none" stroke="#000" stroke-width="8"/>';
    const user = await open(svg(pipe));
    await listen(user, browser.server.put('/pipe.json', '{"rate": 7}'));
    await user.drag('[data-name=rate]', await user.pointOn('pipe'));
    await browser.until(() => String(d.fields.named('rate')?.get('bind')) === 'flow');
  });

  it('gives a value a place in empty space, and feeds it still when it is renamed', async () => {
    const user = await open(svg('<rect width="400" height="300" fill="#eee"/>'));
    const report = (value) =>
      browser.server.put(
        '/deep.json',
        JSON.stringify({
          data: {
            tags: [
              { tag: 'rpm', value },
              { tag: 'bar', value: 2 },
            ],
          },
        }),
      );
    await listen(user, report(900));
    await user.drag('[data-name=rpm]', '.sw-canvas');
    await gives({ rpm: 900 });
    expect(await browser.run(() => Object.keys(d.options.places))).to.deep.equal(['place-1']);
    await user.fill('#setting-name', 'speed');
    await browser.until(() => document.querySelector('#setting-formula').value === 'rpm');
    report(950);
    await user.fill('#feed-every', '0.2\n');
    await gives({ speed: 950 });
  });

  it('shows the colours of a table whose scale is written as text', async () => {
    const file = { name: 'plan.svg', bytes: ROOMS };
    const tables = {
      rooms: { rows: 'id,n\nhall,1\nkitchen,2', scale: '#eaf2fb, #6baed6, #08306b' },
    };
    const stored = { svgwire: 'studio', version: 2, file, fields: {}, tables };
    await (await openStudio(browser, { stored })).shows('#tables [title=Blues][aria-pressed=true]');
  });

  it('gives states the colours that are expected of them', async () => {
    const user = await open();
    await user.drop('states.csv', 'room,state\nhall,OK\nkitchen,Down\n');
    await browser.until(() => getComputedStyle(d.shape('hall')).fill === 'rgb(0, 158, 115)');
  });

  it('colours shapes by a list in a feed', async () => {
    const user = await open();
    const report = (temp) =>
      browser.server.put(
        '/rooms.json',
        JSON.stringify({
          data: {
            rooms: [
              { temp, at: 'Hall' },
              { temp: 9, at: 'Kitchen' },
            ],
          },
        }),
      );
    await listen(user, report(20));
    await user.click('.feed-table');
    await gives({ hall: 20, kitchen: 9 });
    await user.reads('.table-summary', /^2 of 2 rows/);
    report(25);
    await user.fill('#feed-every', '0.2\n');
    await gives({ hall: 25 });
  });

  it('opens the wiring across the whole window, with what is fed by name already connected', async () => {
    const user = await open(boxes('output-level'));
    await listen(user, browser.server.put('/level.json', '{"level": 7}'));
    await gives({ level: 7 });
    await user.click('#wire');
    await browser.until(
      () => document.querySelectorAll('.dock polyline.sw-connector').length === 1,
    );
    expect((await browser.box('.dock .sw-mapper')).width).to.be.above(1200);
    await user.click('.sw-wiring-bar button');
    await browser.until(() => document.activeElement.id === 'wire');
  });
});
