// A value that is dropped where nothing is drawn, or on the backdrop, gets a place of its own.

import type { Place } from '../../api';
import { areaOf } from '../../defaults/boxes';
import { boxOf } from '../../defaults/measure';
import { tidied } from '../../placing/boxes';
import { inkAt } from '../../placing/ink';
import { TOOLS } from '../../placing/tools';
import type { Stage } from '../../stage/stage';

/** A point of the window. */
export interface Point {
  x: number;
  y: number;
}

/** A shape that covers this share of the page is what the rest is drawn on. */
const BACKDROP = 0.9;

/** The shape that a value would land on, if any. */
export function shapeToFeed(stage: Stage, { x, y }: Point): string | undefined {
  const name = stage.shapeAt(x, y);
  const shape = name === undefined ? undefined : stage.diagram.shape(name);
  const isBackdrop = shape && areaOf(boxOf(shape)) >= areaOf(stage.toScreen(stage.page)) * BACKDROP;
  return isBackdrop ? undefined : name;
}

/** A place for an output around a point, and a name for it that no shape has. */
export function placeAt(stage: Stage, { x, y }: Point): [name: string, place: Place] {
  const [width, height] = TOOLS.get('output')!.size;
  const box = stage.toDrawing(new DOMRect(x - width / 2, y - height / 2, width, height));
  const color = inkAt(stage, x, y);
  let count = 1;
  while (stage.shape(`place-${count}`)) count++;
  return [`place-${count}`, { ...tidied(box, stage.pixel), ...(color && { color }) }];
}
