// Lines of our own over a shape. They are light with a dark edge, so that they show on any colour.

import { create, type Selection } from 'd3-selection';
import { IDENTITY, invert, multiply, type Point } from '../../../base/geometry';
import { companion } from '../../../drawing/anatomy/companion';
import type { Edits } from '../../../drawing/anatomy/edits';
import { matrixText } from '../../../drawing/anatomy/mover';
import { writtenTransform, type Mount } from '../../../drawing/anatomy/space';
import { viewBoxOf } from '../../../drawing/read/size';
import type { Stage } from '../../../views/diagram/feature';

export const [DARK, LIGHT] = ['#1e293b', '#fff'];

/** From the bottom up. A width is a share of the mark's. */
const TONES = [
  { color: DARK, width: 1 },
  { color: LIGHT, width: 0.5 },
];

/** What would be one pixel if the drawing were shown at an ordinary size. */
export function pixelOf({ root, size = [800, 800] }: Stage): number {
  const { width = size[0], height = size[1] } = viewBoxOf(root) ?? {};
  return Math.max(width, height) / 800;
}

/** An arrow's head that points along an angle, in radians. */
export function chevron(at: Point, angle: number, size: number): Point[] {
  const [dx, dy] = [Math.cos(angle) * size, Math.sin(angle) * size];
  const back = { x: at.x - dx / 2, y: at.y - dy / 2 };
  return [
    { x: back.x - dy, y: back.y + dx },
    { x: back.x + dx, y: back.y + dy },
    { x: back.x + dy, y: back.y - dx },
  ];
}

/** Lines in the drawing's coordinates, which go with a mount when that is moved or hidden. */
export class Mark {
  readonly group: Selection<SVGGElement, undefined, null, undefined>;
  private readonly setShown: (isShown: boolean) => void;
  private data = '';

  constructor(mount: Mount, width: number, edits: Edits, tones = TONES) {
    this.group = create<SVGGElement>('svg:g')
      .classed('sw-mark', true)
      .style('fill', 'none')
      .style('stroke-linecap', 'round')
      .style('stroke-linejoin', 'round')
      .style('stroke-dasharray', 'none')
      .style('stroke-opacity', 1)
      .style('marker', 'none')
      .style('pointer-events', 'none');
    this.group
      .selectAll('path')
      .data(tones)
      .join('path')
      .style('stroke', (tone) => tone.color)
      .style('stroke-width', (tone) => tone.width * width);
    const drawn = mount.element.getAttribute('transform');
    this.setShown = companion(
      mount.element,
      this.group.node()!,
      () => this.follow(mount, drawn),
      edits,
    );
  }

  show(lines: Point[][]): void {
    const data = lines.map((line) => `M${line.map(({ x, y }) => `${x} ${y}`).join(' ')}`).join('');
    if (data !== this.data) this.group.selectAll('path').attr('d', data);
    this.data = data;
    this.setShown(true);
  }

  hide(): void {
    this.setShown(false);
  }

  private follow({ element, transform, parentToDrawing }: Mount, drawn: string | null): void {
    const isMoved = element.getAttribute('transform') !== drawn;
    const moved = isMoved ? multiply(writtenTransform(element), invert(transform)) : IDENTITY;
    const { display, visibility } = getComputedStyle(element);
    this.group
      .attr('transform', matrixText(multiply(moved, invert(parentToDrawing))))
      .style('display', display)
      .style('visibility', visibility === 'hidden' ? visibility : '');
  }
}
