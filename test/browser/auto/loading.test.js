import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { fill, HOST, outputs, textOf } from '../../support/diagram-page.js';
import { box, boxes, control, svg } from '../../support/drawings.js';
import { recipe } from '../../support/recipes.js';

const TAG = '<script type="module" src="/dist/auto/svgwire.js"></script>';
const CALCULATOR = svg(
  box('input-a', 0, 'data-value="2"') + box('output-b', 1, 'data-formula="a * 1000.5"'),
);

describeInBrowsers('dist/auto', (browser) => {
  const open = (body = HOST, page = {}) => browser.open(TAG + body, { bundle: false, ...page });
  const show = (svgContent, options = {}) =>
    browser.run(
      (given) => {
        window.d = SvgWire.diagram('#host', given);
        return d.ready.then(
          () => 'shown',
          ({ code, message }) => `${code}: ${message}`,
        );
      },
      { svgContent, ...options },
    );
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));

  it('shows the manual’s page, and computes before it is ready', async () => {
    browser.server.put('/order.svg', CALCULATOR);
    await browser.open(recipe('builds', 'auto.html'), { bundle: false });
    const first = await browser.run(async () => {
      const { diagram } = document.querySelector('svg-wire');
      await diagram.ready;
      return document.querySelector('.sw-output').textContent;
    });
    expect(first).to.equal('2,001');
    await fill(browser, control('a'), '3');
    expect(await textOf(browser, control('b', 'output'))).to.equal('3,001.5');
  });

  it('fetches what settings and options call for', async () => {
    await open();
    const drawing = svg(
      box('input-pump', 0, 'data-control="toggle"') +
        box('input-code', 1, 'data-pattern="[a-z]+" data-value="1"') +
        box('output-lamp', 2, 'data-colors="on=red" data-formula="pump"') +
        box('output-cost', 3, 'data-format="0.0 \\k" data-formula="PMT(0.01, 12, -1000)"') +
        box('output-note', 4, 'data-control="html" data-value="&lt;b&gt;Hi&lt;/b&gt;"'),
    );
    expect(await show(drawing, { zoom: true, select: true, debug: true })).to.equal('shown');
    const seen = await browser.run(() => [
      d.set('pump', true).shape('lamp').style.fill,
      d.fields.output('cost').text(),
      Object.keys(d.validate()),
      document.querySelector('.sw-block b').textContent,
      d.zoomBy(2).el.querySelectorAll('.sw-zoomed,.sw-debug').length,
    ]);
    expect(seen).to.eql(['red', '88.8 k', ['code'], 'Hi', 2]);
  });

  it('fetches what code calls for later', async () => {
    await open();
    await show(boxes('input-a', 'output-b', 'output-c'));
    await browser.run(() => {
      d.set({ a: 'ann lee', c: 5 });
      d.fields.output('b').set('formula', 'PROPER(a)');
      d.fields.output('c').set('format', '0.00');
    });
    await browser.until(
      () =>
        [...document.querySelectorAll('.sw-output')].map((each) => each.textContent).join() ===
        'Ann Lee,5.00',
    );
    expect(await browser.run(() => d.toSVG())).to.include('Ann Lee');
    await browser.click([700, 300], 'right');
    expect(await browser.until(() => document.querySelector('.sw-menu')?.textContent)).to.include(
      'Save as PNG',
    );
  });

  it('says what to load for a call that cannot wait, and takes it afterwards', async () => {
    await open(`${HOST}<div id="editor" style="height: 400px"></div>`);
    await show(boxes('input-a'));
    const errors = await browser.run(() =>
      [() => SvgWire.mapper('#editor'), () => d.addSwitch('pump', { x: 9, y: 99 })].map((call) => {
        try {
          return call();
        } catch ({ message }) {
          return /First await (.*)\./.exec(message)[1];
        }
      }),
    );
    expect(errors).to.eql(["SvgWire.load('mapper')", "SvgWire.load('additions')"]);
    await browser.run(
      (address) => import(address).then(() => true),
      browser.server.put('/load.js', recipe('builds', 'load.js')),
    );
    expect(
      await browser.run(() => document.querySelectorAll('#editor .sw-mapper').length),
    ).to.equal(1);
    await browser.run(() =>
      SvgWire.load('additions').then(() => void d.addSwitch('pump', { x: 9, y: 99 })),
    );
    await browser.until(() => document.querySelector('.sw-switch[aria-pressed]') !== null);
    expect(
      await browser.run(() => SvgWire.load('maper').catch(({ message }) => message)),
    ).to.include('no feature “maper”');
  });

  it('gives by name all that the full bundle has', async () => {
    await browser.open();
    const all = await browser.run(() => Object.keys(SvgWire));
    await open();
    const loaded = await browser.run(async () => {
      await SvgWire.load(
        'mapper',
        'calculate',
        'drag-select',
        'parse-svg',
        'jquery',
        'menu',
        'yaml',
        'fields',
        'engine',
      );
      return [Object.keys(SvgWire), SvgWire.readSchema('a: 1\nb: [2]').format];
    });
    expect(loaded[0]).to.include.members(
      all.filter((name) => !['noConflict', 'FieldView', 'abilities'].includes(name)),
    );
    expect(loaded[1]).to.equal('yaml');
  });

  it('opens the wiring editor when it is asked for', async () => {
    await open();
    await show(CALCULATOR, { editable: true });
    await browser.run(() => void d.wire());
    await browser.until(() => document.querySelector('.sw-wiring .sw-mapper') !== null);
  });

  it('gives a clear error for each file that fails, and tries it again', async () => {
    const { server } = browser;
    await open();
    const start = server.requests.length;
    await show(CALCULATOR);
    const files = server.requests.slice(start).filter((path) => path.startsWith('/dist/auto/'));
    expect(files.length).to.be.above(1);
    for (const [turn, failing] of files.entries()) {
      // A folder of its own, so that no cache has the files.
      const folder = `/copy-${browser.engine}-${turn}/`;
      const serve = (name, options) =>
        server.put(folder + name, readFileSync(`dist/auto/${name}`), options);
      const name = failing.replace('/dist/auto/', '');
      for (const each of readdirSync('dist/auto'))
        serve(each, each === name ? { status: 503 } : {});
      await browser.open(TAG.replace('/dist/auto/', folder) + HOST, { bundle: false });

      expect(await show(CALCULATOR))
        .to.match(/^feature-failed: The feature “\w+” could not be loaded/)
        .and.include(name);
      expect(await textOf(browser, '.sw-notice-error')).to.include(name);
      serve(name);
      // The first try may join a request of the failed load whose refusal is still on its way.
      await browser.run(() => d.configure({}).catch(() => d.configure({})));
      expect(await outputs(browser)).to.eql({ b: 2001 });
    }
  });

  it('works under a policy that allows only the page’s own scripts and styles', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types svgwire";
    const address = browser.server.put('/order.svg', CALCULATOR);
    await open(`<svg-wire src="${address}"></svg-wire>`, {
      headers: { 'content-security-policy': policy },
    });
    expect(await browser.until(() => document.querySelector('.sw-output')?.textContent)).to.equal(
      '2,001',
    );
  });
});
