/* global shown */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { colorAt, fill } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { examplesIn } from '../../support/docs/examples.js';
import { control } from '../../support/drawings.js';

describeInChromium('The examples of shapes that act', (browser) => {
  const page = examplesIn(browser);
  const showPlant = () => page.show(block('live-drawings', 'const plant'));

  it('switch a pump, hear clicks and unbind a shape', async () => {
    await showPlant();
    await page.boxes({ rpm: '0', level: '30 %' });
    await browser.click('#power');
    await page.boxes({ rpm: '900', level: '90 %' });

    await page.run(block('live-drawings', "'bind', 'none'"));
    expect(await colorAt(browser, [750, 106])).to.equal('125,211,252');

    await page.run(block('live-drawings', 'click:impeller'));
    await browser.click([220, 220]);
    await page.logs('impeller at 110, 110');
    await page.run(block('live-drawings', "'Pressed'"));
    await browser.run(() => void shown.focus('impeller'));
    await browser.press('Enter');
    await browser.until(() => window.logged.includes('Pressed'));
  });

  it('make pictures, and click in one', async () => {
    await showPlant();
    const logPictures = `console.log(/>30\\s%</.test(svgText));
      console.log((await createImageBitmap(pngBlob)).width);`;
    await page.run(block('live-drawings', 'toPNG') + logPictures);
    await page.logs('power', true, 960);
    await page.gives(() => shown.values(), { power: true });
  });

  it('add to a drawing', async () => {
    await page.showScript(block('live-drawings', 'addField'));
    await page.gives(() => [shown.values().depth, shown.values().pump], [null, true]);
    await browser.until(() => !document.querySelector('[aria-busy=true]'));
    await page.gives(() => ['go', 'note', 'photo'].every((name) => shown.shape(name)), true);
  });

  it('put a title and a field beside a drawing', async () => {
    await page.showScript(block('live-drawings', 'places:'));
    await page.boxes({ price: '', count: '', total: '', remark: '' });
    expect(await browser.run(() => document.querySelector('#host').textContent)).to.match(
      /Your order[^]*Remark/,
    );
  });

  it('drag a slider', async () => {
    await page.show(block('handles', '<svg-wire'));
    await browser.drag('#volume', [336, 120]);
    await page.gives(() => document.querySelector('#said').textContent, 'volume is 5');
  });

  it('hear the pointer come and rest', async () => {
    await page.showScript(block('handles', 'enter:kitchen'));
    await browser.move('#kitchen');
    await browser.down();
    await page.logs('In the kitchen', 'Holding kitchen');
    await browser.up();
  });

  it('run a belt', async () => {
    await page.show(block('motion', 'Forwards'));
    await browser.click('body > button');
    await page.gives(() => shown.outputs(), { position: 75, speed: 40, wheel: 40 });
    await page.gives(() => {
      const { x, width } = shown.shape('position').getBoundingClientRect();
      return Math.round((x + width / 2) / 2.4);
    }, 280);
  });

  it('stretch a wall', async () => {
    await page.show(block('motion', '<svg-wire'));
    await fill(browser, control('length'), '6');
    await page.gives(() => Math.round(shown.shape('post').getBoundingClientRect().x / 2.4), 260);
  });

  it('select by what is painted', async () => {
    await page.open(
      block('drag-select', 'onSelectionChange') +
        `<style>${block('drag-select', 'dotted')}</style>`,
    );
    const picked = () => [...document.querySelectorAll('.picked')].map(({ id }) => id);
    await browser.drag([20, 130], [940, 160]);
    await page.gives(picked, ['ring', 'line', 'square']);
    await browser.drag([150, 130], [190, 160]);
    await page.gives(picked, []);

    await page.run(block('drag-select', 'getIntersections'));
    await browser.move([20, 130]);
    await browser.down();
    await browser.move([940, 160]);
    await page.gives(() => {
      const band = document.querySelector('.svg-drag-select-area-overlay');
      return band && getComputedStyle(band).borderStyle;
    }, 'dotted');
    await browser.up();
    await page.logs(['ring', 'line']);
  });
});
