import { expect } from 'chai';
import fc from 'fast-check';
import { flattenPath } from '../../../lib/base/outline/path-data.ts';

const spell = (data) =>
  flattenPath(data, 1).map(
    ({ points, closed }) => points.map(({ x, y }) => `${x},${y}`).join(' ') + (closed ? ' z' : ''),
  );

describe('flattenPath', () => {
  it('reads numbers that a minifier has run together', () => {
    expect(spell('M1-2.5.5+1e1l-1-1')).to.deep.equal(['1,-2.5 0.5,10 -0.5,9']);
    expect(spell('M0 0a5 5 0 0110 0')).to.deep.equal(spell('M 0,0 A 5,5 0 0,1 10,0'));
  });

  it('goes on from the start of a subpath that was closed', () => {
    expect(spell('m5 5h2v2zl1 0')).to.deep.equal(['5,5 7,5 7,7 5,5 z', '5,5 6,5']);
  });

  it('keeps what comes before an error', () => {
    expect(spell('M0 0L1 1L2 NaN L3 3')).to.deep.equal(['0,0 1,1']);
    expect(spell('L1 1 2 2')).to.deep.equal([]);
  });

  it('draws an arc with no radius as a line', () => {
    expect(spell('M0 0A0 5 0 0 1 4 4')).to.deep.equal(['0,0 4,4']);
  });

  it('gives finite points for any text', () => {
    const unit = fc.constantFrom(...'MmLlHVcSqtAaZz0011259 ,.-e', '1e999');
    const holds = (text) => !/NaN|Infinity|undefined/.test(spell(`M0 0${text}`));
    fc.assert(fc.property(fc.string({ unit, maxLength: 40 }), holds), { seed: 6, numRuns: 2000 });
  });
});
