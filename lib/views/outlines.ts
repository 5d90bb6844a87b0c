import { select } from 'd3-selection';
import { cornersOf } from '../base/geometry';
import type { Anatomy } from '../drawing/anatomy/anatomy';
import { faceOf } from '../drawing/anatomy/face';

/** A light stroke lies under a dark one, so that an outline shows on any colour. In pixels. */
const STROKES = [
  { color: '#fff', width: 4.5 },
  { color: 'var(--sw-outline, var(--svg-input-focus, #2563eb))', width: 2 },
];

function pathAround(anatomy: Anatomy): string {
  const { lines, box } = anatomy;
  const piece = faceOf(anatomy)[0] ?? lines[0];
  const end = piece && piece === lines[0] ? '' : 'z';
  const contours = piece?.contours ?? [cornersOf(box)];
  return contours
    .map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${end}`)
    .join('');
}

/** Outlines shapes above the drawing, in place of those that were last outlined under this class. */
export function outlineShapes(
  { layer }: { layer: SVGGElement },
  className: string,
  anatomies: readonly Anatomy[],
): void {
  select(layer)
    .selectAll(`.${className}`)
    .data(anatomies.length > 0 ? STROKES : [])
    .join('path')
    .attr('class', className)
    .attr('d', anatomies.map(pathAround).join(''))
    .attr('vector-effect', 'non-scaling-stroke')
    .style('fill', 'none')
    .style('stroke', ({ color }) => color)
    .style('stroke-width', ({ width }) => `${width}px`)
    .style('stroke-linejoin', 'round')
    .style('pointer-events', 'none');
}
