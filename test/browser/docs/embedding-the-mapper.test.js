import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { block } from '../../support/docs/blocks.js';
import { examplesIn } from '../../support/docs/examples.js';
import { driveEditor } from '../mapper/editor.js';

const HOST = '<div id="editor" style="height: 600px"></div>';

describeInChromium('The examples of the mapper in a page', (browser) => {
  const page = examplesIn(browser);
  const { shows } = driveEditor(browser);

  async function runInNewPage(code, html = HOST) {
    await page.open(html);
    await page.run(code);
  }

  it('open a saved mapping with its preview', async () => {
    await page.open(block('embedding-the-mapper', 'orders.csv'));
    await shows('.sw-results', '"total": 59.97');
  });

  it('keep the work from one visit to the next', async () => {
    const code = block('embedding-the-mapper', 'localStorage');
    await runInNewPage(`${code} editor.mapping.source.set({ name: 'kept' });`);
    await runInNewPage(`${code} localStorage.clear();`);
    await shows('.sw-container', 'kept');
  });

  it('save to a server, and fetch from it', async () => {
    await page.open();
    await browser.run(() => {
      let kept;
      window.fetch = async (url, { method, body }) => {
        console.log(`${method} ${url}`);
        kept ??= JSON.parse(body);
        return Response.json({ ...kept, id: 7 });
      };
    });
    await page.run(`${block('embedding-the-mapper', 'urlRoot')} await mapping.save();`);
    await page.logs('POST /mappings', 'GET /mappings/7', 'PUT /mappings/7');
  });

  it('add an operator to the panel and to formulas', async () => {
    await runInNewPage(`${block('embedding-the-mapper', 'withTax')}
      const schema = SvgWire.readSchema({ sum: 1 });
      const mapping = new SvgWire.Mapping({ source: schema, target: schema, features: [shop] });
      mapping.setFormula(['sum'], 'WITHTAX(sum)');
      console.log(SvgWire.compile(mapping)({ sum: 50 }));`);
    await shows('.sw-palette', 'With tax');
    await page.logs({ sum: 60 });
  });

  it('set a colour and translate texts', async () => {
    const style = `<style>${block('embedding-the-mapper', '--sw-accent')}</style>`;
    await runInNewPage(block('embedding-the-mapper', 'texts:'), style + HOST);
    await shows('[aria-label="Rückgängig"]');
    await shows('[aria-label="Source durchsuchen"]');
    await shows('.sw-palette', 'Summe');
    const colour = await browser.run(
      () => getComputedStyle(document.querySelector('.sw-primary')).backgroundColor,
    );
    expect(colour).to.equal('rgb(11, 122, 83)');
  });

  it('load the mapper on demand', async () => {
    await page.open(`<script type="module" src="/dist/auto/svgwire.js"></script>${HOST}`);
    const code = block('embedding-the-mapper', 'SvgWire.load');
    await page.run(`${code} console.log(editor.mapping.formulaOf(['total']));`);
    await page.logs('price * qty');
  });
});
