import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import sirv from 'sirv';
import { withPlant } from '../../../demo/plant.ts';
import { describeInBrowsers } from '../../support/browser/index.js';
import { axeViolations } from '../../support/diagram-page.js';
import { untilStale, untilState, untilValue } from '../../support/live-server.js';

describeInBrowsers('The demo’s plant', (browser) => {
  let server;
  before(async () => {
    const [site, checkout] = [sirv('dist/demo', { dev: true }), sirv('.', { dev: true })];
    server = createServer(
      withPlant((request, response) => site(request, response, () => checkout(request, response))),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  after(() => server.close().closeAllConnections());

  async function open(folder) {
    await browser.goto(`${folder}/examples/plant.html`);
    await browser.run(() => (window.d = document.querySelector('svg-wire').diagram).ready);
  }

  it('is live, takes a change, and can be unplugged', async () => {
    await open(`http://127.0.0.1:${server.address().port}`);
    await untilValue(browser, 'inflow', 36);
    await untilStale(browser);
    expect(await axeViolations(browser)).to.eql([]);
    await browser.click('#pump');
    await browser.until(() => document.querySelector('[role=alertdialog]') !== null);
    await browser.click('[role=alertdialog] button');
    await untilValue(browser, 'inflow', 0);
    await browser.click('#unplug');
    await untilState(browser, 'lost');
    await browser.until(() => d.fields.named('stored').get('stale'));
    expect(await axeViolations(browser)).to.eql([]);
  });

  it('shows its file’s readings as old ones on a static host', async () => {
    await open(`${browser.server.origin}/dist/demo`);
    await untilValue(browser, 'stored', 232);
    await browser.until(() => d.fields.named('stored').get('stale'));
  });
});
