import { expect } from 'chai';
import fc from 'fast-check';
import { differ } from '../../../lib/gestures/drag-select/difference.ts';

describe('differ', () => {
  it('says what came and what went, in whatever order the lists are', () => {
    const list = fc.uniqueArray(fc.nat(12));
    const lists = fc.array(
      fc.oneof(
        list,
        list.map((items) => items.toSorted()),
      ),
    );
    const holds = (series) => {
      const compare = differ();
      series.forEach((next, turn) => {
        const last = series[turn - 1] ?? [];
        expect(compare(next)).to.deep.equal([
          next.filter((item) => !last.includes(item)),
          last.filter((item) => !next.includes(item)),
        ]);
      });
    };
    fc.assert(fc.property(lists, holds), { seed: 6 });
  });
});
