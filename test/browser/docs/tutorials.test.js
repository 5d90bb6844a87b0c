/* global shown */
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { colorAt, fill } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { examplesIn } from '../../support/docs/examples.js';
import { control } from '../../support/drawings.js';
import { eventually } from '../../support/live-server.js';

const [PAPER, BLUE, RED] = ['248,250,252', '135,206,235', '255,99,71'];

describeInChromium('The tutorials about drawings', (browser) => {
  const page = examplesIn(browser);
  let folder;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'svgwire-'));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(process.cwd(), join(folder, 'node_modules/svgwire'));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  /** Runs a tutorial's commands, and serves the files that they should have made. */
  function getFiles(commands, ...names) {
    execSync(commands, { cwd: folder });
    for (const name of names) page.put(name, readFileSync(join(folder, name)));
  }

  it('make a calculator', async () => {
    getFiles(block('tutorial-calculator', 'cp '), 'svgwire.umd.js', 'tank.svg');
    const first = block('tutorial-calculator', '<svg-wire');
    await page.show(first);
    await fill(browser, control('depth'), '2');
    await page.boxes({ depth: '2', volume: '' });

    const formula = block('tutorial-calculator', "'m³' },\n    },");
    await page.show(first.replace(/<svg-wire.*/, formula));
    await page.boxes({ depth: '2', volume: '25.0 m³' });
    await fill(browser, control('depth'), '1.5');
    await page.boxes({ depth: '1.5', volume: '18.8 m³' });
    await fill(browser, control('depth'), '4');
    await page.boxes({ depth: '4', volume: '' });
    await browser.until(() => document.body.innerText.includes('Enter 3 or less.'));

    await page.show(block('tutorial-calculator', 'water:'));
    // The drawing is 640 pixels wide, and its tank runs from 40 down to 240.
    expect(await colorAt(browser, [170, 100], [170, 114])).to.eql([PAPER, BLUE]);
    await fill(browser, control('depth'), '2.8');
    await page.boxes({ depth: '2.8', volume: '35.0 m³' });
    expect(await colorAt(browser, [170, 60])).to.equal(RED);
  });

  it('make a live panel', async () => {
    getFiles(block('tutorial-live-panel', 'cp '), 'svgwire.umd.js', 'plant.svg');
    const readings = block('tutorial-live-panel', '"level"');
    page.put('readings.json', readings);
    await page.show(block('tutorial-live-panel', '<svg-wire'));
    await page.boxes({ rpm: '900', level: '72' });
    await browser.until(() => document.querySelector('.sw-status').innerText === 'Connected');
    page.put('readings.json', readings.replace('72', '40'));
    await page.boxes({ rpm: '900', level: '40' });

    await page.show(block('tutorial-live-panel', 'impeller'));
    await page.boxes({ rpm: '900 rpm', level: '40 %' });
    await browser.until(() => /^matrix\(-/.test(shown.shape('impeller').getAttribute('transform')));
  });

  it('log readings, and mark them once the logger has stopped', async () => {
    const path = join(folder, 'readings.json');
    writeFileSync(join(folder, 'logger.mjs'), block('tutorial-live-panel', 'logger.mjs'));
    const logger = spawn(process.execPath, ['logger.mjs'], { cwd: folder });
    const ended = once(logger, 'exit');
    let text;
    try {
      await eventually(() => existsSync(path) && (text = readFileSync(path, 'utf8')) !== '');
    } finally {
      logger.kill();
      await ended;
    }

    const aMinuteAgo = new Date(Date.now() - 60000).toUTCString();
    page.put('readings.json', text, { headers: { 'last-modified': aMinuteAgo } });
    const line = block('tutorial-live-panel', 'staleAfter');
    await page.show(block('tutorial-live-panel', 'impeller').replace(/feed:.*\n/, `$&${line}`));
    const { level, rpm } = JSON.parse(text);
    await page.boxes({ rpm: `${rpm} rpm`, level: `${level} %` });
    await browser.until(() => document.body.innerText.includes('Missing or out of date: 5'));
    expect(await page.takeErrors()).to.match(/^feed-old: [^]*$/);
  });
});
