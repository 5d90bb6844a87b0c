import { expect } from 'chai';
import { describeInBrowsers } from '../support/browser/index.js';
import { axeViolations, colorAt, fill, textOf } from '../support/diagram-page.js';
import { control } from '../support/drawings.js';

describeInBrowsers('The demo', (browser) => {
  async function open(name) {
    await browser.goto(`${browser.server.origin}/dist/demo/examples/${name}.html`);
    await browser.until(
      () => document.querySelector('.sw-stage') && !document.querySelector('.sw-loading'),
    );
  }
  const output = async (name) =>
    (await textOf(browser, control(name, 'output'))).replace('\u00a0', ' ');

  it('has a beam calculator that needs no script', async () => {
    await open('beam');
    await fill(browser, control('load'), '10');
    await fill(browser, control('span'), '4');
    // PL/4, 6M/bd² and PL³/48EI, for 75 by 220 mm and 11,000 MPa.
    expect(await Promise.all(['moment', 'stress', 'deflection'].map(output))).to.deep.equal([
      '10.00 kN·m',
      '16.5 MPa',
      '18.2 mm',
    ]);
    expect(await textOf(browser, '#output-share')).to.equal('69\u00a0%');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('has a beam that sags under its load, and turns red when that is too much', async () => {
    await open('beam');
    // The drawing is 900 units wide, and this is under the beam's middle.
    const { x, y, width } = await browser.box('[data-sw-root]');
    const below = [x + (300 * width) / 900, y + (174 * width) / 900];
    expect(await colorAt(browser, below)).to.equal('248,250,252');
    await fill(browser, control('load'), '25');
    await browser.until(() => document.querySelector('#arrow').transform.baseVal[0].matrix.f > 36);
    expect(await colorAt(browser, below)).to.equal('244,63,94');
  });

  it('has a heating loop with a knob and a slider', async () => {
    await open('heating');
    const { x, y, width } = await browser.box('#rail');
    await browser.drag('#burner', [x + width, y]);
    await browser.click('#pump');
    await browser.press('End');
    expect(await textOf(browser, '#output-temperature')).to.equal('75\u00a0°C');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('has two circuits whose bulbs toggle by one stylesheet', async () => {
    await open('circuits');
    const lit = () =>
      [...document.querySelectorAll('.glass')].map(
        (glass) => getComputedStyle(glass).fill === 'rgb(253, 224, 71)',
      );
    expect(await browser.run(lit)).to.deep.equal([false, true, false]);
    await browser.click('#bulb .glass');
    await browser.click('#right .glass');
    expect(await browser.run(lit)).to.deep.equal([true, true, true]);
    expect(await textOf(browser, '[src="parallel.svg"] #output-current')).to.equal('0.60\u00a0A');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('has one button used three times, each with its own glow', async () => {
    await open('buttons');
    await browser.click('#hall');
    await browser.press('Tab');
    await browser.press('Space');
    await browser.click('#hall');
    await browser.until(
      () =>
        [...document.querySelectorAll('#glow')]
          .map((glow) => getComputedStyle(glow).opacity > 0)
          .join() === 'false,false,true',
    );
    expect(await textOf(browser, '#status')).to.equal('The hall light is off.');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('has a floor plan from a CSV file that needs no script', async () => {
    await open('floor');
    await browser.move('#room-01');
    expect(await textOf(browser, '.sw-tooltip')).to.equal(
      'Office 1: 21 °C\nArea: 39 m²\nPeople: 2',
    );
    expect(await textOf(browser, '.sw-caption')).to.equal('Open plan22.4 °C');
    expect(await textOf(browser, '.sw-legend')).to.contain('No data');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('has a tank that a timer fills', async () => {
    await open('tank');
    await browser.click('#valve .body');
    await browser.click(control('rate'));
    await browser.press('End');
    await browser.until(() => parseInt(document.querySelector('#output-percent').textContent) > 52);
    expect(await textOf(browser, '#valve .state')).to.equal('Closed');
    expect(await textOf(browser, '#output-inflow')).to.equal('100\u00a0l/s');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('has a seat map that a band picks from, in a form', async () => {
    await open('seats');
    const centreOf = (id) => {
      const seat = document.getElementById(id);
      const { x, y } = new DOMPoint(
        seat.x.baseVal.value + 15,
        seat.y.baseVal.value + 14,
      ).matrixTransform(seat.parentNode.getScreenCTM());
      return [x, y];
    };
    const first = await browser.run(centreOf, 'B7');
    await browser.drag(first, await browser.run(centreOf, 'B9'));
    expect(await output('total')).to.equal('€49.00');
    await browser.click('button');
    expect(await textOf(browser, '#sent')).to.equal('The form would send seats=B7&seats=B8');
    expect(await colorAt(browser, first)).to.equal('37,99,235');
  });

  it('shows each example with its source, and fits a phone', async function () {
    if (browser.engine !== 'chromium') this.skip();
    const viewport = browser.page.viewport();
    await browser.page.setViewport({ width: 360, height: 700 });
    try {
      for (const page of ['studio', 'mapper', 'index']) {
        await browser.goto(`${browser.server.origin}/dist/demo/${page}.html`);
        expect(await browser.run(() => document.documentElement.scrollWidth), page).to.equal(360);
      }
      await browser.until(() =>
        [...document.querySelectorAll('article')].every(
          (article) =>
            article.querySelector('pre')?.textContent.includes('umd.js') &&
            article.querySelector('iframe').contentDocument.querySelector('.sw-stage'),
        ),
      );
    } finally {
      await browser.page.setViewport(viewport);
    }
  });
});
