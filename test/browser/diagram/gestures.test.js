import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { expectSameBox, fill, HOST, mount, values } from '../../support/diagram-page.js';
import { box, boxes, control, svg } from '../../support/drawings.js';

const grid = boxes(...'abcefghijklm'.split('').map((name) => `input-${name}`));

describeInBrowsers('A diagram’s gestures', (browser) => {
  const selected = () =>
    browser.run(() =>
      d
        .selection()
        .map((field) => field.get('name'))
        .join(''),
    );

  it('zoom and pan, with the fields in place and usable', async () => {
    await mount(browser, grid, { zoom: true });
    await browser.run(() => void d.zoomBy(2));
    await browser.drag([395, 180], [495, 230]);
    await browser.frame();
    await expectSameBox(browser, control('f'), { x: 260, y: 70, width: 400, height: 120 });
    await expectSameBox(browser, control('f'), '#input-f');
    await fill(browser, control('f'), 'ok');
    expect((await values(browser)).f).to.equal('ok');
    await browser.run(() => void d.fit());
    await expectSameBox(browser, control('a'), { x: 20, y: 20, width: 200 });
  });

  it('bring a field into view when Tab reaches it', async () => {
    await mount(browser, grid, { zoom: true });
    await browser.run(() => void d.zoomTo('a'));
    await browser.click(control('a'));
    await browser.press('Tab');
    await browser.frame();
    const { x, width } = await browser.box(control('b'));
    expect([x >= 0, x + width <= 800, width > 700]).to.deep.equal([true, true, true]);
  });

  it('leave the wheel to the page', async () => {
    await mount(
      browser,
      grid,
      { zoom: true },
      { body: `${HOST}<div style="height:3000px"></div>` },
    );
    await browser.wheel([250, 200], 120);
    await browser.until(() => scrollY > 0);
    await expectSameBox(browser, control('a'), { width: 200 });
  });

  it('select fields with a band, to give them one value', async () => {
    await mount(browser, grid, { select: true });
    await browser.drag([5, 5], [300, 130]);
    expect(await selected()).to.equal('abef');
    await browser.keyDown('Alt');
    await browser.drag([250, 95], [300, 130]);
    await browser.keyUp('Alt');
    expect(
      await browser.run(() =>
        [...document.querySelectorAll('rect.sw-selected')].map(({ id }) => id.at(-1)).join(''),
      ),
    ).to.equal('abe');
    expect(await browser.run(() => d.setSelected('7').values())).to.include({
      a: '7',
      b: '7',
      e: '7',
      f: '',
    });
  });

  it('pick seats with a band, but not those that are taken', async () => {
    const seats = [0, 1, 2, 3].map((place) =>
      box(`S${place}`, place, place === 1 ? 'data-disabled=""' : ''),
    );
    await mount(
      browser,
      svg(`<g id="seats" data-control="choice" data-multiple="">${seats.join('')}</g>`),
      { select: true },
    );
    await browser.drag([60, 40], [600, 60]);
    expect(await values(browser)).to.deep.equal({ seats: ['S0', 'S2'] });
    await browser.click('#S3');
    expect(await values(browser)).to.deep.equal({ seats: ['S0', 'S2', 'S3'] });
  });
});
