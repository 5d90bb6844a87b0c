/* global editor */
import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { anchor, container, driveEditor, fields, operator, row } from './editor.js';

describeInChromium('A large mapping', (browser) => {
  const page = driveEditor(browser);
  /** Every third of 300 fields has a formula, on fields that are far from it and from each other. */
  const formulas = Object.fromEntries(
    Array.from({ length: 100 }, (_, at) => [
      `b${3 * at}`,
      `UPPER(a${(at * 7) % 300}) & a${(at * 7 + 2) % 300}`,
    ]),
  );

  it('has both trees in view at full size, no connector on an edge, and follows a selected row', async () => {
    await page.open({ source: fields('a', 300), target: fields('b', 300), formulas });
    await page.shows('.sw-zoom', '100%');
    const [board, source, target] = [
      await browser.box('.sw-board'),
      await browser.box(`${container('source')} .sw-frame`),
      await browser.box(`${container('target')} .sw-frame`),
    ];
    expect(source.x).to.be.at.least(board.x);
    expect(target.x + target.width).to.be.at.most(board.x + board.width);
    const lowest = await browser.run(() =>
      Math.max(
        ...[...document.querySelectorAll('.sw-connector')].map(
          (line) => line.getBoundingClientRect().bottom,
        ),
      ),
    );
    expect(lowest).to.be.below(source.y + source.height - 4);
    expect(await page.count('.sw-connector')).to.be.below(50);

    expect(await page.names('source')).not.to.include('a28');
    await browser.click(row('target', 'b12'));
    await page.showsOnly('.sw-row.sw-lit .sw-name', ['a28', 'a30', 'b12']);
    const opacities = (selector) =>
      browser.run(
        (query) =>
          [...document.querySelectorAll(query)].map((line) =>
            Number(getComputedStyle(line).strokeOpacity),
          ),
        selector,
      );
    expect(await opacities('.sw-connector.sw-lit')).to.deep.equal([1, 1, 1]);
    expect(Math.max(...(await opacities('.sw-connector:not(.sw-lit)')))).to.be.within(0.1, 0.3);

    await browser.click(row('source', 'a28'));
    await browser.press('End');
    await browser.press('ArrowUp');
    await browser.press('ArrowUp');
    await browser.until(
      (query) => !!document.querySelector(query),
      `${row('target', 'b255')}.sw-lit`,
    );
  });
});

describeInChromium('The mapper’s rows', (browser) => {
  const page = driveEditor(browser);
  const text = { type: 'string' };
  const target = {
    type: 'object',
    required: ['ref', 'due'],
    properties: {
      ref: { ...text, description: 'The <b>seller’s</b> number' },
      due: text,
      memo: text,
      buyer: { type: 'object', required: ['name'], properties: { name: text, phone: text } },
    },
  };
  async function filter(side, name, rows) {
    await browser.page.select(`${container(side)} .sw-filter`, name);
    await page.showsOnly(`${container(side)} .sw-name`, ['document', ...rows]);
  }

  it('are filtered to the wired, unwired, required or faulty, also with a search', async () => {
    await page.open({ target, formulas: { ref: 'id', 'buyer.name': 'UPPER(customer.last)' } });
    await filter('source', 'wired', ['id', 'customer', 'last']);
    await filter('target', 'wired', ['ref', 'buyer', 'name']);
    await filter('target', 'required', ['ref', 'due', 'buyer', 'name']);
    await filter('target', 'faulty', ['due']);
    await browser.run(() => editor.mapping.setFormula(['due'], 'id'));
    await page.shows(`${container('target')} .sw-note`, 'Nothing matches');
    await filter('target', 'unwired', ['memo', 'buyer', 'phone']);
    await browser.click(`${container('target')} .sw-search`);
    await browser.type('m');
    await page.showsOnly(`${container('target')} .sw-name`, ['document', 'memo']);
  });

  it('open the closed row that hides the partner of a selected one', async () => {
    await page.open({ formulas: { name: 'customer.last' } });
    await browser.click(`${row('source', 'customer')} .sw-twisty`);
    await page.showsOnly(`${container('source')} [aria-expanded=false] .sw-name`, ['customer']);
    await browser.click(row('target', 'name'));
    await page.showsOnly('.sw-row.sw-lit .sw-name', ['last', 'name']);
  });

  it('show their description on hover, as text', async () => {
    await page.open({ target });
    const tooltip = await browser.run(
      (query) => document.querySelector(query).title,
      row('target', 'ref'),
    );
    expect(tooltip.split('\n')).to.include('The <b>seller’s</b> number');
  });

  it('are drawn from the Node models, of which only those in view are made', async () => {
    await page.open({ target: fields('b', 300) });
    const [made, title] = await browser.run(
      (query) => {
        const { target } = editor.mapping;
        const count = target.root.known.size;
        target.find(['b1']).set({ description: 'From the model' });
        editor.tidy();
        return [count, document.querySelector(query).title];
      },
      row('target', 'b1'),
    );
    expect(made).to.be.within(5, 40);
    expect(title).to.include('From the model');
  });
});

describeInChromium('A connector that passes behind a box', (browser) => {
  const page = driveEditor(browser);

  for (const formula of ['id', 'TRIM(id)']) {
    it(`stops short of it and is dotted across, from ${formula}`, async () => {
      await page.open({ formulas: { ref: formula, name: 'UPPER(customer.last)' } });
      await browser.run(() => {
        const { operators } = editor.mapping;
        operators.get('trim1')?.set({ x: 330, y: 60 });
        operators.get('upper1').set({ x: 530, y: 50 });
      });
      await page.shows('.sw-operator', 'Upper');
      const [box, dots] = [
        await browser.box(`${operator('upper1')} .sw-frame`),
        await browser.box('.sw-passages'),
      ];
      expect(dots.x).to.be.below(box.x - 8);
      expect(dots.x + dots.width).to.be.above(box.x + box.width + 8);
      const [, level] = await browser.point(anchor('target', 'ref'));
      const [, ownLevel] = await browser.point(`${operator('upper1')} [data-side=input]`);
      const covered = await browser.run(
        (x, levels) => {
          const rims = document.querySelector('.sw-rims');
          const toPlane = rims.getScreenCTM().inverse();
          return levels.map((y) => rims.isPointInFill(new DOMPoint(x, y).matrixTransform(toPlane)));
        },
        box.x - 8,
        [level, ownLevel],
      );
      expect(covered).to.deep.equal([true, false]);
    });
  }
});
