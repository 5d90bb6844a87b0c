import { expect } from 'chai';
import { blocksOf, pages, pageText, unclaimedBlocks } from '../support/docs/blocks.js';

describe('The fenced blocks of the manual', () => {
  it('are all found', () => {
    for (const page of pages()) {
      const fences = pageText(page).match(/^[ >]*(```|~~~)/gm) ?? [];
      expect(blocksOf(page).length * 2, page).to.equal(fences.length);
    }
  });

  it('are each run by a test', () => {
    expect(unclaimedBlocks()).to.eql([]);
  });
});
