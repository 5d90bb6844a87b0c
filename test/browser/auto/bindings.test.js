import { expect } from 'chai';
import { openAuto, showDiagram } from '../../support/auto-pages.js';
import { describeInBrowsers } from '../../support/browser/index.js';
import { colorAt } from '../../support/diagram-page.js';
import { square } from '../../support/driven-look.js';

describeInBrowsers('Through dist/auto, a shape', (browser) => {
  it('shows the bindings that its drawing names', async () => {
    await openAuto(browser, '<div id="host" style="width:200px"></div>');
    const bar =
      '<rect id="output-bar" width="200" height="200" data-bind="width" data-from="right" data-colors="0=red"/>';
    await showDiagram(browser, { svgContent: square(bar) });
    await browser.run(() => void window.diagram.feed({ bar: 25 }));
    expect(await colorAt(browser, [145, 99], [155, 99])).to.eql(['255,255,255', '255,0,0']);
  });
});
