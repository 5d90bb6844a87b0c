// The setting `bind`: a value drives the drawn shape itself, in place of a box over it.
//
// A binding has the effect that a person expects, or warns with the reason. It asks the shape's
// anatomy what there is to change, and taking it away restores the drawing. See `drive.ts`.

import type { Feature } from '../../views/diagram/feature';
import { className } from './class';
import { image } from './image';
import { level } from './level';
import { blink } from './motion/blink';
import { eased, easedFromRest, easedOnScale, easedOverAngles } from './motion/ease';
import { flow } from './motion/flow';
import { spin } from './motion/spin';
import { move } from './move';
import { color, fill, stroke } from './paint';
import { opacity, visible } from './presence';
import { rotate } from './rotate';
import { height, width } from './size';
import { bend, stretch } from './stretch/stretch';
import { text } from './text';

export const bindings: Feature = {
  name: 'bindings',
  bindings: {
    text,
    class: className,
    visible,
    image,
    fill: easedOnScale(fill),
    stroke: easedOnScale(stroke),
    color: easedOnScale(color),
    opacity: eased(opacity),
    level: eased(level),
    width: eased(width),
    height: eased(height),
    rotate: easedOverAngles(rotate),
    move: eased(move),
    stretch: eased(stretch),
    bend: easedFromRest(bend),
    spin: easedFromRest(spin),
    flow: easedFromRest(flow),
    blink,
    // For a field that is only to be read in a tooltip or a caption. It has no box either.
    none: () => () => undefined,
  },
};
