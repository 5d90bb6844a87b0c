import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { codes, mount, outputs } from '../../support/diagram-page.js';
import { fillsOf, rooms } from '../../support/floor.js';

const [BLUE, PURPLE, RED] = ['rgb(0, 0, 255)', 'rgb(128, 0, 128)', 'rgb(255, 0, 0)'];
const FLOOR = rooms('hall', 'kitchen', 'bath');
const CSV = 'id,temp,area\nhall,10,5\nkitchen,20,12\nbath,30,7\n';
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

  it('has all its rows from a feed', async () => {
    await mount(browser, FLOOR, table({ rows: undefined }));
    await feed({ rooms: { hall: { temp: 1 }, kitchen: { temp: 2 }, bath: { temp: 3 } } });
    expect(await fillsOf(browser, 'hall', 'kitchen', 'bath')).to.eql([BLUE, PURPLE, RED]);
    expect(await codes(browser)).to.eql([]);
  });
});
