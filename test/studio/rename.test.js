import { expect } from 'chai';
import { renamed, renamedInFormula } from '../../lib/studio/inspector/rename.ts';

describe('Renaming a field', () => {
  it('rewrites its name in a formula, however that is spelled', () => {
    expect(renamedInFormula('a + [a] * A', 'a', 'net price')).to.equal(
      '[net price] + [net price] * [net price]',
    );
    expect(renamedInFormula('a + A', 'a', 'b', ['A'])).to.equal('b + A');
  });

  it('leaves texts, calls, columns, numbers and longer names alone', () => {
    const formula = `"e" & 'e' & “e” & E(1) & rooms.e & e.area & 2e3 & ee & [e e]`;
    expect(renamedInFormula(formula, 'e', 'x')).to.equal(formula);
  });

  it('reaches texts with braces, and tables that have no such column', () => {
    const work = {
      fields: { 'input:rate': {}, 'output:sum': { tooltip: 'rate {rate * 2} {{rate}' } },
      tables: { rooms: { formula: 'area * rate' }, loans: { formula: 'rate' } },
    };
    const columnsOf = (table) => (table === 'loans' ? ['rate'] : ['area']);
    const { fields, tables } = renamed(work, 'input:rate', 'fee', columnsOf);
    expect(fields).to.eql({ 'input:fee': {}, 'output:sum': { tooltip: 'rate {fee * 2} {{rate}' } });
    expect(tables).to.eql({ rooms: { formula: 'area * fee' }, loans: { formula: 'rate' } });
  });
});
