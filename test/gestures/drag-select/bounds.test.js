import { expect } from 'chai';
import {
  createBounds,
  forgetFrom,
  note,
  scan,
} from '../../../lib/gestures/drag-select/survey/bounds';

describe("the bounds of drag-select's shapes", () => {
  const COUNT = 200;
  const indexes = Array.from({ length: COUNT }, (_, index) => index);

  function place(bounds, index, x, y) {
    const box = { x, y, width: 5, height: 5 };
    note(bounds, index, { reach: box, core: box, isSolid: true });
  }

  /** A diagonal of squares, ten units apart. */
  function diagonal() {
    const bounds = createBounds(COUNT);
    for (const index of indexes) place(bounds, index, 10 * index, 10 * index);
    return bounds;
  }

  function met(bounds, x, y, size) {
    const band = { x, y, width: size, height: size };
    return scan(bounds, indexes, { band, rule: 'intersection', isSelected: () => false });
  }

  it('give each shape to a band that only touches it', () => {
    const bounds = diagonal();
    for (const index of indexes) {
      expect(met(bounds, 10 * index - 1, 10 * index - 1, 1)).to.deep.equal([index]);
      expect(met(bounds, 10 * index + 5, 10 * index + 5, 1)).to.deep.equal([index]);
    }
  });

  it('follow a shape that has moved away from its neighbours', () => {
    const bounds = diagonal();
    expect(met(bounds, -50, 900, 10)).to.deep.equal([]);
    place(bounds, 130, -50, 900);
    expect(met(bounds, -50, 900, 10)).to.deep.equal([130]);
  });

  it('give the shapes that are known, beside those that are not', () => {
    const bounds = diagonal();
    forgetFrom(bounds, 70);
    note(bounds, 0, undefined);
    expect(met(bounds, 0, 0, 10 * COUNT)).to.deep.equal(indexes.slice(1, 70));
  });
});
