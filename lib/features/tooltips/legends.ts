// The setting `legend`. Legends lie under the drawing, where they cover nothing and stay put in a zoom.
// One of the option `places` may hold them instead.

import { select } from 'd3-selection';
import { SVG } from '../../base/namespaces';
import { anatomyOf } from '../../drawing/anatomy/anatomy';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import type { Scene } from '../../views/diagram/feature';
import { strengthOf } from './ink';
import { drawInPlace, legendPlaceOf } from './legend-place';
import { describeLegends, drawLegends } from './legend-drawing';
import { keysFor, type Key } from './legend-keys';

/** A picture that is wider than this has a larger legend. */
const USUAL_WIDTH = 900;
const MARGIN = 10;

export class Legends {
  private readonly members = new Set<Field>();
  private readonly el = document.createElementNS(SVG, 'svg') as SVGSVGElement;
  private keys: Key[] = [];
  /** A summary of what is drawn. */
  private state?: string;

  constructor(
    private readonly scene: Scene,
    private readonly fields: Fields,
  ) {
    select(this.el).attr('class', 'sw-legend').attr('role', 'img');
  }

  add(field: Field): void {
    this.members.add(field);
  }

  update(): void {
    const { el, scene } = this;
    const { stage } = scene;
    this.keys = keysFor(this.members, this.fields, (field) => {
      const shape = scene.plans.get(field)?.shapes[0];
      return shape ? strengthOf(anatomyOf(shape, stage)) : 1;
    });
    const width = (scene.host.clientWidth || USUAL_WIDTH) - 2 * MARGIN;
    const state = JSON.stringify([this.keys, width]);
    if (state === this.state) return;
    this.state = state;
    const place = legendPlaceOf(scene);
    if (place) return drawInPlace(place, this.keys, stage);
    if (this.keys.length === 0) return el.remove();
    el.replaceChildren();
    const group = select(el).append('g').attr('transform', `translate(${MARGIN})`).node()!;
    el.style.height = `${drawLegends(group, this.keys, width)}px`;
    el.setAttribute('aria-label', describeLegends(this.keys));
    if (!el.parentNode) stage.el.after(el);
  }

  /** Gives a taller picture, with the legends under the drawing. */
  extend(picture: SVGSVGElement, width: number, height: number): SVGSVGElement {
    if (this.keys.length === 0 || legendPlaceOf(this.scene)) return picture;
    const scale = Math.max(1, width / USUAL_WIDTH);
    const whole = picture.ownerDocument.createElementNS(SVG, 'svg') as SVGSVGElement;
    // An inner svg has no background, and would show what lies beyond its edges.
    whole.style.background = getComputedStyle(this.scene.stage.root).backgroundColor;
    picture.style.overflow = 'hidden';
    whole.append(picture);
    const group = select(whole).append('g').attr('class', 'sw-legend').style('color', '#222');
    group.attr(
      'transform',
      `translate(0 ${height}) scale(${scale}) translate(${MARGIN} ${MARGIN})`,
    );
    const drawn = drawLegends(group.node()!, this.keys, width / scale - 2 * MARGIN);
    const total = Math.ceil(height + (drawn + 2 * MARGIN) * scale);
    select(whole)
      .attr('width', width)
      .attr('height', total)
      .attr('viewBox', `0 0 ${width} ${total}`);
    return whole;
  }

  remove(): void {
    this.el.remove();
  }
}
