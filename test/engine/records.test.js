import { expect } from 'chai';
import { compileRecords } from '../../lib/engine/records';
import { trace } from '../../lib/engine/trace';
import { errorOf, mappingWith, run } from '../support/mapping.js';

const records = [
  { id: 1, tags: 'a,b' },
  { id: 2, tags: '' },
  { id: 3, tags: 'c' },
];
const target = { title: '', rows: [{ v: null }] };

describe('a mapping run record by record', () => {
  const streaming = [
    { 'rows.v': 'id * 2', title: '"t"' },
    { rows: 'FILTER($, id > 1)', 'rows.v': 'INDEX() & "/" & INDEX($)' },
    { 'rows.v': 'SPLIT(tags, ",")' },
    { rows: '$', 'rows.v': 'COUNT(SPLIT(tags, ","))' },
  ];
  for (const formulas of streaming) {
    it(`gives what a whole run gives for ${Object.values(formulas).join(' and ')}`, () => {
      const mapping = mappingWith(records, target, formulas);
      const { to, mapper } = compileRecords(mapping);
      expect(to).to.eql(['rows']);
      mapper.start([]);
      let before = { records: 0, items: 0 };
      const rows = records.flatMap((record) => {
        const { items, counts } = mapper.map([record], before);
        before = counts;
        return items;
      });
      expect(mapper.document(rows)).to.eql(run(mapping, records));
    });
  }

  const whole = [
    { 'rows.v': 'SORT(id)' },
    { 'rows.v': 'DISTINCT(id)' },
    { 'rows.v': 'GROUP(id)' },
    { 'rows.v': 'id / SUM(ALL(id))' },
    { 'rows.v': 'LOOKUP(id, id, tags)' },
    { 'rows.v': 'id', title: 'COUNT($)' },
    { 'rows.v': 'id', 'rows.1.v': '"end"' },
    { 'rows.v': 'SUM(id)' },
  ];
  for (const formulas of whole) {
    it(`is not offered for ${Object.values(formulas).join(' and ')}`, () => {
      expect(compileRecords(mappingWith(records, target, formulas))).to.equal(undefined);
    });
  }

  it('numbers a bad record, and goes on after it', () => {
    const { mapper } = compileRecords(mappingWith(records, target, { 'rows.v': 'id * 2' }));
    const map = (record, before) => mapper.map([record], { records: before, items: before }).items;
    mapper.start([]);
    expect(errorOf(() => map({ id: 'x' }, 1)).place).to.include({ record: 2, field: 'id' });
    expect(map({ id: 3 }, 2)).to.eql([{ v: 6 }]);
  });
});

describe('a traced run', () => {
  it('gives the values at each anchor, used or not', () => {
    const mapping = mappingWith(records, target, { 'rows.v': 'id * 2' });
    mapping.connect(['tags'], mapping.addOperator('upper'));
    const { valuesAt } = trace(mapping.snapshot(), records);
    expect(valuesAt({ operator: 'source', path: ['id'] })).to.eql([1, 2, 3]);
    expect(valuesAt({ operator: 'multiply1', port: 0 })).to.eql([2, 4, 6]);
    expect(valuesAt({ operator: 'target', path: ['rows', 'v'] })).to.eql([2, 4, 6]);
    expect(valuesAt({ operator: 'upper1', port: 0 })).to.eql(['A,B', '', 'C']);
  });

  it('gives each value of a field once, however many connectors read it', () => {
    const mapping = mappingWith(records, target, { 'rows.v': 'id * id' });
    const { valuesAt } = trace(mapping.snapshot(), records);
    expect(valuesAt({ operator: 'source', path: ['id'] })).to.eql([1, 2, 3]);
  });

  it('leaves out what is half made, and what fails', () => {
    const mapping = mappingWith(records, target, { 'rows.v': '6 / (id - 2)' });
    mapping.connect(mapping.addOperator('upper'), ['title']);
    const { output, errors } = trace(mapping.snapshot(), records);
    expect(output).to.eql({ rows: [{ v: -6 }, {}, { v: 6 }] });
    expect(errors.map(({ code, place }) => [code, place.record])).to.eql([['division-by-zero', 2]]);
  });
});
