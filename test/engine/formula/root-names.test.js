import { expect } from 'chai';
import { errorOf, mapData } from '../../support/mapping.js';

describe('the name that the mapper shows for a root', () => {
  const valueOf = (data, formula) => mapData(data, { value: 1 }, { value: formula }).value;
  const rows = [{ amount: 2 }, { amount: 5 }, {}];

  it('is "records" for a list', () => {
    expect(valueOf(rows, 'COUNT(records)')).to.equal(3);
    expect(valueOf(rows, 'SUM(records.amount)')).to.equal(7);
  });

  it('is "document" for an object', () => {
    expect(valueOf({ amount: 2 }, 'document.amount')).to.equal(2);
    expect(errorOf(() => valueOf({ amount: 2 }, 'records.amount')).code).to.equal('unknown-name');
  });

  it('gives way to a field of that name', () => {
    expect(valueOf([{ file: { records: 4 } }, { file: { records: 5 } }], 'SUM(records)')).to.equal(
      9,
    );
  });
});
