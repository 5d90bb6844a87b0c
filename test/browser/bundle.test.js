import { expect } from 'chai';
import { describeInBrowsers } from '../support/browser/index.js';

describeInBrowsers('The script-tag bundle', (browser) => {
  it('adds SvgWire and no other global', async () => {
    const globals = () => Object.keys(window);
    await browser.open('', { bundle: false });
    const before = await browser.run(globals);
    await browser.open();
    const added = (await browser.run(globals)).filter((name) => !before.includes(name));
    expect(added).to.deep.equal(['SvgWire']);
  });
});
