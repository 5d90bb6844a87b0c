import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect } from 'chai';
import { Mapping, compile, transform } from '../../lib/entries/engine';
import { errorOf } from '../support/mapping.js';

// This file is what version 1 wrote. It is never written again: users have files like it.
const text = readFileSync('test/engine/samples/mapping-v1.json', 'utf8');
const isValid = new Ajv().compile(JSON.parse(readFileSync('docs/mapping.schema.json', 'utf8')));

describe('a mapping saved by version 1', () => {
  it('still runs', () => {
    const products =
      '[{"code":"a","title":"Axe head","price":1.1},{"code":"b","title":"Bolt","price":2}]';
    const output = transform(text, 'order,sku,qty\n1,a,2\n2,a,1\n1,b,3\n', {
      sources: { products },
    });
    expect(JSON.parse(output)).to.eql({
      orders: [
        { id: 1, total: 9.84, lines: [{ title: 'Axe' }, { title: 'Bolt' }, { title: 'Post' }] },
        { id: 2, total: 1.32, lines: [{ title: 'Axe' }] },
      ],
      units: { a: 3, b: 3 },
    });
  });

  it('is saved again as it was, and fits the published JSON Schema', () => {
    expect(JSON.stringify(Mapping.fromJSON(text))).to.equal(JSON.stringify(JSON.parse(text)));
    expect(isValid(JSON.parse(text))).to.equal(true);
  });

  it('is not changed by edits to the mapping that was loaded from it', () => {
    const saved = JSON.parse(text);
    const mapping = Mapping.fromJSON(saved);
    mapping.setSetting(mapping.operators.get('round1'), 'places', 0);
    mapping.addEntry(['orders']);
    expect(saved).to.eql(JSON.parse(text));
  });
});

describe('a saved mapping is refused', () => {
  const damages = [
    ['when it is newer', (saved) => (saved.version = 3), 'Update svgwire'],
    ['when it is something else', (saved) => delete saved.svgwire, 'not a saved mapping'],
    ['with no connectors', (saved) => delete saved.connectors, '"connectors"'],
    ['with no source', (saved) => (saved.sources = []), 'no source'],
    ['with an unknown operator', (saved) => (saved.operators[1].type = 'eval'), 'operators[1]'],
    ['with one id twice', (saved) => (saved.operators[2].id = 'target'), 'operators[2]'],
    ['with an unknown setting', (saved) => (saved.operators[0].settings = { code: 1 }), 'settings'],
    [
      'with a loose connector',
      (saved) => (saved.connectors[3].from.operator = 'x'),
      'connectors[3]',
    ],
    [
      'with two connectors in one input',
      (saved) => saved.connectors.push(saved.connectors[0]),
      'already',
    ],
    ['with a damaged schema', (saved) => (saved.target.schema.root = 7), 'schema'],
  ];
  for (const [when, damage, words] of damages) {
    it(when, () => {
      const saved = JSON.parse(text);
      damage(saved);
      for (const read of [compile, (json) => Mapping.fromJSON(json)]) {
        expect(errorOf(() => read(saved)).message).to.contain(words);
      }
    });
  }

  it('when it is cut short', () => {
    expect(errorOf(() => compile(text.slice(0, 500))).code).to.equal('bad-mapping');
  });
});
