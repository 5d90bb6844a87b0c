import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { fill, mount, outputs, textOf, values } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';

describeInBrowsers('A calculator', (browser) => {
  it('gives its verdict only while it has its numbers', async () => {
    const fields = {
      stress: { control: 'number' },
      limit: { control: 'number', value: 200 },
      check: { formula: 'IF(stress > MIN(limit, 250), "Fail", "OK")' },
    };
    await mount(browser, boxes('input-stress', 'input-limit', 'output-check'), { fields });
    const seen = [await textOf(browser, control('check', 'output'))];
    for (const text of ['100', '300', '']) {
      await fill(browser, control('stress'), text);
      seen.push(await textOf(browser, control('check', 'output')));
    }
    expect(seen).to.eql(['', 'OK', 'Fail', '']);
  });

  it('reads a percentage and an amount in brackets as it shows them', async () => {
    const fields = {
      share: { control: 'number', format: '0.0 %' },
      sum: { control: 'number', format: '#,##0.00;(#,##0.00)' },
      part: { formula: 'sum * share', format: '#,##0.00 €;[Red]-#,##0.00 €' },
    };
    await mount(browser, boxes('input-share', 'input-sum', 'output-part'), {
      fields,
      locale: 'de',
    });
    await fill(browser, control('share'), '24,6');
    await browser.press('ArrowUp');
    await fill(browser, control('sum'), '(10.000)');
    await browser.press('Tab');
    expect(await values(browser)).to.eql({ share: 0.256, sum: -10000 });
    const look = () => [
      ...[...document.querySelectorAll('.sw-input')].map(({ value }) => value),
      ...[document.querySelector('.sw-output')].flatMap((each) => [
        each.textContent,
        getComputedStyle(each).color,
      ]),
    ];
    expect(await browser.run(look)).to.eql([
      '25,6 %',
      '(10.000,00)',
      '-2.560,00 €',
      'rgb(255, 0, 0)',
    ]);
  });

  it('has the same dates, zones and encodings in every engine', async () => {
    const results = {
      'TOZONE("2026-10-25 02:30", "Asia/Kathmandu", "Europe/Berlin")': '2026-10-25T06:15:00+05:45',
      'TOZONE("2026-01-01T05:00:00Z", "America/New_York")': '2026-01-01T00:00:00-05:00',
      'TEXT(TODAY("Pacific/Auckland"), "ddd d mmm yyyy")': 'Thu 5 Mar 2026',
      '"2026-01-01T00:00:00.9999Z" < "2026-01-01T00:00:01Z"': true,
      'MONTH("3 Februar 2020")': 2,
      'FROMBASE64(TOBASE64(CHAR(128))) & LEN(UUID())': '€36',
    };
    const fields = Object.fromEntries(
      Object.keys(results).map((formula, at) => [`f${at}`, { formula }]),
    );
    await mount(browser, boxes('input-a'), { fields, now: '2026-03-04T12:30:00Z' });
    expect(Object.values(await outputs(browser))).to.eql(Object.values(results));
  });
});
