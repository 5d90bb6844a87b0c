// The bindings `stretch` and `bend` change a shape's form, as a drawing of the real thing would
// change: lines keep their width, and labels, symbols and boxes go along without being distorted.

import { clamp, type Matrix, type Point } from '../../../base/geometry';
import type { Anatomy } from '../../../drawing/anatomy/anatomy';
import { axisOf, placeOnAxis, type Axis } from '../../../drawing/anatomy/axis';
import { about } from '../../../drawing/anatomy/mover';
import type { Show } from '../../../views/diagram/feature';
import { driven, numberIn, type Drive } from '../drive';
import { signedShareOf } from '../motion/running';
import { whyImmovable } from '../unseen';
import { warperOf, whyRigid } from './warping';

/** How far a bent shape gives at `max`, as a share of its length. */
const DEEPEST = 1 / 8;

const NO_LENGTH = 'Its shape has no length in that direction.';

/** How far a beam gives at a share of its length, and its slope there. The greatest give is 1. */
type Curve = (share: number) => [give: number, slope: number];

const heldAtBothEnds: Curve = (share) => [
  Math.sin(Math.PI * share),
  Math.PI * Math.cos(Math.PI * share),
];

const heldAtTheStart: Curve = (share) => [
  (share ** 2 * (3 - share)) / 2,
  1.5 * share * (2 - share),
];

function axisFor({ body, outline, lines, arrowheads, box }: Anatomy, side?: string): Axis {
  const pieces = [...body, ...outline, ...lines, ...arrowheads];
  const contours = pieces.flatMap((piece) => piece.contours);
  return axisOf(contours, box, side);
}

/** Some engines go on drawing a shape under a matrix that flattens it. */
const LEAST_RATIO = 1e-6;

function scalingAlong({ start, direction: { x, y } }: Axis, ratio: number): Matrix {
  const more = Math.max(ratio, LEAST_RATIO) - 1;
  const skew = more * x * y;
  return about(start, { a: 1 + more * x * x, b: skew, c: skew, d: 1 + more * y * y, e: 0, f: 0 });
}

/** The side `from` stays, and `ratioOf` says how many times its drawn length the shape has. */
export function stretching(
  drive: Drive,
  from: string | undefined,
  ratioOf: (value: unknown) => number,
): Show | string {
  const { anatomy } = drive;
  const problem = whyImmovable(anatomy);
  if (problem) return problem;
  const axis = axisFor(anatomy, from);
  if (!axis.length) return NO_LENGTH;
  const warp = warperOf(anatomy, axis, drive);
  if (typeof warp === 'string') return warp;

  return (value) => {
    const ratio = clamp(ratioOf(value), 0, 1 / LEAST_RATIO);
    const shiftOf = (point: Point): Point => {
      const more = clamp(placeOnAxis(axis, point).share, 0, 1) * axis.length * (ratio - 1);
      return { x: axis.direction.x * more, y: axis.direction.y * more };
    };
    const matrix = scalingAlong(axis, ratio);
    warp(ratio === 1 ? undefined : { shiftOf, carriedShiftOf: shiftOf, matrix });
  };
}

/** The shape is as long as drawn when the value is `drawn`. */
export const stretch = driven('stretch', (drive) => {
  const { from, min = -Infinity, max, drawn = Number(max ?? 100) } = drive.field.attributes;
  if (!drawn) return 'Its setting “drawn” must be the value that it was drawn for, and not 0.';
  return stretching(drive, from, (value) => {
    const number = numberIn(value, drive) ?? drawn;
    return clamp(number, Number(min), Number(max ?? Infinity)) / drawn;
  });
});

/** It is held at both ends, or at the side `from`. A value above 0 bends it down, or to the right. */
export const bend = driven('bend', (drive) => {
  const { anatomy, field } = drive;
  const { from } = field.attributes;
  const axis = axisFor(anatomy, from);
  if (!axis.length) return NO_LENGTH;
  const warp = whyImmovable(anatomy) ?? whyRigid(anatomy, axis) ?? warperOf(anatomy, axis, drive);
  if (typeof warp === 'string') return warp;
  const { x, y } = axis.direction;
  const curve = from ? heldAtTheStart : heldAtBothEnds;
  const towards = (Math.abs(x) >= Math.abs(y) ? Math.sign(x) : -Math.sign(y)) * DEEPEST;

  return (value) => {
    const depth = signedShareOf(value, drive) * towards;
    /** A cut across the beam tilts with it, so a point that lies aside moves along too. */
    const shiftAt = (share: number, aside: number): Point => {
      const [give, slope] = curve(clamp(share, 0, 1));
      const [across, along] = [give * depth * axis.length, -slope * depth * aside];
      return { x: x * along - y * across, y: y * along + x * across };
    };
    const shiftOf = (point: Point): Point => {
      const { share, aside } = placeOnAxis(axis, point);
      return shiftAt(share, aside);
    };
    const carriedShiftOf = (point: Point): Point => shiftAt(placeOnAxis(axis, point).share, 0);
    warp(depth === 0 ? undefined : { shiftOf, carriedShiftOf, bends: true });
  };
});
