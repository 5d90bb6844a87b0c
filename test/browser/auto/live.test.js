/* global diagram */
import { expect } from 'chai';
import { boxes, fetchedFiles, openAuto, showDiagram, shows } from '../../support/auto-pages.js';
import { describeInBrowsers } from '../../support/browser/index.js';

describeInBrowsers('Live data in dist/auto', (browser) => {
  afterEach(async () => expect(await browser.run(() => window.pageErrors)).to.eql([]));

  it('fetches the feed for an attribute, and the readers only for CSV', async () => {
    const src = browser.server.put('/panel.svg', boxes('output-level'));
    browser.server.put('/readings', '{"level": 71}');
    await openAuto(browser, `<svg-wire src="${src}" feed="/readings" every="0.1"></svg-wire>`);
    await shows(browser, '.sw-output', '71');
    const forJson = fetchedFiles(browser).length;
    browser.server.put('/readings', 'level,temp\n72,3\n');
    await shows(browser, '.sw-output', '72');
    expect(fetchedFiles(browser).length).to.be.above(forJson);
  });

  it('fetches the list when it is asked for', async () => {
    await openAuto(browser);
    await showDiagram(browser, { svgContent: boxes('input-town'), defaultInputs: { town: 'Ely' } });
    await browser.run(() => diagram.configure({ view: 'list' }));
    await shows(browser, '.sw-list-view input', 'Ely');
  });
});
