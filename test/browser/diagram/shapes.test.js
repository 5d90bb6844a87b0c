import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import {
  attributeOf,
  axeViolations,
  codes,
  colorAt,
  expectSameBox,
  mount,
  textOf,
  values,
} from '../../support/diagram-page.js';
import { box, boxes, control, drawio, svg } from '../../support/drawings.js';
import { picture } from '../../support/pictures.js';

const [RED, BLUE, WHITE] = ['255,0,0', '0,0,255', '255,255,255'];
const square = (color) => svg(`<rect width="9" height="9" fill="${color}"/>`, 'viewBox="0 0 9 9"');
const set = (browser, given) => browser.run((all) => void d.set(all), given);

describeInBrowsers('A shape', (browser) => {
  it('is a toggle for the pointer and the keys, and the drawing’s CSS does the rest', async () => {
    const lamp = `<style>.on #glow{fill:red}</style><g id="lamp" data-control="toggle"><circle id="glow" cx="60" cy="60" r="50" fill="blue"/>
      <text x="41" y="31">OFF</text><text x="40" y="30">OFF</text></g>`;
    await mount(browser, svg(lamp));
    await browser.click([28, 28]);
    expect(await values(browser)).to.deep.equal({ lamp: false });
    await browser.click('#glow');
    expect(await colorAt(browser, '#glow')).to.equal(RED);
    expect([
      await textOf(browser, '#lamp text'),
      await textOf(browser, '#lamp text + text'),
    ]).to.deep.equal(['ON', 'ON']);
    expect(await attributeOf(browser, '#lamp', 'aria-pressed')).to.equal('true');
    await browser.press('Space');
    expect(await colorAt(browser, '#glow')).to.equal(BLUE);
    await browser.press('Enter');
    expect(await values(browser)).to.deep.equal({ lamp: true });
    expect(await colorAt(browser, [17, 120])).to.equal('37,99,235');
    expect(await browser.run(() => getComputedStyle(d.shape('glow')).cursor)).to.equal('pointer');
  });

  it('cycles through named states, under a label that is not grouped with it', async () => {
    await mount(
      browser,
      svg(
        `${box('fan', 0, 'data-control="toggle" data-states="off, low, high"')}<text x="20" y="32" font-size="20">MMMMM</text>`,
      ),
    );
    const seen = [];
    for (let clicks = 0; clicks < 3; clicks++) {
      await browser.click('#fan');
      seen.push(
        await browser.run(
          () => `${d.values().fan} ${d.shape('fan').matches(`.on.${d.values().fan}`)}`,
        ),
      );
    }
    expect(seen).to.deep.equal(['low true', 'high true', 'off false']);
  });

  it('works as it is where the root is already a button, with a state for each use', async () => {
    browser.server.put(
      '/button.svg',
      svg(
        '<circle cx="100" cy="100" r="80"/>',
        'viewBox="0 0 200 200" role="button" aria-pressed="false" aria-label="Power"',
      ),
    );
    await browser.open(
      ['one', 'two']
        .map((id) => `<svg-wire id="${id}" src="/button.svg" style="width:200px"></svg-wire>`)
        .join(''),
    );
    await browser.run(async () => {
      window.log = [];
      document.addEventListener('svgwire:change', ({ target, detail }) =>
        window.log.push(`${target.parentNode.id} ${detail.name} ${detail.value}`),
      );
      await Promise.all(
        [...document.querySelectorAll('svg-wire')].map(({ diagram }) => diagram.ready),
      );
    });
    await browser.click([5, 5]);
    await browser.click('#two');
    await browser.press('Shift', 'Tab');
    await browser.press('Space');
    await browser.click('#two');
    expect(await browser.run(() => window.log)).to.deep.equal([
      'two Power true',
      'one Power true',
      'two Power false',
    ]);
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('tells a button’s handler, and a listener for any name, the point in the drawing', async () => {
    const body =
      '<div id="host" style="width:800px;transform:scale(.5);transform-origin:0 0"></div>';
    await mount(
      browser,
      svg(box('go') + `<g id="Room 1">${box('inner', 1)}</g>`),
      () => ({
        fields: {
          go: { onClick: ({ x, y }) => window.heard.push(['go', Math.round(x), Math.round(y)]) },
        },
      }),
      { body },
    );
    await browser.run(
      () =>
        void d.on('click:Room_1', ({ name, x, y }) =>
          window.heard.push([name, Math.round(x), Math.round(y)]),
        ),
    );
    await browser.click([30, 20]);
    await browser.click([200, 30]);
    expect(await browser.run(() => window.heard)).to.deep.equal([
      ['go', 30, 20],
      ['inner', 200, 30],
    ]);
  });

  it('is one option of a single or a multiple choice', async () => {
    const seats = `<g id="seats" data-control="choice" data-multiple="">${box('A1', 0)}${box('A2', 1, 'data-disabled=""')}${box('A3', 2)}</g>`;
    await mount(
      browser,
      svg(seats + box('day', 3, 'data-choice="show"') + box('night', 4, 'data-choice="show"')),
    );
    for (const place of ['#A3', '#A2', '#A1', '#A3', '#A3', '#day']) await browser.click(place);
    await browser.press('ArrowRight');
    expect(await values(browser)).to.deep.equal({ seats: ['A1', 'A3'], show: 'night' });
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('shows a value as its text, class, colour, visibility, rotation, level or image', async () => {
    const fields = {
      words: { bind: 'text', formula: 'v', unit: '%' },
      kind: { bind: 'class', formula: 'IF(v > 50, "high", "low")' },
      steps: { colors: '0=blue, 50=red', formula: 'v' },
      blend: { scale: 'black, rgb(200, 0, 100)', formula: 'v' },
      alarm: { bind: 'visible', formula: 'v > 50' },
      needle: { bind: 'rotate', angles: [0, 120], pivot: 'left', formula: 'v' },
      water: { bind: 'level', formula: 'v' },
      photo: { bind: 'image' },
      outlined: { bind: 'text', formula: 'v' },
    };
    const inside = `<style>.high{fill:red}</style><text id="words" x="150" y="190"><tspan font-weight="bold">00</tspan></text>
      ${['kind', 'steps', 'blend', 'alarm'].map((id, place) => box(id, place)).join('')}${box('photo', 5)}${box('input-v', 8)}${box('outlined', 11)}
      <rect id="needle" x="180" y="60" width="80" height="10"/><rect id="water" x="10" y="100" width="50" height="100" fill="blue"/>`;
    await mount(browser, svg(inside), { fields });
    await set(browser, { v: 10 });
    expect(await colorAt(browser, '#steps', [120, 140])).to.deep.equal([BLUE, WHITE]);
    await set(browser, { v: 75, photo: browser.server.put('/red.svg', square('red')) });
    await browser.until(() => !d.el.matches('[aria-busy]'));
    const places = ['#kind', '#steps', '#blend', [120, 140], [70, 240], [70, 260], '#photo'];
    expect(await colorAt(browser, ...places)).to.deep.equal([
      RED,
      RED,
      '150,0,75',
      '238,238,238',
      WHITE,
      BLUE,
      RED,
    ]);
    expect(await textOf(browser, '#words tspan')).to.equal('75\u00a0%');
    expect(await textOf(browser, control('outlined', 'output'))).to.equal('75');
    await expectSameBox(browser, '#needle', { x: 350, y: 130, width: 20, height: 160 });
  });

  for (const cellIds of [true, false]) {
    it(`takes its settings from draw.io’s Edit Data, ${cellIds ? 'with' : 'without'} cell ids`, async () => {
      await mount(
        browser,
        drawio(
          [
            [
              {
                id: 'pump',
                x: 0,
                y: 0,
                label: 'Off',
                properties: { control: 'toggle', colors: 'on=red' },
              },
              {
                id: 'x',
                x: 150,
                y: 0,
                label: '?',
                properties: {
                  'data-id': 'output-flow',
                  formula: 'IF(pump, 12, 0)',
                  bind: 'text',
                  unit: 'l/s',
                },
              },
            ],
          ],
          { cellIds },
        ),
      );
      await browser.click([150, 60]);
      expect(await colorAt(browser, [150, 60])).to.equal(RED);
      const labels = () =>
        [...document.querySelectorAll('switch > *')].map((label) => label.textContent);
      expect(await browser.run(labels)).to.deep.equal(['On', 'On', '12\u00a0l/s', '12\u00a0l/s']);
    });
  }

  it('can be added by code, even to an empty drawing, and outlasts a new drawing', async () => {
    browser.server.put('/slow.svg', square('red'), { delay: 150 });
    await mount(browser, svg(''), { patterns: [] });
    const busy = await browser.run(() => {
      d.addField('a', { x: 10, y: 10, width: 100, height: 30, control: 'number', value: 2 })
        .addField('b', { x: 120, y: 10, width: 100, height: 30, formula: 'IF(power, a * 2, 0)' })
        .addSwitch('power', { x: 10, y: 60, label: '<Power>' })
        .addShape('dot', {
          tag: 'circle',
          attributes: { cx: 300, cy: 30, r: 20 },
          onClick: () => d.set({ a: 5 }),
        })
        .addHtml('note', { x: 150, y: 60, width: 200, height: 30, html: '<i>Hi</i>' })
        .addImage('good', {
          x: 10,
          y: 120,
          width: 100,
          height: 50,
          href: '/slow.svg',
          preserveAspectRatio: 'none',
        })
        .addImage('bad', { x: 150, y: 120, width: 50, height: 50, href: '/missing.png' });
      return d.el.getAttribute('aria-busy');
    });
    expect(busy).to.equal('true');
    await browser.until(() => !d.el.matches('[aria-busy]'));
    await browser.click('.sw-switch text');
    await browser.click([600, 60]);
    expect(await textOf(browser, 'output')).to.equal('10');
    expect(await textOf(browser, '.sw-block i')).to.equal('Hi');
    expect(await colorAt(browser, [120, 290], [310, 330])).to.deep.equal([RED, '241,245,249']);
    expect(await codes(browser)).to.deep.equal(['resource-failed']);
    expect(await browser.run(() => d.preload(['/slow.svg', '/missing.png']))).to.deep.equal({
      loaded: ['/slow.svg'],
      failed: ['/missing.png'],
    });
    await browser.run((text) => d.load(text).then(() => d.removeAdded('dot')), boxes('other'));
    expect(await browser.run(() => [d.values(), Boolean(d.shape('dot'))])).to.deep.equal([
      { a: 5, power: true },
      false,
    ]);
  });

  it('is in the picture as it is now, and can be clicked there while the host is hidden', async () => {
    browser.server.put('/red.svg', square('red'));
    const inside = `<style>.on{fill:blue}</style>${box('input-a')}${box('lamp', 1, 'data-control="toggle"')}<image href="/red.svg" x="10" y="100" width="50" height="50"/>`;
    await mount(
      browser,
      svg(inside),
      { defaultInputs: { a: 'x < y' } },
      { body: '<div id="host" hidden></div>' },
    );
    const { names, text, png } = await browser.run(async () => ({
      names: [d.clickAt({ x: 380, y: 50 }, { width: 800 }), d.clickAt({ x: 390, y: 190 }) ?? null],
      text: await d.toSVG(),
      png: [
        ...new Uint8Array(await (await d.toPNG({ width: 800, background: 'white' })).arrayBuffer()),
      ],
    }));
    expect(names).to.deep.equal(['lamp', null]);
    expect(text)
      .to.match(/<text[^>]*>x &lt; y<\/text>/)
      .and.not.match(/foreignObject|127\.0\.0\.1/);
    const shot = picture(Buffer.from(png));
    expect([shot.width, shot.height]).to.deep.equal([800, 400]);
    expect([shot.at(380, 50), shot.at(70, 250), shot.at(200, 50)].map(String)).to.deep.equal([
      BLUE,
      RED,
      WHITE,
    ]);
  });
});
