/* global tank */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { codes, fill, HOST, values } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';
import { installSites, scripts } from '../../support/sites.js';

describeInChromium('A model of the page’s', (browser) => {
  before(installSites);

  /** `early` is set after the diagram is made, and before its drawing is shown. */
  async function mount(attributes, early = {}) {
    await browser.open(HOST, { head: scripts('lodash', 'backbone11') });
    await browser.run(
      async (svgContent, first, second) => {
        window.tank = new window.Backbone.Model(first);
        window.d = SvgWire.diagram('#host', {
          svgContent,
          model: tank,
          fields: { n: { control: 'number' } },
        });
        window.heard = [];
        d.on('warning error', ({ code }) => window.heard.push({ code }));
        tank.set(second);
        window.changes = 0;
        tank.on('change', () => window.changes++);
        await d.ready;
      },
      boxes('input-n', 'input-text'),
      attributes,
      early,
    );
  }
  const held = () => browser.run(() => tank.toJSON());

  it('may be fetched before the drawing is', async () => {
    await mount({ n: 1 }, { n: 2, text: 'fetched' });
    expect(await values(browser)).to.deep.equal({ n: 2, text: 'fetched' });
    expect(await held()).to.deep.equal({ n: 2, text: 'fetched' });
  });

  for (const attributes of [{}, { n: '5', text: 7 }, { n: 'many', text: null }]) {
    it(`is not changed by showing ${JSON.stringify(attributes)}`, async () => {
      await mount(attributes);
      expect(await held()).to.deep.equal(attributes);
      expect(await browser.run(() => window.changes)).to.equal(0);
    });
  }

  it('empties the fields when it is cleared, with no warning for its other attributes', async () => {
    await mount({ id: 4, n: 1, text: 'a' });
    await browser.run(() => void tank.clear());
    expect(await values(browser)).to.deep.equal({ n: null, text: '' });
    expect(await held()).to.deep.equal({});
    expect(await codes(browser)).to.deep.equal([]);
  });

  it('leaves half-typed text alone', async () => {
    await mount({ n: 1 });
    await fill(browser, control('n'), '-1.50');
    expect(await browser.run(() => document.activeElement.value)).to.equal('-1.50');
    expect(await held()).to.deep.equal({ n: -1.5 });
  });

  it('may correct a value that it is given', async () => {
    await mount({ n: 1 });
    await browser.run(() => {
      tank.on('change:n', (_, n) => tank.set('n', Math.min(n, 10)));
      d.set({ n: 50 });
    });
    expect(await values(browser)).to.include({ n: 10 });
    expect(await held()).to.deep.equal({ n: 10 });
  });

  it('gives its values to the fields of a later drawing', async () => {
    await mount({ n: 1 });
    await browser.run(
      (next) => tank.set('late', 'here') && d.load(next),
      boxes('input-n', 'input-late'),
    );
    expect(await values(browser)).to.deep.equal({ n: 1, late: 'here' });
  });

  it('does not stop the diagram when a listener of its own throws', async () => {
    await mount({ n: 1 });
    await browser.run(() => {
      tank.once('change', () => JSON.parse('{'));
      d.set({ n: 2 }).set({ n: 3 });
    });
    expect(await codes(browser)).to.deep.equal(['callback-failed']);
    expect(
      await browser.run((query) => document.querySelector(query).value, control('n')),
    ).to.equal('3');
  });
});
