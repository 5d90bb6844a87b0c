import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { block, pageText } from '../../support/docs/blocks.js';
import { readersFolder } from '../../support/docs/reader.js';
import { startStudio } from '../../support/studio-command.js';
import { container, driveEditor, row } from '../mapper/editor.js';

/** Words that the tutorial must have, so that the test cannot do or expect anything else. */
function said(words) {
  expect(pageText('tutorial-mapping')).to.include(words);
  return words;
}

describeInChromium('The tutorial of a mapping', (browser) => {
  const page = driveEditor(browser);
  let reader, studio;
  before(() => (reader = readersFolder({ withExamples: false })));
  after(async () => {
    await browser.goto('about:blank');
    await studio?.stop();
    reader.remove();
  });

  const previewHas = (text) => page.shows('.sw-results', said(text));
  const hasNoProblems = () =>
    browser.until(() => document.querySelector('.sw-count')?.textContent === '0');

  /** Chromium drops the input that a new page gets before its first paint. */
  async function painted() {
    await browser.until(() => performance.getEntriesByName('first-contentful-paint').length > 0);
    await browser.frame();
  }

  async function chooseFile(side, name, lastField) {
    const button = await page.find(`${container(side)} .sw-button`, said('Choose a file'));
    await page.upload(undefined, () => browser.click(button), reader.pathOf(said(name)));
    await page.shows(row(side, lastField));
  }

  async function typeFormula(field, formula) {
    await browser.click(row('target', field));
    await page.shows('.sw-formula', field);
    await browser.click('.sw-formula :is(input, textarea)');
    await browser.type(said(formula));
    await browser.press('Enter');
  }

  it('leads from an empty folder to a mapping that runs in the shell', async () => {
    expect(reader.shell(block('tutorial-mapping', 'cp node_modules')).status).to.equal(0);
    const copyOf = (name) => readFileSync(reader.pathOf(name), 'utf8');
    expect(copyOf('orders.csv')).to.equal(block('tutorial-mapping', 'order_no,'));
    expect(copyOf('invoices.json')).to.equal(block('tutorial-mapping', 'X-1'));

    const [, program, , ...args] = block('tutorial-mapping', 'svgwire studio').trim().split(' ');
    studio = await startStudio(`node_modules/.bin/${program}`, args, reader.folder);
    await browser.goto(studio.address);
    await page.shows('.is-empty');
    await painted();
    const link = await page.find('a', said('Open the mapper'));
    await Promise.all([browser.page.waitForNavigation(), browser.click(link)]);
    // tsx wraps named functions in __name, also those that a test sends to the page.
    await browser.run('void (window.__name = (named) => named)');
    await painted();
    await hasNoProblems();
    await browser.click(await page.find('button', said('Your own files')));
    await page.shows('.sw-results', 'Give the source a sample');
    await hasNoProblems();

    await chooseFile('source', 'orders.csv', 'qty');
    await chooseFile('target', 'invoices.json', 'total');
    await page.press(said('Auto-map'));
    await page.shows('.sw-toasts', said('Fields paired: 1'));
    await page.shows('.sw-results', '"orderNumber": "A-1001"');
    await browser.drag(row('source', 'destination'), row('target', 'city'));
    await previewHas('"city": "London"');

    await typeFormula('customer', 'first_name & " " & last_name');
    await previewHas('"customer": "Ada Lovelace"');
    await typeFormula('total', 'price * qty');
    await previewHas('"total": 59.97');
    await hasNoProblems();

    const saved = await page.download(async () => {
      await page.press(said('File'));
      await page.choose(said('Save mapping'));
      await browser.until(() => window.downloaded !== undefined);
    });
    reader.save('mapping.json', saved);
    expect(reader.shell(block('tutorial-mapping', 'svgwire map'))).to.eql({
      status: 0,
      printed: block('tutorial-mapping', '"A-1003"'),
    });
  });
});
