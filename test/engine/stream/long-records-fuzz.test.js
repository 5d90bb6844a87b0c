import { expect } from 'chai';
import fc from 'fast-check';
import { compileRecords } from '../../../lib/engine/records';
import { transform } from '../../../lib/entries/engine';
import { element, leaf, xsd } from '../../formats/support.js';
import { errorOf, mappingWith } from '../../support/mapping.js';
import { chunksOf, outcomeOf, piecesOf } from './support.js';
import { fuzzOptions } from '../../support/fuzz.js';

const settings = { ...fuzzOptions(60, 19), endOnFailure: true };
const oneOf = (...values) => fc.constantFrom(...values);

/** Writes data as XML, with a member `no` as an attribute. */
function toXml(name, value) {
  if (Array.isArray(value)) return value.map((item) => toXml(name, item)).join('');
  if (value === undefined) return '';
  if (typeof value !== 'object') return `<${name}>${value}</${name}>`;
  const { no, ...members } = value;
  const content = Object.entries(members).map((member) => toXml(...member));
  return `<${name}${no ? ` no="${no}"` : ''}>${content.join('')}</${name}>\n`;
}

const formats = {
  XML: { write: (bank) => toXml('bank', bank), number: 'bank.stmt.@no' },
  JSON: { write: (bank) => JSON.stringify({ bank }, null, 1), number: 'bank.stmt.no' },
};

const entry = { amt: 1.5, tag: ['a', 'b'] };
const stmt = {
  no: 'a',
  iban: 'a',
  bal: [{ v: 1 }, { v: 1 }],
  all: { entry: [entry, entry] },
  end: 'a',
};
const sample = { head: 'a', stmt: [stmt, stmt] };

const line = { of: 'a', n: 1, at: 'a', v: 1.5 };
const account = { id: 'a', n: 1, lines: { line: [line, line] }, last: 'a' };
const repeated = (name, content) =>
  element(name, content).replace(`name="${name}"`, '$& minOccurs="0" maxOccurs="unbounded"');
const optional = (...names) => names.map((name) => leaf(name, 'string', 'minOccurs="0"')).join('');
const linesXsd = element(
  'lines',
  repeated('line', optional('of', 'n', 'at') + leaf('v', 'decimal')),
);
const accountXsd = repeated('account', optional('id', 'n') + linesXsd + optional('last'));

/** Each target, and the paths of its outer list and, if it has one, of the list in that. */
const targets = [
  ['of,n,at,v\na,1,a,1.5', ''],
  [toXml('out', { line: [line, line] }), 'out.line'],
  [toXml('out', { account: [account, account] }), 'out.account', 'out.account.lines.line'],
  [xsd(element('out', accountXsd)), 'out.account', 'out.account.lines.line'],
  [{ accounts: [account] }, 'accounts', 'accounts.lines.line'],
  [`${JSON.stringify(account)}\n`.repeat(2), '', 'lines.line'],
];
const entries = 'bank.stmt.all.entry';
const under = (path, fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, rule]) => [[path, name].filter(Boolean).join('.'), rule]),
  );

function mappingTo(
  [target, outer, inner],
  source,
  { of = 'bank.stmt.iban', loop = entries, last = of },
) {
  const at = `INDEX(bank.stmt) & "/" & INDEX(${entries}) & "/" & COUNT(${entries}.tag)`;
  return mappingWith(source, target, {
    ...(inner && under(outer, { '': 'bank.stmt', id: of, n: 'INDEX()', last })),
    ...under(inner ?? outer, { '': loop, of, n: 'INDEX()', at, v: `${entries}.amt * 2` }),
  }).toJSON();
}

const maybe = (value) => fc.option(fc.constant(value), { nil: undefined });
const amounts = fc.oneof({ arbitrary: oneOf(1, 2.5, 30), weight: 150 }, oneOf('x'));
const entryLists = fc.array(fc.record({ amt: amounts, tag: maybe(['a', 'b']) }), {
  maxLength: 14,
  size: 'max',
});
const statements = fc
  .tuple(fc.nat(99), maybe('NL'), fc.nat(3), entryLists, maybe('E'), fc.nat(2))
  .map(([no, iban, balances, entry, end, order]) => {
    const bal = Array.from({ length: balances }, (_, v) => ({ v }));
    const all = { entry };
    return order > 0 ? { no, iban, bal, all, end } : { all, end, bal, iban, no };
  });
