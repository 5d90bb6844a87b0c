import { expect } from 'chai';
import { Mapping, readSchema, transform } from '../../../lib/entries/engine';

const version = (number, content) => `<Payer xmlns="urn:bank:${number}">${content}</Payer>`;

/** The warnings of a formula on the last of some documents, which are the source's versions. */
function warningsOf(formula, first, ...versions) {
  const mapping = new Mapping({
    source: readSchema(first, { versions }),
    target: readSchema({ value: 'x' }),
  });
  mapping.setFormula(['value'], formula);
  const warnings = [];
  transform(mapping, versions.at(-1), { onWarning: (message) => warnings.push(message) });
  return warnings;
}

describe('a field that another version of XML has elsewhere', () => {
  const moves = [
    ['<Nm>Ada</Nm>', '<Pty><Nm>Ada</Nm></Pty>', 'Payer/Nm', 'Payer/Pty/Nm'],
    ['<Pty><Nm>Ada</Nm></Pty>', '<Nm>Ada</Nm>', 'Payer/Pty/Nm', 'Payer/Nm'],
    ['<Sts>OK</Sts>', '<Sts><Cd>OK</Cd></Sts>', 'Sts', 'Sts/Cd'],
    ['<Sts><Cd>OK</Cd></Sts>', '<Sts>OK</Sts>', 'Sts/Cd', 'Sts'],
    ['<Id>1</Id><Nm>A</Nm>', '<Id>1</Id><Org><Nm>A</Nm></Org>', 'Payer/Nm', 'Payer/Org/Nm'],
    ['<BIC>A</BIC>', '<BICFI>A</BICFI>', 'Payer/BIC', 'Payer/BICFI'],
  ];
  for (const [older, newer, mapped, found] of moves) {
    const [reads, other] = [mapped, found].map((path) => path.replaceAll('/', '.'));
    const documents = [version(1, older), version(2, newer)];

    it(`is told where ${mapped} has become ${found}`, () => {
      const warnings = warningsOf(reads, ...documents);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`reads "${mapped}", but this document has "${found}"`);
    });

    it(`is not told where ${mapped} and ${found} are both read`, () => {
      expect(warningsOf(`DEFAULT(${reads}, ${other})`, ...documents)).to.eql([]);
    });
  }

  it('is not told of a namesake that belongs to something else', () => {
    const newer = version(2, '<Id>1</Id><Owner><Nm>Bo</Nm></Owner>');
    expect(
      warningsOf('Payer.Nm', version(1, '<Nm>Ada</Nm><Owner><Nm>Al</Nm></Owner>'), newer),
    ).to.eql([]);
  });
});
