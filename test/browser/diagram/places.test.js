import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { codes, expectSameBox, mount, textOf } from '../../support/diagram-page.js';
import { control, svg } from '../../support/drawings.js';

const DOT = '<circle id="dot" cx="50%" cy="50%" r="10"/>';
const drawing = svg(DOT, 'viewBox="0 0 400 100"');

describeInChromium('Places', (browser) => {
  it('carry fields with their labels, also from a settings file', async () => {
    const settings = {
      svgwire: 'diagram',
      version: 1,
      places: { box: { x: 20, y: 50, width: 80, height: 20 } },
      fields: { volts: { shape: 'box', control: 'number', label: '<b>Supply</b>' } },
    };
    await mount(browser, drawing, { settings });
    await expectSameBox(browser, control('volts'), { x: 40, y: 100, width: 160, height: 40 });
    expect(await textOf(browser, '.sw-place-text')).to.equal('<b>Supply</b>');
    expect(await browser.run(() => d.toJSON().places)).to.deep.equal(settings.places);
    expect(await codes(browser)).to.deep.equal([]);
  });

  for (const [kind, size] of Object.entries({
    'a viewBox': 'viewBox="0 0 400 100"',
    'a width and a height': 'width="400" height="100"',
  })) {
    it(`widen the view of a drawing with ${kind}, and move nothing that was drawn`, async () => {
      const places = {
        note: { x: 20, y: 150, width: 80, height: 20, text: 'A long line of text' },
      };
      await mount(browser, svg(DOT, size), { places });
      await expectSameBox(browser, '.sw-stage', { width: 800, height: 352 });
      await expectSameBox(browser, '#dot', { x: 380, y: 80, width: 40 });
      const text = await browser.box('.sw-place-text');
      expect(text.x + text.width).to.be.closeTo(200, 3);
    });
  }

  it('widen the view of a drawing that states no size', async () => {
    const places = { note: { x: 20, y: 150, width: 80, height: 20 } };
    await mount(browser, svg('<rect width="400" height="100"/>', ''), { places });
    const [stage, note] = [await browser.box('.sw-stage'), await browser.box('[data-name=note]')];
    expect(note.y + note.height).to.be.below(stage.y + stage.height);
  });

  it('hold the legend, once, on the page and in a picture', async () => {
    await mount(browser, drawing, {
      places: { key: { x: 260, y: 10, width: 120, height: 60, legend: true } },
      fields: { dot: { bind: 'fill', scale: 'blue, red', value: 5, legend: 'Heat' } },
    });
    await expectSameBox(browser, '.sw-legend', { x: 520, y: 20, width: 240, height: 120 });
    const picture = await browser.run(() => d.toSVG());
    expect(picture.match(/>Heat</g)).to.have.length(1);
  });

  it('are left out with a warning if they have no size', async () => {
    const places = { a: { x: 0, y: 0 }, b: null, c: { x: 0, y: 0, width: -1, height: 5 } };
    await mount(browser, drawing, { places, patterns: [] });
    expect(await codes(browser)).to.deep.equal(Array(3).fill('bad-setting'));
  });
});
