// Outlined text cannot be reworded, so real text is made to stand in for it.

import { select } from 'd3-selection';
import { centreOf, encloses, IDENTITY, invert, multiply, transformBox } from '../../base/geometry';
import type { Box } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import type { Lettering } from './lettering';
import { matrixText } from './mover';
import type { Piece } from './pieces';
import { boxAroundAll, type DrawingSpace, type Mount } from './space';

/** An empty text in the place, size and colour of some lettering. */
export interface StandIn {
  /** The group that holds the text. It is not in the drawing. */
  mount: Mount;
  text: SVGTextElement;
  /** The element to put the group after. */
  after: Element;
  /** How many rows it stands for, if the lettering was in the middle of something. */
  centredRows?: number;
}

/** The height of a capital or a digit in a common face, as a share of the font's size. */
const CAP_HEIGHT = 0.72;

/** Whether a label lies in the middle of a figure, from side to side and from top to bottom. */
export function centringIn(label: Box, figures: Box[], slack: number): { x: boolean; y: boolean } {
  const middle = centreOf(label);
  const around = figures.filter((box) => encloses(box, { ...middle, width: 0, height: 0 }));
  const isCentred = (axis: 'x' | 'y'): boolean =>
    around.some((box) => Math.abs(centreOf(box)[axis] - middle[axis]) <= slack);
  return { x: isCentred('x'), y: isCentred('y') };
}

/** How far rows are from lining up on their left edges, at 0, or on their middles, at 0.5. */
const raggedness = (rows: Box[], share: number): number => {
  const edges = rows.map(({ x, width }) => x + width * share);
  return Math.max(...edges) - Math.min(...edges);
};

export function standInFor(lettering: Lettering, figures: Piece[], space: DrawingSpace): StandIn {
  const { pieces, rows, toDrawing } = lettering;
  const last = pieces[pieces.length - 1]!;
  const { parentToDrawing } = space.mountOf(last.element);
  const first = rows[0]!;
  const size = Math.max(...rows.map(({ height }) => height)) / CAP_HEIGHT;
  const whole = boxAroundAll(rows);
  const boxes = figures.map(({ box }) => transformBox(box, invert(toDrawing)));
  const centring = centringIn(whole, boxes, size / 2);
  const isCentred = centring.x || raggedness(rows, 0.5) < raggedness(rows, 0);

  const group = document.createElementNS(SVG, 'g');
  const text = select(group)
    .append('text')
    .attr('transform', matrixText(multiply(invert(parentToDrawing), toDrawing)))
    .attr('x', isCentred ? centreOf(whole).x : whole.x)
    .attr('y', first.y + first.height)
    .style('font', `${size}px sans-serif`)
    .style('text-anchor', isCentred ? 'middle' : 'start')
    .style('fill', (last.fills[0] ?? last.strokes[0])!.value)
    .style('stroke', 'none')
    .node()!;
  const mount: Mount = {
    element: group,
    toDrawing: parentToDrawing,
    parentToDrawing,
    transform: IDENTITY,
    isPlacedByCss: false,
    opacity: 1,
  };
  return {
    mount,
    text,
    after: last.element,
    centredRows: centring.x && centring.y ? rows.length : undefined,
  };
}
