// Dashes that run along a line, from its start to its end. A thin line is broken into dashes itself.
// A pipe, which is a thick line or a bar, stays whole and has them inside.

import { clamp, type Point } from '../../../base/geometry';
import type { Anatomy } from '../../../drawing/anatomy/anatomy';
import { distance } from '../../../drawing/anatomy/contours';
import type { Edits } from '../../../drawing/anatomy/edits';
import type { Piece } from '../../../drawing/anatomy/pieces';
import type { Mount } from '../../../drawing/anatomy/space';
import { trackAlong, type Track } from '../../../drawing/anatomy/track';
import { channelsOf } from '../../../views/colors';
import { driven } from '../drive';
import { whyImmovable } from '../unseen';
import { chevron, DARK, LIGHT, Mark, pixelOf } from './marks';
import { running, type Cycle } from './running';

/** How many dashes pass a place in a second, at full speed. */
const TOP_RATE = 4;
/** In pixels: the least that is a pipe, and the least and the most from one dash to the next. */
const PIPE_WIDTH = 6;
const [SHORTEST_PERIOD, LONGEST_PERIOD] = [14, 48];
const MOST_ARROWS = 100;
/** White does not show on a colour whose red, green and blue are all above this. */
const PALE = 200;

type Stream = Omit<Cycle, 'rate'>;

export const flow = driven('flow', (drive) => {
  const problem = whyImmovable(drive.anatomy);
  if (problem) return problem;
  const { anatomy } = drive;
  const pixel = pixelOf(drive.scene.stage);
  const streams = conduitsOf(anatomy).map((piece) => {
    const mount = anatomy.mounts.find(({ element }) => element.contains(piece.element));
    return streamIn(piece, mount ?? anatomy.mounts[0]!, pixel, drive.edits);
  });
  if (streams.length === 0) return 'Its shape has no line or straight pipe to flow along.';
  const cycle: Cycle = {
    rate: (speed) => speed * TOP_RATE,
    show: (phase) => streams.forEach((stream) => stream.show(phase)),
    mark: (direction) => streams.forEach((stream) => stream.mark(direction)),
    rest: () => streams.forEach((stream) => stream.rest()),
  };
  return running(cycle, drive);
});

const lengthOf = (piece: Piece): number => trackAlong(piece).length;

/** The shape's lines if it is mostly lines, or else its largest figure if something can flow there. */
function conduitsOf({ lines, body, outline, pieces }: Anatomy): Piece[] {
  const [figure] = [...body, ...outline];
  const longest = Math.max(0, ...lines.map(lengthOf));
  if (figure && Math.hypot(figure.box.width, figure.box.height) > 1.5 * longest) {
    return trackAlong(figure).thickness > 0 ? [figure] : [];
  }
  // An open arrowhead is a line too.
  const isHead = (line: Piece): boolean =>
    lengthOf(line) < Math.min(longest / 3, 24 * line.strokeWidth);
  const long = pieces.filter((piece) => lines.includes(piece) && lengthOf(piece) && !isHead(piece));
  // A pipe with walls is one line over another, and the flow is in the upper.
  return long.filter((line, index) => !long.slice(index + 1).some((over) => isAlong(line, over)));
}

function isAlong(one: Piece, other: Piece): boolean {
  const apart = (share: number): number =>
    distance(trackAlong(one).pointAt(share), trackAlong(other).pointAt(share));
  return [0, 0.5, 1].every((share) => apart(share) <= one.strokeWidth);
}

function streamIn(piece: Piece, mount: Mount, pixel: number, edits: Edits): Stream {
  const track = trackAlong(piece);
  const { thickness, isBar, contours } = track;
  // The gaps in an edge would not show against its fill, and those of a copy cannot be set.
  const staysWhole = piece.fills.length > 0 || piece.element.localName === 'use';
  const isPipe = isBar || staysWhole || thickness >= PIPE_WIDTH * pixel;
  const fitting = clamp(2.2 * thickness, SHORTEST_PERIOD * pixel, LONGEST_PERIOD * pixel);
  const period = Math.min(fitting, track.length);
  const width = Math.max(3 * pixel, Math.min(thickness * 0.4, period / 4));
  const arrows = new Mark(mount, width * 0.9, edits);
  // A dash has round ends, which must not stick out of a bar.
  const inset = Math.min(width / 2 / track.length, 0.25);
  const lines = isBar ? [[track.pointAt(inset), track.pointAt(1 - inset)]] : contours;
  const dash = isPipe
    ? dashesOver(new Mark(mount, width, edits), lines, period)
    : together(dashesOf(piece, period, edits), specksOn(piece, mount, period, edits));
  return {
    show(phase) {
      arrows.hide();
      dash(phase);
    },
    mark(direction) {
      dash();
      arrows.show(arrowsAlong(track, 2 * period, 1.3 * width, direction));
    },
    rest() {
      dash();
      arrows.hide();
    },
  };
}

/** Shows the dashes at a phase, or with none takes them away. */
type Dash = (phase?: number) => void;

function together(...dashes: Dash[]): Dash {
  return (phase) => dashes.forEach((dash) => dash(phase));
}

/** Each dash takes up a part of the period, from `start` to `end`. */
function dashesOver(mark: Mark, lines: Point[][], period: number, [start, end] = [0, 0.4]): Dash {
  const length = (end - start) * period;
  mark.group.style('stroke-dasharray', `${length} ${period - length}`);
  let isShown = false;
  return (phase) => {
    if (phase === undefined) mark.hide();
    else if (!isShown) mark.show(lines);
    isShown = phase !== undefined;
    if (isShown) mark.group.attr('stroke-dashoffset', -(phase! + start) * period);
  };
}

/** A gap does not show where the line lies on its own colour, as on another line. So it has a speck. */
function specksOn(piece: Piece, mount: Mount, period: number, edits: Edits): Dash {
  const isPale = channelsOf(piece.strokes[0]?.value ?? '')?.every((channel) => channel > PALE);
  const mark = new Mark(mount, piece.strokeWidth, edits, [
    { color: isPale ? DARK : LIGHT, width: 1 },
  ]);
  mark.group.style('stroke-linecap', 'butt');
  return dashesOver(mark, trackAlong(piece).contours, period, [0.68, 0.92]);
}

function dashesOf(piece: Piece, period: number, edits: Edits): Dash {
  const {
    element,
    toDrawing: { a, b, c, d },
  } = piece;
  // Dashes are measured in the line's own units, or in those that its `pathLength` sets.
  const stated = (element as SVGGeometryElement).pathLength?.baseVal;
  const unit = stated ? lengthOf(piece) / stated : Math.sqrt(Math.abs(a * d - b * c));
  const own = period / unit;
  const array = edits.style(element, 'stroke-dasharray');
  const offset = edits.style(element, 'stroke-dashoffset');
  const cap = edits.style(element, 'stroke-linecap');
  return (phase) => {
    const isOn = phase !== undefined;
    array(isOn ? `${own * 0.6} ${own * 0.4}` : undefined);
    offset(isOn ? String(-phase * own) : undefined);
    cap(isOn ? 'butt' : undefined);
  };
}

function arrowsAlong(track: Track, spacing: number, size: number, direction: number): Point[][] {
  const count = clamp(Math.floor(track.length / spacing), 1, MOST_ARROWS);
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 0.5) / count;
    const [at, ahead] = [track.pointAt(share), track.pointAt(share + direction * 1e-4)];
    return chevron(at, Math.atan2(ahead.y - at.y, ahead.x - at.x), size);
  });
}
