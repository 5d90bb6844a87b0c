/* global editor */
import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { container, driveEditor } from './editor.js';

const orders = [
  [
    'SO-1041',
    '2026-03-14',
    'Ada',
    'Lovelace',
    [
      ['pen', 3, 1.25],
      ['ink', 2, 7.49],
    ],
  ],
  ['SO-1042', '2026-04-02', 'Alan', 'Turing', [['pad', 12, 2.99]]],
  [
    'SO-1057',
    '2026-11-27',
    'Grace',
    'Hopper',
    [
      ['clip', 40, 0.07],
      ['tape', 5, 3.15],
    ],
  ],
].map(([id, placed, first, last, lines]) => ({
  id,
  placed,
  customer: { first, last },
  lines: lines.map(([sku, qty, price]) => ({ sku, qty, price })),
}));

const invoices = `<Invoices>
  <Invoice ref="SO-1041"><Date>14.03.2026</Date><Buyer>Lovelace, Ada</Buyer>
    <Item>PEN</Item><Item>INK</Item><Total currency="EUR">18.73</Total></Invoice>
  <Invoice ref="SO-1042"><Date>02.04.2026</Date><Buyer>Turing, Alan</Buyer>
    <Item>PAD</Item><Total currency="EUR">35.88</Total></Invoice>
  <Invoice ref="SO-1057"><Date>27.11.2026</Date><Buyer>Hopper, Grace</Buyer>
    <Item>CLIP</Item><Item>TAPE</Item><Total currency="EUR">18.55</Total></Invoice>
</Invoices>`;

const slot = (side) => `.sw-example-slot[data-slot="${side}"]`;
const group = (name) => `.sw-example [data-group="${name}"]`;

function driveExample(browser) {
  const page = driveEditor(browser);
  return {
    ...page,
    openEmpty: () => page.open({ source: null, target: null }),
    async drop(selector, name, text) {
      await browser.until((query) => Boolean(document.querySelector(query)), selector);
      await browser.run(
        (query, name, text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
          document.querySelector(query).dispatchEvent(event);
        },
        selector,
        name,
        text,
      );
    },
    hasFormula: (path, formula) =>
      browser.until((path, formula) => editor.mapping.formulaOf(path) === formula, path, formula),
  };
}

describeInBrowsers('The job "From an example"', (browser) => {
  const page = driveExample(browser);

  it('takes a click and two drops, and the example can be kept as a test', async () => {
    await page.openEmpty();
    await page.press('From an example');
    await page.drop(slot('input'), 'orders.json', JSON.stringify(orders));
    await page.drop(slot('output'), 'invoices.xml', invoices);
    await page.shows('.sw-verdict', 'The mapping gives the output of the example.');
    await page.shows('.sw-preview', '<Buyer>Hopper, Grace</Buyer>');

    const fresh = {
      id: 'X-9',
      placed: '2027-01-05',
      customer: { first: 'Mary', last: 'Cartwright' },
      lines: [{ sku: 'map', qty: 2, price: 10.1 }],
    };
    const written = await browser.run(
      (text) => SvgWire.transform(editor.mapping, text, { indent: 0 }),
      JSON.stringify([fresh]),
    );
    expect(written).to.include(
      '<Invoice ref="X-9"><Date>05.01.2027</Date><Buyer>Cartwright, Mary</Buyer>' +
        '<Item>MAP</Item><Total currency="EUR">20.20</Total></Invoice>',
    );

    await page.press('Keep as a test');
    await page.shows('.sw-example .sw-button', 'Kept as a test');
    const results = await browser.run(() => editor.mapping.runTests());
    expect(results.map(({ name, passed }) => [name, passed])).to.deep.equal([
      ['orders.json', true],
    ]);
  });
});

describeInChromium('Learning from an example', (browser) => {
  const page = driveExample(browser);
  const input = JSON.stringify({ billing: 'Leeds', shipping: 'Leeds', name: 'Ada' });
  const output = JSON.stringify({ town: 'Leeds', name: 'Ada', version: '2.1', sender: 'shop' });

  it('asks for an example again once another mapping is opened', async () => {
    await page.openEmpty();
    await page.press('From an example');
    await page.drop(slot('input'), 'in.json', input);
    await page.drop(slot('output'), 'out.json', output);
    await page.shows(group('unsure'), 'Several rules fit');
    await browser.run(() => void editor.load(new SvgWire.Mapping()));
    await browser.until(() => !document.querySelector('.sw-verdict'));
  });

  it('takes the files that are on the containers, and wires the rules that are chosen', async () => {
    await page.openEmpty();
    await page.drop(container('source'), 'in.json', input);
    await page.drop(container('target'), 'out.json', output);
    await browser.until(
      () => editor.mapping.source.has('schema') && editor.mapping.target.has('schema'),
    );
    await page.press('From an example');
    await page.shows(group('unsure'), 'Several rules fit');
    await page.shows(group('unexplained'), 'Not explained: 2');
    await page.shows('.sw-verdict', 'does not give all');

    await page.press('Take all 2 as fixed values');
    await page.shows('.sw-verdict', 'gives the output');
    await browser.click('[data-command="undo"]');
    await page.shows('.sw-verdict', 'does not give all');
    await page.hasFormula(['sender'], '');

    await browser.click(`${group('unexplained')} summary`);
    await browser.until((query) => !document.querySelector(query).open, group('unexplained'));
    await browser.click(await page.find(`${group('unsure')} label`, 'shipping'));
    await page.hasFormula(['town'], 'shipping');
  });

  it('names the file that cannot be read, and keeps both', async () => {
    await page.openEmpty();
    await page.press('From an example');
    await page.drop(slot('input'), 'in.json', input);
    await page.drop(slot('output'), 'out.json', '{"town": ');
    await page.shows('.sw-example [role=alert]', "The example's output: Bad JSON");
    expect(await browser.run(() => editor.mapping.canUndo)).to.equal(false);

    await browser.click(`${slot('output')} textarea`);
    await browser.type('"Leeds"}');
    await page.press('Learn');
    await page.hasFormula(['town'], 'billing');
  });

  it('offers to start afresh where the example is of other documents', async () => {
    await page.open({ sample: undefined });
    await page.press('From an example');
    await page.drop(slot('input'), 'in.json', input);
    await page.shows(slot('input'), 'in.json');
    await page.drop(slot('output'), 'out.json', output);
    await page.press('Start afresh');
    await page.hasFormula(['name'], 'name');
  });
});
