// Finds a place for text inside a shape: at its visual centre, which for an L is not the middle of
// its box, or else beside the words that were drawn there.

import polylabel from 'polylabel';
import {
  boxAround,
  centreOf,
  cornersOf,
  overlaps,
  padBox,
  type Box,
  type Point,
} from '../../base/geometry';
import type { Anatomy } from '../../drawing/anatomy/anatomy';
import { areaOf, distance, surround, type Contour } from '../../drawing/anatomy/contours';
import { faceOf } from '../../drawing/anatomy/face';
import { boxAroundAll } from '../../drawing/anatomy/space';

type Size = Pick<Box, 'width' | 'height'>;

/** The boxes of what is drawn in a drawing: its texts, and figures such as icons or outlined letters. */
export interface Furniture {
  words: Box[];
  figures: Box[];
}

/** What a place must keep clear of, and whether text may reach over the shape's edge to do so. */
interface Care {
  avoids: (keyof Furniture)[];
  mayOverhang?: boolean;
}

/** From the best kind of place to the least good. */
const CARES: Care[] = [
  { avoids: ['words', 'figures'] },
  { avoids: ['words'] },
  { avoids: ['words'], mayOverhang: true },
];

/** The centre is found to this share of the shape's size. */
const PRECISION = 0.01;
/** A figure that takes more than this share of a shape's box is its backdrop. */
const LARGEST_FIGURE = 0.2;

const boxAt = ({ x, y }: Point, { width, height }: Size): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export class Room {
  /** The largest area of the shape, and then its holes. It is empty for a line. */
  private readonly contours: Contour[];
  private readonly box: Box;
  private furniture?: Furniture;
  private pole?: Point;

  constructor(
    private readonly anatomy: Anatomy,
    private readonly allFurniture: () => Furniture,
  ) {
    const rings = faceOf(anatomy).flatMap(({ contours }) =>
      contours.map((ring) => ({ ring, contours, area: areaOf(ring) })),
    );
    const [largest] = rings.sort((one, other) => other.area - one.area);
    const isHole = (ring: Contour): boolean =>
      ring !== largest!.ring && surround([largest!.ring], ring[0]!);
    this.contours = largest ? [largest.ring, ...largest.contours.filter(isHole)] : [];
    this.box = largest ? boxAround(largest.ring) : anatomy.box;
  }

  /** Whether text of this size may fit. It is quick, where `placeFor` is sure. */
  mayHold({ width, height }: Size): boolean {
    const { box, contours } = this;
    if (contours.length === 0) return Math.max(box.width, box.height) >= width;
    return box.width >= width && box.height >= height;
  }

  /** The middle of the best place for text that has this size at a scale of 1, and its scale there. */
  placeFor({ width, height }: Size, scales: number[]): (Point & { scale: number }) | undefined {
    for (const care of CARES) {
      for (const scale of scales) {
        const size = { width: width * scale, height: height * scale };
        const place = this.mayHold(size) ? this.find(size, care) : undefined;
        if (place) return { ...place, scale };
      }
    }
    return undefined;
  }

  private find(size: Size, { avoids, mayOverhang }: Care): Point | undefined {
    const line = this.anatomy.lines[0]?.contours[0];
    if (this.contours.length === 0) return line && halfway(line);
    const pole = (this.pole ??= this.poleOf(this.contours));
    // Only what would fit in the bare shape may give way over its edge.
    if (mayOverhang && !this.holds(boxAt(pole, size))) return undefined;
    const obstacles = avoids.flatMap((kind) => this.furnitureInside()[kind]);
    for (const centre of this.candidates(pole, size, obstacles)) {
      const box = boxAt(centre, size);
      const isInside = mayOverhang ? surround(this.contours, centre) : this.holds(box);
      if (isInside && !obstacles.some((each) => overlaps(each, box))) return centre;
    }
    return undefined;
  }

  private *candidates(pole: Point, size: Size, obstacles: Box[]): Generator<Point> {
    yield pole;
    const inTheWay = obstacles.filter((each) => overlaps(each, boxAt(pole, size)));
    // The rest of an outlined word lies beside the letters that are in the way.
    const near = inTheWay.length > 0 ? padBox(boxAroundAll(inTheWay), size.height) : undefined;
    const groups = [obstacles.filter((each) => near && overlaps(each, near)), inTheWay];
    for (const label of groups.filter(({ length }) => length > 0).map(boxAroundAll)) {
      const { x, y } = centreOf(label);
      const reach = (label.height + size.height * 1.02) / 2;
      yield { x, y: y + reach };
      yield { x, y: y - reach };
    }
    // Seen with its width squeezed, text is a square, and the best place for that may be another.
    yield this.poleOf([...this.contours, ...obstacles.map(cornersOf)], size.height / size.width);
  }

  private holds(box: Box): boolean {
    const crosses = (ring: Contour): boolean =>
      ring.some((from, at) => cuts(box, from, ring[(at + 1) % ring.length]!));
    return surround(this.contours, centreOf(box)) && !this.contours.some(crosses);
  }

  private furnitureInside(): Furniture {
    if (this.furniture) return this.furniture;
    const { words, figures } = this.allFurniture();
    const isInside = (box: Box): boolean =>
      box.width > 0 && overlaps(box, this.box) && surround(this.contours, centreOf(box));
    const largest = this.box.width * this.box.height * LARGEST_FIGURE;
    const ownWords = this.anatomy.texts.map(({ box }) => box);
    return (this.furniture = {
      words: [...words, ...ownWords].filter(isInside),
      figures: figures.filter((box) => box.width * box.height < largest && isInside(box)),
    });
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
