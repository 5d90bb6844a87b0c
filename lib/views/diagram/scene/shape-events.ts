import type { ShapeIndex } from '../../../drawing/names/shape-index';
import type { Field } from '../../../models/diagram/field';
import type { Announcer } from '../announcer';
import type { FieldPlan, Press } from '../contract';
import type { ShapeClick } from '../options';

const TYPES = ['click', 'dblclick', 'hold', 'enter', 'leave'];

/** The ids that drawing tools make up. */
const MADE_UP = /^(path|rect|circle|ellipse|polygon|use|text|tspan|g|svg|layer.?)\d[\d-]*$/i;

/** Tells the page of a click or the like on an element, by the names of the shapes around it. */
export class ShapeEvents {
  constructor(
    private readonly shapes: ShapeIndex,
    private readonly announcer: Announcer,
    private readonly fieldsByElement: ReadonlyMap<Element, Field>,
    private readonly plans: ReadonlyMap<Field, FieldPlan>,
  ) {}

  /** The field's shape that an element is a part of, or else the innermost that its author named. */
  describe(target?: Element): Pick<ShapeClick, 'name' | 'element'> | undefined {
    const shapes = this.shapes.around(target ?? null);
    for (const { element } of shapes) {
      const field = this.fieldsByElement.get(element);
      if (field) return { name: field.attributes.name, element };
    }
    const named = shapes.filter(({ names }) => names.length > 0);
    const shape =
      named.find(
        ({ element, names }) => element.ownerSVGElement && !MADE_UP.test(names[0]!.value),
      ) ?? named[0];
    return shape && { name: shape.names[0]!.value, element: shape.element };
  }

  /** The elements of the shapes that an element is a part of, from the inside out. */
  elementsAround(target?: Element | null): Element[] {
    return this.shapes.around(target ?? null).map(({ element }) => element);
  }

  /** Whether the page listens for anything on this element by name. */
  isListenedTo(element: Element): boolean {
    return this.namesOf(element).some((name) =>
      TYPES.some((type) => this.announcer.isHeard(type, name)),
    );
  }

  /** Whether an event on this element would reach a listener of the diagram's. */
  isHeard(type: string, element?: Element): boolean {
    const { announcer } = this;
    return this.namesOf(element).some(
      (name) => announcer.isHeard(type) || announcer.isHeard(type, name),
    );
  }

  isHoverHeard(): boolean {
    return this.announcer.isHoverHeard();
  }

  /** The shapes that are around `other` too are left out, since the pointer stays in them. */
  tell(type: string, target: Element | undefined, press: Press, other?: Element): void {
    const { announcer } = this;
    const named = this.describe(target);
    const field = named && this.fieldsByElement.get(named.element);
    if (!named || field?.attributes.disabled) return;
    const click = { ...press, ...named };
    if (field && type === 'click') {
      announcer.guard('onClick', () => this.plans.get(field)?.onClick?.(click));
    }
    const kept = this.namesOf(other);
    const names = this.namesOf(target).filter((name) => !kept.includes(name));
    announcer.pointedAt(names, type, click);
    if (named.element !== this.describe(other)?.element) announcer.pointed(type, click);
  }

  private namesOf(target?: Element): string[] {
    const named = this.describe(target);
    if (!named) return [];
    const around = this.shapes.around(target!).flatMap(({ element, names }) => {
      const field = this.fieldsByElement.get(element);
      return names.map(({ value }) => value).concat(field?.attributes.name ?? []);
    });
    return [named.name, ...around];
  }
}
