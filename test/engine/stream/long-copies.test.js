import { expect } from 'chai';
import { compile, transform } from '../../../lib/entries/engine';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { element, leaf, xsd } from '../../formats/support.js';
import { mappingWith } from '../../support/mapping.js';
import { outcomeOf } from './support.js';

const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const rows = [
  '<r no="1"><v>3.50</v><a>x</a><b>y</b><a>z</a><to><town>K&#246;ln</town></to></r>',
  '<r>\r\n  <v>1</v>\r\n  <p>one <i>two</i> <![CDATA[<three>]]></p>\r\n</r>',
  '<r><v>2</v><!-- kept --><b>y</b></r>',
  '<r xmlns:x="urn:x"><v>2</v><to x:kind="x:home"><town>A</town><x:zip>1</x:zip></to></r>',
  '<r><v>0</v><to xsi:nil="true"/></r>',
];
const documentOf = (content) => `<rs ${xsi}>${content}</rs>`;
const sample = documentOf(rows.join(''));
const input = documentOf(`${rows.join('\n')}${' '.repeat(300)}`.repeat(120));

const many = (name, content) =>
  element(name, content).replace(`name="${name}"`, '$& minOccurs="0" maxOccurs="unbounded"');
const inTurns = `<xs:choice minOccurs="0" maxOccurs="unbounded">${leaf('a', 'string')}${leaf('b', 'string')}</xs:choice>`;
const declared = xsd(element('rs', many('r', leaf('v', 'decimal') + inTurns)));
const sorted = 'SORT(rs.r, rs.r.v)';

describe('copies from a long list of XML', () => {
  const jobs = {
    'whole records': [sample, sample, { 'rs.r': sorted }],
    'parts of records': [sample, sample, { 'rs.r': sorted, 'rs.r.to': 'rs.r.to' }],
    'a record as the root': [sample, rows[0], { r: 'FIRST(rs.r)' }],
    'a target with less room': [sample, declared, { 'rs.r': sorted }],
    'a JSON target': [sample, [{ v: 1.5, to: { town: 'a' } }], { '': 'SORT(rs.r, rs.r.a)' }],
    'records and their groups': [
      declared,
      `<out>${rows[2].repeat(2)}<all><a>x</a><a>x</a></all></out>`,
      { 'out.r': sorted, 'out.all.a': 'rs.r.#group.a' },
    ],
  };
  for (const [what, [source, target, formulas]] of Object.entries(jobs)) {
    it(`give the output and the warnings of reading in one go, for ${what}`, () => {
      const saved = mappingWith(source, target, formulas).toJSON();
      const expected = outcomeOf((onWarning) => {
        const data = readDocument(saved.sources[0].schema, input).value;
        const output = compile(saved, { onWarning, exact: true })(data);
        return writeDocument(saved.target.schema, output, { onWarning });
      });
      expect(expected.output, expected.message).to.be.a('string');
      expect(outcomeOf((onWarning) => transform(saved, input, { onWarning }))).to.eql(expected);
    });
  }
});
