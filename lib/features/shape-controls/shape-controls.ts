// Drawn shapes as the controls of inputs, with no box over them.

import type { Feature } from '../../views/diagram/feature';
import { button } from './button';
import { choice } from './choice';
import { knob } from './knob';
import { slider } from './slider';
import { toggle } from './toggle';

export const shapeControls: Feature = {
  name: 'shape-controls',
  controls: { button, toggle, choice, slider, knob },
};
