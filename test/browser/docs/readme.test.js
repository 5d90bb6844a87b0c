import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { fill } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { examplesIn } from '../../support/docs/examples.js';
import { control } from '../../support/drawings.js';

describeInChromium('The README’s examples', (browser) => {
  const page = examplesIn(browser);

  it('make a form with one tag', async () => {
    await page.show(block('README', '<svg-wire src="tank.svg"'));
    await page.boxes({ depth: '', volume: '' });
  });

  it('make a calculator', async () => {
    await page.showScript(block('README', 'SvgWire.diagram('));
    await fill(browser, control('depth'), '2');
    await page.boxes({ depth: '2', volume: '25' });
    await page.logs({ depth: 2 });
  });

  it('make a live panel', async () => {
    await page.show(block('README', 'feed='));
    await page.boxes({ rpm: '900', level: '72' });
  });

  it('open the mapper, and write XML', async () => {
    await page.open('<div id="editor" style="height: 500px"></div>');
    const code = block('README', 'SvgWire.mapper(');
    await page.run(code.replace(/(SvgWire\.transform.*);/, 'console.log($1);'));
    await browser.until(() => Boolean(document.querySelector('#editor .sw-mapper')));
    expect(await browser.run(() => window.logged[0])).to.match(
      /<Order>\s*<Customer>Ada<\/Customer>/,
    );
  });
});
