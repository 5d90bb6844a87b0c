/* global editor */
import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { container, driveEditor } from './editor.js';

const address = { street: 'a', city: 'b', zip: 'c' };
const source = { qty: 1, one: address, other: address };
const target = { quantity: 2, street: 'd', city: 'e', zip: 'f' };

describeInBrowsers('Auto-map in the editor', (browser) => {
  const page = driveEditor(browser);
  const offersLeft = (count) =>
    browser.until((count) => document.querySelectorAll('.sw-offers b').length === count, count);

  it('wires what is sure, and offers the rest to take or skip by one key', async () => {
    await page.open({ source, target });
    await page.press('Auto-map');
    await offersLeft(3);
    await page.shows('.sw-offers .sw-review-row:focus', 'The same name');
    expect(await page.formula('quantity')).to.equal('qty');
    const offers = (await page.texts('.sw-offers b')).map((text) => text.split(' → '));

    for (const [at, key] of ['Enter', 'Delete', 'Enter'].entries()) {
      await browser.press(key);
      await offersLeft(2 - at);
    }
    const formulas = [];
    for (const [, to] of offers) formulas.push(await page.formula(to));
    expect(formulas).to.eql([offers[0][0], '', offers[2][0]]);
    await page.shows('.sw-sheet:not([hidden]) .sw-preview', '"quantity": 1');

    await browser.run(() => void editor.mapping.undo());
    await offersLeft(1);
  });
});

describeInChromium('A large schema', (browser) => {
  const page = driveEditor(browser);
  const text = { type: 'string' };
  const object = (properties, required) => ({ type: 'object', properties, required });
  const remarks = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`x${at}`, text]));
  const schema = object(
    {
      extras: object(remarks),
      more: object(remarks),
      buyer: object({ name: text, address: object({ city: text }) }),
      lines: { type: 'array', items: object({ sku: text }) },
    },
    ['lines'],
  );

  it('opens at what it requires, and then where auto-map has wired it', async () => {
    const rows = `${container('target')} .sw-name`;
    const top = ['document', 'extras', 'more', 'buyer'];
    await page.open({ source: { buyer: { address: { city: 'Leeds' } } }, target: null });
    const file = page.file('large.json', JSON.stringify(schema));
    await page.upload(`${container('target')} .sw-title`, 'Load schema', file);
    await page.showsOnly(rows, [...top, 'lines', 'sku']);
    await page.press('Auto-map');
    await page.showsOnly(rows, [...top, 'name', 'address', 'city', 'lines', 'sku']);
  });
});

describeInChromium('Tests in the editor', (browser) => {
  const page = driveEditor(browser);

  it('keep a preview, show how it comes to differ, and take the new output', async () => {
    await page.open({ formulas: { units: 'SUM(lines.qty)' } });
    await page.press('Tests');
    await page.press('Keep the preview');
    await page.shows('.sw-test', 'Passes');

    await browser.run(() => editor.mapping.setFormula(['units'], 'COUNT(lines)'));
    await page.showsOnly('.sw-differences td', ['units', '7', '2']);
    await page.shows('.sw-count.sw-bad', '0/1');
    await page.press('Expect the new output');
    await page.shows('.sw-test', 'Passes');
    expect(JSON.parse((await page.saved()).tests[0].expected)).to.eql({ units: 2 });

    await browser.click('.sw-test [aria-label="Remove the test"]');
    await page.showsOnly('.sw-test', []);
    await browser.run(() => void editor.mapping.undo());
    await page.shows('.sw-count', '1/1');
  });

  it('run as a mapping opens, and lend their input to the preview', async () => {
    await page.open({ formulas: { ref: 'id' } });
    await browser.run(() => {
      const tests = [{ name: 'Other', input: '{"id":"B-2"}', expected: '{"ref":"B-3"}' }];
      editor.load({ ...editor.mapping.toJSON(), tests });
    });
    await page.shows('.sw-count.sw-bad', '0/1');
    await page.press('Tests');
    await page.press('Preview its input');
    await page.shows('.sw-sheet:not([hidden]) .sw-preview', 'B-2');
  });
});
