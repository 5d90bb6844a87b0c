// Many tools turn text into outlines. Such text is known here by its look: small figures that are
// mostly gaps, side by side in rows, and all in one colour.

import { addTo } from '../../base/add-to';
import { boxAround, centreOf, encloses, IDENTITY, invert, padBox } from '../../base/geometry';
import { transformPoint, type Box, type Matrix } from '../../base/geometry';
import { areaOf, lengthAlong, type Contour } from './contours';
import { isSeen, type Piece } from './pieces';
import { boxAroundAll } from './space';

/** Text that was turned into outlines or strokes. */
export interface Lettering {
  pieces: Piece[];
  /** From coordinates in which it reads from left to right, to the drawing's. */
  toDrawing: Matrix;
  /** From the top down. Each reaches from its baseline to the top of its tallest letter. */
  rows: Box[];
}

interface Glyph {
  box: Box;
  /** The share of its box that it covers. */
  ink: number;
  corners: number;
  /** The length of its contours. */
  edge: number;
  /** Whether it is cut as type is, and not ragged as a coast is. */
  isCleanCut: boolean;
}

/** No label has more. It keeps a map's thousands of islands from being compared in pairs. */
const MOST_CONTOURS = 1500;
/** A disc covers 0.79 of its box, and a bold letter seldom more than this. */
const MOST_INK = 0.74;
/** A letter is made of strokes, so its edge is about as long as its box's. A diamond's is 0.7 of that. */
const LEAST_EDGE = 0.85;
/** A bold letter's strokes are about this share of its height. A flame or a drop is thicker. */
const THICKEST_STEM = 0.2;
/** A figure that stands alone is no letter if it is higher than this share of the drawing. */
const TALLEST_LONE_LETTER = 0.15;
/** In a round letter, at least this share of the points lie on curves. */
const LEAST_CURVED = 0.7;
/** In radians, the most that a curve turns from one of its points to the next. */
const GENTLE_TURN = 0.3;

const median = (numbers: number[]): number =>
  [...numbers].sort((one, other) => one - other)[Math.floor((numbers.length - 1) / 2)] ?? 0;
const bottomOf = ({ y, height }: Box): number => y + height;

/** Finds the runs of outlined text among a shape's pieces. */
export function letteringIn(pieces: Piece[], drawingSize: number): Lettering[] {
  const runs = new Map<string, Piece[]>();
  for (const piece of pieces.filter(mayBeLetters)) addTo(runs, piece.fills[0]!.value, piece);
  const found = [...runs.values()].flatMap((run) => {
    // A path that is a whole text by itself is a label of its own.
    const texts = run.flatMap((piece) => read([piece]) ?? []).filter(isWord);
    // One figure in a gradient is a flame or a gleam, and not a letter.
    const isShaded = run[0]!.fills[0]!.value.startsWith('url(');
    const whole = texts.length < run.length ? read(run, isShaded ? 0 : drawingSize) : undefined;
    return whole ? [whole] : texts;
  });
  return [...strokedText(pieces), ...found];
}

const isWord = ({ rows }: Lettering): boolean => rows.some((row) => row.width > row.height);

function mayBeLetters(piece: Piece): boolean {
  const { element, fills, strokes } = piece;
  const isPlain = fills.length > 0 && strokes.every(({ value }) => value === fills[0]!.value);
  return isPlain && isSeen(piece) && element.matches('path,polygon,use,rect');
}

/** Text that is drawn in strokes comes with a clear twin, so that it can be searched for. */
function strokedText(pieces: Piece[]): Lettering[] {
  const twins = pieces.filter((piece) => piece.kind === 'text' && !isSeen(piece));
  return twins.flatMap(({ box }) => {
    const room = padBox(box, Math.min(box.width, box.height) / 2);
    const isInside = (piece: Piece): boolean =>
      piece.kind === 'figure' && isSeen(piece) && encloses(room, piece.box);
    const strokes = pieces.filter(isInside);
    if (strokes.length === 0) return [];
    const rows = [boxAroundAll(strokes.map((piece) => piece.box))];
    return { pieces: strokes, toDrawing: IDENTITY, rows };
  });
}

/** Tries them upright, and then turned as their coordinates are. */
function read(pieces: Piece[], drawingSize = 0): Lettering | undefined {
  const contours = pieces.flatMap((piece) => piece.contours);
  if (contours.length > MOST_CONTOURS) return undefined;
  const { a, b } = pieces[0]!.toDrawing;
  const [cos, sin] = [a / Math.hypot(a, b), b / Math.hypot(a, b)];
  const turned = { a: cos, b: sin, c: -sin, d: cos, e: 0, f: 0 };
  const readings = (Math.abs(sin) > 0.01 ? [IDENTITY, turned] : [IDENTITY]).flatMap((toDrawing) => {
    const fromDrawing = invert(toDrawing);
    const upright = contours.map((each) => each.map((point) => transformPoint(point, fromDrawing)));
    const rows = rowsOf(glyphsOf(upright));
    const isText = looksLikeText(rows, drawingSize * TALLEST_LONE_LETTER);
    return isText ? { pieces, toDrawing, rows: rows.map(boxOfRow) } : [];
  });
  return readings.sort((one, other) => one.rows.length - other.rows.length)[0];
}

