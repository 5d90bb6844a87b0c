import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { fill, mount, outputs, textOf } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';

const anchor = (side, ...path) =>
  `.sw-anchor[data-side=${side}][data-path='${JSON.stringify(path)}']`;
const drawing = boxes('input-a', 'input-b', 'output-sum', 'output-copy', 'output-level');
const body = '<div id="host" style="width: 1240px"></div>';

describeInBrowsers('Wiring a diagram', (browser) => {
  const entries = () =>
    browser.run(() =>
      [...document.querySelectorAll('[role=menuitem]')].map((item) => item.textContent),
    );

  it('is offered only where the host allows editing and the bundle has the mapper', async () => {
    for (const [editable, bundle, offered] of [
      [false, 'svgwire', false],
      [true, 'svgwire-diagram', false],
      [true, 'svgwire', true],
    ]) {
      await mount(browser, drawing, { editable }, { bundle });
      await browser.click([400, 300], 'right');
      expect((await entries()).includes('Wire…'), bundle).to.equal(offered);
    }
  });

  it('shows a sample that is loaded into the data, once it is auto-mapped', async () => {
    await mount(browser, drawing, { editable: true }, { body });
    await browser.run(() => void d.wire());
    await browser.until(() => {
      const titles = [...document.querySelectorAll('.sw-wiring .sw-title')];
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['{"tank": {"level": 7}}'], 'sample.json'));
      const drop = new Event('drop', { bubbles: true, cancelable: true });
      const title = titles.find(({ textContent }) => textContent.startsWith('data'));
      title?.dispatchEvent(Object.assign(drop, { dataTransfer }));
      return title !== undefined;
    });
    await browser.until((row) => document.querySelector(row) !== null, anchor('source', 'tank'));
    await browser.run(() => {
      const buttons = [...document.querySelectorAll('.sw-wiring button')];
      buttons.find(({ textContent }) => textContent.includes('Auto-map')).click();
    });
    await browser.until(() => d.outputs().level === 7);
  });

  it('shows formulas as chips, makes formulas and feeds of connectors, and runs without the mapper', async () => {
    await mount(
      browser,
      drawing,
      { editable: true, fields: { sum: { formula: 'a+b' } } },
      { body },
    );
    await browser.run(() => void d.feed({ tank: { depth: 7 } }));
    await browser.click([400, 500], 'right');
    await browser.press('End');
    await browser.press('Enter');
    await browser.until(() => document.querySelectorAll('polyline.sw-connector').length === 3);

    await browser.drag(anchor('source', 'b'), anchor('target', 'copy'));
    await browser.frame();
    await browser.drag(anchor('source', 'tank', 'depth'), anchor('target', 'level'));
    await fill(browser, control('a'), '1');
    await fill(browser, control('b'), '2');
    expect(await outputs(browser)).to.deep.equal({ sum: 3, copy: 2, level: 7 });
    const settings = await browser.run(() => d.toJSON());
    expect(settings.fields).to.deep.equal({
      sum: { formula: 'a+b' },
      'output:copy': { formula: 'b' },
    });
    await browser.click('.sw-wiring-bar button');
    expect(await textOf(browser, '.sw-mapper')).to.equal(null);

    await mount(browser, drawing, { settings }, { bundle: 'svgwire-diagram' });
    await browser.run(() => void d.feed({ tank: { depth: 9 } }).set({ a: 2, b: 2 }));
    expect(await outputs(browser)).to.deep.equal({ sum: 4, copy: 2, level: 9 });
  });
});
