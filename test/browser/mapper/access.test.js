/* global axe, editor */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { anchor, container, driveEditor, fields, operator, row } from './editor.js';

describeInBrowsers('The mapper, for everyone', (browser) => {
  const page = driveEditor(browser);
  const itWithTouch = browser.engine === 'chromium' ? it : it.skip;
  async function keys(...presses) {
    for (const press of presses) await browser.press(...press.split('+'));
  }
  async function tabTo(selector) {
    for (let presses = 0; presses < 40; presses++) {
      await keys('Tab');
      if (await browser.run((query) => document.activeElement.matches(query), selector)) return;
    }
    expect.fail(`Tab never reached ${selector}`);
  }

  it('makes, changes and undoes a whole mapping by keyboard alone', async () => {
    await page.open();
    await tabTo(`${container('source')} .sw-tree`);
    await keys('ArrowDown', 'Enter', 'Control+ArrowRight', 'ArrowDown', 'Enter');
    expect(await page.formula('ref')).to.equal('id');

    await keys('Shift+F10');
    await browser.type('s');
    await keys('Enter', '/');
    await browser.type('lower');
    await keys('Enter');
    expect(await page.formula('ref')).to.equal('LOWER(id)');
    const { y } = await browser.box(operator('lower1'));
    await keys('ArrowDown', 'ArrowDown', 'Enter', 'Control+ArrowRight', 'ArrowDown', 'Enter');
    expect(await page.formula('name')).to.equal('LOWER(id)');
    expect((await browser.box(operator('lower1'))).y).to.be.closeTo(y + 20, 1);

    await keys('=');
    await browser.type('customer.last');
    await keys('Enter', 'ArrowDown', 'Enter', 'Control+ArrowLeft', 'Control+ArrowLeft');
    await browser.type('qty');
    await keys('Enter', 'Enter', 'Enter');
    expect([await page.formula('name'), await page.formula('units')]).to.deep.equal([
      'customer.last',
      'SUM(lines.qty)',
    ]);

    await keys('Delete');
    expect(await page.formula('units')).to.equal('');
    await keys(...Array(7).fill('Control+z'));
    expect(
      await browser.run(() => [editor.mapping.connectors.length, editor.mapping.canUndo]),
    ).to.deep.equal([0, false]);
  });

  itWithTouch('is worked by touch: drag, tap, scroll, long press and pan', async () => {
    async function swipe(from, to) {
      const [[x1, y1], [x2, y2]] = [await browser.point(from), await browser.point(to)];
      const finger = await browser.touch(x1, y1);
      for (const share of [0.3, 0.6, 1])
        await finger.move(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share);
      await finger.end();
    }
    const tap = async (place) => (await browser.touch(...(await browser.point(place)))).end();
    const wired = (count) =>
      browser.until((count) => editor.mapping.connectors.length === count, count);
    await page.open({ source: fields('a', 60), size: [390, 700] });
    await swipe(anchor('source', 'a0'), anchor('target', 'ref'));
    await wired(1);
    await swipe(row('source', 'a12'), row('source', 'a2'));
    expect(await page.names('source')).not.to.include('a2');
    await tap(anchor('source', 'a14'));
    await page.shows('.sw-toast', 'a14');
    await tap(row('target', 'name'));
    await wired(2);

    const finger = await browser.touch(...(await browser.point(row('target', 'ref'))));
    const entry = await page.find('[role=menuitem]', 'Disconnect');
    await finger.end();
    await tap(entry);
    await wired(1);
    await tap('[data-command=undo]');
    await wired(2);

    await tap('[data-command=zoomIn]');
    await page.shows('.sw-zoom', '125%');
    const before = await browser.box(container('target'));
    await swipe([300, 420], [260, 420]);
    expect((await browser.box(container('target'))).x).to.be.below(before.x);
  });

  for (const theme of ['light', 'dark']) {
    it(`gives axe-core nothing to report in the ${theme} theme`, async () => {
      const body = '<script src="/node_modules/axe-core/axe.min.js"></script>';
      const violations = () =>
        browser.run(async () =>
          (await axe.run('#host')).violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html }) => `${id}: ${html}`),
          ),
        );
      await page.open({
        theme,
        body,
        formulas: { name: 'customer.first & "!"', 'items.sku': 'lines.sku' },
      });
      await browser.run(() => void editor.mapping.addSource());
      await browser.drag(anchor('source', 'lines'), anchor('target', 'units'));
      await browser.click(row('target', 'name'), 'right');
      expect(await violations()).to.deep.equal([]);
      await page.choose('Change type');
      expect(await violations()).to.deep.equal([]);
    });
  }

  it('speaks the host’s language, for operators and problems too', async () => {
    const texts = {
      tidy: 'Ordnen',
      'operator.upper': 'Groß',
      'port.text': 'Wortlaut',
      'error.many-into-one': 'Eine Liste!',
    };
    await page.open({ texts, formulas: { name: 'UPPER(id)' }, boxes: ['name'] });
    await browser.drag(anchor('source', 'lines', 'qty'), anchor('target', 'units'));
    const [all] = await page.texts('.sw-mapper');
    for (const text of Object.values(texts)) expect(all).to.include(text);
  });
});
