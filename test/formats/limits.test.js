import { expect } from 'chai';
import { recordReader, writeDocument } from '../../lib/formats/document';
import { limits } from '../../lib/formats/limits';
import { readSchema } from '../../lib/formats/read-schema';
import { failure, read, xsd } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const codeOf = (input, options) => failure(() => readSchema(input, options)).code;

describe('the limits of the readers', () => {
  for (const depth of [limits.depth + 2, 50_000]) {
    it(`refuses a document ${depth} levels deep`, () => {
      expect(codeOf(`${'['.repeat(depth)}1.0${']'.repeat(depth)}`)).to.equal('too-deep');
      expect(codeOf('<a>'.repeat(depth) + '</a>'.repeat(depth))).to.equal('too-deep');
    });
  }

  it('refuses a file that is too large before it decodes it', () => {
    expect(codeOf(new ArrayBuffer(limits.file + 1))).to.equal('too-large');
    expect(failure(() => read('<r/>', '<r/>'.padEnd(limits.xml + 1))).code).to.equal('too-large');
  });

  it('refuses entities that multiply, or that hold themselves', () => {
    const entities = times(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
    expect(codeOf(`<!DOCTYPE r [<!ENTITY e0 "">${entities}]><r>&e12;</r>`)).to.equal('too-large');
    expect(codeOf('<!DOCTYPE r [<!ENTITY e "&e;">]><r>&e;</r>')).to.equal('too-deep');
  });

  for (const [sample, start] of [
    ['a,b\n', 'a,b\n"'],
    ['{"a":1}\n{"a":2}', '{'],
  ]) {
    it(`refuses an endless record of ${readSchema(sample).format}`, () => {
      const reader = recordReader(readSchema(sample), { record() {}, fault() {} });
      expect(failure(() => reader.push(start + 'x'.repeat(limits.record + 1))).code).to.equal(
        'too-large',
      );
    });
  }

  it('opens a chain of 5,000 types, since each is made on its own', () => {
    const $defs = Object.fromEntries(
      times(5000, (n) => [n, { properties: { next: { $ref: `#/$defs/${(n + 1) % 5000}` } } }]),
    );
    expect(readSchema({ $ref: '#/$defs/0', $defs }).types).not.to.be.empty;
  });

  it('refuses an XSD whose types extend each other too deeply', () => {
    const types = times(
      2000,
      (n) =>
        `<xs:complexType name="T${n}"><xs:complexContent><xs:extension base="T${n + 1}"/></xs:complexContent></xs:complexType>`,
    );
    expect(codeOf(xsd(`<xs:element name="r" type="T0"/>${types.join('')}`))).to.equal('too-deep');
  });

  it('refuses a JSON Schema whose branches combine in too many ways', () => {
    const to = (n) => ({ $ref: `#/$defs/${n}` });
    const $defs = Object.fromEntries(
      times(30, (n) => [n + 1, { properties: { a: to(n + 2), b: to(n + 2) } }]),
    );
    $defs[0] = { properties: { a: { anyOf: [to(0), to(1)] }, b: to(0) } };
    expect(codeOf({ ...to(0), $defs })).to.equal('too-large');
  });

  it('does not fill in required elements without end', () => {
    const levels = times(
      9,
      (level) =>
        `<xs:complexType name="T${level}"><xs:sequence>${times(level < 8 ? 15 : 0, (n) => `<xs:element name="e${n}" type="T${level + 1}"/>`).join('')}</xs:sequence></xs:complexType>`,
    );
    const schema = readSchema(xsd(`<xs:element name="r" type="T0"/>${levels.join('')}`));
    expect(failure(() => writeDocument(schema, {})).code).to.equal('invalid-output');
  });
});
