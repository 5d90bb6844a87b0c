import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { axeViolations, fill, textOf } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';
import { openStudio } from '../../support/studio.js';

const frame = (id, x, y) =>
  `<rect ${id ? `id="${id}"` : ''} x="${x}" y="${y}" width="40" height="12" style="fill:none;stroke:#000;stroke-width:0.3"/>`;
/** As Inkscape saves it: in millimetres, with made-up ids, and boxes that are only outlines. */
const inkscape = (...shapes) =>
  svg(
    `<g inkscape:label="Layer 1" inkscape:groupmode="layer" id="layer1">${shapes.join('')}</g>`,
    'xmlns:inkscape="urn:inkscape" width="160mm" height="80mm" viewBox="0 0 160 80"',
  );
const [A, B, C] = [frame('rect11', 10, 10), frame('rect12', 10, 30), frame('rect13', 90, 20)];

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

const AREA = control('area', 'output');
let folder;

function withFolder() {
  before(() => (folder = mkdtempSync(join(tmpdir(), 'svgwire-'))));
  after(() => rmSync(folder, { recursive: true }));
}

function written(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describeInBrowsers('The studio', (browser) => {
  withFolder();

  it('takes a new user from an Inkscape file to a calculator that survives a reload', async () => {
    const user = await openStudio(browser);
    await browser.upload('#file', written('wall.svg', inkscape(A, B, C)));
    await user.shows('.stage:not([aria-busy]) #rect11');
    for (const [shape, role, name] of [
      ['rect11', 'input', 'width'],
      ['rect12', 'input', 'height'],
      ['rect13', 'output', 'area'],
    ]) {
      await user.clickShape(shape);
      await user.click(`#role-${role}`);
      await user.fill('#setting-name', name);
      await user.shows(control(name, role));
    }
    await user.fill('#setting-formula', 'width * height');
    await user.click('#mode-try');
    await user.fill(control('width'), '4');
    await user.fill(control('height'), '5');
    await user.reads(AREA, '20');

    await user.reload();
    await user.click('#mode-try');
    await user.fill(control('width'), '3');
    await user.fill(control('height'), '3');
    await user.reads(AREA, '9');
    expect(await browser.run(() => window.pageErrors)).to.deep.equal([]);
  });
});

describeInChromium('The studio’s work', (browser) => {
  withFolder();
  const fieldsAre = (count) => browser.until((wanted) => d.fields.length === wanted, count);

  it('makes fields of banded shapes that have no names at all, and undoes that', async () => {
    const user = await openStudio(browser);
    await user.drop(
      'bare.svg',
      svg(frame('', 10, 10) + frame('', 10, 30) + frame('', 90, 20), 'viewBox="0 0 160 80"'),
    );
    const [first, second] = [
      await browser.box('#drawing rect'),
      await browser.box('#drawing rect + rect'),
    ];
    await user.drag(
      [first.x - 20, first.y - 20],
      [second.x + second.width + 20, second.y + second.height + 20],
    );
    await user.click('#role-toggle');
    await fieldsAre(2);
    // In Design a click only selects.
    await user.click('#drawing rect');
    await user.click('#mode-try');
    await user.click('#drawing rect + rect');
    await user.shows('rect.off + rect.on');
    await user.click('#undo');
    await fieldsAre(0);
    await user.press('Control', 'Shift', 'Z');
    await fieldsAre(2);
  });

  it('keeps settings with their names in a newer export, and lists those that lost their shape', async () => {
    const user = await openStudio(browser, { stored: version1() });
    await user.drop('wall-2.svg', inkscape(frame('rect11', 10, 50), frame('rect99', 10, 5), C));
    await user.reads('#lost strong', 'height');
    await user.click('#lost button');
    await user.clickShape('rect99');
    await user.reads('#lost', '');
    await user.reads(AREA, '6');
  });

  it('starts afresh with another drawing, and can bring the settings along', async () => {
    const user = await openStudio(browser, { stored: version1() });
    await user.click('#mode-try');
    await user.drop('pump.svg', inkscape(frame('rect99', 10, 5)));
    await user.reads('#news span', 'The settings of wall.svg were left behind.');
    await user.shows('[data-mode=design] #lost:empty');
    await user.click('#notice-offer');
    await user.reads('#lost strong', 'width');
    await user.click('#undo');
    await user.click('#undo');
    await user.reads(AREA, '6');
  });

  it('refuses a file that is no drawing, and keeps what it has', async () => {
    const user = await openStudio(browser, { stored: version1() });
    await user.drop('notes.svg', 'Dear all');
    await user.reads('#problem', /^notes\.svg: ./);
    await user.drop('notes.docx', 'Dear all');
    await user.reads('#problem', /^notes\.docx: The studio opens \.svg/);
    await user.reads(AREA, '6');
  });

  it('leaves the work of a newer studio as it is', async () => {
    const user = await openStudio(browser, { stored: { ...version1(), version: 99 } });
    await user.drop('other.svg', inkscape(A));
    await user.reload();
    await user.reads('#problem', /newer studio/);
  });

  it('downloads one page that works from disk, with users’ text as text', async () => {
    const label = '</script><!--<img src=x onerror="window.ran=1">';
    const user = await openStudio(browser, { stored: version1(label) });
    await browser.goto(pathToFileURL(written('wall.html', await user.save('#download'))).href);
    await user.shows('.sw-field');
    await fill(browser, control('height'), '5');
    await user.reads('output', '15');
    const state = () => [document.querySelector('.sw-input').ariaLabel, typeof window.ran];
    expect(await browser.run(state)).to.deep.equal([label, 'undefined']);
  });

  it('gives a snippet and a settings file that work together, and opens that file again', async () => {
    const user = await openStudio(browser, { stored: version1() });
    await user.click('#embed');
    const settings = await user.save('#files button + button');
    const snippet = await textOf(browser, '#snippet');
    await user.press('Escape');
    await user.click('#clear');
    await user.drop('wall.svgwire.json', settings);
    await user.drop('wall.svg', inkscape(A, B, C));
    await user.reads(AREA, '6');

    const { put } = browser.server;
    put('/dist/wall.svgwire.json', settings);
    put('/dist/wall.svg', inkscape(A, B, C));
    await browser.goto(put('/dist/embedded.html', snippet));
    await user.reads('output', '6');
  });

  it('has three samples that work, and no violation by axe in the light or the dark', async () => {
    const user = await openStudio(browser);
    const scheme = (value) =>
      browser.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    try {
      expect(await axeViolations(browser)).to.deep.equal([]);
      for (const [sample, shape, result, colors] of [
        ['paint', 'area', /3\.0\sl/, 'dark'],
        ['greenhouse', 'sun', /26\s°C/, 'light'],
        ['office', 'place-1', /22\.5\s°C/, 'dark'],
      ]) {
        await scheme(colors);
        await user.click(`#sample-${sample}`);
        await browser.until(() => d.fields.length > 0);
        await user.settled();
        await user.clickShape(shape);
        await user.reads('#drawing', result);
        expect(await axeViolations(browser), sample).to.deep.equal([]);
        await user.click('#clear');
      }
    } finally {
      await browser.page.emulateMediaFeatures([]);
    }
  });

  it('takes from the demo a file of one’s own that has no names', async () => {
    const user = await openStudio(browser);
    await browser.goto(`${browser.server.origin}/dist/demo/examples/own-file.html`);
    await user.shows('.sw-notice button');
    const file = written('nameless.svg', svg(frame('', 10, 10)));
    await Promise.all([browser.page.waitForNavigation(), browser.upload('[type=file]', file)]);
    await user.reads('#title', 'nameless.svg');
    await user.shows('#drawing rect');
    expect(browser.page.url()).to.match(/demo\/studio\.html$/);
  });
});
