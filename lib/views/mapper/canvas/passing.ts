// A connector that only passes behind a box must not seem to end at one of its ports. So it stops
// short of an operator, under a rim of bare canvas, and goes on across any box as a dotted line.

import { padBox, type Box, type Point } from '../../../base/geometry';
import type { BoxView } from './box';
import { piecesIn, pointsOf, STUB, type DrawnConnector } from './route';

const RIM = STUB - 1;
/** The height of the gap in a rim through which an operator's own connector comes. */
const GATE = 6;

/** A connector as it is in the page. */
export interface Line {
  drawn: DrawnConnector;
  corners: Point[];
}

const isOperator = ({ model }: BoxView): boolean => !model.has('side');

const clockwise = ({ x, y, width, height }: Box): string =>
  `M${x},${y}h${width}v${height}h${-width}z`;

/** It runs the other way round, and so is a hole. */
const gateAt = (x: number, y: number): string => `M${x},${y - GATE / 2}v${GATE}h${RIM}v${-GATE}z`;

/** The outline of the rims. */
export function rimsOf(boxes: BoxView[], lines: Line[]): string {
  const rims = new Set(boxes.filter(isOperator).map(({ frame }) => clockwise(padBox(frame, RIM))));
  if (rims.size === 0) return '';
  for (const { drawn } of lines) {
    const { from, to } = drawn;
    const start = from.box.frame;
    const finish = to.box.frame;
    if (isOperator(from.box)) rims.add(gateAt(start.x + start.width, start.y + from.place));
    if (isOperator(to.box)) rims.add(gateAt(finish.x - RIM, finish.y + to.place));
  }
  return [...rims].join('');
}

/** The pieces of connectors that lie behind boxes other than their own, as a path. */
export function passagesOf(boxes: BoxView[], lines: Line[]): string {
  let path = '';
  for (const box of boxes) {
    const area = padBox(box.frame, isOperator(box) ? RIM : 0);
    for (const { drawn, corners } of lines) {
      if (drawn.from.box === box || drawn.to.box === box) continue;
      for (const piece of piecesIn(corners, area)) path += `M${pointsOf(piece)}`;
    }
  }
  return path;
}
