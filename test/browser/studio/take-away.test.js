import { readFileSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { PNG } from 'pngjs';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { fill } from '../../support/diagram-page.js';
import { box, boxes, control, svg } from '../../support/drawings.js';
import { openFromDisk } from '../../support/saved-page.js';
import { openStudio } from '../../support/studio.js';
import { workbook } from '../../support/workbook.js';

const HOSTILE = '</script><!--<script>window.ran = true</script>"&';
const workOf = (bytes, more, name = 'plan.svg') => ({
  stored: { svgwire: 'studio', version: 2, file: { name, bytes }, fields: {}, ...more },
});

describeInBrowsers('The downloaded page', function (browser) {
  it('shows its table from the disk, and keeps names and cells as text', async () => {
    const user = await openStudio(browser, workOf(boxes('hall', 'attic'), {}, `${HOSTILE}.svg`));
    const cell = `"${HOSTILE.replace('"', '""')}"`;
    await user.drop('rooms.csv', `id,name,temp\nhall,${cell},21\nattic,Attic,30\n`);
    await openFromDisk(browser, await user.save('#download'));
    // The drawing makes room for its legend.
    await user.shows('.sw-legend');
    await browser.frame();
    await browser.move(await user.pointOn('hall'));
    await user.reads('.sw-tooltip', `${HOSTILE}: 21`);
    expect(await browser.run(() => [document.title, 'ran' in window])).to.deep.equal([
      HOSTILE,
      false,
    ]);
  });
});

describeInChromium('Taking the work away', function (browser) {
  it('leaves out the features that are not used, and holds what a formula needs later', async () => {
    const fields = { 'output:days': { formula: 'end - start' } };
    const drawing = boxes('input-start', 'input-end', 'output-days');
    const user = await openStudio(browser, workOf(drawing, { fields }));
    const page = await user.save('#download');
    expect(page.length).to.be.below(statSync('dist/svgwire-diagram.umd.js').size / 2);
    expect(page).not.to.match(/sw-mapper-|sw-tooltip|text\/event-stream/);
    await openFromDisk(browser, page);
    await fill(browser, control('start'), '2026-03-01');
    await fill(browser, control('end'), '2026-03-04');
    await browser.until(() => d.outputs().days === 3);
  });

  it('holds a workbook, and linked images that are dropped or fetched', async () => {
    const png = PNG.sync.write(new PNG({ width: 1, height: 1 }));
    const logo = browser.server.put('/logo.png', png);
    const images = ['C:\\Plans\\ground%20floor.png', logo].map(
      (href) => `<image xlink:href="${href}" width="9" height="9"/>`,
    );
    const user = await openStudio(browser, workOf(svg(images.join('') + box('hall'))));
    await user.drop('Ground floor.png', png);
    await user.drop(
      'rooms.xlsx',
      workbook([
        ['room', 'temp'],
        ['Hall', 21],
      ]),
    );
    await user.click('#download');
    await openFromDisk(browser, await user.save('.fetch-image'));
    const shown = await browser.run(() => [
      d.outputs().hall,
      ...[...d.svg.querySelectorAll('image')].map((image) => image.href.baseVal),
    ]);
    const inlined = `data:image/png;base64,${png.toString('base64')}`;
    expect(shown).to.deep.equal([21, inlined, inlined]);
  });

  it('is live with a feed of CSV, and with one of JSON holds no reader of that', async () => {
    const sizes = [];
    for (const [path, body] of [
      ['/now.csv', 'level,rpm\n4,9\n'],
      ['/now.json', '{"level": 4}'],
    ]) {
      const headers = { 'access-control-allow-origin': '*' };
      const feed = { url: browser.server.put(path, body, { headers }) };
      const user = await openStudio(browser, workOf(boxes('output-level'), { feed }));
      const page = await user.save('#download');
      await openFromDisk(browser, page);
      await browser.until(() => d.outputs().level === 4);
      sizes.push(page.length);
    }
    expect(sizes[1]).to.be.below(sizes[0]);
  });

  it('gives a snippet and three files that work on a server, and says what needs one', async () => {
    const { put } = browser.server;
    const feed = { url: put('/now.json', '{"level": 4}'), every: 9 };
    const fields = { 'output:twice': { formula: 'level * 2' } };
    const drawing = boxes('output-level', 'output-twice');
    const user = await openStudio(browser, workOf(drawing, { fields, feed }, 'my #1.svg'));
    await user.click('#embed');
    await user.reads('#needs', /needs a web server.*Access-Control-Allow-Origin/);
    put('/site/my #1.svg', await user.save('#save-drawing'));
    put('/site/my #1.svgwire.json', await user.save('#save-settings'));
    const bundle = await user.save('#save-bundle');
    put('/site/svgwire-diagram.umd.js', bundle);
    expect(readFileSync('dist/svgwire-diagram.umd.js', 'utf8').startsWith(bundle.trim())).to.equal(
      true,
    );
    const snippet = await browser.run(() => document.querySelector('#snippet').textContent);
    const fullPage = await user.save('#save-full-page');
    for (const page of [`<!doctype html><meta charset="utf-8">${snippet}`, fullPage]) {
      await browser.goto(put('/site/index.html', page));
      await browser.until(() => document.querySelector('svg-wire').diagram?.outputs().twice === 8);
    }
  });
});
