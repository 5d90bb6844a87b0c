import { select } from 'd3-selection';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import { chosenIn } from '../../models/diagram/values';
import type { Control, Scene, Show } from '../../views/diagram/feature';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Shapes as radio buttons or as checkboxes. The whole choice is one Tab stop, with arrow keys. */
function chooseAmong(shapes: readonly Shape[], field: Field, scene: Scene): Show {
  const { options = [], multiple } = field.attributes;
  /** Which options can be chosen. A table may bar and free them at any time. */
  let available: boolean[] = [];
  /** A summary of what each shape shows, so that only those that change are written to. */
  const shown: string[] = [];
  /** The position of the shape that was last pressed or moved to. */
  let current = -1;

  const pick = (index: number): void => {
    if (field.attributes.disabled || !available[index]) return;
    const { value } = options[index]!;
    const chosen = chosenIn(field.attributes.value);
    if (chosen.has(value)) chosen.delete(value);
    else chosen.add(value);
    current = index;
    field.assign(multiple ? [...chosen] : value);
  };
  const move = (from: number, step: number): void => {
    let index = from;
    do index = (index + step + shapes.length) % shapes.length;
    while (!available[index] && index !== from);
    current = index;
    if (!multiple) pick(index);
    show();
    shapes[index]?.element.focus();
  };

  shapes.forEach(({ element }, index) => {
    scene.onPress(element, () => pick(index));
    select(element)
      .attr('role', multiple ? 'checkbox' : 'radio')
      .attr('aria-label', `${field.label()}: ${options[index]?.label}`)
      .on('keydown.choice', (event: KeyboardEvent) => {
        const step = STEPS[event.key];
        if (!step) return;
        event.preventDefault();
        event.stopPropagation();
        move(index, step);
      });
  });

  function show(): void {
    const { disabled, tabindex } = field.attributes;
    available = (field.attributes.options ?? []).map((option) => !option.disabled);
    const chosen = chosenIn(field.attributes.value);
    const checked = options.findIndex(({ value }) => chosen.has(value));
    const stop = [
      multiple && available[current] ? current : -1,
      checked,
      available.indexOf(true),
    ].find((at) => at >= 0);
    const invalid = Boolean(field.shownProblem());
    shapes.forEach(({ element }, index) => {
      const on = chosen.has(options[index]?.value);
      const barred = disabled || !available[index];
      const tab = index === stop && !disabled && tabindex !== -1;
      const state = [on, barred, tab, invalid].join();
      if (shown[index] === state) return;
      shown[index] = state;
      select(element)
        .classed('on', on)
        .classed('off', !on)
        .classed('sw-invalid', invalid)
        .attr('aria-checked', on)
        .attr('aria-disabled', barred || null)
        .attr('tabindex', tab ? 0 : -1);
    });
  }
  return show;
}

export const choice: Control = { like: 'choice', onShapes: chooseAmong };
