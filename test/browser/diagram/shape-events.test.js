/* global log */
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { mount, values } from '../../support/diagram-page.js';
import { box, boxes, svg } from '../../support/drawings.js';

const listen = (browser, types) =>
  browser.run((all) => {
    window.log = [];
    for (const type of all.split(' ')) d.on(type, ({ name }) => log.push(`${type} ${name}`));
  }, types);
const logOf = (browser) => browser.run(() => log.splice(0));
const TOGGLE = 'data-control="toggle"';

describeInBrowsers('A click', (browser) => {
  it('reaches a toggle under an outlined label, a clear overlay or its own empty fill', async () => {
    const drawing = `${box('labelled', 0, TOGGLE)}<path d="M40 18h40v14H40z"/>
      ${box('glazed', 1, TOGGLE)}<g opacity="0"><rect x="130" width="130" height="50"/></g>
      <path id="room" d="M270 10h100v30H270Z" fill="none" stroke="#000" ${TOGGLE}/>
      ${box('off', 3, `style="pointer-events:none" ${TOGGLE}`)}
      ${box('covered', 4, TOGGLE)}<rect x="130" y="50" width="130" height="50"/>`;
    await mount(browser, svg(drawing));
    for (const name of Object.keys(await values(browser))) await browser.click(`#${name}`);
    const reached = { labelled: true, glazed: true, room: true, off: true, covered: false };
    expect(await values(browser)).to.deep.equal(reached);
  });

  it('goes to the lamp in an unfilled room that is drawn over it, and else to the room', async () => {
    const room = `<rect id="room" width="300" height="150" fill="none" stroke="#000" ${TOGGLE}/>`;
    await mount(browser, svg(box('lamp', 0, TOGGLE) + room));
    await browser.click('#lamp');
    expect(await values(browser)).to.deep.equal({ lamp: true, room: false });
    await browser.click('#room');
    expect(await values(browser)).to.deep.equal({ lamp: true, room: true });
  });

  it('is told for a shape with no pointer or no fill, and for an icon on a toggle', async () => {
    const drawing = `<rect width="400" height="200" fill="#ccc"/>${box('off', 0, 'pointer-events="none"')}
      <circle id="room" cx="190" cy="30" r="25" fill="none" stroke="#000"/>
      ${box('lamp', 2, TOGGLE)}<circle id="icon" cx="320" cy="25" r="9"/>`;
    await mount(browser, svg(drawing));
    await listen(browser, 'click:off click:room click:icon');
    for (const name of ['off', 'room', 'icon']) await browser.click(`#${name}`);
    expect(await logOf(browser)).to.deep.equal([
      'click:off off',
      'click:room room',
      'click:icon icon',
    ]);
    expect(await values(browser)).to.deep.equal({ lamp: false });
  });

  it('has the name that the author gave, and not one that the tool made up', async () => {
    const drawing = `<g id="layer1"><g id="light.hall">${box('path12')}</g>${box('rect7', 1)}</g>`;
    await mount(browser, svg(drawing));
    await listen(browser, 'click click:path12');
    await browser.click('#path12');
    await browser.click('#rect7');
    expect(await logOf(browser)).to.deep.equal([
      'click:path12 light.hall',
      'click light.hall',
      'click rect7',
    ]);
  });
});

