// Moving, resizing and snapping, in the drawing's coordinates.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Which sides of a box follow the pointer, as compass points: `se` is a corner, and `nesw` all. */
export type Grip = string;
export const WHOLE: Grip = 'nesw';

/** The lines that a box has snapped to. */
export interface Guides {
  x?: number;
  y?: number;
}

export interface Snapping {
  /** In groups, of which the first that has a line within reach is used. */
  targets: readonly (readonly Box[])[];
  /** How far a side may be drawn to a line. */
  reach: number;
}

type Pull = [by: number, to: number];

const AXES = [
  { start: 'x', size: 'width', before: 'w', after: 'e' },
  { start: 'y', size: 'height', before: 'n', after: 's' },
] as const;

const linesOf = (start: number, size: number): number[] => [start, start + size, start + size / 2];

/** The shortest way from any of some lines to a target, if one is within reach. */
function pull(own: number[], targets: number[], reach: number): Pull | undefined {
  let best: Pull | undefined;
  let shortest = reach;
  for (const target of targets) {
    for (const line of own) {
      if (Math.abs(target - line) >= shortest) continue;
      shortest = Math.abs(target - line);
      best = [target - line, target];
    }
  }
  return best;
}

/** A box after a grip of it has been dragged. A side that passes its opposite changes places with it. */
export function dragged(
  from: Box,
  grip: Grip,
  shift: { x: number; y: number },
  { targets, reach }: Snapping = { targets: [], reach: 0 },
): { box: Box; guides: Guides } {
  const box = { ...from };
  const guides: Guides = {};
  for (const { start, size, before, after } of AXES) {
    const moves = [grip.includes(before), grip.includes(after)];
    const isWhole = moves.every(Boolean);
    const lines = linesOf(from[start] + shift[start], from[size]);
    const moving = lines.filter((_, at) => isWhole || moves[at]);
    const [by = 0, guide] =
      targets
        .map((group) => group.flatMap((target) => linesOf(target[start], target[size])))
        .map((group) => pull(moving, group, reach))
        .find(Boolean) ?? [];
    const [one, other] = linesOf(from[start], from[size]).map((line, at) =>
      moves[at] ? line + shift[start] + by : line,
    ) as [number, number];
    box[start] = Math.min(one, other);
    box[size] = isWhole ? from[size] : Math.abs(other - one);
    guides[start] = guide;
  }
  return { box, guides };
}

/** With no more digits than tell pixels apart, and at least `least` pixels each way. */
export function tidied({ x, y, width, height }: Box, pixel: number, least = 8): Box {
  const digits = Math.max(0, Math.min(12, Math.ceil(-Math.log10(pixel)) + 1));
  const round = (length: number): number => Number(length.toFixed(digits));
  const size = (length: number): number => round(Math.max(length, least * pixel));
  return { x: round(x), y: round(y), width: size(width), height: size(height) };
}
