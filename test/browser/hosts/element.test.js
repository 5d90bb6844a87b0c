import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { fill } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';

const settings = JSON.stringify({
  svgwire: 'diagram',
  version: 1,
  fields: { y: { formula: 'x * 2' } },
});
const HEAD = `<script>
  loads = 0;
  document.addEventListener('svgwire:load', () => loads++);
  wire = () => document.querySelector('svg-wire');
  // It listens first: under WebDriver, WebKit may finish the load before the change returns.
  loaded = (change) => new Promise((done) => {
    document.addEventListener('svgwire:load', done);
    change();
  });
</script>`;
/* global wire, loaded */

describeInBrowsers('<svg-wire>', (browser) => {
  before(() => {
    browser.server.put('/one.svg', boxes('input-x', 'output-y'));
    browser.server.put('/two.svg', boxes('input-x', 'input-z', 'output-y'));
    browser.server.put('/settings.json', settings);
  });
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.deep.equal([]));

  async function open(body = '<svg-wire src="/one.svg"></svg-wire>') {
    await browser.open(body, { head: HEAD });
    await browser.until(() => window.loads);
  }

  const markups = {
    'an address': '<svg-wire src="/one.svg" settings="/settings.json"></svg-wire>',
    'a script inside it': `<svg-wire src="/one.svg"><script type="application/json">${settings}</script></svg-wire>`,
  };
  for (const [source, markup] of Object.entries(markups)) {
    it(`works from markup alone, with settings from ${source}`, async () => {
      await open(markup);
      await fill(browser, control('x'), '4');
      expect(await browser.run(() => [wire().diagram.outputs(), window.loads])).to.deep.equal([
        { y: 8 },
        1,
      ]);
    });
  }

  it('keeps its diagram when moved, cleans up when removed, and mounts when added again', async () => {
    await open();
    const seen = await browser.run(async () => {
      const element = wire();
      const { diagram } = element;
      let removals = 0;
      diagram.set({ x: 'kept' }).on('remove', () => removals++);
      await document.body.appendChild(document.createElement('p')).append(element);
      const moved = [element.diagram === diagram, diagram.values(), removals];
      await element.remove();
      const removed = [Boolean(element.diagram), element.childElementCount, removals];
      await loaded(() => document.body.append(element));
      return { moved, removed, again: element.querySelectorAll('.sw-input').length };
    });
    expect(seen).to.deep.equal({
      moved: [true, { x: 'kept' }, 0],
      removed: [false, 0, 1],
      again: 1,
    });
  });

  it('follows its attributes, and keeps the values', async () => {
    await open();
    const seen = await browser.run(async () => {
      const themed = () => Boolean(wire().querySelector('.sw-theme-minimal'));
      wire().diagram.set({ x: 'kept' });
      await loaded(() => (wire().src = '/two.svg'));
      await loaded(() => wire().setAttribute('theme', 'minimal'));
      const was = themed();
      await loaded(() => wire().removeAttribute('theme'));
      return [wire().diagram.values(), was, themed()];
    });
    expect(seen).to.deep.equal([{ x: 'kept', z: '' }, true, false]);
  });

  it('turns its menu off and on', async () => {
    await open('<svg-wire src="/one.svg" menu="false"></svg-wire>');
    const opensMenu = () => {
      wire().diagram.svg.dispatchEvent(
        new MouseEvent('contextmenu', { bubbles: true, cancelable: true }),
      );
      return document.querySelector('.sw-menu') !== null;
    };
    expect(await browser.run(opensMenu)).to.equal(false);
    await browser.run(async () => {
      await loaded(() => wire().removeAttribute('menu'));
    });
    expect(await browser.run(opensMenu)).to.equal(true);
  });

  it('takes options at any time, and does nothing for the same ones again', async () => {
    await open();
    const seen = await browser.run(async () => {
      const model = new SvgWire.Field({ x: 'from the model' });
      const options = { model, className: 'wide', onOutputCompute: ({ x }) => ({ y: x.length }) };
      const state = () => [wire().diagram.outputs().y, Boolean(wire().querySelector('.wide'))];
      await loaded(() => (wire().options = options));
      const given = state();
      wire().options = { ...options };
      const reloads = Boolean(wire().querySelector('.sw-loading'));
      await loaded(() => (wire().options = {}));
      model.set('x', 'unheard');
      return { given, reloads, wide: state()[1], x: wire().diagram.values().x };
    });
    expect(seen).to.deep.equal({
      given: [14, true],
      reloads: false,
      wide: false,
      x: 'from the model',
    });
  });

  it('takes properties that were set before the bundle came', async () => {
    const early = `<svg-wire></svg-wire>
      <script>Object.assign(wire(), { src: '/one.svg', options: { defaultInputs: { x: 'early' } } })</script>
      <script src="/dist/svgwire.umd.js"></script>`;
    await browser.open(early, { head: HEAD, bundle: false });
    await browser.until(() => window.loads);
    expect(await browser.run(() => wire().diagram.values())).to.deep.equal({ x: 'early' });
  });

  it('shows one live diagram when its markup is copied', async () => {
    await open();
    const count = await browser.run(async () => {
      await loaded(() => (document.body.innerHTML += ''));
      return document.querySelectorAll('.sw-diagram').length;
    });
    expect(count).to.equal(1);
  });

  it('is styled, and takes typing, inside a shadow root', async () => {
    await browser.open('<div id="outer"></div>', { head: HEAD });
    const at = await browser.run(async () => {
      const root = document.querySelector('#outer').attachShadow({ mode: 'open' });
      root.innerHTML = '<svg-wire src="/one.svg"></svg-wire>';
      window.d = root.querySelector('svg-wire').diagram;
      await d.ready;
      const { x, y, width, height } = d.shape('input-x').getBoundingClientRect();
      return [x + width - 9, y + height - 9];
    });
    await fill(browser, at, 'in');
    expect(await browser.run(() => d.values())).to.deep.equal({ x: 'in' });
  });
});
