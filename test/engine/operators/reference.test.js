import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { mappingWith, run } from '../../support/mapping.js';
import { operatorPage, options, sample } from '../../support/docs/operator-page.js';
import { catalogue, listOperators } from '../../support/formulas.js';

describe('the operator catalogue', () => {
  for (const { type, example, result } of listOperators()) {
    it(`${example} gives ${JSON.stringify(result)}`, () => {
      const target = { out: Array.isArray(result) ? [null] : null };
      const mapping = mappingWith(sample, target, { out: example });
      expect(mapping.operators.pluck('type')).to.include(type);
      expect(run(mapping, sample, options)).to.eql({ out: result });
    });
  }

  it('has help for every operator, and at least 70', () => {
    const types = listOperators().map(({ type }) => type);
    expect(types).to.have.members(catalogue.types()).and.have.length.of.at.least(70);
  });

  it('gives no name to two operators', () => {
    const names = listOperators().flatMap(({ type, aliases }) => [type, ...aliases]);
    expect(new Set(names.map((name) => name.toUpperCase())).size).to.equal(names.length);
  });

  it('is what the reference page says', async () => {
    expect(readFileSync('docs/operators.md', 'utf8')).to.equal(await operatorPage());
  });
});
