import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { dragSelectAlone, gzipped } from '../support/size.js';

describe('The gzipped size', () => {
  // The aims are 90 and 145 kB, and are not met: see docs/performance.md. These stop any growth.
  for (const [name, ceiling] of Object.entries({ 'svgwire-diagram': 141_000, svgwire: 215_000 })) {
    it(`of ${name}.umd.js stays under ${ceiling} bytes`, () => {
      expect(gzipped(readFileSync(`dist/${name}.umd.js`))).to.be.below(ceiling);
    });
  }

  it('of dragSelect alone is at most 10 kB', async () => {
    expect(gzipped(await dragSelectAlone())).to.be.within(5000, 10_000);
  });
});
