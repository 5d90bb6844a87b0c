import { expect } from 'chai';
import { recordReader } from '../../lib/formats/document';
import { limits } from '../../lib/formats/limits';
import { readSchema } from '../../lib/formats/read-schema';
import { errorOf } from '../support/mapping.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const codeOf = (input, options) => errorOf(() => readSchema(input, options)).code;

describe('the limits of the readers', () => {
  for (const depth of [limits.depth + 2, 50_000]) {
    it(`refuses a document ${depth} levels deep`, () => {
      expect(codeOf(`${'['.repeat(depth)}1.0${']'.repeat(depth)}`)).to.equal('too-deep');
      expect(codeOf('<a>'.repeat(depth) + '</a>'.repeat(depth))).to.equal('too-deep');
    });
  }

  for (const [sample, start] of [
    ['a,b\n', 'a,b\n"'],
    ['{"a":1}\n{"a":2}', '{'],
  ]) {
    it(`refuses an endless record of ${readSchema(sample).format}`, () => {
      const reader = recordReader(readSchema(sample), { record() {}, fault() {} });
      expect(errorOf(() => reader.push(start + 'x'.repeat(limits.record + 1))).code).to.equal(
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
});
