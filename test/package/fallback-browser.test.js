import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { launch } from '../support/browser/index.js';
import { fill, mount, values } from '../support/diagram-page.js';
import { boxes, control } from '../support/drawings.js';

describe('On Linux with no browser installed', () => {
  const { env } = process;
  let empty, browser;

  before(function () {
    if (process.platform !== 'linux' || process.arch !== 'x64') this.skip();
    empty = mkdtempSync(join(tmpdir(), 'svgwire-'));
    process.env = { ...env, PATH: empty, CHROME_BIN: '' };
  });
  after(async () => {
    process.env = env;
    await browser?.close();
    if (empty) rmSync(empty, { recursive: true });
  });

  it('the tests run in the Chromium of an npm package', async function () {
    browser = await launch();
    expect(browser.page.browser().process().spawnfile).to.equal(join(tmpdir(), 'chromium'));
    await mount(browser, boxes('input-x'));
    await fill(browser, control('x'), 'typed');
    expect(await values(browser)).to.deep.equal({ x: 'typed' });
  });
});
