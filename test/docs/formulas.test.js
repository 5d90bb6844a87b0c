import { expect } from 'chai';
import { block, pageText } from '../support/docs/blocks.js';
import { sample } from '../support/docs/operator-page.js';
import { mappingWith, run } from '../support/mapping.js';

/** The data that the formulas of each page read. */
const DATA = {
  formulas: JSON.parse(block('formulas', '"first name"')),
  spreadsheets: JSON.parse(block('spreadsheets', '"loan"')),
  patterns: { unused: 0 },
};

/** The rows of a page's tables whose first columns are "Formula" and "Gives". */
function examplesOf(page) {
  const tables = pageText(page).matchAll(/^\| Formula +\| Gives .*\n.*\n((?:\|.*\n)+)/gm);
  const rows = [...tables].flatMap(([, body]) => body.trim().split('\n'));
  return rows.map((row) => /^\| `(.+?)` +\| `(.+?)` /.exec(row).slice(1));
}

describe('The formulas in the manual', () => {
  for (const [page, data] of Object.entries(DATA)) {
    it(`give what ${page}.md says`, () => {
      expect(examplesOf(page)).to.not.eql([]);
      for (const [formula, result] of examplesOf(page)) {
        const mapping = mappingWith(data, { out: null }, { out: formula });
        expect(run(mapping, data), formula).to.eql({ out: JSON.parse(result) });
      }
    });
  }

  it('of operators.md are shown with the document that their test runs them on', () => {
    expect(JSON.parse(block('operators', '"colours"'))).to.eql(sample);
  });
});
