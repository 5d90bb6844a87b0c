// Changes the form of one piece by writing its geometry anew, which leaves the width of its stroke,
// its markers and its corners as they were drawn.

import { boxAround, centreOf, cornersOf, invert, transformPoint } from '../../../base/geometry';
import type { Matrix, Point } from '../../../base/geometry';
import type { Polyline } from '../../../base/outline/path-data';
import { declaredBox } from '../../../base/outline/shape-data';
import { distance } from '../../../drawing/anatomy/contours';
import { Edits } from '../../../drawing/anatomy/edits';
import type { Piece } from '../../../drawing/anatomy/pieces';
import { outlineOf } from '../../../drawing/anatomy/track';
import { twinOf } from './twin';

/** How far each point of the drawing moves. */
export interface Warp {
  shiftOf(point: Point): Point;
  /** The same for the middle of something that keeps its form. */
  carriedShiftOf(point: Point): Point;
  /** The same as one matrix, if there is one, for what can only be scaled as a whole. */
  matrix?: Matrix;
  /** Whether straight lines become curves. */
  bends?: boolean;
}

/** Where a point goes, in a piece's own coordinates. */
type Mapping = (point: Point) => Point;

/** A straight line is cut into this many steps to be bent. */
const STEPS = 32;

interface Reshaping {
  warps: Map<Edits, Warp>;
  draw(): void;
}

const reshapings = /* @__PURE__ */ new WeakMap<Element, Reshaping>();

/** Gives the function that puts one binding's warp on a piece, or with none takes it off. */
export function reshaperOf(piece: Piece, edits: Edits): (warp?: Warp) => void {
  if (!reshapings.has(piece.element)) reshapings.set(piece.element, reshapingOf(piece));
  const { warps, draw } = reshapings.get(piece.element)!;
  const reshape = (warp?: Warp): void => {
    if (warp) warps.set(edits, warp);
    else warps.delete(edits);
    draw();
  };
  edits.onUndo(reshape);
  return reshape;
}

function reshapingOf(piece: Piece): Reshaping {
  const { element, toDrawing } = piece;
  const fromDrawing = invert(toDrawing);
  const outline = outlineOf(piece);
  const geometryFor = geometryOf(element, outline);
  const warps = new Map<Edits, Warp>();
  // With no warp every write is taken back, so these edits need no undoing.
  const edits = new Edits();
  const names = Object.keys(geometryFor((point) => point, outline));
  const writes = names.map((name) => [name, edits.attribute(element, name)] as const);
  const showTwin = element.matches('path,polyline,polygon') ? undefined : twinOf(element, edits);
  const middle = centreOf(piece.box);
  let fine: Polyline[] | undefined;

  const mappingBy =
    (shiftOf: (warp: Warp, point: Point) => Point): Mapping =>
    (own) => {
      const drawn = transformPoint(own, toDrawing);
      let { x, y } = drawn;
      for (const warp of warps.values()) {
        const shift = shiftOf(warp, drawn);
        x += shift.x;
        y += shift.y;
      }
      return transformPoint({ x, y }, fromDrawing);
    };
  const whole = mappingBy((warp, point) => warp.shiftOf(point));
  const unbent = mappingBy((warp, point) =>
    warp.bends ? warp.carriedShiftOf(middle) : warp.shiftOf(point),
  );

  function draw(): void {
    const bends = [...warps.values()].some((warp) => warp.bends);
    const lines = bends ? (fine ??= cutFinely(outline)) : outline;
    const geometry = warps.size > 0 ? geometryFor(showTwin ? unbent : whole, lines) : {};
    for (const [name, write] of writes) write(geometry[name]?.toString());
    const needsTwin =
      bends || (warps.size > 0 && (element.localName === 'circle' || isSkewed(outline, whole)));
    showTwin?.(needsTwin ? pathData(lines, whole) : undefined);
  }
  return { warps, draw };
}

type Geometry = Partial<Record<string, string | number>>;

/** Gives the function that spells an element's attributes under a mapping, as near as they can. */
function geometryOf(
  element: Element,
  outline: Polyline[],
): (to: Mapping, lines: Polyline[]) => Geometry {
  if (element.localName === 'path') return (to, lines) => ({ d: pathData(lines, to) });
  if (element.matches('polyline,polygon')) {
    return (to, [line]) => ({ points: listOf(line?.points ?? [], to) });
  }
  if (element.localName === 'line') {
    const { points = [] } = outline[0] ?? {};
    return (to) => {
      const [start, end] = points.map(to);
      return { x1: start?.x, y1: start?.y, x2: end?.x, y2: end?.y };
    };
  }
  const corners = cornersOf(declaredBox(element));
  return (to) => {
    const box = boxAround(corners.map(to));
    if (element.localName === 'rect') return { ...box };
    const { x: cx, y: cy } = centreOf(box);
    if (element.localName === 'circle') return { cx, cy };
    return { cx, cy, rx: box.width / 2, ry: box.height / 2 };
  };
}

/** Whether a mapping makes something else of an upright box, which no `rect` could then show. */
function isSkewed(outline: Polyline[], to: Mapping): boolean {
  const box = boxAround(outline.flatMap(({ points }) => points));
  const [first, second, third] = cornersOf(box).map(to) as [Point, Point, Point];
  const slip = Math.abs(first.y - second.y) + Math.abs(second.x - third.x);
  return slip > (box.width + box.height) / 1000;
}

function cutFinely(outline: Polyline[]): Polyline[] {
  const { width, height } = boxAround(outline.flatMap(({ points }) => points));
  const longest = Math.hypot(width, height) / STEPS;
  const stepsTo = (to: Point, from = to): Point[] => {
    const count = Math.ceil(distance(from, to) / longest) || 1;
    return Array.from({ length: count }, (_, index) => ({
      x: from.x + ((to.x - from.x) * (index + 1)) / count,
      y: from.y + ((to.y - from.y) * (index + 1)) / count,
    }));
  };
  return outline.map(({ points, closed }) => ({
    closed,
    points: points.flatMap((point, index) => stepsTo(point, points[index - 1])),
  }));
}

const short = (number: number): number => Number(number.toPrecision(7));

const listOf = (points: Point[], to: Mapping): string =>
  points
    .map(to)
    .map(({ x, y }) => `${short(x)},${short(y)}`)
    .join(' ');

const pathData = (lines: Polyline[], to: Mapping): string =>
  lines.map(({ points, closed }) => `M${listOf(points, to)}${closed ? 'Z' : ''}`).join('');
