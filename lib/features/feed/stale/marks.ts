// Shows which fields are stale or pending: by a class, in words, and by marks over their shapes.

import Backbone from 'backbone';
import { select } from 'd3-selection';
import { spaceOf, visibilityTest } from '../../../drawing/anatomy/frame';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';
import { isEmpty } from '../../../models/diagram/empty';
import type { Scene } from '../../../views/diagram/feature';
import { say } from '../texts';
import { outlineOf } from './outline';
import { Overlay, type Badge, type Group } from './overlay';

function badgeOf({ attributes: { pending, stale, value } }: Field): Badge | undefined {
  if (pending) return 'pending';
  if (!stale) return undefined;
  return isEmpty(value) ? 'noData' : 'stale';
}

export class Marks {
  private overlay?: Overlay;
  private readonly drawn = new Map<Field, Group[]>();
  private readonly marked = new Set<Field>();
  /** Several fields may lie on one shape. */
  private readonly sharers = new Map<Element, Set<Field>>();
  private readonly due = new Set<Field>();
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private readonly sizes = window.ResizeObserver && new ResizeObserver(() => this.drawAll());

  constructor(
    private readonly scene: Scene,
    private readonly fields: Fields,
  ) {
    this.events.listenTo(fields, 'change:stale change:pending', (field: Field) => this.mark(field));
    this.events.listenTo(fields, 'change:value', (field: Field) => {
      if (this.marked.has(field)) this.mark(field);
      // It may have shown or hidden the shapes of other fields.
      if (field.attributes.bind?.includes('visible')) this.marked.forEach(this.drawSoon);
    });
    this.sizes?.observe(scene.stage.canvas);
  }

  remove(): void {
    this.events.stopListening();
    this.sizes?.disconnect();
    this.due.clear();
    this.overlay?.remove();
  }

  private mark(field: Field): void {
    const badge = badgeOf(field);
    const note = badge && say(this.fields, badge);
    if (badge) this.marked.add(field);
    else this.marked.delete(field);
    field.set({ note });
    for (const { element } of this.scene.plans.get(field)?.shapes ?? []) {
      const sharers = this.sharers.get(element) ?? new Set();
      this.sharers.set(element, sharers.add(field));
      const isAny = (state: 'stale' | 'pending'): boolean =>
        [...sharers].some((each) => each.attributes[state]);
      const shape = select(element)
        .classed('sw-stale', isAny('stale'))
        .classed('sw-pending', isAny('pending'));
      if (element.hasAttribute('role')) shape.attr('aria-description', note ?? null);
    }
    this.drawSoon(field);
  }

  private readonly drawSoon = (field: Field): void => {
    if (this.due.size === 0) queueMicrotask(() => this.draw());
    this.due.add(field);
  };

  private drawAll(): void {
    this.overlay?.remove();
    this.overlay = undefined;
    this.drawn.clear();
    for (const field of this.marked) this.due.add(field);
    this.draw();
  }

  /** Measures all that is due, and then draws. */
  private draw(): void {
    const { scene, drawn } = this;
    const due = [...this.due];
    const wanted = due.filter((field) => this.marked.has(field));
    this.due.clear();
    const space = wanted.length > 0 ? spaceOf(scene.stage.layer) : undefined;
    const isShown = visibilityTest(scene.stage.root);
    const outlines = wanted.map((field) =>
      (scene.plans.get(field)?.shapes ?? []).flatMap(
        (shape) => (space && outlineOf(shape, space, isShown)) ?? [],
      ),
    );

    for (const field of due) {
      drawn.get(field)?.forEach((group) => group.remove());
      drawn.delete(field);
    }
    if (!space) return;
    const overlay = (this.overlay ??= new Overlay(scene, space.scale));
    wanted.forEach((field, at) => {
      const { stale, pending, table } = field.attributes;
      const all = outlines[at]!;
      const hatches =
        stale && !pending
          ? all.map((outline) => overlay.hatch(outline, table ? 'heavy' : 'light'))
          : [];
      // The corner of a room or a region may well lie in the next one, so its hatching must do.
      const badged =
        table && !pending ? [] : all.slice(0, field.kind() === 'choice' ? 1 : undefined);
      drawn.set(field, [
        ...hatches,
        ...badged.map(({ box }) => overlay.badge(badgeOf(field)!, box)),
      ]);
    });
  }
}
