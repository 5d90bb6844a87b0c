import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { examples, leaveOut, untilText, visit } from '../../support/site.js';
import { openStudio } from '../../support/studio.js';

/** What shows that an example came whole: a selector in its drawing, and that element's text. */
const SIGNS = {
  beam: ['#output-share', '50 %'],
  quote: ['#output-total', '€192.00'],
  heating: ['#output-temperature', '63 °C'],
  plant: ['#output-stored', '232 m³'],
  floor: ['.sw-caption', 'Open plan22.4 °C'],
  tank: ['#pump .state', 'ON'],
  wiring: ['#output-celsius', '17.8 °C'],
  seats: ['[data-field-name=total] output', '€0.00'],
  circuits: ['#output-current', '0.30 A'],
  buttons: ['[aria-pressed=false] text', 'OFF'],
};

describeInChromium('An example of the site', (browser) => {
  let loadAll;
  before(async () => {
    await openStudio(browser);
    loadAll = await leaveOut(browser, '*/auto/svgwire.js');
  });
  after(() => loadAll());

  async function openInStudio(name) {
    await visit(browser, 'examples/index.html');
    await browser.run(
      (id) => document.querySelector(`#${id} [data-studio]`).focus({ preventScroll: true }),
      name,
    );
    await Promise.all([browser.page.waitForNavigation(), browser.press('Enter')]);
    await browser.until(() => document.querySelector('.studio.is-ready') !== null);
  }

  for (const { name, files } of examples.filter((example) => example.files.length > 0)) {
    it(`opens in the studio with its settings: ${name}`, async () => {
      await openInStudio(name);
      await untilText(browser, '#title', files[0]);
      const [selector, text] = SIGNS[name];
      await untilText(browser, `#drawing ${selector}`, text);
      expect(await browser.run(() => document.querySelector('#problem').textContent)).to.equal('');
    });
  }

  it('has each field listed once, though its settings do not say which are inputs', async () => {
    await openInStudio('beam');
    await untilText(browser, '#drawing #output-share', '50 %');
    const names = await browser.run(() =>
      [...document.querySelectorAll('#fields .chip')].map((chip) => chip.textContent),
    );
    expect(names).to.have.length(15).and.include.members(['load', 'stress']);
  });

  it('offers the studio’s earlier work back', async () => {
    await openInStudio('beam');
    await openInStudio('quote');
    await browser.until(() => document.querySelector('.notices').textContent.includes('beam.svg'));
    await browser.click('.notices .button');
    await untilText(browser, '#drawing #output-share', '50 %');
  });
});
