/* global editor */
import { expect } from 'chai';
import { describeInBrowsers, describeInChromium } from '../../support/browser/index.js';
import { anchor, container, driveEditor, fields, operator, row } from './editor.js';

const CHIP = '.sw-chip:not(.sw-unfolded) .sw-chip-text';
const BOX = '.sw-operator .sw-title';

describeInBrowsers('A chip in the mapper', (browser) => {
  const page = driveEditor(browser);

  it('shows a formula beside its row, scrolls with it, and unfolds and folds by pointer and key', async () => {
    await page.open({ target: fields('b', 60), formulas: { b5: 'UPPER(TRIM(id))', b59: '1 + 2' } });
    await page.showsOnly(CHIP, ['UPPER(TRIM(id))']);
    await browser.wheel(row('target', 'b2'), 50);
    await browser.until(() => !document.querySelector('[data-side=target][data-path="[]"]'));
    await browser.until(
      (query) => {
        const [chip, dot] = ['.sw-chip', query].map((each) =>
          document.querySelector(each).getBoundingClientRect(),
        );
        const apart = Math.abs(chip.top + chip.bottom - dot.top - dot.bottom) / 2;
        return apart < 1.5 && Math.abs(dot.left - chip.right) < 6;
      },
      anchor('target', 'b5'),
    );

    await browser.click('.sw-fold');
    await page.showsOnly(BOX, ['Trim', 'Upper']);
    await browser.press('Shift', 'Enter');
    await page.showsOnly(BOX, []);
    await browser.press('Shift', 'Enter');
    await page.showsOnly(CHIP, []);
    await browser.click('.sw-fold');
    await page.showsOnly(CHIP, ['UPPER(TRIM(id))']);
    expect(await page.changes()).to.equal(0);
  });
});

describeInChromium('The mapper’s chips', (browser) => {
  const page = driveEditor(browser);
  const formulas = { name: 'UPPER(TRIM(id))' };

  it('stand beside each row that shared boxes feed, and unfold together', async () => {
    await page.open({ formulas });
    await browser.run(() => void editor.mapping.connect({ operator: 'trim1', port: 0 }, ['ref']));
    await page.showsOnly(CHIP, ['TRIM(id)', 'UPPER(TRIM(id))']);
    await page.unfold('ref');
    expect([await page.texts(BOX), await page.texts(CHIP)]).to.deep.equal([['Trim', 'Upper'], []]);
    await page.menu(`${operator('upper1')} .sw-title`, 'Fold');
    await page.showsOnly(BOX, []);

    await page.menu(row('target', 'name'), 'Disconnect');
    await page.showsOnly(CHIP, ['TRIM(id)']);
    expect((await page.saved()).operators.map(({ id }) => id)).to.deep.equal(['trim1']);
    await browser.click('[data-command=undo]');
    await page.showsOnly(CHIP, ['TRIM(id)', 'UPPER(TRIM(id))']);
  });

  it('are dragged to another row, and give way to a connector that is dropped on theirs', async () => {
    await page.open({ formulas });
    await browser.drag('.sw-chip-text', row('target', 'ref'));
    await browser.until(() => editor.mapping.formulaOf(['ref']) === 'UPPER(TRIM(id))');
    await browser.drag(anchor('source', 'id'), anchor('target', 'ref'));
    await browser.until(() => editor.mapping.formulaOf(['ref']) === 'id');
    expect([(await page.saved()).operators, await page.changes()]).to.deep.equal([[], 2]);
  });

  it('leave boxes that have a saved place where they are, until those are folded as one step', async () => {
    await page.open({ formulas: { ...formulas, ref: 'LOWER(id)' } });
    const saved = await page.saved();
    Object.assign(saved.operators[0], { x: 320, y: 200 });
    Object.assign(saved.operators[1], { x: 500, y: 240 });
    await browser.run((saved) => void editor.load(saved), saved);
    await page.showsOnly(BOX, ['Trim', 'Upper']);
    expect([await page.texts(CHIP), await page.saved()]).to.deep.equal([['LOWER(id)'], saved]);
    expect(await page.count(`${operator('upper1')}[transform="translate(500,240)"]`)).to.equal(1);
    await page.menu(row('target', 'name'), 'Fold');
    await page.showsOnly(BOX, []);
    await browser.click('[data-command=undo]');
    await page.showsOnly(BOX, ['Trim', 'Upper']);
    expect(await page.saved()).to.deep.equal(saved);
  });

  it('hide no box that leads nowhere, and unfold where nothing can be edited', async () => {
    await page.open({ formulas, readOnly: true, boxes: ['name'] });
    expect(await page.texts(BOX)).to.deep.equal(['Trim', 'Upper']);
    await page.open({ formulas });
    await browser.run(() => {
      const { mapping } = editor;
      mapping.connect({ operator: 'trim1', port: 0 }, mapping.addOperator('lower'));
    });
    await page.showsOnly(BOX, ['Trim', 'Upper', 'Lower']);
  });

  it('are made of a crowded canvas by Tidy, as one step', async () => {
    const many = Object.keys(fields('b', 12)).map((name) => [name, 'UPPER(TRIM(id))']);
    await page.open({ target: fields('b', 12), formulas: Object.fromEntries(many) });
    await browser.run(() => {
      const boxes = editor.mapping.operators.filter((each) => !each.has('side'));
      editor.mapping.edit(() => boxes.forEach((box, at) => box.set({ x: 320, y: 90 * at })));
    });
    const before = await page.saved();
    await page.press('Tidy');
    await page.showsOnly(
      CHIP,
      many.map(([, formula]) => formula),
    );
    await page.shows('.sw-zoom', '100%');
    await browser.click('[data-command=undo]');
    await page.showsOnly(CHIP, []);
    expect(await page.saved()).to.deep.equal(before);
  });

  it('are marked for a fault inside them, and show a formula as text', async () => {
    await page.open({ source: { a: 'x' }, formulas: { name: 'UPPER(a)', ref: '"<img src=x>"' } });
    await browser.run(() =>
      editor.mapping.setSchema(editor.mapping.source, SvgWire.readSchema('{"b":1}')),
    );
    await page.showsOnly('.sw-chip.sw-faulty', ['UPPER(a)']);
    expect([
      await page.count('img'),
      await page.count(`${container('source')} .sw-missing`),
    ]).to.deep.equal([0, 1]);
  });
});
