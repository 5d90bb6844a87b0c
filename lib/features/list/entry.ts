import { select } from 'd3-selection';
import type { Field } from '../../models/diagram/field';
import type { Scene } from '../../views/diagram/feature';
import { buildControl, type Control, type Parent } from './controls';

/** The settings that decide how a control is built. */
const BUILD = ['control', 'options', 'states', 'multiple', 'placeholder', 'label', 'unit'];

/** A field's control, with its unit, its state and what is wrong with it. */
export class Entry {
  readonly id: string;
  private control!: Control;
  private note!: Parent;
  private built = '';

  constructor(
    private readonly holder: Parent,
    private readonly field: Field,
    private readonly scene: Scene,
  ) {
    const { name, type } = field.attributes;
    this.id = scene.newId('entry');
    holder.classed('sw-entry', true).attr('data-field-name', name).attr('data-field-type', type);
    if (type === 'input') holder.on('focusout', () => field.set('touched', true));
    this.show();
  }

  show(): void {
    const { holder, field } = this;
    const { type, required, disabled, stale, pending, note } = field.attributes;
    const built = JSON.stringify(BUILD.map((name) => Reflect.get(field.attributes, name)));
    if (built !== this.built) this.build();
    this.built = built;
    this.control.show();

    const problem = type === 'input' ? field.shownProblem() : undefined;
    const remark = [problem, note].filter(Boolean).join(' ');
    holder
      .classed('sw-invalid', Boolean(field.shownProblem()))
      .classed('sw-stale', Boolean(stale))
      .classed('sw-pending', Boolean(pending));
    if (this.note.text() !== remark) this.note.text(remark);
    if (type === 'output') return;
    const element = this.control.element as HTMLInputElement;
    select(element)
      .attr('aria-invalid', problem ? true : null)
      .property('disabled', disabled);
    if (element.matches('fieldset,button')) return;
    // A form cannot point at a hidden control, and would refuse to be sent without saying why.
    const isAskedFor = !element.closest('.sw-list-item[hidden]');
    element.required = Boolean(required) && isAskedFor;
    element.setCustomValidity((isAskedFor && field.problem()) || '');
  }

  focus(): void {
    const { element } = this.control;
    if (element.matches('output')) element.tabIndex = -1;
    (element.querySelector<HTMLElement>('input:enabled') ?? element).focus();
    if (element.matches('input[type=text]')) (element as HTMLInputElement).select();
  }

  private build(): void {
    const { holder, field, id } = this;
    const { type, unit } = field.attributes;
    const hadFocus = holder.node()!.matches(':focus-within');
    holder.text('');
    this.control = buildControl(holder, field, this.scene);
    const hasUnit = unit && type === 'input';
    if (hasUnit) holder.append('span').attr('aria-hidden', true).text(unit);
    this.note = holder.append<HTMLElement>('small').attr('id', `${id}-note`);
    select(this.control.element)
      .attr('id', id)
      .attr('aria-label', hasUnit ? `${field.label()} (${unit})` : field.label())
      .attr('aria-describedby', `${id}-note`);
    if (hadFocus) this.control.element.focus();
  }
}
