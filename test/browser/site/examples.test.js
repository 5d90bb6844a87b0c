import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { axeViolations, colorAt, fill, textOf } from '../../support/diagram-page.js';
import { control } from '../../support/drawings.js';
import { untilMounted, untilText, visit } from '../../support/site.js';

describeInBrowsers('The site’s examples', (browser) => {
  async function open(name) {
    await visit(browser, `examples/${name}.html`);
    await untilMounted(browser);
  }

  it('have a quote whose price drops at each tier', async () => {
    await open('quote');
    await fill(browser, control('quantity'), '49');
    // 0.24 m² at €40, and then at €34.
    await untilText(browser, '#output-total', '€470.40');
    await fill(browser, control('quantity'), '50');
    await untilText(browser, '#output-total', '€408.00');
    await untilText(browser, '.reached .strong', '€34');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('have a weather station whose wiring opens', async () => {
    await open('wiring');
    await untilText(browser, '#output-title', 'North pier');
    await browser.click('#wire');
    await browser.until(() =>
      Boolean(document.querySelector('.sw-mapper')?.textContent.includes('fahrenheit')),
    );
  });

  it('have a heating loop with a knob and a slider', async () => {
    await open('heating');
    const { x, y, width } = await browser.box('#rail');
    await browser.drag('#burner', [x + width, y]);
    await browser.click('#pump');
    await browser.press('End');
    await untilText(browser, '#output-temperature', '75 °C');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('have two circuits whose bulbs toggle by one stylesheet', async () => {
    await open('circuits');
    const lit = () =>
      [...document.querySelectorAll('.glass')].map(
        (glass) => getComputedStyle(glass).fill === 'rgb(253, 224, 71)',
      );
    expect(await browser.run(lit)).to.deep.equal([false, true, false]);
    await browser.click('#bulb .glass');
    await browser.click('#right .glass');
    expect(await browser.run(lit)).to.deep.equal([true, true, true]);
    await untilText(browser, '[src="parallel.svg"] #output-current', '0.60 A');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('have one button used three times, each with its own glow', async () => {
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
    await untilText(browser, '#status', 'The hall light is off.');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('have a floor plan from a CSV file that needs no script', async () => {
    await open('floor');
    await browser.move('#room-01');
    expect(await textOf(browser, '.sw-tooltip')).to.equal(
      'Office 1: 21 °C\nArea: 39 m²\nPeople: 2',
    );
    await untilText(browser, '.sw-caption', 'Open plan22.4 °C');
    expect(await textOf(browser, '.sw-legend')).to.contain('No data');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('have a tank that a timer fills', async () => {
    await open('tank');
    await browser.click('#valve .body');
    await browser.click(control('rate'));
    await browser.press('End');
    await browser.until(() => parseInt(document.querySelector('#output-percent').textContent) > 52);
    await untilText(browser, '#valve .state', 'Closed');
    await untilText(browser, '#output-inflow', '100 l/s');
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('have a seat map that a band picks from, in a form', async () => {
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
    await untilText(browser, control('total', 'output'), '€49.00');
    await browser.click('button');
    await untilText(browser, '#sent', 'The form would send seats=B7&seats=B8');
    expect(await colorAt(browser, first)).to.equal('37,99,235');
  });

  it('show each file of an example, chosen by the arrow keys', async () => {
    await visit(browser, 'examples/index.html');
    await browser.run(() => document.querySelector('#beam [role=tab]').focus());
    await browser.press('ArrowRight');
    await browser.until(() =>
      document
        .querySelector('#beam [role=tabpanel]:not([hidden]) code')
        .textContent.startsWith('<svg'),
    );
  });
});
