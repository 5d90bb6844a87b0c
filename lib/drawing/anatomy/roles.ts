// Sorts the figures of a shape by what a person takes them for.

import { centreOf } from '../../base/geometry';
import { distance } from './contours';
import { isSeen, type Piece } from './pieces';

export interface Roles {
  /** What is filled, the largest first. */
  body: Piece[];
  /** Strokes that go around something, on the body or by themselves. */
  outline: Piece[];
  /** Strokes that lead from one place to another, the longest first. */
  lines: Piece[];
  /** Heads that are figures of their own. Those that are markers are among a line's `markers`. */
  arrowheads: Piece[];
  /** Areas that are drawn clear, as a room that lies over a plan is. */
  overlays: Piece[];
}

const spanOf = ({ box }: Piece): number => Math.hypot(box.width, box.height);

export function rolesOf(figures: Piece[]): Roles {
  const seen = figures.filter(isSeen);
  const isLine = ({ fills, isClosed }: Piece): boolean => fills.length === 0 && !isClosed;
  const lines = seen.filter(isLine).sort((one, other) => spanOf(other) - spanOf(one));
  const areas = seen.filter((piece) => !isLine(piece));
  // Beside any other area, a small figure at the end of a line is a detail of some symbol.
  const isArrow = areas.every((piece) => lines.some((line) => isHeadOf(line, piece)));
  const rest = isArrow ? [] : areas;
  return {
    body: rest.filter(({ fills }) => fills.length > 0).sort((one, other) => other.area - one.area),
    outline: rest.filter(({ strokes }) => strokes.length > 0),
    lines,
    arrowheads: isArrow ? areas : [],
    overlays: figures.filter((piece) => !isSeen(piece) && (piece.isClosed || piece.statesFill)),
  };
}

function isHeadOf(line: Piece, piece: Piece): boolean {
  const size = spanOf(piece);
  const isSmall = size < spanOf(line) * 0.6 || size < line.strokeWidth * 16;
  const ends = line.contours.flatMap((contour) => [contour[0]!, contour[contour.length - 1]!]);
  const isAtEnd = ends.some((end) => distance(end, centreOf(piece.box)) <= size * 0.8);
  return isSmall && isAtEnd;
}
