import { select } from 'd3-selection';
import { addTo } from '../../../base/add-to';
import type { Shape } from '../../../drawing/names/shapes';
import type { Field } from '../../../models/diagram/field';
import { chosenIn } from '../../../models/diagram/values';
import type { Display, Hooks, Scene } from '../contract';
import type { FeatureSet } from '../features/feature-set';
import { partsOf } from '../fields/display';

interface Shown {
  show(): void;
  remove?(): void;
  isBinding: boolean;
}

/** Shows fields on their shapes, through the controls and the bindings that features give. */
export class Displays {
  private readonly shown = new Map<Field, Shown[]>();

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
    if (display) this.keep(field, display, () => field.attributes.value, { isBinding: false });
    return true;
  }

  /** Binds the field's shape at `index`. Tells whether it has bindings, and every one took it. */
  addBindings(field: Field, shape: Shape, index: number): boolean {
    const { bind = [], options } = field.attributes;
    // Each shape of a choice shows whether it is chosen.
    const option = field.kind() === 'choice' ? options?.[index] : undefined;
    const valueOf = (): unknown =>
      option ? chosenIn(field.attributes.value).has(option.value) : field.attributes.value;
    let tookAll = bind.length > 0;
    for (const name of bind) {
      const binding = this.features().bindings.get(name);
      const display = this.guard(`The binding “${name}”`, () =>
        binding?.(shape, field, this.scene),
      );
      if (display) this.keep(field, display, valueOf, { isBinding: true });
      else tookAll = false;
    }
    return tookAll;
  }

  show(field: Field): void {
    for (const { show } of this.shown.get(field) ?? []) {
      this.guard(`Showing “${field.attributes.name}”`, show);
    }
    if (!('selected' in field.changed)) return;
    for (const { element } of this.scene.plans.get(field)?.shapes ?? []) {
      select(element).classed('sw-selected', Boolean(field.attributes.selected));
    }
  }

  /** Takes a field's bindings off its shapes. */
  removeBindings(field: Field): void {
    const all = this.shown.get(field) ?? [];
    this.shown.set(
      field,
      all.filter(({ isBinding }) => !isBinding),
    );
    this.takeBack(all.filter(({ isBinding }) => isBinding));
  }

  remove(): void {
    this.takeBack([...this.shown.values()].flat());
  }

  private takeBack(all: Shown[]): void {
    for (const { remove } of all) if (remove) this.guard('Removing a control or a binding', remove);
  }

  private keep(
    field: Field,
    display: Display,
    valueOf: () => unknown,
    { isBinding }: Pick<Shown, 'isBinding'>,
  ): void {
    const { show, remove } = partsOf(display);
    addTo(this.shown, field, { show: () => show(valueOf()), remove, isBinding });
  }
}
