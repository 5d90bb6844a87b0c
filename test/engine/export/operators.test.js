import { expect } from 'chai';
import { inputPorts } from '../../../lib/engine/operators/definition';
import { functionNameOf } from '../../../lib/engine/operators/type-names';
import { runBothWays } from '../../support/exported.js';
import { catalogue } from '../../support/formulas.js';
import { mappingWith } from '../../support/mapping.js';

const data = {
  n: 1,
  s: 'a,b',
  d: '2026-01-31T10:20:30Z',
  rs: [
    { k: 2, t: 'x', ls: [{ q: 0.1 }, { q: 0.2 }] },
    { k: 1, t: 'y', ls: [] },
    { k: 2, t: 'z', ls: [{ q: 3 }] },
  ],
  bs: [
    { c: 1, w: 5 },
    { c: 2, w: 7 },
  ],
};
const documents = [data, { ...data, n: null, s: null, rs: null }, { n: 'many', s: {}, d: 'x' }, {}];
const options = { parameters: { 'a,b': 1 }, functions: { 'a,b': () => 1 } };

const byType = { any: 'n', number: 'n', text: 's', boolean: 'n', date: 'd', table: '{0: 1, 2: 5}' };

/** For the operators that need more than one value of each port's type. */
const inputs = {
  ...Object.fromEntries(
    ['sum', 'stdev', 'stdevP', 'first', 'all', 'index'].map((type) => [type, 'rs.k']),
  ),
  filter: 'rs.t, rs.k > 1',
  sort: 'rs.t, rs.k, "desc"',
  distinct: 'rs.t, rs.k',
  group: 'rs.ls, rs.k',
  each: 'rs, SUM(rs.ls.q)',
  zip: 'rs.t, bs.w',
  cross: 'rs.t, bs.w',
  lookup: 'rs.k, bs.c, bs.w',
  sumIf: 'bs.c, ">1", bs.w',
  lookupTable: 'n, {1: "one"}',
  parseDate: '"31.01.2026", "DD.MM.YYYY"',
  formatDate: 'd, "D MMMM YYYY"',
  date: '2026, n, n',
  dateAdd: 'd, n, "day"',
  dateDifference: 'd, d, "day"',
  toZone: 'd, "Asia/Tokyo"',
  formatNumber: 'n, "0.00"',
  fromBase64: '"YQ=="',
  character: 'n + 64',
  periods: '0.1, -20, 100',
  rate: '10, -20, 100',
};

describe('exported JavaScript has the operator', () => {
  for (const type of catalogue.types()) {
    it(functionNameOf(type), async () => {
      const needed = inputPorts(catalogue.get(type)).filter(({ optional }) => !optional);
      const given = inputs[type] ?? needed.map((port) => byType[port.type]).join(', ');
      const formulas = { 'l.0': `${functionNameOf(type)}(${given})` };
      const mapping = mappingWith(data, { l: [null] }, formulas);
      const [{ result, error }] = await runBothWays(mapping, documents, {}, options);
      expect(result?.l, error?.message).to.be.an('array').that.is.not.empty;
    });
  }
});
