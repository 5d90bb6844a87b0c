import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { colorAt, pngOf } from '../../support/diagram-page.js';
import { recipe } from '../../support/recipes.js';

const TAG = '<script type="module" src="/dist/auto/svgwire.js"></script>';
const [ORANGE, NAVY] = ['255,165,0', '0,0,128'];

describeInBrowsers('Handles and motion in dist/auto', (browser) => {
  /** Shows a drawing of the manual's, at two pixels to the unit. */
  async function show(page, name) {
    browser.server.put(`/${name}`, recipe(page, name));
    const wire = `<svg-wire src="/${name}" style="width: 800px"></svg-wire>`;
    await browser.open(TAG + wire, { bundle: false });
    await browser.run(async () => {
      await customElements.whenDefined('svg-wire');
      window.d = document.querySelector('svg-wire').diagram;
      await d.ready;
    });
  }
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));

  it('fetches a slider and a knob', async () => {
    await show('handles', 'desk.svg');
    await browser.drag('#volume', [280, 100]);
    await browser.drag([640, 60], [720, 100]);
    expect(await browser.run(() => d.values())).to.deep.equal({ volume: 5, balance: 30 });
    expect(await colorAt(browser, [280, 100])).to.equal(ORANGE);
  });

  it('fetches what moves and stretches, and draws it in a picture', async () => {
    await show('motion', 'belt.svg');
    await browser.run(() => void d.set({ position: 100, speed: 50 }));
    await browser.until(() => /^matrix\(-/.test(d.shape('wheel').getAttribute('transform')));
    expect((await pngOf(browser)).at(720, 80).join()).to.equal(ORANGE);

    await show('motion', 'wall.svg');
    await browser.run(() => void d.set({ length: 6 }));
    expect(await colorAt(browser, [500, 60], [540, 60])).to.deep.equal([ORANGE, NAVY]);
  });
});
