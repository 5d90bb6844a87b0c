import { expect } from 'chai';
import { byName } from '../../lib/features/feed/messages/by-name.ts';
import { forWiring } from '../../lib/features/feed/messages/for-wiring.ts';
import { readSchema } from '../../lib/formats/read-schema.ts';
import { Fields } from '../../lib/models/diagram/fields.ts';

/** What a wiring that was drawn from a sample is given of a message. */
function given(sample, document, format) {
  const sources = [{ name: 'inputs' }, { name: 'data', schema: readSchema(sample) }];
  return forWiring({ sources }, document, (wanted) =>
    byName({ document, format }, new Fields(), [], wanted),
  );
}

describe('A message for a wiring', () => {
  const pairs = [
    { name: 'level', value: 7 },
    { name: 'rpm', value: 900 },
  ];
  const plant = { plant: { '@rpm': 900, level: 7 } };

  it('is shaped by name if the wiring was drawn from one that was', () => {
    const sample = '{"level": 1, "rpm": 1}';
    expect(given(sample, pairs, 'csv')).to.eql({ level: 7, rpm: 900 });
    expect(given(sample, plant, 'xml')).to.eql({ level: 7, rpm: 900 });
    expect(given('[{"name": "a"}]', { tags: { tag: pairs } }, 'xml')).to.eql(pairs);
  });

  it('stays as it is if the wiring was drawn from such a one', () => {
    expect(given('name,value\nlevel,1\nrpm,2\n', pairs, 'csv')).to.equal(pairs);
    expect(given('<plant rpm="1"><level>1</level></plant>', plant, 'xml')).to.equal(plant);
  });
});
