import { expect } from 'chai';
import { dragSelectAlone, gzipped } from '../support/size.js';

describe('The gzipped size', () => {
  it('of dragSelect alone is at most 12 kB', async () => {
    expect(gzipped(await dragSelectAlone())).to.be.within(5000, 12_000);
  });
});
