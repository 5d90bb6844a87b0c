import { expect } from 'chai';
import {
  fetchedFiles,
  fetchedKilobytes,
  useCalculator,
  useMapper,
  useMapperFormulas,
  usePlainForm,
} from '../../support/auto-pages.js';
import { describeInChromium } from '../../support/browser/index.js';

const budgets = [
  ['a plain form', usePlainForm, 78],
  ['a calculator with formulas', useCalculator, 97],
  ['the mapper with JSON, CSV and XML', useMapper, 155],
  ['the same with help in typing a formula', useMapperFormulas, 170],
];

describeInChromium('Through dist/auto,', (browser) => {
  for (const [page, use, kilobytes] of budgets) {
    it(`${page} fetches at most ${kilobytes} kB`, async () => {
      await use(browser);
      const files = fetchedFiles(browser);
      expect(files).to.include('/dist/auto/svgwire.js').and.have.length.above(1);
      expect(fetchedKilobytes(browser), files.join(' ')).to.be.at.most(kilobytes);
      expect(await browser.run(() => window.pageErrors)).to.eql([]);
    });
  }
});
