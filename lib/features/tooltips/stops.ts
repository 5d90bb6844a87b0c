// Lets the keyboard reach shapes that are no controls, for their tooltips and links. All the shapes
// of a table are one Tab stop, and the arrow keys move among them.

import { select } from 'd3-selection';
import { anatomyOf } from '../../drawing/anatomy/anatomy';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { Stage } from '../../views/diagram/feature';
import { outlineShapes } from '../../views/outlines';

interface Stop {
  field: Field;
  shape: Shape;
  /** The shape's own element, or the link around it. */
  element: SVGElement;
  group: Stop[];
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export class Stops {
  private readonly byElement = new Map<EventTarget | null, Stop>();
  private readonly groups = new Map<string | Field, Stop[]>();

  constructor(private readonly stage: Stage) {
    select(stage.canvas)
      .on('keydown.stops', (event: KeyboardEvent) => this.onKey(event))
      .on('focusin.stops focusout.stops', (event: FocusEvent) => this.ring(event));
  }

  add(field: Field, shape: Shape, element: SVGElement): void {
    const { table, tabindex } = field.attributes;
    if (this.byElement.has(element) || tabindex === -1) return;
    const group = this.groups.get(table ?? field) ?? [];
    const stop = { field, shape, element, group };
    this.groups.set(table ?? field, group);
    this.byElement.set(element, stop);
    group.push(stop);
    if (group.length === 1) this.open(stop);
  }

  /** Of thousands of shapes, only those that the focus comes to are told what they are. */
  private open({ element, field }: Stop): void {
    const stop = select(element).attr('tabindex', 0).attr('data-sw-stop', '');
    if (element.hasAttribute('href')) return;
    const role = element.querySelector('text,a,[tabindex],foreignObject') ? 'group' : 'img';
    stop.attr('role', stop.attr('role') ?? role).attr('aria-label', field.label());
  }

  private onKey(event: KeyboardEvent): void {
    const from = this.byElement.get(event.target);
    if (!from || from.group.length < 2 || event.altKey || event.ctrlKey || event.metaKey) return;
    const { group } = from;
    const jump = { Home: 1, End: -1 }[event.key];
    const step = jump ?? STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    let at = jump ? Math.min(0, -jump) : group.indexOf(from);
    // A shape that is hidden does not take the focus.
    for (let tries = 0; tries < group.length; tries++) {
      at = (at + step + group.length) % group.length;
      if (this.pass(from, group[at]!)) return;
    }
  }

  private pass(from: Stop, to: Stop): boolean {
    if (to === from) return true;
    this.open(to);
    to.element.focus();
    const isTaken = to.element.matches(':focus');
    (isTaken ? from : to).element.setAttribute('tabindex', '-1');
    return isTaken;
  }

  private ring({ type, target }: FocusEvent): void {
    const { stage } = this;
    const stop = type === 'focusin' ? this.byElement.get(target) : undefined;
    const isRinged = stop?.element.matches(':is(:focus-visible)');
    outlineShapes(stage, 'sw-outline-focused', isRinged ? [anatomyOf(stop!.shape, stage)] : []);
  }
}
