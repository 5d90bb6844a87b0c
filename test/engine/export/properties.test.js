import { expect } from 'chai';
import fc from 'fast-check';
import { runBothWays } from '../../support/exported.js';
import { fuzzOptions } from '../../support/fuzz.js';
import { randomMappings, sourceSchemas, targetSchemas } from '../../support/random-mappings.js';

const options = {
  parameters: { x: 5, a: 'text' },
  functions: { x: (...inputs) => inputs.length, y: () => JSON.parse('') },
};

async function expectAgreement(mappings, runs) {
  const seen = { results: 0, errors: 0 };
  const agree = async ({ saved, documents, sources }) => {
    for (const { error, json } of await runBothWays(saved, documents, sources, options)) {
      if (error) seen.errors++;
      else if (json.length > 2) seen.results++;
    }
  };
  const run = { ...fuzzOptions(runs), endOnFailure: true };
  await fc.assert(fc.asyncProperty(mappings, agree), run);
  expect(seen.results).to.be.above(run.numRuns / 2);
  expect(seen.errors).to.be.above(run.numRuns / 4);
}

describe("exported JavaScript has the runtime's results, errors and warnings", () => {
  it('for any mapping on any document', () => expectAgreement(randomMappings(), 120));

  it('where lists are filtered, sorted, grouped and paired inside each other', () => {
    const mappings = randomMappings({
      sources: [sourceSchemas.json],
      targets: [targetSchemas.json],
      types: 'filter sort distinct group index all each zip cross lookup count first'.split(' '),
      misfits: false,
    });
    return expectAgreement(mappings, 80);
  });
});