describeInBrowsers('The events of a shape', (browser) => {
  it('tell once that the pointer has entered and left, whatever parts it crosses', async () => {
    const drawing = `<g id="pump">${box('rect1')}<circle cx="100" cy="25" r="8"/></g><text x="20" y="30">Pump</text>
      <rect id="room" x="140" y="10" width="100" height="100" fill="none" stroke="#000"/>`;
    await mount(browser, svg(drawing));
    await browser.move([700, 350]);
    await listen(browser, 'enter leave enter:pump leave:room');
    for (const place of ['#host text', '#rect1', '#host circle', '#room', [700, 350]]) {
      await browser.move(place);
      await browser.frame();
    }
    expect(await logOf(browser)).to.deep.equal([
      'enter:pump pump',
      'enter pump',
      'leave pump',
      'enter room',
      'leave:room room',
      'leave room',
    ]);
  });

  it('come as DOM events too, with the place in the drawing', async () => {
    await mount(browser, boxes('pump'));
    await browser.move([700, 350]);
    await browser.run(() => {
      window.log = [];
      for (const type of ['enter', 'leave', 'hold']) {
        document.addEventListener(`svgwire:${type}`, ({ detail: { name, x } }) =>
          log.push(`${type} ${name} ${Math.round(x)}`),
        );
      }
    });
    await browser.move('#pump');
    await browser.down();
    await browser.until(() => log.length === 2);
    await browser.up();
    await browser.move([700, 350]);
    await browser.until(() => log.length === 3);
    expect(await logOf(browser)).to.deep.equal(['enter pump 60', 'hold pump 60', 'leave pump 350']);
  });

  it('come through <svg-wire>, where a listener may take a hold', async () => {
    browser.server.put('/lamp.svg', svg(box('lamp', 0, TOGGLE)));
    await browser.open('<svg-wire src="/lamp.svg" style="width: 800px"></svg-wire>');
    await browser.move([700, 350]);
    await browser.run(async () => {
      const wire = document.querySelector('svg-wire');
      window.d = wire.diagram;
      window.log = [];
      for (const type of ['enter', 'hold']) {
        wire.addEventListener(`svgwire:${type}`, ({ detail }) =>
          log.push(`${type} ${detail.name}`),
        );
      }
      wire.addEventListener('svgwire:hold', ({ detail }) => detail.event.preventDefault());
      await d.ready;
    });
    await browser.move('#lamp');
    await browser.down();
    await browser.until(() => log.length === 2);
    await browser.up();
    expect(await logOf(browser)).to.deep.equal(['enter lamp', 'hold lamp']);
    expect(await values(browser)).to.deep.equal({ lamp: false });
  });

  it('make a slow press a click, unless the page listens for a hold on that shape', async () => {
    await mount(browser, svg(box('held', 0, TOGGLE) + box('slow', 1, TOGGLE)));
    await listen(browser, 'hold:held');
    await browser.run(() => document.addEventListener('svgwire:hold', () => (window.was = true)));
    for (const name of ['held', 'slow']) {
      await browser.move(`#${name}`);
      await browser.down();
      await browser.until(() => window.was && delete window.was);
      await browser.up();
    }
    expect(await logOf(browser)).to.deep.equal(['hold:held held']);
    expect(await values(browser)).to.deep.equal({ held: false, slow: true });
  });

  if (browser.engine === 'webkit') return;

  it('tell of a double click once', async () => {
    await mount(browser, boxes('pump'));
    await listen(browser, 'dblclick:pump');
    await browser.page.mouse.click(...(await browser.point('#pump')), { count: 2 });
    expect(await logOf(browser)).to.deep.equal(['dblclick:pump pump']);
  });

  if (browser.engine !== 'chromium') return;

  it('come from a finger, whose hold opens no menu', async () => {
    await mount(browser, boxes('pump'));
    await browser.move([900, 600]);
    await listen(browser, 'enter leave hold');
    const place = await browser.point('#pump');
    const finger = await browser.touch(...place);
    await browser.until(() => log.length === 2);
    await sleep(300);
    await finger.end();
    expect((await logOf(browser)).slice(0, 3)).to.deep.equal([
      'enter pump',
      'hold pump',
      'leave pump',
    ]);
    expect(await browser.run(() => document.querySelector('.sw-menu'))).to.equal(null);

    await browser.run(() => void d.off('enter leave hold'));
    await listen(browser, 'dblclick');
    // The taps state their times, so that a busy machine does not draw them apart.
    const session = await browser.page.createCDPSession();
    const start = Date.now() / 1000;
    for (const [index, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
      const touchPoints = type === 'touchStart' ? [{ x: place[0], y: place[1] }] : [];
      const timestamp = start + index * 0.06;
      await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    }
    await session.detach();
    await browser.until(() => log.length > 0);
    await browser.frame();
    expect(await logOf(browser)).to.deep.equal(['dblclick pump']);
  });
});
