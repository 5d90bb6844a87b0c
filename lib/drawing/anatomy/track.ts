// The way that a shape leads. A line leads from where the pen began to where it ended. A bar leads
// along its middle, from the left or the bottom. Any other closed shape leads around its edge.

import { clamp, transformPoint, type Point } from '../../base/geometry';
import { flattenPath } from '../../base/outline/path-data';
import { declaredBox, hasPathData, pathDataOf } from '../../base/outline/shape-data';
import type { Anatomy } from './anatomy';
import { alongAxis, axisOf } from './axis';
import { distance, type Contour } from './contours';
import { anatomyNamed, type Surroundings } from './named';
import type { Piece } from './pieces';

/** Curves are cut as finely as if the piece were this many pixels across. */
const FINENESS = 800;

/** A way through some points, in the drawing's coordinates. Places on it go from 0 to 1. */
export class Track {
  readonly length: number;
  private readonly points: Point[];
  /** How far along each point lies. */
  private readonly distances = [0];

  constructor(
    readonly contours: Contour[],
    /** The width of the line or of the bar. */
    readonly thickness: number,
    /** Whether it runs along the middle of an area, where no line is drawn. */
    readonly isBar = false,
  ) {
    const points = contours.flat();
    let length = 0;
    for (let index = 1; index < points.length; index++) {
      length += distance(points[index - 1]!, points[index]!);
      this.distances.push(length);
    }
    this.points = points;
    this.length = length;
  }

  pointAt(share: number): Point {
    const { points, distances } = this;
    const wanted = clamp(share, 0, 1) * this.length;
    const end = distances.findIndex((each) => each > wanted);
    if (end < 0) return points[points.length - 1]!;
    const passed = distances[end - 1]!;
    return between(points[end - 1]!, points[end]!, (wanted - passed) / (distances[end]! - passed));
  }

  /** The place that is nearest to a point. Where the way crosses itself, it is the one by `last`. */
  nearest(point: Point, last = 0): number {
    const { points, distances, length } = this;
    const bias = length / 200;
    let best = { share: 0, cost: Infinity };
    points.slice(1).forEach((to, index) => {
      const from = points[index]!;
      const step = distances[index + 1]! - distances[index]!;
      const ahead = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
      const part = clamp(ahead / step ** 2 || 0, 0, 1);
      const share = (distances[index]! + part * step) / length;
      const cost = distance(point, between(from, to, part)) + Math.abs(share - last) * bias;
      if (cost < best.cost) best = { share, cost };
    });
    return best.share;
  }
}

const between = (from: Point, to: Point, part: number): Point => ({
  x: from.x + (to.x - from.x) * part,
  y: from.y + (to.y - from.y) * part,
});

const spanOf = ({ box }: Piece): number => Math.hypot(box.width, box.height);

const known = /* @__PURE__ */ new WeakMap<Piece, Track>();

/** The track that the setting `track` names, or the reason that there is none. */
export function trackNamed(name: string | undefined, scene: Surroundings): Track | string {
  if (!name) return 'It has no “track”. Give the name of the shape to run along.';
  const anatomy = anatomyNamed(name, scene);
  if (!anatomy) return `There is no shape named “${name}” to be its track.`;
  return trackOf(anatomy) ?? `Its track “${name}” has no line or bar to follow.`;
}

/** The way along a shape's largest figure, which need not be painted. */
function trackOf({ lines, body, outline, pieces }: Anatomy): Track | undefined {
  const seen = [...lines, ...body, ...outline];
  const figures = seen.length > 0 ? seen : pieces.filter(({ kind }) => kind !== 'text');
  const [largest] = figures.sort((one, other) => spanOf(other) - spanOf(one));
  const track = largest && trackAlong(largest);
  return track?.length ? track : undefined;
}

export function trackAlong(piece: Piece): Track {
  if (!known.has(piece)) known.set(piece, newTrack(piece));
  return known.get(piece)!;
}

function newTrack(piece: Piece): Track {
  const { element, box, fills, strokeWidth } = piece;
  const contours = withoutRetracings(fineContoursOf(piece));
  const isOpen = contours.some(
    (each) => distance(each[0]!, each[each.length - 1]!) > spanOf(piece) / 100,
  );
  const axis = axisOf(contours, box);
  const isFilled = fills.length > 0 || piece.kind === 'image';
  const slimness = axis.length / axis.thickness;
  const isSolid = piece.area > 0.6 * axis.length * axis.thickness;
  const isBlock = isFilled && (slimness >= 2 || element.matches('rect,image'));
  const isBar =
    !isOpen && !element.matches('circle,ellipse') && (slimness >= 5 || (isBlock && isSolid));
  if (!isBar) return new Track(contours, strokeWidth);
  return new Track([[axis.start, alongAxis(axis, 1)]], axis.thickness, true);
}

/** A sketched line, as Excalidraw's are, is drawn twice over. The way along it is taken once. */
function withoutRetracings(contours: Contour[]): Contour[] {
  const strokes = contours.map((contour) => new Track([contour], 0));
  const retraces = (stroke: Track, before?: Track): boolean =>
    before !== undefined &&
    [0, 0.5, 1].every(
      (share) => distance(stroke.pointAt(share), before.pointAt(share)) < before.length / 5,
    );
  return contours.filter((_, index) => !retraces(strokes[index]!, strokes[index - 1]));
}

function fineContoursOf(piece: Piece): Contour[] {
  const { element, toDrawing, contours } = piece;
  if (!hasPathData(element)) return contours;
  return outlineOf(piece).map(({ points }) =>
    points.map((point) => transformPoint(point, toDrawing)),
  );
}

/** A figure's outline in its own coordinates, with its curves cut finely. */
export function outlineOf(piece: Piece): ReturnType<typeof flattenPath> {
  const { element, toDrawing } = piece;
  const scale = (Math.hypot(toDrawing.a, toDrawing.b) * FINENESS) / (spanOf(piece) || 1);
  const box = declaredBox(element);
  if (!element.matches('circle,ellipse')) return flattenPath(pathDataOf(element, box), scale);
  // As SVG has it, an oval starts at three o'clock.
  const { x, y, width, height } = box;
  const half = `a${width / 2} ${height / 2} 0 0 1`;
  return flattenPath(
    `M${x + width} ${y + height / 2}${half} ${-width} 0${half} ${width} 0z`,
    scale,
  );
}
