// The bindings `width` and `height`. A label keeps its size, unless the shape is nothing else.

import { IDENTITY, invert, multiply, transformBox, type Matrix } from '../../base/geometry';
import { declaredBox } from '../../base/outline/shape-data';
import type { Edits } from '../../drawing/anatomy/edits';
import { about, moverOf, type Move } from '../../drawing/anatomy/mover';
import type { Mount } from '../../drawing/anatomy/space';
import type { Binding } from '../../views/diagram/feature';
import { driven, shareOf, type Drive } from './drive';
import { isAcross, partFrom, type Side } from './sides';
import { whyImmovable } from './unseen';

type Size = 'width' | 'height';

/** Some engines go on drawing a shape under a matrix that flattens it. */
const LEAST_SHARE = 1e-6;

const size = (name: Size): Binding =>
  driven(name, (drive) => {
    const { anatomy, edits } = drive;
    const problem = whyImmovable(anatomy);
    if (problem) return problem;
    const { figure, box } = anatomy;
    const others = figure.filter((mount) => !isUprightRect(mount));
    const moves = [
      moverOf(others, 'size', edits),
      ...figure.filter(isUprightRect).map((mount) => resizer(mount, name, edits)),
    ];
    return (value) => {
      const share = shareOf(value, drive);
      const edge = partFrom(sideFor(name, drive), box, 0);
      const scale = { ...IDENTITY, [name === 'width' ? 'a' : 'd']: Math.max(share, LEAST_SHARE) };
      for (const move of moves) move(share < 1 ? about(edge, scale) : undefined);
    };
  });

export const width = size('width');
export const height = size('height');

function sideFor(name: Size, { field, warn }: Drive): Side {
  const { from, bind = [] } = field.attributes;
  const usual = name === 'width' ? 'left' : 'bottom';
  if (!from) return usual;
  if (isAcross(from) === isAcross(usual)) return from;
  const isForAnother = ['level', name === 'width' ? 'height' : 'width'].some((other) =>
    bind.includes(other),
  );
  if (!isForAnother) warn(`A ${name} cannot grow from the ${from}, so it grows from the ${usual}.`);
  return usual;
}

const isLevel = ({ a, b }: Matrix): boolean => Math.abs(b) < Math.abs(a) * 1e-4;

function isUprightRect({ element, toDrawing, clip, mask, isPlacedByCss }: Mount): boolean {
  const { a, b, c, d } = toDrawing;
  const isUpright = Math.abs(a * b) + Math.abs(c * d) < Math.abs(a * d - b * c) * 1e-4;
  const isPlain = element.localName === 'rect' && !clip && !mask && !isPlacedByCss;
  return isPlain && isUpright && declaredBox(element).width > 0;
}

/** A rectangle is given another size, so that it keeps its stroke and its corners. */
function resizer({ element, toDrawing }: Mount, name: Size, edits: Edits): Move {
  const drawn = declaredBox(element);
  const isOwnWidth = (name === 'width') === isLevel(toDrawing);
  const [start, length] = isOwnWidth ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const writeStart = edits.attribute(element, start);
  const writeLength = edits.attribute(element, length);
  return (matrix) => {
    const local = matrix && multiply(invert(toDrawing), multiply(matrix, toDrawing));
    const box = local && transformBox(drawn, local);
    const isGone = box && box[length] < drawn[length] * 1e-4;
    writeStart(box && String(box[start]));
    writeLength(box && String(isGone ? 0 : box[length]));
  };
}
