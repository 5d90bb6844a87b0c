// Draws hatching and badges above a drawing. They are plain SVG, so that a picture has them too.

import { select, type Selection } from 'd3-selection';
import { invert, type Box, type Matrix, type Point } from '../../../base/geometry';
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
const STRIPE = 8;
/** A thin veil, and a light and a dark stripe, so that it shows on any colour and text stays legible. */
const BANDS = [
  { width: STRIPE, fill: 'rgba(241, 245, 249, 0.3)' },
  { width: 2.6, fill: '#fff' },
  { width: 1.3, fill: '#475569' },
];

export type Badge = keyof typeof BADGES;

const matrixText = ({ a, b, c, d, e, f }: Matrix): string => `matrix(${[a, b, c, d, e, f]})`;

export class Overlay {
  private readonly root: Group;
  private readonly defs: Selection<SVGDefsElement, unknown, null, undefined>;
  private readonly hatches: Record<'light' | 'heavy', Group>;
  private readonly badges: Group;
  /** A pattern for each matrix, so that all stripes have one width and meet. */
  private readonly patterns = new Map<string, string>();

  /** `scale` is the number of pixels to a unit of the drawing. */
  constructor(
    private readonly scene: Scene,
    readonly scale: number,
  ) {
    const { root } = scene.stage;
    const addGroup = (className: string, next: Element | null): Group =>
      select(root)
        .insert('g', () => next)
        .classed(className, true)
        .attr('aria-hidden', true)
        .style('pointer-events', 'none');
    // Captions could not be read through the heavy hatching.
    const heavy = addGroup('sw-row-hatches', root.querySelector('.sw-captions'));
    this.root = addGroup('sw-state-marks', null);
    this.defs = this.root.append('defs');
    this.hatches = { light: this.root.append('g').style('opacity', 0.5), heavy };
    this.badges = this.root.append('g');
  }

  hatch({ patches }: Outline, weight: 'light' | 'heavy'): Group {
    const group = this.hatches[weight].append('g').classed('sw-hatch', true);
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
  badge(kind: Badge, box: Box): Group {
    const { x, y } = this.withinView({ x: box.x + box.width, y: box.y });
    const { fill, ink, d } = BADGES[kind];
    const group = this.badges
      .append('g')
      .attr('class', `sw-badge sw-badge-${kind}`)
      .attr('transform', `translate(${x} ${y}) scale(${1 / this.scale})`);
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
    this.hatches.heavy.remove();
  }

  private withinView({ x, y }: Point): Point {
    const view = this.scene.stage.root.viewBox.baseVal;
    const margin = (RADIUS + 1) / this.scale;
    if (!view?.width) return { x, y: Math.max(y, margin) };
    return { x: Math.min(x, view.x + view.width - margin), y: Math.max(y, view.y + margin) };
  }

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
    for (const { width, fill } of BANDS) {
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
