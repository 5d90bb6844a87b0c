/* global editor */
import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { driveEditor, row } from './editor.js';

const bar = '.sw-formula input';
const valueIs = (browser, selector, value) =>
  browser.until((query, value) => document.querySelector(query).value === value, selector, value);

async function editFormula(browser, name) {
  await browser.click(row('target', name));
  await browser.until((query) => !document.querySelector(query).disabled, bar);
  await browser.click(bar);
  await browser.until((query) => document.querySelector(query).matches('[role]:focus'), bar);
}

describeInBrowsers('the formula bar', (browser) => {
  const page = driveEditor(browser);

  it('completes a function and a path, shows the result, and marks a fault', async () => {
    await page.open();
    await editFormula(browser, 'name');
    await browser.type('upp');
    await page.shows('.sw-fx [aria-selected=true]', 'UPPER');
    await browser.press('Enter');
    await page.shows('.sw-fx-call b', 'text');
    await browser.type('customer.');
    await page.shows('.sw-fx [aria-selected=true]', 'customer.firstAda');
    await browser.press('ArrowDown');
    await browser.until((query) => {
      const id = document.querySelector(query).getAttribute('aria-activedescendant');
      return document.getElementById(id).textContent === 'customer.lastByron';
    }, bar);
    await browser.press('Tab');
    await browser.type(') & zzz');
    await page.shows('.sw-fx-underline mark', 'zzz');
    await page.shows('.sw-fx-status', 'There is no field "zzz"');
    for (let count = 0; count < 3; count++) await browser.press('Backspace');
    await browser.type('id');
    await page.shows('.sw-fx-status', '= "BYRONA-1"');
    expect(await page.changes()).to.equal(0);
    await browser.press('Enter');
    await browser.until(() => editor.mapping.formulaOf(['name']) === 'UPPER(customer.last) & id');
    await browser.until(() => !document.querySelector('.sw-fx'));
  });
});

describeInChromium('the mapper’s help', (browser) => {
  const page = driveEditor(browser);
  const dialogIsOpen = () => browser.until(() => !!document.querySelector('dialog :focus'));

  it('defines a named formula, uses it, renames it, and will not delete it in use', async () => {
    await page.open();
    await page.press('Named formulas');
    await page.choose('New named formula');
    await dialogIsOpen();
    for (const answer of ['twice', 'n', 'n * 2']) {
      await browser.type(answer);
      await browser.press('Tab');
    }
    await browser.type('21');
    await page.shows('dialog output', '= 42');
    await page.press('OK');
    await page.shows('.sw-choice', 'Twice');

    await editFormula(browser, 'units');
    await browser.type('twi');
    await browser.click(await page.find('.sw-fx [role=option]', 'TWICE'));
    await browser.type('SUM(qty))');
    await browser.press('Enter');
    await page.shows('.sw-preview', '"units": 14');

    await page.press('Named formulas');
    await page.choose('TWICE(n)');
    await dialogIsOpen();
    await browser.click(await page.find('dialog .sw-button', 'Delete'));
    await page.shows('dialog [role=alert]', 'TWICE is used by units');
    await browser.click('dialog input');
    await browser.press('Control', 'a');
    await browser.type('double');
    await page.press('OK');
    await valueIs(browser, bar, 'DOUBLE(SUM(lines.qty))');
    await browser.click('[data-command=undo]');
    await valueIs(browser, bar, 'TWICE(SUM(lines.qty))');
    await page.shows('.sw-choice', 'Twice');
  });

  it('lists what failed in the preview and marks its connector, and a bad sample', async () => {
    await page.open({ formulas: { 'items.qty': 'sku' } });
    await page.shows('.sw-problem', '"pen" is not a number. 1 more failed here.');
    await page.shows('.sw-count.sw-bad', '1');
    await browser.until(() => document.querySelectorAll('.sw-connector.sw-faulty').length === 1);
    await browser.run(() => void editor.setSample('{"id": '));
    await page.shows('.sw-problem', 'The sample of Source cannot be read.');
  });

  it('lists a value that the target’s XSD refuses, and still previews it', async () => {
    const short = '<restriction base="string"><maxLength value="2"/></restriction>';
    const code = `<element name="code"><simpleType>${short}</simpleType></element>`;
    const target = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><complexType><sequence>${code}</sequence></complexType></element></schema>`;
    await page.open({ target, formulas: { 'a.code': 'id' } });
    await page.shows('.sw-problem', 'a/code is "A-1", but its XSD asks for');
    await page.shows('.sw-preview', '<code>A-1</code>');
    await browser.until(() => document.querySelectorAll('.sw-connector.sw-faulty').length === 1);
    await browser.run(() => editor.mapping.setFormula(['a', 'code'], 'LEFT(id, 1)'));
    await page.showsOnly('.sw-problem', []);
  });

  it('takes a note, and exports it as text in the table for review', async () => {
    await page.open({ formulas: { ref: 'id' } });
    await page.menu(row('target', 'ref'), 'Note');
    await dialogIsOpen();
    await browser.type('=1+1');
    await page.press('OK');
    await page.shows('.sw-row[title*="=1+1"] .sw-noted');
    const text = await page.download(async () => {
      await page.press('File');
      await page.choose('Export a table for review (CSV)');
      await browser.until(() => !!window.downloaded);
    });
    expect(text).to.equal("Source,Rule,Target,Note\nid,Copy,ref,'=1+1\n");
  });
});
