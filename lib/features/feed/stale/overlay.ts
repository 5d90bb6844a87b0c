// Draws hatching and badges above a drawing. They are plain SVG, so that a picture has them too.

import { select, type Selection } from 'd3-selection';
import { invert, type Box, type Matrix } from '../../../base/geometry';
import type { Scene } from '../../../views/diagram/feature';
import type { Outline } from './outline';

export type Group = Selection<SVGGElement, unknown, null, undefined>;

/** Each is drawn in a circle about the origin, in pixels. */
const BADGES = {
  stale: { fill: '#fbbf24', ink: '#1e293b', d: 'M0 -4V0L3 2' },
  noData: { fill: '#fbbf24', ink: '#1e293b', d: 'M-2.3 -2a2.3 2.2 0 1 1 3.3 2Q0 .5 0 1.4M0 4v.1' },
  pending: { fill: '#2563eb', ink: '#fff', d: 'M-3.6 0h.1M0 0h.1M3.6 0h.1' },
};
const RADIUS = 7.5;
const STRIPE = 7;

export type Badge = keyof typeof BADGES;

const matrixText = ({ a, b, c, d, e, f }: Matrix): string => `matrix(${[a, b, c, d, e, f]})`;

export class Overlay {
  private readonly root: Group;
  private readonly defs: Selection<SVGDefsElement, unknown, null, undefined>;
  private readonly hatches: Group;
  private readonly badges: Group;
  /** A pattern for each matrix, so that all stripes have one width and meet. */
  private readonly patterns = new Map<string, string>();

  /** `scale` is the number of pixels to a unit of the drawing. */
  constructor(
    private readonly scene: Scene,
    readonly scale: number,
  ) {
    this.root = select(scene.stage.root)
      .append('g')
      .classed('sw-marks', true)
      .attr('aria-hidden', true)
      .style('pointer-events', 'none');
    this.defs = this.root.append('defs');
    this.hatches = this.root.append('g').style('opacity', 0.5);
    this.badges = this.root.append('g');
  }

  hatch({ patches }: Outline): Group {
    const group = this.hatches.append('g').classed('sw-hatch', true);
    for (const { tag, attributes, matrix, strokeWidth } of patches) {
      const paint = `url(#${this.patternFor(matrix)})`;
      const patch = group.append(tag).attr('transform', matrixText(matrix));
      for (const [name, value] of attributes) patch.attr(name, value);
      patch
        .style('fill', strokeWidth ? 'none' : paint)
        .style('stroke', strokeWidth ? paint : 'none');
      if (strokeWidth) patch.style('stroke-width', strokeWidth);
    }
    return group;
  }

  /** Puts a badge on the top right corner of a box. */
  badge(kind: Badge, { x, y, width }: Box): Group {
    const { fill, ink, d } = BADGES[kind];
    const group = this.badges
      .append('g')
      .attr('class', `sw-badge sw-badge-${kind}`)
      .attr('transform', `translate(${x + width} ${y}) scale(${1 / this.scale})`);
    group
      .append('circle')
      .attr('r', RADIUS)
      .style('fill', fill)
      .style('stroke', ink)
      .style('stroke-width', 1);
    group
      .append('path')
      .attr('d', d)
      .style('fill', 'none')
      .style('stroke', ink)
      .style('stroke-width', 1.7)
      .style('stroke-linecap', 'round');
    return group;
  }

  remove(): void {
    this.root.remove();
  }

  /** Dark stripes on a pale ground, which show on any colour. */
  private patternFor(matrix: Matrix): string {
    const undone = matrixText(invert(matrix));
    const known = this.patterns.get(undone);
    if (known) return known;
    const id = this.scene.newId('stale');
    this.patterns.set(undone, id);
    const pattern = this.defs
      .append('pattern')
      .attr('id', id)
      .attr('patternUnits', 'userSpaceOnUse')
      .attr('patternTransform', `${undone} scale(${1 / this.scale}) rotate(45)`)
      .attr('width', STRIPE)
      .attr('height', STRIPE);
    for (const [width, fill] of [
      [STRIPE, '#f1f5f9'],
      [1.5, '#475569'],
    ] as const) {
      pattern
        .append('rect')
        .attr('width', width)
        .attr('height', STRIPE)
        .style('fill', fill)
        .style('stroke', 'none');
    }
    return id;
  }
}
