import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { ourResult } from './results.js';

// What version 0.1.0 gave for each formula of this folder that it got right, or whose result it
// documented. `null` stands for nothing.
const released = JSON.parse(readFileSync('test/engine/samples/results-v1.json', 'utf8'));

const asSaved = (value) =>
  typeof value === 'bigint' ? { bigint: String(value) } : (value ?? null);

describe('A formula that had a right result in the first release', () => {
  it(`has the same one now, for all ${Object.keys(released).length}`, () => {
    const now = Object.keys(released).map((formula) => [formula, asSaved(ourResult(formula))]);
    expect(Object.fromEntries(now)).to.eql(released);
  });
});
