// Finds a place for text inside a shape: at its visual centre, which for an L is not the middle of
// its box, or else beside the words that were drawn there.

import polylabel from 'polylabel';
import {
  boxAround,
  centreOf,
  cornersOf,
  overlaps,
  type Box,
  type Point,
} from '../../base/geometry';
import type { Anatomy } from '../../drawing/anatomy/anatomy';
import { areaOf, distance, surround, type Contour } from '../../drawing/anatomy/contours';
import { boxAroundAll } from '../../drawing/anatomy/space';

type Size = Pick<Box, 'width' | 'height'>;

/** The centre is found to this share of the shape's size. */
const PRECISION = 0.01;

export class Room {
  /** The largest area of the shape, and then its holes. It is empty for a line. */
  private readonly contours: Contour[];
  private readonly box: Box;
  private readonly line?: Contour;
  private words?: Box[];
  private readonly poles: Point[] = [];

  /** `allWords` gives the boxes of the drawing's texts. */
  constructor(
    private readonly anatomy: Anatomy,
    private readonly allWords: () => Box[],
  ) {
    const { body, outline, overlays, images, lines } = anatomy;
    const areas = [...body, ...outline, ...overlays, ...images];
    const rings = areas.flatMap(({ contours }) =>
      contours.map((ring) => ({ ring, contours, area: areaOf(ring) })),
    );
    const [largest] = rings.sort((one, other) => other.area - one.area);
    const isHole = (ring: Contour): boolean =>
      ring !== largest!.ring && surround([largest!.ring], ring[0]!);
    this.contours = largest ? [largest.ring, ...largest.contours.filter(isHole)] : [];
    this.box = largest ? boxAround(largest.ring) : anatomy.box;
    this.line = lines[0]?.contours[0];
  }

  /** Whether text of this size may fit. It is quick, where `placeFor` is sure. */
  mayHold({ width, height }: Size): boolean {
    const { box, contours } = this;
    if (contours.length === 0) return Math.max(box.width, box.height) >= width;
    return box.width >= width && box.height >= height;
  }

  /** The middle of a box of this size that fits, if any is found. */
  placeFor(size: Size): Point | undefined {
    if (!this.mayHold(size)) return undefined;
    if (this.contours.length === 0) return this.line && halfway(this.line);
    for (const centre of this.candidates(size)) {
      const { width, height } = size;
      const box = { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
      if (this.holds(box)) return centre;
    }
    return undefined;
  }

  private *candidates({ width, height }: Size): Generator<Point> {
    const pole = (this.poles[0] ??= this.poleOf(this.contours));
    yield pole;
    const words = this.wordsInside();
    const wanted = { x: pole.x - width / 2, y: pole.y - height / 2, width, height };
    const inTheWay = words.filter((each) => overlaps(each, wanted));
    for (const label of [inTheWay, words].filter(({ length }) => length > 0).map(boxAroundAll)) {
      const { x } = centreOf(label);
      const reach = (label.height + height * 1.02) / 2;
      yield { x, y: centreOf(label).y + reach };
      yield { x, y: centreOf(label).y - reach };
    }
    // Seen with its width squeezed, text is a square, and the best place for that may be another.
    yield this.poleOf([...this.contours, ...words.map(cornersOf)], height / width);
  }

  private holds(box: Box): boolean {
    const { contours } = this;
    if (!surround(contours, centreOf(box))) return false;
    if (this.wordsInside().some((each) => overlaps(each, box))) return false;
    const crosses = (ring: Contour): boolean =>
      ring.some((from, at) => cuts(box, from, ring[(at + 1) % ring.length]!));
    return !contours.some(crosses);
  }

  private wordsInside(): Box[] {
    const { lettering, texts } = this.anatomy;
    const own = [...texts, ...lettering.flatMap(({ pieces }) => pieces)].map(({ box }) => box);
    const isInside = (box: Box): boolean =>
      box.width > 0 && overlaps(box, this.box) && surround(this.contours, centreOf(box));
    return (this.words ??= (own.length > 0 ? own : this.allWords()).filter(isInside));
  }

  /** The point that is furthest from any edge, once all widths are multiplied by `squeeze`. */
  private poleOf(contours: Contour[], squeeze = 1): Point {
    const rings = contours.map((ring) =>
      ring.map(({ x, y }): [number, number] => [x * squeeze, y]),
    );
    const [width, height] = [this.box.width * squeeze, this.box.height];
    const precision = Math.max(Math.min(width, height), Math.max(width, height) / 20) * PRECISION;
    const [x = 0, y = 0] = polylabel(rings, precision);
    return { x: x / squeeze, y };
  }
}

/** Whether an edge passes through a box: their boxes meet, and it has corners on both its sides. */
function cuts(box: Box, from: Point, to: Point): boolean {
  if (!overlaps(box, boxAround([from, to]))) return false;
  const sides = cornersOf(box).map(
    ({ x, y }) => (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x),
  );
  return sides.some((side) => side > 0) && sides.some((side) => side < 0);
}

function halfway(line: Contour): Point {
  const lengths = line.slice(1).map((to, at) => distance(line[at]!, to));
  let left = lengths.reduce((sum, length) => sum + length, 0) / 2;
  for (const [at, length] of lengths.entries()) {
    const [from, to] = [line[at]!, line[at + 1]!];
    const share = left / length;
    if (share <= 1)
      return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    left -= length;
  }
  return line[0]!;
}
