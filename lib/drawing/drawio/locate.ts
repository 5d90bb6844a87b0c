import { addTo } from '../../base/add-to';
import { centreOf, type Box, type Point } from '../../base/geometry';
import { newTally, type Tally } from '../limits';
import { likenessTo } from './labels';
import type { Cell } from './model';
import { outlinesIn } from './parts';

interface Outline extends Box {
  element: SVGGraphicsElement;
}

/** Where a page's cells lie in the export. */
export interface Layout {
  cells: Cell[];
  /** The drawn outline of each cell that has one of its own size. */
  found: Map<Cell, SVGGraphicsElement>;
  toDrawing: (box: Box) => Box;
}

const COMMON_SCALES = [1, 2, 3, 4, 1.5, 0.5];
const TOLERANCE = 1.6;
const VOTERS = 40;
const FINALISTS = 6;

/**
 * Finds the drawn page of an export that marks no cells. The export's scale and offset are not
 * stored, so each vertex votes for the offsets that would put it on an outline of its size.
 */
export function locateCells(root: SVGSVGElement, pages: Cell[][]): Layout | undefined {
  const outlines = outlinesIn(root).flatMap(outlineOf);
  const tally = newTally();
  const nearby = indexBy(centreOf, outlines, tally);
  const alike = indexBy(({ width, height }) => ({ x: width, y: height }), outlines, tally);
  const labelScale = root.querySelector('[transform*="scale("] > switch')?.parentElement;
  const stated = /scale\(([\d.]+)/.exec(labelScale?.getAttribute('transform') ?? '')?.[1];
  const scales = new Set([Number(stated) || 1, ...COMMON_SCALES]);
  const likenessOf = likenessTo(root, pages.length);

  let best: Layout | undefined;
  let bestScore = 0;
  for (const cells of pages) {
    const vertices = cells.filter(({ box }) => box?.width && box.height);
    const likeness = likenessOf(cells);
    for (const scale of scales) {
      for (const [dx, dy] of vote(vertices, alike, scale)) {
        const toDrawing = (box: Box): Box => scaled(box, scale, dx, dy);
        const found = pair(vertices, toDrawing, nearby);
        const share = found.size / vertices.length;
        const score = found.size * likeness * (1 + share);
        if (score <= bestScore || (share < 0.5 && (found.size < 3 || share < 0.15))) continue;
        best = { cells, found, toDrawing };
        bestScore = score;
      }
      if (best?.cells === cells && best.found.size > vertices.length / 2) break;
    }
  }
  return best;
}

function scaled({ x, y, width, height }: Box, scale: number, dx = 0, dy = 0): Box {
  return { x: x * scale + dx, y: y * scale + dy, width: width * scale, height: height * scale };
}

const close = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE;
const sameSize = (a: Box, b: Box): boolean => close(a.width, b.width) && close(a.height, b.height);

/** Gives the outlines that may be near a box, by some measure. */
type Index = (box: Box) => Outline[];

function vote(vertices: Cell[], alike: Index, scale: number): [number, number][] {
  const votes = new Map<string, { count: number; offset: [number, number] }>();
  const step = Math.ceil(vertices.length / VOTERS);
  for (const [index, { box }] of vertices.entries()) {
    if (index % step && index < vertices.length - 1) continue;
    const wanted = scaled(box!, scale);
    for (const outline of alike(wanted)) {
      if (!sameSize(outline, wanted)) continue;
      const offset: [number, number] = [outline.x - wanted.x, outline.y - wanted.y];
      const key = offset.map(Math.round).join();
      const entry = votes.get(key) ?? { count: 0, offset };
      entry.count++;
      votes.set(key, entry);
    }
  }
  const ranked = [...votes.values()].sort((a, b) => b.count - a.count);
  return ranked.slice(0, FINALISTS).map(({ offset }) => offset);
}

function indexBy(measure: (box: Box) => Point, outlines: Outline[], tally: Tally): Index {
  const squares = new Map<string, Outline[]>();
  const key = (x: number, y: number): string => `${Math.floor(x / 4)},${Math.floor(y / 4)}`;
  for (const outline of outlines) {
    const { x, y } = measure(outline);
    const reach = [-TOLERANCE, TOLERANCE];
    for (const each of new Set(reach.flatMap((dx) => reach.map((dy) => key(x + dx, y + dy)))))
      addTo(squares, each, outline);
  }
  return (box) => {
    const { x, y } = measure(box);
    const near = squares.get(key(x, y)) ?? [];
    tally('comparisons', near.length);
    return near;
  };
}

function pair(
  vertices: Cell[],
  toDrawing: (box: Box) => Box,
  nearby: Index,
): Map<Cell, SVGGraphicsElement> {
  const found = new Map<Cell, SVGGraphicsElement>();
  const taken = new Set<Outline>();
  for (const cell of vertices) {
    const box = toDrawing(cell.box!);
    const { x, y } = centreOf(box);
    // A shape that faces north or south is drawn on its side, and then turned.
    const turned = { ...box, width: box.height, height: box.width };
    const outline = nearby(box).find((each) => {
      const centre = centreOf(each);
      const fits = sameSize(each, box) || sameSize(each, turned);
      return fits && close(centre.x, x) && close(centre.y, y) && !taken.has(each);
    });
    if (!outline) continue;
    taken.add(outline);
    found.set(cell, outline.element);
  }
  return found;
}

/** Reads the box from attributes, as the drawing is in no page yet. Paths are all absolute. */
function outlineOf(element: SVGGraphicsElement): Outline[] {
  const number = (name: string): number => Number(element.getAttribute(name));
  let [x, y, width, height] = [number('x'), number('y'), number('width'), number('height')];
  if (element.localName === 'ellipse') {
    [width, height] = [2 * number('rx'), 2 * number('ry')];
    [x, y] = [number('cx') - width / 2, number('cy') - height / 2];
  } else if (element.localName === 'path') {
    const numbers = element.getAttribute('d')?.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
    const range = (axis: number): [number, number] => {
      const values = numbers.filter((_, index) => index % 2 === axis).map(Number);
      const least = values.reduce((a, b) => Math.min(a, b), Infinity);
      return [least, values.reduce((a, b) => Math.max(a, b), -Infinity) - least];
    };
    [[x, width], [y, height]] = [range(0), range(1)];
  }
  return width > 0 && height > 0 ? [{ x, y, width, height, element }] : [];
}
