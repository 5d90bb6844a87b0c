/* global editor */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { container, driveEditor, expectNear, operator, row } from './editor.js';

describeInBrowsers('The mapper’s operators', (browser) => {
  const page = driveEditor(browser);
  const head = (id) => `${operator(id)} .sw-title`;
  const boxesOverlap = () =>
    browser.run(() => {
      const boxes = [...document.querySelectorAll('.sw-frame')].map((each) =>
        each.getBoundingClientRect(),
      );
      return boxes.some((a) =>
        boxes.some(
          (b) =>
            a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
        ),
      );
    });

  it('are added by a click, clear of each other', async () => {
    await page.open();
    for (const type of ['if', 'default', 'constant', 'if'])
      await browser.click(`.sw-choice[data-type=${type}]`);
    expect([await page.count('.sw-operator'), await boxesOverlap()]).to.deep.equal([4, false]);
  });

  it('are found by another name, and spliced in by a drop on a connector', async () => {
    await page.open({ formulas: { ref: 'id' } });
    await browser.click('.sw-palette input');
    await browser.type('coalesce');
    await browser.drag('.sw-choice', await page.middle('ref'));
    expect([await page.formula('ref'), await page.changes()]).to.deep.equal(['DEFAULT(id)', 1]);
  });

  it('are spliced in when a loose box is dragged onto a connector, as one step', async () => {
    await page.open({ formulas: { ref: 'id' } });
    await browser.run(() => void editor.mapping.addOperator('lower', { x: 400, y: 300 }));
    const before = await page.saved();
    await browser.drag(head('lower1'), await page.middle('ref'));
    expect(await page.formula('ref')).to.equal('LOWER(id)');
    await browser.press('Control', 'z');
    expect(await page.saved()).to.deep.equal(before);
  });

  it('take typed values in their box, and keep a code with a leading zero as text', async () => {
    await page.open({ formulas: { ref: '"x"' }, boxes: ['ref'] });
    for (const [typed, value] of [
      ['007', '007'],
      ['12.5', 12.5],
      ['"12"', '12'],
      ['true', true],
    ]) {
      await browser.click(`${operator('constant1')} input`);
      await browser.press('Control', 'a');
      await browser.type(typed);
      await browser.press('Enter');
      expect((await page.saved()).operators[0].settings).to.deep.equal({ value });
    }
  });

  it('take a lookup table as lines', async () => {
    await page.open({ formulas: { ref: 'LOOKUPTABLE(id, {"a=b": 1})' }, boxes: ['ref'] });
    await page.press('Rows: 1');
    await browser.press('Control', 'End');
    await browser.press('Enter');
    await browser.type('A-1 = found');
    await page.press('OK');
    expect(await page.formula('ref')).to.equal('LOOKUPTABLE(id, {"a=b": 1, "A-1": "found"})');
    await page.shows(`${operator('lookupTable1')} .sw-out`, 'found');
  });

  it('are drawn from a typed formula, which shows again when its target is selected', async () => {
    await page.open();
    const typed = () => browser.run(() => document.querySelector('.sw-formula input').value);
    await browser.click(row('target', 'name'));
    await browser.click('.sw-formula input');
    await browser.type('uper(id)');
    await browser.press('Enter');
    await page.shows('.sw-fx-status', 'UPPER');
    expect([await typed(), await page.changes()]).to.deep.equal(['uper(id)', 0]);
    await browser.press('Control', 'a');
    await browser.type('=upper(id & "!")');
    await browser.click(row('target', 'ref'));
    expect([await typed(), await page.texts('.sw-chip-text')]).to.deep.equal([
      '',
      ['UPPER(id & "!")'],
    ]);
    await page.unfold('name');
    expect(await page.texts('.sw-operator .sw-title')).to.deep.equal(['Concat', 'Upper']);
    await browser.click(row('target', 'name'));
    expect([await typed(), await boxesOverlap()]).to.deep.equal(['UPPER(id & "!")', false]);
  });

  it('are laid out by Tidy from left to right, as one step', async () => {
    await page.open({
      formulas: { name: 'UPPER(TRIM(customer.first) & LOWER(customer.last))', ref: 'TRIM(id)' },
    });
    await browser.run(() =>
      editor.mapping.edit(() =>
        editor.mapping.operators.each((each) => each.set({ x: 50, y: 50 })),
      ),
    );
    expect(await boxesOverlap()).to.equal(true);
    await page.press('Tidy');
    expect([await boxesOverlap(), await page.changes()]).to.deep.equal([false, 2]);
    expect(
      await browser.run(() =>
        editor.mapping.connectors.every((each) => each.get('x1') < each.get('x2')),
      ),
    ).to.equal(true);
  });

  it('are banded with their connectors, and moved, copied or deleted as one step each', async () => {
    await page.open({ formulas: { name: 'UPPER(TRIM(id))' }, boxes: ['name'] });
    const [first, second] = [
      await browser.box(operator('trim1')),
      await browser.box(operator('upper1')),
    ];
    await browser.drag([first.x - 10, 450], [second.x + second.width + 10, 95]);
    expect([
      await page.count('.sw-operator.sw-selected'),
      await page.count('.sw-connector.sw-selected'),
    ]).to.deep.equal([2, 3]);

    const [x, y] = await browser.point(head('trim1'));
    await browser.drag([x, y], [x + 10, y + 100]);
    const moved = await browser.box(operator('upper1'));
    expectNear([moved.x, moved.y], [second.x + 10, second.y + 100]);
    await browser.press('Control', 'c');
    await browser.press('Delete');
    expect(await page.count('.sw-operator, .sw-connector')).to.equal(0);
    await browser.press('Control', 'z');
    await browser.press('Control', 'v');
    expect([
      await page.count('.sw-operator'),
      await page.count('.sw-connector'),
      await page.changes(),
    ]).to.deep.equal([4, 5, 4]);
    await browser.press('Control', 'z');
    await browser.press('Control', 'z');
    expect(await browser.box(operator('upper1'))).to.deep.equal(second);
  });

  it('join the selection by a band with Shift, and leave it by one with Alt', async () => {
    await page.open({ formulas: { name: 'UPPER(TRIM(id))' }, boxes: ['name'] });
    async function band(id, key) {
      const { x, width } = await browser.box(operator(id));
      await browser.keyDown(key);
      await browser.drag([x + 20, 450], [x + width - 20, 95]);
      await browser.keyUp(key);
      return page.texts('.sw-operator.sw-selected .sw-title');
    }
    expect(await band('trim1', 'Shift')).to.deep.equal(['Trim']);
    expect(await band('upper1', 'Shift')).to.have.members(['Trim', 'Upper']);
    expect(await band('trim1', 'Alt')).to.deep.equal(['Upper']);
    expect(await page.count('.sw-band')).to.equal(0);
  });

  it('stay where they are while one is moved or wired', async () => {
    await page.open({
      formulas: { name: 'UPPER(TRIM(id))', ref: 'LOWER(id)' },
      boxes: ['name', 'ref'],
    });
    const others = async () => [
      await browser.box(operator('trim1')),
      await browser.box(container('target')),
    ];
    const before = await others();
    await browser.drag(`${operator('trim1')} [data-side=output]`, row('target', 'ref'));
    await browser.drag(head('lower1'), [700, 450]);
    expect([await page.changes(), await others()]).to.deep.equal([2, before]);
  });

  it('zoom with the canvas, and stay usable', async () => {
    await page.open({ formulas: { ref: '"x"' }, boxes: ['ref'] });
    const before = await browser.box(operator('constant1'));
    await browser.click('[data-command=zoomOut]');
    expect((await browser.box(operator('constant1'))).width).to.be.closeTo(before.width * 0.8, 1);
    await browser.click(`${operator('constant1')} input`);
    await browser.press('End');
    await browser.type('y');
    await browser.click([700, 500]);
    expect(await page.formula('ref')).to.equal('"xy"');
  });
});