/** A contour inside another is a hole in it. */
function glyphsOf(contours: Contour[]): Glyph[] {
  const roomIn = ({ width, height }: Box): number => width * height;
  const measured = contours
    .map((contour) => ({ contour, box: boxAround(contour) }))
    .filter(({ box }) => roomIn(box) > 0)
    .sort((one, other) => roomIn(other.box) - roomIn(one.box));
  const glyphs: Glyph[] = [];
  for (const { contour, box } of measured) {
    const [area, edge] = [areaOf(contour), lengthAlong(contour)];
    const around = glyphs.find((glyph) => encloses(glyph.box, box));
    if (around) {
      around.ink -= area / roomIn(around.box);
      around.corners += contour.length;
      around.edge += edge;
    } else {
      const isCleanCut = hasLevelEnd(contour, box) || isCurved(contour);
      glyphs.push({ box, ink: area / roomIn(box), corners: contour.length, edge, isCleanCut });
    }
  }
  return glyphs;
}

/** A letter of straight strokes is cut off level, at its foot or at its top. */
function hasLevelEnd(contour: Contour, box: Box): boolean {
  return [box.y, bottomOf(box)].some((end) => {
    const points = contour.filter(({ y }) => Math.abs(y - end) < box.height / 1000);
    return points.length > 1 && boxAround(points).width > box.height / 50;
  });
}

function isCurved(contour: Contour): boolean {
  const headings = contour.slice(1).map(({ x, y }, index) => {
    const from = contour[index]!;
    return Math.atan2(y - from.y, x - from.x);
  });
  const gentle = headings
    .slice(1)
    .filter((heading, index) => Math.cos(heading - headings[index]!) > Math.cos(GENTLE_TURN));
  return gentle.length >= headings.length * LEAST_CURVED;
}

/** The tallest glyphs found the rows, and dots and commas join them. */
function rowsOf(glyphs: Glyph[]): Glyph[][] {
  const rows: Glyph[][] = [];
  for (const glyph of [...glyphs].sort((one, other) => other.box.height - one.box.height)) {
    const middle = centreOf(glyph.box).y;
    const row = rows.find(([first]) => {
      const { box } = first!;
      return Math.abs(middle - centreOf(box).y) <= box.height * 0.8;
    });
    if (row) row.push(glyph);
    else rows.push([glyph]);
  }
  return rows.sort((one, other) => one[0]!.box.y - other[0]!.box.y);
}

const lettersOf = (row: Glyph[]): Glyph[] =>
  row.filter(({ box }) => box.height >= row[0]!.box.height * 0.5);

function looksLikeText(rows: Glyph[][], tallestLone: number): boolean {
  const letters = rows.flatMap(lettersOf);
  const [first] = letters;
  if (!first) return false;
  const isLetter = ({ box, ink, corners, edge, isCleanCut }: Glyph): boolean =>
    isCleanCut &&
    ink > 0.15 &&
    ink < MOST_INK &&
    corners > 6 &&
    box.width < box.height * 1.7 &&
    edge > LEAST_EDGE * 2 * (box.width + box.height);
  if (letters.length === 1) {
    const { box, corners, ink, edge } = first;
    const stem = (2 * ink * box.width * box.height) / edge;
    const isSlim = box.width < box.height * 0.9 && box.height < tallestLone;
    return isLetter(first) && corners > 8 && isSlim && stem < box.height * THICKEST_STEM;
  }
  const heights = rows.map(([tallest]) => tallest!.box.height);
  return (
    letters.filter(isLetter).length >= letters.length / 2 &&
    letters.length >= rows.length * 2 &&
    Math.max(...heights) < Math.min(...heights) * 2.5 &&
    rows.every(isSetInLine)
  );
}

/** Letters stand on one baseline, near each other, and do not pile up. */
function isSetInLine(row: Glyph[]): boolean {
  const boxes = lettersOf(row).map(({ box }) => box);
  const { width, height } = boxAroundAll(boxes);
  const baseline = median(boxes.map(bottomOf));
  const standing = boxes.filter((box) => Math.abs(bottomOf(box) - baseline) < height * 0.08);
  const filled = boxes.reduce((sum, box) => sum + box.width, 0) / width;
  return standing.length >= boxes.length / 2 && filled > 0.4 && filled < 1.2;
}

function boxOfRow(row: Glyph[]): Box {
  const letters = lettersOf(row).map(({ box }) => box);
  const { x, width } = boxAroundAll(row.map(({ box }) => box));
  const { y } = boxAroundAll(letters);
  return { x, y, width, height: median(letters.map(bottomOf)) - y };
}
