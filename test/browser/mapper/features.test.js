/* global editor, shop */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { anchor, container, driveEditor, port, row } from './editor.js';

function defineShop() {
  const pairsIn = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => line.split('='));
  window.shop = {
    name: 'shop',
    operators: {
      withTax: {
        inputs: 'amount:number rate:number?',
        output: 'number',
        run: (amount, rate = 20) => amount + (amount * rate) / 100,
        help: 'Adds the tax to an amount.',
        example: 'WITHTAX(100)',
      },
    },
    formats: {
      pairs: {
        extensions: ['props'],
        read: (text) => Object.fromEntries(pairsIn(text)),
        write: (data) =>
          Object.entries(data)
            .map((pair) => pair.join('='))
            .join('\n'),
      },
    },
  };
}

describeInBrowsers('The mapper, with a feature from outside,', (browser) => {
  const page = driveEditor(browser);

  async function open({ byUse = false } = {}) {
    await browser.open('<div id="host" style="width: 1200px; height: 760px"></div>');
    await browser.run(defineShop);
    await browser.run((byUse) => {
      if (byUse) SvgWire.use(shop);
      const sample = '{"net": 50}';
      const mapping = new SvgWire.Mapping({
        source: SvgWire.readSchema(sample),
        target: SvgWire.readSchema('{"gross": 1}'),
      }).toJSON();
      window.editor = SvgWire.mapper('#host', { mapping, sample, features: byUse ? [] : [shop] });
    }, byUse);
  }

  it('lists its operator with its help, and runs it as a box', async () => {
    await open();
    expect(await page.texts('.sw-family')).to.include('shop');
    await browser.click('.sw-palette input');
    await browser.type('adds the tax');
    expect(await page.texts('.sw-choice')).to.deep.equal(['With tax']);
    await page.shows('.sw-help', 'Adds the tax to an amount.WITHTAX(100)');
    await browser.press('Enter');
    const { operators } = await page.saved();
    await browser.drag(anchor('source', 'net'), port(operators[0].id, 'input'));
    await browser.drag(port(operators[0].id, 'output'), anchor('target', 'gross'));
    await page.shows('.sw-preview', '"gross": 60');
  });

  for (const byUse of [false, true]) {
    it(`takes its operator in a formula, given ${byUse ? 'to use()' : 'as an option'}`, async () => {
      await open({ byUse });
      await browser.click(row('target', 'gross'));
      await browser.type('=');
      await browser.type('withTax(net, 10)');
      await browser.press('Enter');
      await page.shows('.sw-preview', '"gross": 55');
      await browser.run(() => void editor.load(JSON.stringify(editor.mapping)));
      expect(await page.formula('gross')).to.equal('WITHTAX(net, 10)');
    });
  }

  it('opens its format through the file chooser, and downloads it', async () => {
    await open();
    const load = (id, text) =>
      page.upload(`${container(id)} .sw-title`, 'Load schema', page.file(`${id}.props`, text));
    await load('source', 'town=Ely\n');
    await page.shows(row('source', 'town'), 'Ely');
    await load('target', 'city=x\n');
    await page.shows(row('target', 'city'));
    await browser.drag(anchor('source', 'town'), anchor('target', 'city'));
    await page.shows('.sw-preview', 'city=Ely');
    expect(await page.download(() => page.press('Download'))).to.equal('city=Ely');
  });

  it('refuses a Mapping that was made without it', async () => {
    await open();
    const message = await browser.run(() => {
      try {
        SvgWire.mapper('#host', { mapping: new SvgWire.Mapping(), features: [shop] });
      } catch (error) {
        return error.message;
      }
    });
    expect(message).to.include('made without the feature “shop”');
  });
});
