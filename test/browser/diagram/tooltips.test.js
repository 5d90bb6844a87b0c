import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { corpusFile, itCorpus } from '../../support/corpus.js';
import { attributeOf, axeViolations, codes, fill, mount } from '../../support/diagram-page.js';
import { box, control, svg } from '../../support/drawings.js';
import { fillsOf, inRoom, messages, rooms } from '../../support/floor.js';

const FLOOR = rooms('hall', 'kitchen', 'bath');
const CSV = 'id,name,temp\nhall,Hall,10\nkitchen,Kitchen,20.5\nbath,Bath,30\n';
const table = (more) => ({ tables: { rooms: { rows: CSV, formula: 'temp', ...more } } });

const tooltip = (browser) =>
  browser.run(() => document.querySelector('.sw-tooltip:not([hidden])')?.textContent ?? null);
const texts = (browser, selector) =>
  browser.run(
    (query) => [...d.el.querySelectorAll(query)].map((each) => each.textContent),
    selector,
  );
const captions = (browser) => texts(browser, '.sw-caption');
const legend = (browser) => texts(browser, '.sw-legend text');
const links = (browser) =>
  browser.run(() => [...d.el.querySelectorAll('a')].map((each) => each.getAttribute('href')));

describeInBrowsers('Reading the picture', (browser) => {
  const feed = (rows) => browser.run((given) => void d.feed({ rooms: given }), rows);
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));

  it('shows a tooltip with live values under the pointer, until Escape', async () => {
    await mount(browser, FLOOR, { ...table({ tooltip: '{name}: {temp} °C' }), locale: 'de' });
    await browser.move(inRoom(1));
    expect(await tooltip(browser)).to.equal('Kitchen: 20,5 °C');
    await feed([{ id: 'kitchen', temp: null }]);
    expect(await tooltip(browser)).to.equal('Kitchen: – °C');
    await browser.press('Escape');
    await browser.move([200, 100]);
    expect(await tooltip(browser)).to.equal(null);
    await browser.move(inRoom(0));
    expect(await tooltip(browser)).to.equal('Hall: 10 °C');
    expect(await axeViolations(browser)).to.eql([]);
    await browser.move([700, 300]);
    expect(await tooltip(browser)).to.equal(null);
  });

  it('makes a table one Tab stop, with arrow keys and a tooltip for the focus', async () => {
    const body = '<div id="host" style="width:800px"></div><button>Next</button>';
    await mount(browser, FLOOR, table({ tooltip: true }), { body });
    const seen = [];
    for (const key of ['Tab', 'ArrowRight', 'End', 'Home', 'ArrowLeft']) {
      await browser.press(key);
      seen.push(await tooltip(browser));
    }
    expect(seen).to.eql(['Hall: 10', 'Kitchen: 20.5', 'Bath: 30', 'Hall: 10', 'Bath: 30']);
    expect(await attributeOf(browser, '#bath', 'aria-describedby')).to.equal(
      await attributeOf(browser, '.sw-tooltip', 'id'),
    );
    expect(await axeViolations(browser)).to.eql([]);
    await browser.press('Tab');
    expect(await browser.run(() => document.activeElement.localName)).to.equal('button');
    expect(await tooltip(browser)).to.equal(null);
  });

  it('keeps a tooltip in the window, from a host that is transformed and cut off', async () => {
    const style = 'position:fixed;top:0;right:0;width:100px;overflow:hidden;transform:scale(1)';
    const options = { fields: { pump: { tooltip: 'A long story. '.repeat(12) } } };
    const drawing = svg('<rect id="pump" width="400" height="200" fill="none" stroke="#000"/>');
    await mount(browser, drawing, options, { body: `<div id="host" style="${style}"></div>` });
    const width = await browser.run(() => document.documentElement.clientWidth);
    await browser.move([width - 5, 5]);
    const shown = await browser.box('.sw-tooltip');
    expect(shown.width).to.be.above(200);
    expect(shown.y).to.be.above(5);
    expect(shown.x + shown.width).to.be.within(width - 20, width);
    expect(await browser.run(() => d.values())).to.eql({});
  });

  it('gives any field a tooltip, a caption and a legend', async () => {
    const drawing = svg(
      box('input-load', 0, 'data-value="2" data-tooltip="Twice is {load * 2}"') +
        box(
          'output-heat',
          1,
          'data-formula="load * 10" data-caption="{value} at {load}" data-format="0.0" data-colors="0=green, 50=red" data-legend="Heat"',
        ),
    );
    await mount(browser, drawing);
    await fill(browser, control('load'), '7');
    expect(await tooltip(browser)).to.equal('Twice is 14');
    expect(await captions(browser)).to.eql(['70.0 at 7']);
    expect(await legend(browser)).to.eql(['Heat', '0.0 – 50.0', '≥ 50.0']);
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('puts a caption inside an L, clear of a drawn label, and readable on its colour', async () => {
    const drawing = svg(`<path id="hall" d="M10 10H190V50H50V190H10z"/>
      <rect id="bath" x="250" y="20" width="100" height="100"/>
      <text id="drawn" x="300" y="74" font-size="12" text-anchor="middle">Bathroom</text>`);
    const rows = 'id,temp\nhall,10\nbath,30\n';
    await mount(browser, drawing, table({ rows, caption: '{temp} °C', scale: 'navy, yellow' }));
    const [hall, bath] = await browser.run(() =>
      [...d.el.querySelectorAll('.sw-caption')].map((caption) => {
        const { left, top, right, bottom } = caption.getBoundingClientRect();
        const corners = [
          [left, top],
          [right, top],
          [left, bottom],
          [right, bottom],
        ];
        const under = corners.map((corner) => document.elementFromPoint(...corner).id);
        return { top, ink: getComputedStyle(caption).fill, under: [...new Set(under)].join() };
      }),
    );
    expect(hall).to.include({ ink: 'rgb(255, 255, 255)', under: 'hall' });
    expect(bath).to.include({ ink: 'rgb(0, 0, 0)' });
    const drawn = await browser.box('#drawn');
    expect(bath.top).to.be.closeTo(drawn.y + drawn.height, 5);
  });

  it('drops a caption that does not fit until it is zoomed, or whose shape is hidden', async () => {
    const drawing = svg('<rect id="hall" x="190" y="95" width="12" height="10"/>');
    await mount(browser, drawing, {
      zoom: true,
      fields: { shown: { shape: 'hall', bind: 'visible', value: true } },
      ...table({ rows: 'id,temp\nhall,10\n', caption: '{temp} degrees' }),
    });
    expect(await captions(browser)).to.eql([]);
    await browser.run(() => void d.zoomBy(8));
    await browser.until(() => Boolean(document.querySelector('.sw-caption')));
    expect((await browser.box('.sw-caption')).height).to.be.within(12, 24);
    await browser.run(() => void d.set('shown', false));
    expect(await captions(browser)).to.eql([]);
  });

  it('takes a caption along with its shape, and marks one whose value is old', async () => {
    const drawing = svg(`<path id="rail" d="M50 100H350" stroke="#000"/>
      <rect id="cart" x="20" y="80" width="60" height="40" fill="#eee"/>`);
    const cart = { bind: 'move', track: 'rail', ease: 0.1, caption: '{value} m', value: 0 };
    await mount(browser, drawing, { fields: { cart } });
    await browser.run(() => void d.set('cart', 100));
    await browser.until(() => {
      const { x, width } = document.querySelector('.sw-caption').getBoundingClientRect();
      return Math.abs(x + width / 2 - 700) < 3;
    });
    await browser.run(() => void d.fields.named('cart').set('stale', true));
    expect(await attributeOf(browser, '.sw-caption', 'style')).to.contain('line-through');
  });

  it('has a legend that follows the rule and the data', async () => {
    await mount(browser, FLOOR, table({ legend: 'Warmth', unit: '°C' }));
    expect(await legend(browser)).to.eql(['Warmth (°C)', '10', '20', '30']);
    await feed([
      { id: 'bath', temp: 50 },
      { id: 'kitchen', temp: '' },
    ]);
    expect(await legend(browser)).to.eql(['Warmth (°C)', '10', '30', '50', 'No data']);
    await mount(browser, FLOOR, table({ legend: true, steps: 2 }));
    expect(await legend(browser)).to.eql(['temp', '10 – 20', '≥ 20']);
    await mount(browser, FLOOR, table({ legend: true, formula: 'name' }));
    expect(await legend(browser)).to.eql(['name', 'Bath', 'Hall', 'Kitchen']);
  });

  it('has it all for rows that are only fed', async () => {
    await mount(
      browser,
      FLOOR,
      table({ rows: undefined, legend: true, caption: true, link: '#{id}' }),
    );
    await feed([
      { id: 'hall', temp: 1 },
      { id: 'bath', temp: 3 },
    ]);
    expect(await captions(browser)).to.eql(['1', '3']);
    expect(await legend(browser)).to.eql(['temp', '1', '2', '3', 'No data']);
    expect((await links(browser)).filter(Boolean)).to.have.length(2);
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('makes links of data, to safe schemes only', async () => {
    const rows = [
      { id: 'hall', page: '#a b', temp: 1 },
      { id: 'kitchen', page: ' Java\tScript:alert(1)', temp: 2 },
      { id: 'bath', page: 'mailto:ann@example.org', temp: 3 },
    ];
    const styled = FLOOR.replace('<rect', '<style>svg > rect { stroke: red }</style><rect');
    await mount(browser, styled, table({ rows, link: '{page}' }));
    const page = await browser.run(() => location.href);
    expect(await links(browser)).to.eql([`${page}#a%20b`, null, 'mailto:ann@example.org']);
    expect(await codes(browser)).to.eql(['unsafe-link']);
    const stroke = await browser.run(() => getComputedStyle(d.shape('hall')).stroke);
    expect(stroke).to.equal('rgb(255, 0, 0)');
    expect(await axeViolations(browser)).to.eql([]);
    await browser.click(inRoom(0));
    await browser.until(() => location.hash === '#a%20b');

    await mount(browser, FLOOR, table({ rows, link: '#q={page}' }));
    await browser.press('Tab');
    await browser.press('Enter');
    await browser.until(() => location.hash === '#q=%23a%20b');
  });

  it('lets no drawing put what was typed into a link to another origin', async () => {
    const drawing = svg(
      box('input-code', 0, 'data-value="7"') +
        box('output-go', 1, 'data-bind="none" data-link="https://example.org/{code}"'),
    );
    await mount(browser, drawing);
    expect([await links(browser), await codes(browser)]).to.eql([[null], ['resource-blocked']]);
    await mount(browser, drawing, { allowOrigins: ['https://example.org'] });
    expect(await links(browser)).to.eql(['https://example.org/7']);
  });

  it('keeps text from data as text, and has all but tooltips in a picture', async () => {
    const rows = [{ id: 'hall', name: '<b>{1}</b>', temp: 1 }];
    const more = { rows, formula: 'name', tooltip: 'Tip {name}', caption: '{name}', legend: true };
    await mount(browser, rooms('hall'), table({ ...more, link: 'https://example.org/{id}' }));
    // Firefox sends no event for a move to where an earlier test left the pointer.
    await browser.move([500, 300]);
    await browser.move(inRoom(0));
    expect(await tooltip(browser)).to.equal('Tip <b>{1}</b>');
    const picture = await browser.run(async () => {
      const root = new DOMParser().parseFromString(await d.toSVG({ width: 800 }), 'image/svg+xml');
      const png = await createImageBitmap(await d.toPNG({ width: 800 }));
      return {
        texts: [...root.querySelectorAll('text')].map((each) => each.textContent),
        link: root.querySelector('a').getAttribute('href'),
        markup: root.querySelectorAll('b').length + d.el.querySelectorAll('b').length,
        heights: [Number(root.documentElement.getAttribute('height')), png.height],
        clicked: d.clickAt({ x: 35, y: 55 }, { width: 800 }),
      };
    });
    expect(picture).to.eql({
      texts: ['<b>{1}</b>', 'name', '<b>{1}</b>'],
      link: 'https://example.org/hall',
      markup: 0,
      heights: [442, 442],
      clicked: 'hall',
    });
  });

  it('tells of a misspelt name once, and leaves nothing behind', async () => {
    await mount(browser, FLOOR, table({ tooltip: '{nmae}', legend: true }));
    expect(await messages(browser)).to.have.length(1);
    expect((await messages(browser))[0]).to.match(/tooltip of “rooms”.*"nmae".*name/);
    await browser.move(inRoom(0));
    await browser.run(() => d.configure({ tables: {}, patterns: [] }));
    expect(await texts(browser, '.sw-tooltip,.sw-legend')).to.eql([]);
  });

  itCorpus(
    'colours the counties from a CSV of ids and values, with a legend and tooltips',
    async () => {
      const map = corpusFile('svg', 'other-big-us-counties.svg').toString();
      const ids = [...map.matchAll(/ id="(.+?)"/g)].map(([, id]) => id);
      const rateOf = (id) => ({ 'elko-nv': 100, 'nye-nv': 0 })[id] ?? 50;
      browser.server.put(
        '/rates.csv',
        `id,rate\n${ids.map((id) => `${id},${rateOf(id)}`).join('\n')}`,
      );
      await mount(browser, map, {
        tables: { map: { rows: '/rates.csv', legend: true, tooltip: true } },
      });
      expect(await codes(browser)).to.eql([]);
      expect(await browser.run(() => d.fields.length)).to.equal(3142);
      expect(await fillsOf(browser, 'nye-nv', 'mohave-az', 'elko-nv')).to.eql([
        'rgb(251, 243, 185)',
        'rgb(74, 168, 189)',
        'rgb(32, 47, 116)',
      ]);
      expect(await legend(browser)).to.eql(['rate', '0', '50', '100']);
      await browser.move('#elko-nv');
      expect(await tooltip(browser)).to.equal('elko-nv: 100');
    },
  );

  itCorpus(
    'colours four rooms of a real plan by keys that are spelt otherwise, with their values',
    async () => {
      const plan = corpusFile('svg', 'inkscape-floor-0.svg').toString();
      const rows = 'Room;Temp\r\n105 A;21,5\r\nGame Club;24\r\nCloak room;18\r\nGARAGE_00;12\r\n';
      const options = { tables: { rooms: { rows, caption: '{value} °C', legend: true } } };
      await mount(browser, plan, options, { body: '<div id="host" style="width:1200px"></div>' });
      expect(await codes(browser)).to.eql([]);
      const names = ['105a', 'gameclub', 'cloakroom', 'garage-0'];
      expect(new Set(await fillsOf(browser, ...names)).size).to.equal(4);
      const found = await browser.run(() =>
        [...d.el.querySelectorAll('.sw-caption')].map((caption) => {
          const { x, y, width, height } = caption.getBoundingClientRect();
          const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
          const field = stack.map((each) => d.fieldAt(each)).find(Boolean);
          return `${field?.get('name')} ${caption.textContent}`;
        }),
      );
      expect(found).to.eql(['105a 21.5 °C', 'gameclub 24 °C', 'cloakroom 18 °C', 'garage-0 12 °C']);
      expect(await axeViolations(browser)).to.eql([]);
    },
  );
});

describeInChromium('A tap', (browser) => {
  const tap = async (place) => (await browser.touch(...place)).end();

  it('shows a tooltip first, and follows the link the second time', async () => {
    await mount(browser, FLOOR, table({ tooltip: '{name}', link: '#{id}' }));
    await browser.run(() => addEventListener('click', () => (window.isClicked = true)));
    await tap(inRoom(1));
    await browser.until(() => window.isClicked);
    expect([await tooltip(browser), await browser.run(() => location.hash)]).to.eql([
      'Kitchen',
      '',
    ]);
    await tap(inRoom(1));
    await browser.until(() => location.hash === '#kitchen');
    await tap(inRoom(0));
    await browser.until(() => document.querySelector('.sw-tooltip:not([hidden])'));
    await tap([1000, 700]);
    expect(await tooltip(browser)).to.equal(null);
  });
});
