import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { codes, mount, outputs } from '../../support/diagram-page.js';
import { box, svg } from '../../support/drawings.js';
import { growing, pastLimits, pastModelLimits } from '../../support/hard-drawings.js';
import { launchWithMemoryCap, loadOverForm } from '../../support/load-drawing.js';

describeInChromium('past a limit, with a heap of 256 MB', () => {
  let browser;
  before(async () => (browser = await launchWithMemoryCap()));
  after(() => browser?.close());

  const expectLimit = (heard, words) =>
    expect(heard.find(({ code }) => code === 'limit-exceeded')?.message).to.include(words);

  for (const [name, [words, make]] of Object.entries(pastLimits)) {
    it(`a drawing is refused for ${name}, and the form before it stays`, async () => {
      const { heard, isIntact } = await loadOverForm(browser, make());
      expectLimit(heard, words);
      expect(isIntact).to.equal(true);
    });
  }

  for (const [name, [words, make]] of Object.entries(pastModelLimits)) {
    it(`a drawing is shown without its model for ${name}`, async () => {
      const { heard, isIntact } = await loadOverForm(browser, make());
      expectLimit(heard, words);
      expect(isIntact).to.equal(false);
    });
  }
});

describeInChromium('a drawing with very much of one thing', (browser) => {
  it('has patterns ignored once they are too slow together', async () => {
    await mount(browser, growing['slow patterns'](300));
    const kept = await browser.run(() => d.fields.filter((field) => field.has('pattern')).length);
    expect(kept).to.be.below(20);
    expect(new Set(await codes(browser))).to.deep.equal(new Set(['bad-setting']));
  });

  it('keeps thousands of ordinary patterns', async () => {
    const field = (_, n) =>
      box(`input-f${n}`, n, `data-pattern="[a-z]{1,40}@[a-z.]+${n}" data-value="a@b.c${n}"`);
    await mount(browser, svg(Array.from({ length: 3000 }, field).join('')));
    expect(await codes(browser)).to.deep.equal([]);
  });

  it('tells a person when what they typed is too much for a pattern', async () => {
    await mount(browser, svg(box('input-a', 0, 'data-pattern="(a?){900}b"')));
    const problems = await browser.run(() => d.set('a', 'a'.repeat(900)).validate());
    expect(problems.a).to.include('takes too long');
  });

  it('still finds a name in another case after many unknown ones', async () => {
    const last = box('output-last', 0, 'data-formula="ONE + 1"');
    const one = box('input-one', 1, 'data-value="1"');
    const text = growing['formulas with unknown names'](400).replace('</svg>', `${one}${last}$&`);
    await mount(browser, text);
    expect((await outputs(browser)).last).to.equal(2);
  });
});
