// Finds room for a field's box that leaves a caption readable. Lengths are counted in lines of the
// caption, so the result is the same at any zoom.

import { around, encloses, heightOf, overlap, padded, widthOf, type Sides } from './boxes';

export interface Surroundings {
  /** The shape. For a bare text, it is the caption. */
  frame: Sides;
  caption: Sides;
  /** The height of one line. */
  line: number;
  /** Other texts, and other fields' boxes. */
  obstacles: readonly Sides[];
  /** The whole drawing. */
  view: Sides;
}

export type Side = 'below' | 'right' | 'above' | 'left';

const [LOWEST, HIGHEST] = [1.1, 1.9];
const [NARROWEST, USUAL, WIDEST] = [3, 6, 9];
const MARGIN = 0.2;

/** The box on one side of the caption: inside the shape if `fits`, and else outside it. */
function boxAt(
  side: Side,
  { frame, caption, line, view }: Surroundings,
): { box: Sides; fits: boolean } {
  const inner = padded(frame, -line * MARGIN * 2, -line * MARGIN);
  const clear = padded(caption, line * MARGIN * 2, line * MARGIN);
  const isAside = side === 'right' || side === 'left';
  const free = {
    below: { ...inner, top: clear.bottom },
    above: { ...inner, bottom: clear.top },
    right: { ...inner, left: clear.right },
    left: { ...inner, right: clear.left },
  }[side];
  const isWide = widthOf(free) >= line * NARROWEST;
  const isHigh = heightOf(free) >= line * LOWEST;
  const usualWidth = line * (isAside ? USUAL : NARROWEST + 1.5);
  const width = isWide ? Math.min(widthOf(free), line * WIDEST) : usualWidth;
  const height = Math.min(isHigh ? heightOf(free) : line * 1.5, line * HIGHEST, width / 3);

  const centred = (caption.left + caption.right - width) / 2;
  const bounds = isWide ? free : view;
  const aligned = Math.min(Math.max(centred, bounds.left), bounds.right - width);
  const middle = (caption.top + caption.bottom - height) / 2;
  const hasRoom = isAside ? isWide : isHigh;
  const passed = hasRoom
    ? clear
    : padded(around([frame, caption]), line * MARGIN * 2, line * MARGIN);
  const [left, top] = {
    below: [aligned, passed.bottom],
    above: [aligned, passed.top - height],
    right: [passed.right, middle],
    left: [passed.left - width, middle],
  }[side] as [number, number];
  return { box: { left, top, right: left + width, bottom: top + height }, fits: isWide && isHigh };
}

/** The box on the side that is asked for, or else on the best one. */
export function roomBeside(surroundings: Surroundings, wanted?: Side): Sides {
  const { frame, caption, line, obstacles, view } = surroundings;
  if (wanted) return boxAt(wanted, surroundings).box;
  const isBare = encloses(padded(caption, line / 2), frame);
  const sides: Side[] = isBare
    ? ['right', 'below', 'above', 'left']
    : ['below', 'right', 'above', 'left'];
  const places = sides.map((side) => {
    const { box, fits } = boxAt(side, surroundings);
    const covered = obstacles.filter((obstacle) => overlap(obstacle, box)).length;
    const isCut = !encloses(padded(view, 1), box);
    return { box, faults: (isCut ? 4 : 0) + covered * 2 + (fits ? 0 : 1) };
  });
  return places.reduce((best, place) => (place.faults < best.faults ? place : best)).box;
}

/** A box that takes the place of a drawn value, with room to type a longer one. */
export function roomOver(text: Sides, line: number): Sides {
  const lacking = Math.max(line * 3 - widthOf(text), line);
  return padded(text, lacking / 2, line / 20);
}
