/* global floor, shown */
import { expect } from 'chai';
import { calculate } from '../../../lib/entries/engine.ts';
import { describeInChromium } from '../../support/browser/index.js';
import { colorAt } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { examplesIn } from '../../support/docs/examples.js';

describeInChromium('The examples of feeds and tables', (browser) => {
  const page = examplesIn(browser);
  const readings = { rpm: '900', level: '72' };

  it('show a feed, as a drawing and as a list', async () => {
    await page.show(block('live-data', 'every="5"'));
    await page.boxes(readings);
    await page.show(block('live-data', 'view="list"'));
    await browser.until(() => /900[^]*72/.test(document.querySelector('.sw-list-view')?.innerText));
  });

  it('tell the state of the connection', async () => {
    await page.showScript(block('live-data', "'connection'"));
    await page.gives(() => window.logged.at(-1), 'open');
  });

  it('ask before they send a change', async () => {
    page.put('set', '');
    await page.showScript(block('live-data', "sendTo: 'set'"));
    await page.boxes(readings);
    await browser.click('#power');
    await browser.until(() => document.body.innerText.includes('Turn the pump off?'));
    const sent = browser.page.waitForResponse((answer) => answer.url().endsWith('/set'));
    await browser.page.locator('button::-p-text(Yes)').click();
    expect((await sent).request().postData()).to.equal('{"power":false}');
  });

  it('colour rooms, update them and add up their area', async () => {
    page.put('rooms.csv', block('data-on-shapes', 'id,name'));
    await page.show(block('data-on-shapes', 'const floor'));
    expect(await colorAt(browser, [740, 60], [460, 380])).to.eql(['255,99,71', '135,206,235']);
    await browser.move('#kitchen');
    await page.gives(() => document.querySelector('.sw-tooltip')?.textContent, 'Kitchen: 14 m²');
    await browser.until(() => /21\.5 °C/.test(document.querySelector('#host').textContent));
    await browser.until(() => /Temperature/.test(document.querySelector('.sw-legend').textContent));

    await page.run(block('data-on-shapes', 'floor.feed'));
    await page.gives(() => floor.outputs(), {
      'living-room': 21.5,
      kitchen: 25,
      bathroom: 24,
      bedroom: 17,
    });

    await page.run(block('data-on-shapes', 'rooms.selected'));
    await browser.drag('#kitchen', '#bathroom');
    await page.boxes({ total: '22 m²' });
  });

  it('give a key its shape', async () => {
    await page.show(block('data-on-shapes', 'const floor'));
    await page.run(block('data-on-shapes', 'Lounge'));
    await page.gives(() => floor.table('rooms').matches, { Lounge: 'living-room' });
  });

  it('book the seats that are free', async () => {
    await page.show(block('data-on-shapes', 'const hall'));
    for (const seat of ['#A1', '#A2', '#B1']) await browser.click(seat);
    await page.gives(() => shown.values(), { seats: ['A1', 'B1'] });
    await page.boxes({ booking: '€50.00' });
    expect(await colorAt(browser, '#A1')).to.equal('46,139,87');
  });

  it('give one shape a caption and a link', async () => {
    await page.showScript(block('data-on-shapes', '% full'));
    await browser.until(() => document.querySelector('#host').textContent.includes('60% full'));
    page.put('log/60', 'The log', { headers: { 'content-type': 'text/html' } });
    expect(await page.takeErrors()).to.eql([]);
    await Promise.all([browser.page.waitForNavigation(), browser.click([120, 320])]);
    expect(browser.page.url()).to.match(/\/manual\/log\/60$/);
  });

  it('feed a drawing, and save its wiring', async () => {
    await page.show(block('wiring', 'const plant'));
    await page.boxes(readings);
    await page.run(block('wiring', 'setItem'));
    await browser.run(() => void shown.wire());
    await browser.until(() => Boolean(document.querySelector('.sw-connector')));
    await browser.frame();
    await browser.click('.sw-connector');
    await browser.press('Delete');
    await browser.until(() => localStorage.getItem('plant') !== null);
    const edited = await browser.run(() => shown.feed({ level: 40, rpm: 0 }).outputs());
    expect(Object.values(edited), 'an output that lost its connector').to.include('');

    await page.showScript(
      block('wiring', 'getItem'),
      '<script src="svgwire-diagram.umd.js"></script><div id="host"></div>',
    );
    await browser.run(() => localStorage.clear());
    await page.gives(() => shown.outputs(), edited);
  });

  it('write a form as XML', async () => {
    await page.showScript(block('wiring', 'order.schema'));
    expect(await browser.run(() => window.logged[0])).to.match(
      /<Order>\s*<Quantity>3<\/Quantity>\s*<\/Order>/,
    );
  });

  it('save a definition for a server', async () => {
    await page.showScript(block('server', 'quote.definition'));
    const definition = await browser.run(() => window.logged[0]);
    expect(calculate(definition, { qty: '10', total: '1' }).outputs).to.eql({ total: 95 });
  });
});
