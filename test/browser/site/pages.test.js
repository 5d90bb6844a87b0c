import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { axeViolations, colorAt, fill } from '../../support/diagram-page.js';
import { control } from '../../support/drawings.js';
import {
  leaveOut,
  scrollTo,
  SITE,
  sitePages,
  untilMounted,
  untilText,
  visit,
} from '../../support/site.js';

async function widthOfPage() {
  await document.fonts.ready;
  return document.documentElement.scrollWidth;
}

async function showBodyOf(address) {
  const html = await (await fetch(address)).text();
  document.body.replaceWith(new DOMParser().parseFromString(html, 'text/html').body);
}

const forgetMapping = () =>
  new Promise((done) => {
    const opening = indexedDB.open('svgwire-mapper');
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('work', 'readwrite');
      transaction.objectStore('work').clear();
      transaction.oncomplete = () => done(true);
    };
  });

describeInChromium('The site', (browser) => {
  let viewport, loadAll;
  before(() => (viewport = browser.page.viewport()));
  afterEach(async () => {
    await browser.page.setViewport(viewport);
    await browser.page.emulateMediaFeatures([]);
    await loadAll?.();
    loadAll = undefined;
  });

  const untilAt = (ending) => browser.until((end) => location.href.endsWith(end), ending);

  it('opens with a beam that sags as its load is dragged, and turns red when that is too much', async () => {
    await visit(browser, 'index.html');
    await untilMounted(browser);
    // 6PL/4bd² and PL³/48EI, for 8 kN on 3.6 m of 75 by 220 mm, with 24 and 11,000 MPa.
    await untilText(browser, '#output-share', '50 %');
    await untilText(browser, '#output-deflection', '11 mm');
    // The drawing is 440 units wide. These are well under the beam's middle, and on the bar.
    const { x, y, width } = await browser.box('[data-sw-root]');
    const at = (...units) => [x + (units[0] * width) / 440, y + (units[1] * width) / 440];
    const colors = async () => [
      await colorAt(browser, at(220, 166)),
      await colorAt(browser, at(40, 374)),
    ];
    expect(await colors()).to.eql(['255,255,255', '16,185,129']);

    await browser.drag('#input-load', at(320, 247));
    await untilText(browser, '#output-share', '248 %');
    await browser.until(() => document.querySelector('#arrow').transform.baseVal[0].matrix.f > 46);
    expect(await colors()).to.eql(['244,63,94', '225,29,72']);
    expect((await browser.box('#output-warning')).width).to.be.above(100);

    await fill(browser, control('span'), '1.2');
    await untilText(browser, '#output-share', '83 %');
    await browser.until(
      () =>
        document.querySelector('#output-warning').getClientRects().length === 0 ||
        getComputedStyle(document.querySelector('#output-warning')).visibility === 'hidden',
    );
  });

  it('has a working mapper on its front page, which the wheel scrolls past', async () => {
    await visit(browser, 'index.html');
    await scrollTo(browser, '#editor');
    await browser.until(() =>
      document.querySelector('#editor').textContent.includes('<Total>543.7'),
    );
    const top = await browser.run(() => scrollY);
    await browser.wheel('#editor', 300);
    await browser.until((before) => scrollY > before + 200, top);
  });

  it('shows a mapping at nearly full size on a phone', async () => {
    await browser.page.setViewport({ width: 360, height: 700 });
    await visit(browser, 'index.html');
    await scrollTo(browser, '#editor');
    await browser.until(() => document.querySelector('#editor').textContent.includes('Gouda'));
    await browser.until(() => {
      const row = document.querySelector('#editor [role=treeitem]');
      return row?.getBoundingClientRect().width > 0.9 * row?.offsetWidth;
    });
  });

  it('follows a click on the mapper’s page that comes before the library', async () => {
    const session = await browser.page.createCDPSession();
    loadAll = () => session.detach();
    await session.send('Fetch.enable', { patterns: [{ urlPattern: '*.umd.js' }] });
    const held = new Promise((done) => session.once('Fetch.requestPaused', done));
    const visiting = visit(browser, 'mapper.html');
    const { requestId } = await held;
    await browser.until(() => document.querySelector('#blank')?.disabled === false);
    await browser.click('#blank');
    await session.send('Fetch.continueRequest', { requestId });
    await visiting;
    await untilText(browser, 'h1', 'Map your own files');
    await browser.run(forgetMapping);
  });

  it('finds a page of the manual with keys alone', async () => {
    await visit(browser, 'download.html');
    await browser.press('/');
    await browser.until(() => document.activeElement.type === 'search');
    await browser.type('mqtt');
    await browser.until(
      () => document.querySelector('#search mark')?.textContent.toUpperCase() === 'MQTT',
    );
    expect(await axeViolations(browser)).to.eql([]);
    await Promise.all([browser.page.waitForNavigation(), browser.press('Enter')]);
    expect(browser.page.url()).to.contain(`/${SITE}/docs/live-data.html`);
  });

  it('runs a tutorial’s example above its code, and copies code', async () => {
    await visit(browser, 'docs/tutorial-calculator.html');
    await browser.run(
      () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
    );
    await scrollTo(browser, '.live');
    await browser.until(() =>
      Boolean(document.querySelector('.live iframe').contentDocument.querySelector('.sw-input')),
    );
    await browser.run(() => document.querySelector('.live .copy').focus());
    await browser.press('Enter');
    await untilText(browser, '.live .copy', 'Copied');
    expect(await browser.run(() => window.copied)).to.contain('tank.svg');
  });

  it('leads back from the studio and from the mapper', async () => {
    for (const tool of ['studio', 'mapper']) {
      await visit(browser, `${tool}.html`);
      await browser.until(() => document.querySelector('.is-ready, .sw-mapper') !== null);
      await Promise.all([browser.page.waitForNavigation(), browser.click('.site-name')]);
      await untilAt(`/${SITE}/index.html`);
    }
  });

  for (const [value, paper] of [
    ['light', '255,255,255'],
    ['dark', '15,19,27'],
  ]) {
    it(`follows a system that is ${value}, with nothing for axe to find`, async () => {
      loadAll = await leaveOut(browser, '*.umd.js');
      await browser.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      for (const page of ['docs/tutorial-calculator.html', 'index.html']) {
        await visit(browser, page);
        if (page === 'index.html') await untilMounted(browser);
        expect(await colorAt(browser, [4, 300]), page).to.equal(paper);
        expect(await axeViolations(browser), page).to.eql([]);
      }
      const ink = () => getComputedStyle(document.querySelector('#output-share')).fill;
      expect(await browser.run(ink)).to.equal(
        value === 'dark' ? 'rgb(248, 250, 252)' : 'rgb(15, 23, 42)',
      );
    });
  }

  it('has no page that is wider than a phone', async function () {
    await browser.page.setViewport({ width: 360, height: 700 });
    loadAll = await leaveOut(browser, '*/docs/examples/*');
    const manual = sitePages().filter((path) => path.startsWith('docs/'));
    for (const page of [...sitePages().filter((path) => !manual.includes(path)), manual[0]]) {
      await visit(browser, page);
      await browser.until(() => document.querySelector('.sw-loading') === null);
      expect(await browser.run(widthOfPage), page).to.equal(360);
    }
    // The manual's pages differ only in their bodies, and to swap those is quicker than to load each.
    for (const page of manual) {
      await browser.run(showBodyOf, `/${SITE}/${page}`);
      expect(await browser.run(widthOfPage), page).to.equal(360);
    }
  });

  it('folds the manual’s pages behind a button on a phone', async () => {
    await browser.page.setViewport({ width: 360, height: 700 });
    await visit(browser, 'docs/fields.html');
    expect((await browser.box('#manual-pages')).height).to.equal(0);
    await browser.click('.contents button');
    await browser.until(() => document.querySelector('#manual-pages').offsetHeight > 0);
    await Promise.all([browser.page.waitForNavigation(), browser.click('#manual-pages a')]);
    await untilAt('/docs/tutorial-calculator.html');
  });
});
