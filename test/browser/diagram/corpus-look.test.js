import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { corpusFile, corpusList, itLongCorpus } from '../../support/corpus.js';
import { difference, picture } from '../../support/pictures.js';

const frameworks = {
  'Bootstrap 5': '/node_modules/bootstrap/dist/css/bootstrap.min.css',
  'Bootstrap 3': '/node_modules/bootstrap3/dist/css/bootstrap.min.css',
};
const [WIDTH, HEIGHT] = [600, 400];

/** Puts two drawings on the left of the window, and the same files by themselves on the right. */
async function showPair(indexes, files, width, height) {
  const pause = (svg) => {
    svg.pauseAnimations();
    svg.setCurrentTime(0);
    for (const animation of svg.getAnimations({ subtree: true })) {
      animation.pause();
      animation.currentTime = 0;
    }
  };
  for (const frame of document.querySelectorAll('iframe')) frame.remove();
  window.diagrams.forEach(({ el }, index) => (el.parentNode.hidden = !indexes.includes(index)));
  for (const [row, index] of indexes.entries()) {
    const place = `position:fixed;border:0;top:${row * height}px;width:${width}px;height:${height}px`;
    const { el, svg } = window.diagrams[index];
    el.parentNode.style.cssText = `${place};left:0`;
    const frame = Object.assign(document.createElement('iframe'), {
      src: `/alone/${files[index]}`,
    });
    frame.style.cssText = `${place};left:${width}px`;
    await new Promise((done) => document.body.appendChild(frame).addEventListener('load', done));
    const root = frame.contentDocument.documentElement;
    if (!root.hasAttribute('viewBox')) {
      root.setAttribute('viewBox', `0 0 ${root.width.baseVal.value} ${root.height.baseVal.value}`);
    }
    Object.assign(root.style, { width: '100%', height: '100%', maxWidth: 'none' });
    await Promise.all([frame.contentDocument.fonts.ready, document.fonts.ready]);
    [svg, root].forEach(pause);
  }
}

describeInBrowsers('The corpus on one page', (browser) => {
  for (const [name, href] of Object.entries(frameworks)) {
    if (name === 'Bootstrap 3' && browser.engine !== 'chromium') continue;
    itLongCorpus(`looks as each file does by itself, beside ${name}`, async function () {
      const files = corpusList('svg');
      for (const file of files) {
        // By themselves, some files would ask other hosts for fonts.
        const headers = { 'content-security-policy': "default-src 'self' data: 'unsafe-inline'" };
        browser.server.put(`/alone/${file}`, corpusFile('svg', file), { headers });
      }
      await browser.open(
        `<main class="container"><h1>Title</h1><p class="label st0 cls-1">Text <a href="#">link</a></p>
        <svg width="200" height="60"><rect class="st0 st1 cls-1 fil0" width="50" height="50"/>
        <text x="60" y="30">Inline</text></svg><button class="btn btn-primary">Go</button></main>`,
        { head: `<link rel="stylesheet" href="${href}">` },
      );
      const before = picture(await browser.screenshot());
      await browser.run(async (names) => {
        window.diagrams = names.map((file) => {
          const host = document.body.appendChild(document.createElement('div'));
          host.hidden = true;
          return SvgWire.diagram(host, { svgUrl: `/corpus/svg/${file}`, patterns: [] });
        });
        await Promise.all(window.diagrams.map(({ ready }) => ready));
      }, files);
      expect(difference(before, picture(await browser.screenshot())), 'the page').to.equal(0);
      await browser.run(() => document.querySelector('main').remove());

      const shares = {};
      for (let first = 0; first < files.length; first += 2) {
        const indexes = [first, first + 1].filter((index) => files[index]);
        await browser.run(showPair, indexes, files, WIDTH, HEIGHT);
        await browser.frame();
        const screenshot = await browser.screenshot();
        const half = (x, row) =>
          picture(screenshot, { x, y: row * HEIGHT, width: WIDTH, height: HEIGHT });
        for (const [row, index] of indexes.entries()) {
          shares[files[index]] = difference(half(0, row), half(WIDTH, row));
        }
      }
      expect(Object.entries(shares).filter(([, share]) => share >= 0.005)).to.deep.equal([]);
    });
  }
});
