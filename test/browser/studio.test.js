import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { describeInBrowsers } from '../support/browser/index.js';
import { axeViolations, fill, textOf } from '../support/diagram-page.js';
import { control, svg } from '../support/drawings.js';

const frame = (id, x, y) =>
  `<rect ${id ? `id="${id}"` : ''} x="${x}" y="${y}" width="40" height="12" style="fill:none;stroke:#000;stroke-width:0.3"/>`;
/** As Inkscape saves it: in millimetres, with made-up ids, and boxes that are only outlines. */
const inkscape = (...shapes) =>
  svg(
    `<g inkscape:label="Layer 1" inkscape:groupmode="layer" id="layer1">${shapes.join('')}</g>`,
    'xmlns:inkscape="urn:inkscape" width="160mm" height="80mm" viewBox="0 0 160 80"',
  );
const [A, B, C] = [frame('rect11', 10, 10), frame('rect12', 10, 30), frame('rect13', 90, 20)];

describeInBrowsers('The studio', (browser) => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'svgwire-'))));
  after(() => rmSync(folder, { recursive: true }));

  const shows = (selector) =>
    browser.until(
      (query) => document.querySelector(query) !== null && !document.querySelector('.sw-loading'),
      selector,
    );
  const reads = (selector, text) =>
    browser.until(
      (query, wanted) => document.querySelector(query)?.textContent === wanted,
      selector,
      text,
    );
  const enter = () => browser.goto(`${browser.server.origin}/dist/demo/studio.html`);

  async function upload(name, content) {
    writeFileSync(join(folder, name), content);
    await browser.upload('#file', join(folder, name));
    await reads('#title', name);
    await shows('#drawing rect');
  }
  /** Starts with this as the stored work. */
  async function start(stored) {
    await browser.open('', { bundle: false });
    await browser.run(async (work) => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open('svgwire', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('studio');
      const store = (await done(opening)).transaction('studio', 'readwrite').objectStore('studio');
      if (work) work.file.bytes = new TextEncoder().encode(work.file.bytes).buffer;
      await done(work ? store.put(work, 'work') : store.clear());
      await new Promise((resolve) => (store.transaction.oncomplete = resolve));
    }, stored);
    await enter();
    await shows(stored ? '.sw-field' : '#undo:disabled');
  }
  const version1 = (label = 'Width') => ({
    svgwire: 'studio',
    version: 1,
    file: { name: 'wall.svg', bytes: inkscape(A, B, C) },
    fields: {
      'input:width': { shape: 'rect11', control: 'number', value: '3', label },
      'input:height': { shape: 'rect12', control: 'number', value: '2' },
      'output:area': { shape: 'rect13', formula: 'width * height' },
    },
  });
  /** Clicks a button that saves a file, and gives the file's text. */
  async function saved(selector) {
    await browser.run(() => {
      HTMLAnchorElement.prototype.click = async function () {
        window.savedText = await (await fetch(this.href)).text();
      };
    });
    await browser.click(selector);
    return browser.until(() => window.savedText);
  }

  it('takes a new user from an Inkscape file to a calculator that survives a reload', async () => {
    await start();
    await upload('wall.svg', inkscape(A, B, C));
    for (const [shape, role, name] of [
      ['#rect11', 'input', 'width'],
      ['#rect12', 'input', 'height'],
      ['#rect13', 'output', 'area'],
    ]) {
      await browser.click(shape);
      await browser.click(`#role-${role}`);
      await shows('#setting-name');
      await fill(browser, '#setting-name', name);
      await shows(control(name, role));
    }
    await fill(browser, '#setting-formula', 'width * heigth');
    await browser.until(() => /heigth.*height/.test(document.querySelector('#fault').textContent));
    await fill(browser, '#setting-formula', 'width * height');
    await reads('#fault', '');
    await fill(browser, control('width'), '4');
    await fill(browser, control('height'), '2.5');
    await reads(control('area', 'output'), '10');
    expect(await axeViolations(browser)).to.deep.equal([]);

    await enter();
    await shows(control('area', 'output'));
    await fill(browser, control('width'), '3');
    await fill(browser, control('height'), '3');
    expect(await textOf(browser, control('area', 'output'))).to.equal('9');
  });

  it('makes fields of banded shapes that have no names at all, and undoes that', async () => {
    await start();
    await upload(
      'bare.svg',
      svg(frame('', 10, 10) + frame('', 10, 30) + frame('', 90, 20), 'viewBox="0 0 160 80"'),
    );
    const [first, second] = [
      await browser.box('#drawing rect'),
      await browser.box('#drawing rect + rect'),
    ];
    await browser.drag(
      [first.x - 20, first.y - 20],
      [second.x + second.width + 20, second.y + second.height + 20],
    );
    await browser.click('#role-toggle');
    await reads('#fields', 'Fieldstoggle1toggle2');
    await browser.click('#drawing rect + rect');
    await shows('rect.off + rect.on');
    await browser.click('#undo');
    await reads('#fields', '');
    await browser.click('#redo');
    await shows('rect[aria-pressed]');
  });

  it('keeps settings with their names in a newer export, and lists those that lost their shape', async () => {
    await start(version1());
    await upload('wall-2.svg', inkscape(frame('rect11', 10, 50), frame('rect99', 10, 5), C));
    await reads('#lost strong', 'height');
    await browser.click('#rect99');
    await browser.click('#lost button');
    await shows(control('height'));
    expect([await textOf(browser, '#lost'), await textOf(browser, 'output')]).to.deep.equal([
      '',
      '6',
    ]);
  });

  it('downloads one page that works from disk, with users’ text as text', async () => {
    const label = '</script><!--<img src=x onerror="window.ran=1">';
    await start(version1(label));
    writeFileSync(join(folder, 'wall.html'), await saved('#download'));
    await browser.goto(pathToFileURL(join(folder, 'wall.html')).href);
    await shows('.sw-field');
    await fill(browser, control('height'), '5');
    const state = () => [
      document.querySelector('output').textContent,
      document.querySelector('.sw-input').ariaLabel,
      typeof window.ran,
    ];
    expect(await browser.run(state)).to.deep.equal(['15', label, 'undefined']);
  });

  it('gives a snippet and a settings file that work together', async () => {
    await start(version1());
    await browser.click('#embed');
    const { put } = browser.server;
    put('/dist/wall.svgwire.json', await saved('#files button + button'));
    put('/dist/wall.svg', inkscape(A, B, C));
    await browser.goto(put('/dist/embedded.html', await textOf(browser, '#snippet')));
    await reads('output', '6');
    expect(await browser.run(() => document.querySelectorAll('.sw-input').length)).to.equal(2);
  });
});
