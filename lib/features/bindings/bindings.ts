// The setting `bind`: a value drives the drawn shape itself, in place of a box over it.
//
// A binding has the effect that a person expects, or warns with the reason. It asks the shape's
// anatomy what there is to change, and taking it away restores the drawing. See `drive.ts`.

import type { Feature } from '../../views/diagram/feature';
import { className } from './class';
import { image } from './image';
import { level } from './level';
import { color, fill, stroke } from './paint';
import { opacity, visible } from './presence';
import { rotate } from './rotate';
import { height, width } from './size';
import { text } from './text';

/** Each shows whatever number it is handed, so it can be handed those on the way to a new one. */
const numeric = { rotate, level, width, height, opacity };

export const bindings: Feature = {
  name: 'bindings',
  bindings: { text, class: className, fill, stroke, color, visible, image, ...numeric },
};
