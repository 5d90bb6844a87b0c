import { expect } from 'chai';
import * as builtIn from '../../lib/features/built-in.ts';
import { abilities } from '../../lib/hosts/abilities.ts';

const namesOf = (list) => list.map(({ name }) => name);

describe('abilities', () => {
  it('lists and explains every built-in control and binding', () => {
    const { controls, bindings } = abilities();
    expect(namesOf(bindings)).to.have.members(Object.keys(builtIn.bindings.bindings));
    expect(namesOf(controls.filter(({ isOnShapes }) => isOnShapes))).to.have.members(
      Object.keys(builtIn.shapeControls.controls),
    );
    expect(namesOf([...controls, ...bindings].filter(({ help }) => !help))).to.eql([]);
  });

  it('describes each setting that one of them reads', () => {
    const { controls, bindings, settings } = abilities();
    const read = [...controls, ...bindings].flatMap((ability) => ability.settings);
    expect(namesOf(settings)).to.include.members(read);
  });

  it('lists what a feature adds, by its names or in its own words', () => {
    const plain = { name: 'a', bindings: { 'soft-blur': () => {} }, settings: { ink: String } };
    const told = {
      name: 'b',
      controls: { stars: { like: 'number', inBox() {} } },
      about: { controls: { stars: { label: 'Rating', settings: ['max'] } } },
    };
    const { controls, bindings, settings } = abilities([plain, told]);
    expect(bindings.at(-1)).to.eql({ name: 'soft-blur', label: 'Soft blur', settings: ['ink'] });
    expect(settings.at(-1)).to.eql({ name: 'ink', label: 'Ink' });
    expect(controls.at(-1)).to.include({ label: 'Rating', like: 'number', isOnShapes: false });
  });
});
