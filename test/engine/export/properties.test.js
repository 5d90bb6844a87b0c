import { expect } from 'chai';
import fc from 'fast-check';
import { runBothWays } from '../../support/exported.js';
import { fuzzOptions } from '../../support/fuzz.js';
import { randomMappings } from '../../support/random-mappings.js';

const options = {
  parameters: { x: 5, a: 'text' },
  functions: { x: (...inputs) => inputs.length, y: () => JSON.parse('') },
};

describe('any mapping, exported as JavaScript', () => {
  it("has the runtime's results, errors and warnings on any document", async () => {
    const seen = { results: 0, errors: 0 };
    const agree = async ({ saved, documents, sources }) => {
      for (const { error, json } of await runBothWays(saved, documents, sources, options)) {
        if (error) seen.errors++;
        else if (json.length > 2) seen.results++;
      }
    };
    const run = { ...fuzzOptions(200), endOnFailure: true };
    await fc.assert(fc.asyncProperty(randomMappings(), agree), run);
    expect(seen.results).to.be.above(run.numRuns / 2);
    expect(seen.errors).to.be.above(run.numRuns / 4);
  });
});
