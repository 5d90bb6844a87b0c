import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { expectSameBox } from '../../support/diagram-page.js';
import { drawio, svg } from '../../support/drawings.js';
import { openStudio } from '../../support/studio.js';

const plant = svg(`
  <g id="hall">
    <rect id="floor" x="10" y="10" width="200" height="180" fill="#eee"/>
    <path id="drain" d="M20 60H100" stroke="#000" stroke-width="4"/>
    <g id="pump"><circle id="circle12" cx="60" cy="60" r="30" fill="teal"/></g>
    <circle id="Kühler" cx="150" cy="60" r="20" fill="teal"/>
    <path id="pipe" d="M20 150H200" stroke="#000" stroke-width=".3"/>
  </g>
  <path id="roof" transform="translate(300 100) rotate(90)" d="M-50 0 50-40V40z" fill="red"/>`);

describeInChromium('Finding a shape in the studio', (browser) => {
  async function open(drawing = plant) {
    const user = await openStudio(browser);
    await user.drop('plant.svg', drawing);
    return user;
  }

  it('goes with each click to what lies beneath or around, and takes a near miss of a line', async () => {
    const user = await open();
    for (const name of ['pump', 'drain', 'floor', 'hall', 'pump']) {
      await user.click('#circle12');
      await user.reads('#selected', name);
    }
    await user.click('#select-similar');
    await user.reads('#selected', '2 shapes');
    const [x, y] = await browser.point('#pipe');
    await user.click([x, y + 3]);
    await user.reads('#selected', 'pipe');
  });

  it('outlines the true shape, also after a zoom', async () => {
    const user = await open();
    await browser.move('#roof');
    await user.shows('.marks-hovered path[d="M-50 0 50-40V40z"]');
    await user.clickShape('roof');
    const { width } = await browser.box('#roof');
    await user.click('#zoom-in');
    await browser.until((was) => d.shape('roof').getBoundingClientRect().width > was * 1.4, width);
    await expectSameBox(browser, '.marks-selected path', '#roof');
  });

  it('takes a draw.io cell with its label as one shape', async () => {
    const cell = { id: '2', x: 0, y: 0, width: 120, height: 60, label: 'Boiler' };
    const user = await open(drawio([[cell, { ...cell, id: '3', x: 200, label: 'Tank' }]]));
    await user.reads('#tree', 'BoilerTank');
    await user.clickShape('3');
    await user.reads('#tree [aria-selected=true]', 'Tank');
  });

  it('finds and selects by keys alone', async () => {
    const user = await open();
    await user.press('/');
    await user.type('KUHL');
    await user.reads('#tree', 'Kühler');
    await user.press('ArrowDown');
    await user.press('Enter');
    await user.reads('#selected', 'Kühler');
  });

  it('keeps only the rows in view in the page, scrolls to a shape that is clicked, and zooms to it', async () => {
    const cell = (_, n) =>
      `<rect id="seat-${n}" x="${n % 60}" y="${Math.floor(n / 60)}" width="1" height="1"/>`;
    const user = await open(
      svg(Array.from({ length: 3000 }, cell).join(''), 'viewBox="0 0 60 50"'),
    );
    await user.clickShape('seat-2500');
    await user.reads('#tree [aria-selected=true]', 'seat-2500');
    const rows = await browser.run(() => document.querySelectorAll('[role=treeitem]').length);
    expect(rows).to.be.below(60);

    // So large a drawing is first scaled as a picture, and then laid out in the same place.
    const scaled = await browser.run(() => {
      d.zoomBy(2).zoomTo('seat-2500');
      return d.shape('seat-2500').getBoundingClientRect().toJSON();
    });
    await browser.until(() => !document.querySelector('.sw-canvas').style.transform);
    const laidOut = await browser.box('#seat-2500');
    for (const side of ['x', 'y', 'width']) expect(laidOut[side]).to.be.closeTo(scaled[side], 2);
  });
});
