import { expect } from 'chai';
import { builtInTypes as indexed } from '../../../lib/views/mapper/operators/built-in-types.auto.js';
import { builtInTypes } from '../../../lib/views/mapper/operators/built-in-types.js';

describe('The palette’s index of operators', () => {
  it('lists the engine’s operators, in their families and their order', () => {
    expect([...indexed()]).to.deep.equal([...builtInTypes()]);
  });
});
