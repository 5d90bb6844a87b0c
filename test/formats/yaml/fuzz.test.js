import { expect } from 'chai';
import fc from 'fast-check';
import { CORE_SCHEMA, dump, load, YAML11_SCHEMA } from 'js-yaml';
import { SvgWireError } from '../../../lib/base/errors';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { exactNumber } from '../../../lib/formats/values/exact-number';
import { writeJson } from '../../../lib/formats/json/write';
import { readSchema } from '../../../lib/formats/read-schema';
import { fuzzOptions, mutated } from '../../support/fuzz.js';

const anything = { format: 'yaml', root: 'any' };
const scraps = [
  ...'\n\n\n\r\t  :#-?,[]{}&*!|>\'"%@`\\=~.+_01eyé\0\x7f\x85\xa0\u2028\ufeff😀',
  ...['a', 'no', 'null', '<<', '---', '...', ': ', '- ', '*a', '&a ', '!!int ', '__proto__'],
];
const texts = fc.oneof(
  fc.array(fc.constantFrom(...scraps), { maxLength: 6 }).map((parts) => parts.join('')),
  fc.array(fc.constantFrom('a', 'b', '\n', ' ', '#', '- ')).map((parts) => parts.join('')),
  fc.string({ unit: 'binary' }),
);

const valuesWith = (numbers) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(texts, texts, numbers, fc.boolean(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(fc.tuple(texts, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    ),
  })).value;

const doubles = fc
  .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
  .filter((number) => !Object.is(number, -0));
const numerals = fc
  .stringMatching(/^-?(0|[1-9]\d{0,25})(\.\d{1,25})?([eE][-+]?\d{1,3})?$/)
  .map(exactNumber);

describe('YAML, for any data,', () => {
  it('reads back what was written, digit for digit and with no warning', () => {
    const property = fc.property(valuesWith(numerals), fc.nat(10), (value, indent) => {
      const text = writeDocument(anything, value, { indent });
      const back = readDocument(anything, Buffer.from(text), { onWarning: expect.fail }).value;
      expect(writeJson(back, 0)).to.equal(writeJson(value, 0));
    });
    fc.assert(property, fuzzOptions(1000));
  });

  it('is written so that readers of 1.1 and of 1.2 get the same', () => {
    // js-yaml holds even a tagged number to the pattern of 1.1, which has no `1e-7`.
    const numbers = doubles.filter((number) => !/^-?\de/.test(String(number)));
    const property = fc.property(valuesWith(numbers), (value) => {
      const text = writeDocument(anything, value);
      for (const schema of [YAML11_SCHEMA, CORE_SCHEMA])
        expect(JSON.stringify(load(text, { schema }))).to.equal(JSON.stringify(value));
    });
    fc.assert(property, fuzzOptions(1000));
  });

  it('is read as another writer meant it, in any style', () => {
    const styles = fc.record({
      indent: fc.integer({ min: 2, max: 6 }),
      flowLevel: fc.integer({ min: -1, max: 2 }),
      lineWidth: fc.constantFrom(-1, 10, 80),
      seqNoIndent: fc.boolean(),
    });
    const property = fc.property(valuesWith(doubles), styles, (value, style) => {
      // What is there twice is written with an alias.
      const back = readDocument(anything, dump([value, value], style)).value;
      expect(JSON.parse(writeJson(back, 0))).to.deep.equal([value, value]);
    });
    fc.assert(property, fuzzOptions(500));
  });

  it('is detected as it is written', () => {
    const records = fc.array(fc.record({ a: valuesWith(doubles) }), { minLength: 1 });
    const property = fc.property(records, fc.boolean(), (list, isWrapped) => {
      const text = writeDocument(anything, isWrapped ? { list } : list);
      expect(readSchema(text).format).to.equal('yaml');
    });
    fc.assert(property, fuzzOptions(200));
  });
});

describe('Damaged YAML', () => {
  const document = `%YAML 1.2
--- !order
base: &a {id: 007, tags: [x, 'y', "z\\n"]}
lines:
  - <<: *a
    ? note
    : >-
      folded
  - !!str 1.50
more: [
  1
]
---
- |+
  kept
`;
  const api = `openapi: 3.0.0
paths:
  /a:
    post:
      requestBody: {$ref: '#/components/requestBodies/A'}
      responses:
        200: {content: {a/b: {schema: {$ref: 'b.yaml#/B'}}}}
components:
  requestBodies:
    A: {content: {a/b: {schema: &a {properties: {a: {type: string}}}}}}
`;
  const files = { 'b.yaml': 'B:\n  items: {$ref: "#/B"}\n' };

  for (const [name, text, action] of [
    [
      'a document',
      document,
      (input) => writeDocument(anything, readDocument(anything, input).value),
    ],
    ['a sample', document, readSchema],
    ['OpenAPI', api, (input) => readSchema(input, { files })],
  ]) {
    it(`is read as ${name}, or gives a clear error`, () => {
      action(text);
      const property = fc.property(mutated(text, scraps), (input) => {
        try {
          action(input);
        } catch (error) {
          if (!(error instanceof SvgWireError)) throw error;
          if (error.code === 'bad-yaml') expect(error.place).to.include.keys('line', 'column');
        }
      });
      fc.assert(property, fuzzOptions(1000));
    });
  }
});
