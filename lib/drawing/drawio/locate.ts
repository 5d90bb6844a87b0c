// An export does not store which page it shows, at what scale, or at what offset. So for each page
// and each likely scale, cells vote for the offsets that would put them on an outline of their size.
// The page, scale and offset that pair the most cells with outlines win.

import { addTo } from '../../base/add-to';
import { centreOf, shiftBox, type Box, type Point } from '../../base/geometry';
import { newTally, type Tally } from '../limits';
import { likenessTo } from './labels';
import type { Cell, Page } from './model';
import { boxOfOutline, outlinesIn } from './outlines';

/** Where a page's cells lie in the export. */
export interface PageLocation {
  page: Page;
  /** The drawn outline of each cell that has one of its own size. */
  found: Map<Cell, SVGGraphicsElement>;
  /** Turns a box on the page into one in the drawing. */
  toDrawing: (box: Box) => Box;
}

interface Outline extends Box {
  element: SVGGraphicsElement;
}

/** A cell that has an area. */
type Vertex = Cell & { box: Box };

/** Lists the outlines that may agree with a box in one respect. It may list others too. */
type Index = (box: Box) => Outline[];

const COMMON_SCALES = [1, 2, 3, 4, 1.5, 0.5];
/** By how much rounding may move or resize an outline, in the drawing's units. */
const TOLERANCE = 1.6;
/** The side of a square in an index. */
const SQUARE = 4;
/** How many cells vote, and how many of the offsets that they vote for are tried. */
const VOTERS = 40;
const FINALISTS = 6;

/** Finds the drawn page, or gives nothing if no page is like the drawing. */
export function locatePage(root: SVGSVGElement, pages: Page[]): PageLocation | undefined {
  const outlines = outlinesIn(root)
    .map((element) => ({ ...boxOfOutline(element), element }))
    .filter(({ width, height }) => width > 0 && height > 0);
  const tally = newTally();
  const byCentre = indexBy(centreOf, outlines, tally);
  const bySize = indexBy(({ width, height }) => ({ x: width, y: height }), outlines, tally);
  const scales = new Set([scaleOfLabels(root), ...COMMON_SCALES]);
  const likenessOf = likenessTo(root, pages.length);

  let best: PageLocation | undefined;
  let bestScore = 0;
  for (const page of pages) {
    const vertices = page.filter(isVertex);
    const likeness = likenessOf(page);
    // A page whose labels are all drawn needs less other proof.
    const fewest = likeness === 1 && page.some(({ label }) => label) ? 2 : 3;
    for (const scale of scales) {
      for (const offset of likelyOffsets(vertices, scale, bySize)) {
        const toDrawing = (box: Box): Box => shiftBox(scaled(box, scale), offset.x, offset.y);
        const found = pairUp(vertices, toDrawing, byCentre);
        const score = scoreOf(found.size, vertices.length, fewest) * likeness;
        if (score <= bestScore) continue;
        best = { page, found, toDrawing };
        bestScore = score;
      }
      const isSettled = best?.page === page && best.found.size > vertices.length / 2;
      if (isSettled) break;
    }
  }
  return best;
}

const isVertex = (cell: Cell): cell is Vertex => Boolean(cell.box?.width && cell.box.height);

/** Shapes are written at the export's scale, but HTML labels are scaled by a transform. */
function scaleOfLabels(root: SVGSVGElement): number {
  const group = root.querySelector('[transform*="scale("] > switch')?.parentElement;
  const scale = /scale\(([\d.]+)/.exec(group?.getAttribute('transform') ?? '')?.[1];
  return Number(scale) || 1;
}

/** Gives 0 where so few cells were found that it may be chance. */
function scoreOf(found: number, sought: number, fewest: number): number {
  const share = found / sought;
  const isConvincing = share >= 0.5 || (found >= fewest && share >= 0.15);
  return isConvincing ? found * (1 + share) : 0;
}

function scaled({ x, y, width, height }: Box, scale: number): Box {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

const isClose = (one: number, other: number): boolean => Math.abs(one - other) <= TOLERANCE;

const isSameSize = (one: Box, other: Box): boolean =>
  isClose(one.width, other.width) && isClose(one.height, other.height);

function likelyOffsets(vertices: Vertex[], scale: number, bySize: Index): Point[] {
  const step = Math.ceil(vertices.length / VOTERS);
  const voters = vertices.filter((_, index) => index % step === 0 || index === vertices.length - 1);
  const candidates = new Map<string, { offset: Point; votes: number }>();
  for (const { box } of voters) {
    const wanted = scaled(box, scale);
    for (const outline of bySize(wanted)) {
      if (!isSameSize(outline, wanted)) continue;
      const offset = { x: outline.x - wanted.x, y: outline.y - wanted.y };
      const key = `${Math.round(offset.x)},${Math.round(offset.y)}`;
      const candidate = candidates.get(key) ?? { offset, votes: 0 };
      candidate.votes++;
      candidates.set(key, candidate);
    }
  }
  const ranked = [...candidates.values()].sort((one, other) => other.votes - one.votes);
  return ranked.slice(0, FINALISTS).map(({ offset }) => offset);
}

/** Files each outline in the squares of a grid that its measure may fall in. */
function indexBy(measure: (box: Box) => Point, outlines: Outline[], tally: Tally): Index {
  const squares = new Map<string, Outline[]>();
  const squareAt = (x: number, y: number): string =>
    `${Math.floor(x / SQUARE)},${Math.floor(y / SQUARE)}`;
  const reach = [-TOLERANCE, TOLERANCE];
  for (const outline of outlines) {
    const { x, y } = measure(outline);
    const touched = new Set(reach.flatMap((dx) => reach.map((dy) => squareAt(x + dx, y + dy))));
    for (const square of touched) addTo(squares, square, outline);
  }
  return (box) => {
    const { x, y } = measure(box);
    const near = squares.get(squareAt(x, y)) ?? [];
    tally('comparisons', near.length);
    return near;
  };
}

/** Gives each cell the first outline in its place that no other cell has. */
function pairUp(
  vertices: Vertex[],
  toDrawing: (box: Box) => Box,
  byCentre: Index,
): Map<Cell, SVGGraphicsElement> {
  const found = new Map<Cell, SVGGraphicsElement>();
  const taken = new Set<Outline>();
  for (const cell of vertices) {
    const box = toDrawing(cell.box);
    const outline = byCentre(box).find((each) => fits(each, box) && !taken.has(each));
    if (!outline) continue;
    taken.add(outline);
    found.set(cell, outline.element);
  }
  return found;
}

function fits(outline: Box, box: Box): boolean {
  // A shape that faces north or south is drawn on its side, and then turned.
  const fitsTurned = isClose(outline.width, box.height) && isClose(outline.height, box.width);
  if (!fitsTurned && !isSameSize(outline, box)) return false;
  const drawn = centreOf(outline);
  const wanted = centreOf(box);
  return isClose(drawn.x, wanted.x) && isClose(drawn.y, wanted.y);
}
