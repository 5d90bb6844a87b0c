import { select } from 'd3-selection';
import { addTo } from '../../../base/add-to';
import type { Shape } from '../../../drawing/names/shapes';
import type { Field } from '../../../models/diagram/field';
import { chosenIn } from '../../../models/diagram/values';
import type { Display, Hooks, Scene } from '../contract';
import type { FeatureSet } from '../features/feature-set';
import { partsOf } from '../fields/display';

/** Shows fields on their shapes, through the controls and the bindings that features give. */
export class Displays {
  private readonly shows = new Map<Field, (() => void)[]>();
  private readonly removers: (() => void)[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly features: () => FeatureSet,
    private readonly guard: Hooks['guard'],
  ) {}

  /** Makes the shapes the field's control, if its control is of that sort. Tells whether it is. */
  addControl(field: Field, shapes: Shape[]): boolean {
    const { type, control: name = 'text' } = field.attributes;
    const control = this.features().controls.get(name);
    if (type !== 'input' || !control?.onShapes) return false;
    const display = this.guard(`The control “${name}”`, () =>
      control.onShapes?.(shapes, field, this.scene),
    );
    if (display) this.keep(field, display, () => field.attributes.value);
    return true;
  }

  /** Binds the field's shape at `index`. Tells whether every binding took it. */
  addBindings(field: Field, shape: Shape, index: number): boolean {
    const { bind = [], options } = field.attributes;
    // Each shape of a choice shows whether it is chosen.
    const option = field.kind() === 'choice' ? options?.[index] : undefined;
    const valueOf = (): unknown =>
      option ? chosenIn(field.attributes.value).has(option.value) : field.attributes.value;
    let tookAll = true;
    for (const name of bind) {
      const binding = this.features().bindings.get(name);
      const display = this.guard(`The binding “${name}”`, () =>
        binding?.(shape, field, this.scene),
      );
      if (display) this.keep(field, display, valueOf);
      else tookAll = false;
    }
    return tookAll;
  }

  show(field: Field): void {
    for (const show of this.shows.get(field) ?? []) {
      this.guard(`Showing “${field.attributes.name}”`, show);
    }
    if (!('selected' in field.changed)) return;
    for (const { element } of this.scene.plans.get(field)?.shapes ?? []) {
      select(element).classed('sw-selected', Boolean(field.attributes.selected));
    }
  }

  remove(): void {
    for (const remove of this.removers) this.guard('Removing a control or a binding', remove);
  }

  private keep(field: Field, display: Display, valueOf: () => unknown): void {
    const { show, remove } = partsOf(display);
    addTo(this.shows, field, () => show(valueOf()));
    if (remove) this.removers.push(remove);
  }
}
