/* global editor */
import { expect } from 'chai';
import { fetchedFiles, openAuto } from '../../support/auto-pages.js';
import { describeInBrowsers } from '../../support/browser/index.js';
import { mappingWith } from '../../support/mapping.js';
import { driveEditor } from '../mapper/editor.js';

describeInBrowsers("The mapper's File menu", (browser) => {
  const page = driveEditor(browser);
  const hasExporter = () => fetchedFiles(browser).some((path) => path.includes('save-code'));

  it('fetches the exporter, and saves a module that a page with no svgwire can run', async () => {
    const saved = mappingWith({ a: 0.1 }, { b: 0.1 }, { b: 'a * 3' }).toJSON();
    await openAuto(browser, '<div id="host" style="width: 1200px; height: 760px"></div>');
    await browser.run(async (mapping) => {
      await SvgWire.load('mapper');
      window.editor = SvgWire.mapper('#host', { mapping });
      await editor.ready;
    }, saved);
    expect(hasExporter()).to.equal(false);
    const code = await page.download(async () => {
      await page.press('File');
      await page.choose('Export as JavaScript');
      await browser.until(() => !!window.downloaded);
    });
    expect(hasExporter()).to.equal(true);

    const use = `import map from '${browser.server.put('/mapping.js', code)}';
      window.mapped = map({ a: 0.1 });`;
    const script = `<script type="module" src="${browser.server.put('/use.js', use)}"></script>`;
    await browser.open(script, { bundle: false });
    await browser.until(() => !!window.mapped);
    expect(await browser.run(() => window.mapped)).to.eql({ b: 0.3 });
  });
});
