import { expect } from 'chai';
import { fromStored, toStored } from '../../lib/studio/models/stored-work.ts';
import { Work } from '../../lib/studio/models/work.ts';

const made = {
  file: { name: 'wall.svg', bytes: new TextEncoder().encode('<svg/>').buffer },
  fields: { 'input:width': { shape: 'rect11', control: 'number', value: '3' } },
  wiring: { svgwire: 'mapping', version: 1 },
};

describe('The studio’s work', () => {
  it('is read whole from a record of version 1', () => {
    const state = fromStored({ svgwire: 'studio', version: 1, ...made });
    expect(state).to.deep.include({ ...made, tables: {}, places: {} });
    expect(fromStored(structuredClone(toStored(state)))).to.deep.equal(state);
  });

  it('is refused from a newer studio', () => {
    expect(() => fromStored({ svgwire: 'studio', version: 3, ...made })).to.throw(/newer/);
  });

  it('undoes edits on one topic together, and no further back than what was restored', () => {
    const work = new Work();
    work.restore({ ...work.state, ...made });
    for (const label of ['W', 'Wi']) work.edit({ fields: { a: { label } } }, 'label');
    work.undo();
    expect([work.state.fields, work.canUndo]).to.deep.equal([made.fields, false]);
    work.redo();
    expect(work.state.fields).to.deep.equal({ a: { label: 'Wi' } });
  });
});
