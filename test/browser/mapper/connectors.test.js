/* global editor */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import {
  anchor,
  container,
  driveEditor,
  expectNear,
  fields,
  operator,
  port,
  row,
} from './editor.js';

describeInBrowsers('The mapper’s connectors', (browser) => {
  const page = driveEditor(browser);

  it('follow the pointer as a straight line, light what fits, and land with a stub at each end', async () => {
    await page.open();
    const [from, to] = [
      await browser.point(anchor('source', 'id')),
      await browser.point(anchor('target', 'ref')),
    ];
    await browser.move(from);
    await browser.down();
    await browser.move([700, 400]);
    const lead = await browser.box('.sw-lead');
    expectNear([lead.x, lead.y, lead.x + lead.width, lead.y + lead.height], [...from, 700, 400], 4);
    expect(await page.count(`${anchor('target', 'ref')}.sw-accepts`)).to.equal(1);
    expect(
      await page.count(`${anchor('target')}.sw-accepts, [data-side=source].sw-accepts`),
    ).to.equal(0);
    await browser.move(to);
    await browser.up();

    const [start, first, second, end] = await page.line('ref');
    expectNear([...start, ...end], [...from, ...to]);
    expect([first, second]).to.deep.equal([
      [start[0] + 14, start[1]],
      [end[0] - 14, end[1]],
    ]);
    expect([await page.count('.sw-lead, .sw-accepts'), await page.changes()]).to.deep.equal([0, 1]);
  });

  it('are not made by a drop on nothing, or after Escape', async () => {
    await page.open();
    await browser.drag(anchor('source', 'id'), [700, 400]);
    await browser.move(anchor('source', 'id'));
    await browser.down();
    await browser.move(anchor('target', 'ref'));
    await browser.press('Escape');
    await browser.up();
    expect([await page.count('.sw-lead, .sw-connector'), await page.changes()]).to.deep.equal([
      0, 0,
    ]);
  });

  it('say why a list cannot go into one field, and insert the mend as one step', async () => {
    await page.open();
    await browser.drag(anchor('source', 'lines', 'qty'), anchor('target', 'units'));
    await page.shows('.sw-toast', 'This is a list');
    expect(await page.count('.sw-connector')).to.equal(0);
    await page.press('Insert sum');
    expect([await page.formula('units'), await page.changes()]).to.deep.equal([
      'SUM(lines.qty)',
      1,
    ]);
    await page.shows(`${row('target', 'units')} .sw-value`, '7');
  });

  it('come with their loop, which looks different', async () => {
    await page.open();
    await browser.drag(row('source', 'sku'), row('target', 'sku'));
    const strokes = await browser.run(() =>
      [...document.querySelectorAll('.sw-connector')].map((line) => getComputedStyle(line).stroke),
    );
    expect([new Set(strokes).size, await page.count('.sw-connector.sw-loop')]).to.deep.equal([
      2, 1,
    ]);
  });

  it('light the whole path of a node under the pointer', async () => {
    await page.open({
      formulas: { name: 'UPPER(customer.first & customer.last)', ref: 'id' },
      boxes: ['name'],
    });
    await browser.move(row('target', 'name'));
    expect(await page.texts('.sw-row.sw-lit .sw-name')).to.deep.equal(['first', 'last', 'name']);
    expect(await page.count('.sw-connector.sw-lit')).to.equal(4);
    await browser.move(row('source', 'first'));
    expect(await page.texts('.sw-row.sw-lit .sw-name')).to.deep.equal(['first', 'name']);
  });

  it('are picked, repointed at either end, and deleted', async () => {
    await page.open({ formulas: { ref: 'id' } });
    await browser.drag(anchor('target', 'ref'), anchor('target', 'name'));
    expect([await page.formula('ref'), await page.formula('name')]).to.deep.equal(['', 'id']);
    await browser.click(await page.middle('name'));
    await browser.drag('.sw-handle', anchor('source', 'customer', 'last'));
    expect(await page.formula('name')).to.equal('customer.last');
    await browser.click(await page.middle('name'));
    await browser.press('Delete');
    expect([await page.count('.sw-connector'), await page.changes()]).to.deep.equal([0, 3]);
  });

  it('refuse a circle', async () => {
    await page.open({ formulas: { name: 'UPPER(TRIM(id))' }, boxes: ['name'] });
    await browser.drag(port('upper1', 'output'), port('trim1', 'input'));
    await page.shows('.sw-toast', 'its own result');
    expect(await page.changes()).to.equal(0);
  });

  it('follow a box while it is dragged, and end at a parent that is closed', async () => {
    await page.open({ formulas: { name: 'customer.last' } });
    const [x, y] = await browser.point(`${container('source')} .sw-title`);
    await browser.move([x, y]);
    await browser.down();
    await browser.move([x + 60, y + 40]);
    expectNear(
      (await page.line('name'))[0],
      await browser.point(anchor('source', 'customer', 'last')),
    );
    await browser.up();
    expectNear(await browser.point(`${container('source')} .sw-title`), [x + 60, y + 40]);
    await browser.click(`${row('source', 'customer')} .sw-twisty`);
    expectNear((await page.line('name'))[0], await browser.point(anchor('source', 'customer')));
    expect(await page.changes()).to.equal(1);
  });

  it('follow a scroll, and reach for a row out of sight only while they are lit', async () => {
    await page.open({ source: fields('a', 100), formulas: { ref: 'a4', name: 'a99' } });
    const frame = await browser.box(`${container('source')} .sw-frame`);
    expect((await browser.box('.sw-connector.sw-away')).width).to.be.below(30);
    await browser.move(row('target', 'name'));
    await page.shows('.sw-connector.sw-lit');
    expectNear((await page.line('name'))[0], [frame.x + frame.width, frame.y + frame.height], 4);
    const [[, before]] = await page.line('ref');
    await browser.wheel(row('source', 'a2'), 50);
    await browser.until(() => !document.querySelector('[data-side=source][data-path="[]"]'));
    const [after] = await page.line('ref');
    expect(after[1]).to.be.below(before);
    expectNear(after, await browser.point(anchor('source', 'a4')));
  });

  it('scroll a tree while they are held at its foot', async () => {
    await page.open({ target: fields('b', 40) });
    const { x, y, height } = await browser.box(`${container('target')} .sw-frame`);
    await browser.move(anchor('source', 'id'));
    await browser.down();
    await browser.move([x + 50, y + height - 2]);
    await browser.until((query) => !!document.querySelector(query), anchor('target', 'b39'));
    await browser.move(anchor('target', 'b35'));
    await browser.up();
    expect(await browser.run(() => editor.mapping.connectors.at(0).to.path[0])).to.match(
      /^b3[56]$/,
    );
  });

  it('land where they are dropped under a CSS scale', async () => {
    await page.open({
      formulas: { name: 'UPPER(id)' },
      boxes: ['name'],
      body: '<style>#host{transform:scale(.7)}</style>',
    });
    await browser.drag(anchor('source', 'customer', 'last'), operator('upper1'));
    await browser.drag(anchor('source', 'id'), anchor('target', 'ref'));
    expect([await page.formula('name'), await page.formula('ref')]).to.deep.equal([
      'UPPER(customer.last)',
      'id',
    ]);
  });
});
