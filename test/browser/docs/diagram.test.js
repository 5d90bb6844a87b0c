/* global shown */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { fill } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { examplesIn } from '../../support/docs/examples.js';
import { box, control, svg } from '../../support/drawings.js';

describeInChromium('The examples of diagrams and fields', (browser) => {
  const page = examplesIn(browser);
  const styleOf = (selector, name) =>
    browser.run(
      (query, key) => getComputedStyle(document.querySelector(query))[key],
      selector,
      name,
    );

  it('list the names in a drawing', async () => {
    await page.show(block('preparing-a-drawing', 'debug'));
    await browser.until(() =>
      /depth[^]*volume/.test(document.querySelector('.sw-debug').textContent),
    );
  });

  it('make a diagram, and set it, hear it, style it and render its input', async () => {
    await page.show(block('diagram', 'const tank'));
    await page.run(block('diagram', 'tank.ready'));
    await page.run(block('diagram', 'tank.on('));
    await fill(browser, control('depth'), '3');
    await page.logs({ volume: 25 }, 'depth is 3');
    await browser.click([260, 200]);
    await page.logs({ volume: 25 }, 'depth is 3', 'water clicked');

    await browser.page.addStyleTag({ content: block('diagram', '--svg-output-bg') });
    expect(await styleOf(control('depth'), 'fontWeight')).to.equal('700');
    expect(await styleOf(control('volume', 'output'), 'backgroundColor')).to.equal(
      'rgb(255, 215, 0)',
    );

    await page.run(block('diagram', 'renderInput'));
    await browser.page.focus('input[type=range]');
    await browser.press('ArrowLeft');
    await page.gives(() => shown.outputs(), { volume: 25 });
    await browser.run(() => void shown.set({ depth: 1 }));
    await page.gives(() => document.querySelector('input[type=range]').value, '1');
  });

  it('make a diagram by its element', async () => {
    await page.show(block('diagram', '<svg-wire'));
    await page.boxes({ depth: '', volume: '' });
    expect(await browser.run(() => shown.options.theme)).to.equal('bordered');
  });

  it('find fields by patterns', async () => {
    const shapes = [
      box('in:depth'),
      box('T12', 1),
      box('Width', 2),
      box('a', 3, 'class="f-size big"'),
    ];
    const options = `{ svgContent: ${JSON.stringify(svg(shapes.join('')))}, patterns }`;
    await page.showScript(
      `${block('diagram', 'const patterns')} SvgWire.diagram('#host', ${options});`,
    );
    await page.gives(
      () => [shown.values(), shown.outputs()],
      [{ depth: '', Width: '', size: '' }, { 12: '' }],
    );
  });

  it('read a settings file', async () => {
    page.put('tank.json', block('settings', '"svgwire"'));
    await page.show(block('settings', '<svg-wire'));
    await page.boxes({ depth: '2', volume: '25' });
  });

  it('compute an order, also by way of a field with no shape', async () => {
    await page.show(block('fields', 'const order'));
    await page.boxes({ price: '4.5', count: '1', total: '€4.50' });
    await browser.page.select(control('count'), '10');
    await page.boxes({ price: '4.5', count: '10', total: '€45.00' });
    await page.run(block('fields', 'net:'));
    await page.boxes({ price: '4.5', count: '10', total: '€40.50' });
  });

  it('submit a form', async () => {
    page.put('order', 'Thanks', { headers: { 'content-type': 'text/html' } });
    await page.show(block('fields', '<form'));
    await fill(browser, control('price'), '4');
    await Promise.all([browser.page.waitForNavigation(), browser.click('form > button')]);
    expect(new URL(browser.page.url()).search).to.equal('?price=4&count=');
  });
});
