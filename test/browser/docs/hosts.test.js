/* global shown */
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { fill } from '../../support/diagram-page.js';
import { block } from '../../support/docs/blocks.js';
import { bundled, examplesIn, HOST } from '../../support/docs/examples.js';
import { control } from '../../support/drawings.js';
import { installSites, scripts } from '../../support/sites.js';

describeInChromium('The examples for other libraries', (browser) => {
  before(installSites);
  const page = examplesIn(browser);
  const showBundled = async (code) => page.showScript(await bundled(code), HOST, { bundle: false });

  it('post each change with jQuery', async () => {
    page.put('jquery.js', readFileSync('node_modules/jquery/dist/jquery.js'));
    page.put('save', '');
    await page.show(block('jquery', '$.post'));
    const sent = browser.page.waitForResponse((answer) => answer.url().endsWith('/save'));
    await fill(browser, control('depth'), '2');
    expect((await sent).request().postData()).to.equal('depth=2');
  });

  it('add the plug-ins to an imported jQuery', async () => {
    await showBundled(
      `${block('jquery', 'useJQuery')} $('#host').svgwire({ svgUrl: 'tank.svg' });`,
    );
    await page.boxes({ depth: '', volume: '' });
  });

  it('load the bundle with RequireJS', async () => {
    await page.showScript(block('jquery', 'requirejs'), scripts('requirejs') + HOST, {
      bundle: false,
    });
    await page.boxes({ depth: '', volume: '' });
  });

  it('bind a Backbone model', async () => {
    await page.showScript(
      block('jquery', 'Backbone.Model'),
      scripts('lodash', 'backbone13') + HOST,
    );
    await page.boxes({ depth: '2', volume: '25' });
    await page.gives(() => window.logged.at(-1), 25);
  });

  it('import a diagram', async () => {
    await showBundled(block('frameworks', '// main.js'));
    await page.boxes({ depth: '', volume: '' });
  });

  it('take the options of svg-interactive', async () => {
    await showBundled(block('migrating', 'onOutputCompute'));
    await browser.run(() => void shown.set({ price: '4', count: '3' }));
    await page.boxes({ price: '4', count: '3', total: '12' });
  });

  it('describe a feature to the studio', async () => {
    const about = block('features', 'about:');
    await page.open();
    await page.run(block('features', 'underline.js').replace("name: 'underline',", `$& ${about}`));
    const [binding, setting] = await browser.run(() => {
      const { bindings, settings } = SvgWire.abilities();
      return [
        bindings.find(({ name }) => name === 'underline'),
        settings.find(({ name }) => name === 'ink'),
      ];
    });
    expect(binding).to.deep.include({ label: 'Bar', settings: ['ink'] });
    expect(setting).to.include({ label: 'Bar colour', kind: 'color' });
  });
});
