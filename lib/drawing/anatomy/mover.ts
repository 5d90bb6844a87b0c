// Moves a shape by matrices in the drawing's coordinates, whatever transforms it was drawn under.

import { IDENTITY, invert, multiply, type Matrix, type Point } from '../../base/geometry';
import { Edits, type Write } from './edits';
import { shiftBy, type Mount } from './space';

/** Where several moves act on one element, they apply in this order. */
const STEPS = ['size', 'turn', 'shift'] as const;

/** Applies a matrix, or with none puts the shape back. */
export type Move = (matrix?: Matrix) => void;

interface Moving {
  moves: { step: number; matrix?: Matrix }[];
  place: Move;
}

const moving = /* @__PURE__ */ new WeakMap<Element, Moving>();

/** Gives the function that moves some mounts together. `edits.undo()` puts them back. */
export function moverOf(
  mounts: readonly Mount[],
  step: (typeof STEPS)[number],
  edits: Edits,
): Move {
  const own: Moving['moves'][number] = { step: STEPS.indexOf(step) };
  const all = mounts.map((mount) => {
    const state = moving.get(mount.element) ?? { moves: [], place: placer(mount) };
    moving.set(mount.element, state);
    state.moves = [...state.moves, own].sort((one, other) => one.step - other.step);
    return state;
  });
  const move: Move = (matrix) => {
    own.matrix = matrix;
    for (const { moves, place } of all) {
      let whole: Matrix | undefined;
      for (const { matrix: next } of moves) if (next) whole = whole ? multiply(next, whole) : next;
      place(whole);
    }
  };
  edits.onUndo(() => {
    move();
    for (const state of all) state.moves = state.moves.filter((each) => each !== own);
  });
  return move;
}

/** A matrix that acts about a point, in place of the origin. */
export const about = ({ x, y }: Point, matrix: Matrix): Matrix =>
  multiply(shiftBy(x, y), multiply(matrix, shiftBy(-x, -y)));

/** A turn that is clockwise on the screen. */
export function turnBy(degrees: number): Matrix {
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { ...IDENTITY, a: cos, b: sin, c: -sin, d: cos };
}

/** A matrix as the attribute `transform` and CSS both take it. */
export const matrixText = ({ a, b, c, d, e, f }: Matrix): string =>
  `matrix(${[a, b, c, d, e, f].map((number) => Math.round(number * 1e8) / 1e8).join()})`;

/** What gives way to a matrix that says it all. */
const NEUTRAL = {
  'transform-origin': '0 0',
  'transform-box': 'view-box',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
};

function placer({ element, parentToDrawing, transform, isPlacedByCss }: Mount): Move {
  const edits = new Edits();
  const writes: Write[] = [edits.attribute(element, 'transform')];
  if (isPlacedByCss) writes.push(edits.style(element, 'transform'));
  const neutral = Object.entries(isPlacedByCss ? NEUTRAL : {}).map(
    ([name, value]) => [edits.style(element, name), value] as const,
  );
  const toParent = invert(parentToDrawing);
  const drawn = multiply(parentToDrawing, transform);
  return (matrix) => {
    const text = matrix && matrixText(multiply(toParent, multiply(matrix, drawn)));
    for (const write of writes) write(text);
    for (const [write, value] of neutral) write(text && value);
  };
}
