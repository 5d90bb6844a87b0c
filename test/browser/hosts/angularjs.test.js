import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { fill, textOf } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';
import { recipe } from '../../support/recipes.js';
import { installSites, scripts } from '../../support/sites.js';

describeInChromium('The AngularJS recipe', (browser) => {
  before(installSites);

  it('binds both ways, and cleans up with its scope', async () => {
    browser.server.put('/order.svg', boxes('input-price', 'input-count'));
    await browser.open(recipe('frameworks', 'order.html'), {
      head: `${scripts('angular')}<script>${recipe('frameworks', 'directive.js')}
        addEventListener('svgwire:load', ({ detail }) => (d = detail.diagram));</script>`,
    });
    await browser.until(() => Boolean(window.d));
    expect(await browser.run(() => d.values())).to.deep.equal({ price: '5', count: '1' });
    await fill(browser, control('price'), '12');
    await browser.until(() => document.querySelector('p').textContent === '1 at 12');
    await browser.click('#clear');
    expect(
      await browser.run((query) => document.querySelector(query).value, control('price')),
    ).to.equal('0');
    expect(await textOf(browser, 'p')).to.equal('1 at 0');
    await browser.click('#close');
    expect(await browser.run(() => [Boolean(d.svg), window.pageErrors])).to.deep.equal([false, []]);
  });
});