const banks = fc.record({ head: maybe('H'), stmt: fc.array(statements, { maxLength: 4 }) });
const sizes = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1, maxLength: 5 });

for (const [name, { write, number }] of Object.entries(formats)) {
  describe(`a stream of ${name} whose records hold long lists`, () => {
    const source = write(sample);
    const long = (more) => ({ ...stmt, all: { entry: Array(40).fill(entry) }, ...more });
    let mappings;
    before(() => {
      const ways = [
        {},
        { of: `bank.head & ${number}`, loop: `FILTER(${entries}, ${entries}.amt > 2)` },
        { of: 'COUNT(bank.stmt.bal)', last: 'bank.stmt.end' },
        { of: `bank.stmt.end & SUM(${entries}.amt)`, last: '"a"', isFlat: true },
      ];
      const all = targets.flatMap((target) =>
        ways
          .filter(({ isFlat }) => !isFlat || !target[2])
          .map((way) => mappingTo(target, source, way)),
      );
      for (const saved of all) expect(compileRecords(saved).inner).to.be.an('object');
      mappings = fc.nat(all.length - 1).map((at) => all[at]);
    });

    function outcomes(saved, text, cuts, canReadAgain) {
      const input = Buffer.from(text);
      const again = canReadAgain ? () => chunksOf(input, [70]) : undefined;
      return [
        outcomeOf((onWarning) =>
          piecesOf(saved, chunksOf(input, cuts), { again, onWarning }).join(''),
        ),
        outcomeOf((onWarning) => transform(saved, input, { onWarning })),
      ];
    }

    it('gives the output or the error of transform, cut anywhere', () => {
      const isSame = (saved, bank, cuts, canReadAgain) => {
        const [streamed, whole] = outcomes(saved, write(bank), cuts, canReadAgain);
        expect(streamed).to.eql(whole);
      };
      fc.assert(fc.property(mappings, banks, sizes, fc.boolean(), isSame), settings);
    });

    it('fails wherever transform fails on damaged text, and else gives its output', () => {
      const faults = oneOf('', '<', '"', ',', ']', '}', '{', '</stmt>', '<iban>b</iban>');
      const isSame = (saved, cuts, place, fault, lost) => {
        const text = write({ head: 'H', stmt: [long(), long()] });
        const at = place % text.length;
        const damaged = text.slice(0, at) + fault + text.slice(at + lost);
        const [streamed, whole] = outcomes(saved, damaged, cuts, true);
        expect(streamed.output, streamed.message).to.equal(whole.output);
      };
      const damage = [fc.nat(), faults, oneOf(0, 1, Infinity)];
      fc.assert(fc.property(mappings, sizes, ...damage, isSame), settings);
    });

    it('writes the items of a record before it ends', () => {
      const chunks = chunksOf(write({ stmt: [long()] }), [100]);
      for (const target of targets) {
        expect(piecesOf(mappingTo(target, source, {}), chunks).length).to.be.above(10);
      }
    });

    it('takes a record whole where its list is sorted, summed or looked through', () => {
      const [flat, , nested] = targets;
      const needsAll = [
        [flat, { of: `SUM(ALL(${entries}.amt, bank.stmt))` }],
        [nested, { last: `SUM(${entries}.amt)` }],
        [nested, { loop: `SORT(${entries}, ${entries}.amt)` }],
      ];
      for (const [target, way] of needsAll) {
        expect(compileRecords(mappingTo(target, source, way))?.inner).to.equal(undefined);
      }
    });

    it('skips all of a long record that has a bad item', () => {
      const bad = long({ all: { entry: [...Array(40).fill(entry), { amt: 'x' }] } });
      const saved = mappingTo(targets[0], source, {});
      const chunks = chunksOf(write({ stmt: [bad, stmt] }), [100]);
      expect(errorOf(() => piecesOf(saved, chunks)).place.record).to.equal(1);
      expect(
        piecesOf(saved, chunks, { skip: () => {} })
          .join('')
          .trim()
          .split('\n'),
      ).to.have.length(3);
    });
  });
}
