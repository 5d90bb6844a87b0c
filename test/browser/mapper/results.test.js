/* global editor */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { anchor, container, driveEditor, fields, order, row } from './editor.js';

describeInBrowsers('The mapper’s results', (browser) => {
  const page = driveEditor(browser);

  it('show the values at each anchor once, and follow the sample as it is typed', async () => {
    await page.open({
      formulas: { 'items.qty': 'lines.qty', units: 'SUM(lines.qty)', ref: 'id' },
      boxes: ['units'],
    });
    expect(await page.texts(`${row('source', 'qty')} .sw-value, .sw-out .sw-value`)).to.deep.equal([
      '2, 5',
      '7',
    ]);
    await browser.click('.sw-sheet textarea');
    await browser.press('Control', 'a');
    await browser.type('{"id":"B"');
    await page.shows('.sw-preview .sw-bad', 'JSON');
    await browser.type('}');
    await page.shows('.sw-preview', '"ref": "B"');
  });

  it('take plain data as the sample', async () => {
    await page.open({ formulas: { ref: 'id' }, sample: order });
    await browser.run(() => void editor.setSample({ id: 'by code' }));
    await page.shows('.sw-preview', 'by code');
    expect(JSON.parse(await page.download(() => page.press('Download')))).to.deep.equal({
      ref: 'by code',
    });
  });

  it('list a problem, and lead to its place though that is closed and far down', async () => {
    const properties = Object.fromEntries(
      Object.keys(fields('b', 300)).map((name) => [name, { type: 'string' }]),
    );
    const inner = { type: 'object', properties, required: ['b299'] };
    const target = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: { inner },
    };
    await page.open({ target, formulas: { 'inner.b0': 'id' } });
    await browser.click(`${row('target', 'inner')} .sw-twisty`);
    await page.press('Problems');
    await page.press('inner.b299 is required');
    expect(await page.texts('.sw-row[aria-selected=true] .sw-name')).to.deep.equal(['b299']);
  });

  it('append further items to a target list', async () => {
    await page.open({ formulas: { 'items.sku': 'lines.sku' } });
    await page.menu(row('target', 'items'), 'Append further');
    await browser.click(`${row('target', 'items (2)')} .sw-twisty`);
    await browser.drag(anchor('source', 'id'), anchor('target', 'items', 1, 'sku'));
    await page.shows('.sw-preview', 'A-1');
    const [text] = await page.texts('.sw-preview');
    expect(JSON.parse(text).items.map(({ sku }) => sku)).to.deep.equal(['pen', 'ink', 'A-1']);
  });

  it('pair fields by Auto-map in one step, and export the four arrays', async () => {
    await page.open({ target: { ID: 'x', customer: { First: 'x', Last: 'x' } } });
    await page.press('Auto-map');
    await page.shows('.sw-toast', ': 3');
    await page.press('File');
    const arrays = JSON.parse(await page.download(() => page.choose('Export')));
    expect(arrays.operators).to.have.length(3);
    await browser.press('Control', 'z');
    expect(await page.count('.sw-connector')).to.equal(0);
    await browser.press('Control', 'Shift', 'z');
    expect(await page.count('.sw-connector')).to.equal(3);
  });

  it('survive a file that is no mapping, and undo the opening of one that is', async () => {
    await page.open({ formulas: { ref: 'UPPER(id)' } });
    const before = await page.saved();
    await page.press('File');
    await page.upload(null, () => page.choose('Open'), page.file('other.json', '{"a": 1}'));
    await page.shows('.sw-toast.sw-bad', 'other.json');
    await browser.run(() => void editor.load(new SvgWire.Mapping()));
    expect(await page.count(`.sw-operator, ${container('source')} .sw-row`)).to.equal(0);
    await browser.click('[data-command=undo]');
    expect(await page.saved()).to.deep.equal(before);
    await page.shows('.sw-preview', 'A-1');
  });
});
