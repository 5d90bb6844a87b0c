import Backbone from 'backbone';
import { select } from 'd3-selection';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';

export interface FormHooks {
  reset(): void;
  /** Whether the field's shape is shown. A hidden field is not asked for. */
  isShown(field: Field): boolean;
  focus(field: Field): void;
}

/**
 * Makes a diagram part of the form around it. Values go in hidden inputs, so that they are the
 * same for a box, a shape and a field that is not drawn, and numbers are free of any language.
 */
export class FormLink {
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private readonly inputs = new Map<Field, HTMLInputElement[]>();
  private readonly invalid = new Set<Field>();
  private holder?: HTMLElement;
  /** Holds up the form for fields with no control of their own in the page. */
  private blocker?: HTMLInputElement;

  constructor(
    private readonly el: HTMLElement,
    private readonly fields: Fields,
    private readonly hooks: FormHooks,
  ) {
    this.events.listenTo(fields, 'change add', (field: Field) => this.write(field));
    this.events.listenTo(fields, 'remove', (field: Field) => this.forget(field));
    // Heard last, so that a reset that the page cancels resets nothing.
    addEventListener('reset', this.onReset);
  }

  /** Starts once the diagram is found to be in a form. */
  update(): void {
    if (!this.holder && this.el.closest('form')) {
      const holder = select(this.el).append('div').classed('sw-form', true);
      this.holder = holder.node()!;
      this.blocker = holder
        .append('input')
        .attr('tabindex', -1)
        .attr('aria-hidden', true)
        .on('invalid', () => this.touch())
        .on('focus', () => this.hooks.focus(this.firstInvalid()!))
        .node()!;
      for (const field of this.fields.models) this.write(field);
    }
    this.check();
  }

  remove(): void {
    this.events.stopListening();
    removeEventListener('reset', this.onReset);
    this.holder?.remove();
  }

  private write(field: Field): void {
    const { type, value, entry, disabled } = field.attributes;
    if (!this.holder || type !== 'input' || field.kind() === 'button') return;
    this.writeInputs(field, disabled ? [] : [entry ?? value ?? ''].flat());
    const wasInvalid = this.invalid.delete(field);
    if (field.problem()) this.invalid.add(field);
    // The form tells only of the first invalid field, which a second one does not change.
    if (wasInvalid || this.invalid.size === 1) this.check();
  }

  private forget(field: Field): void {
    this.writeInputs(field, []);
    if (this.invalid.delete(field)) this.check();
  }

  /** Keeps one hidden input for each value. */
  private writeInputs(field: Field, values: unknown[]): void {
    const inputs = this.inputs.get(field) ?? [];
    for (const spare of inputs.splice(values.length)) spare.remove();
    values.forEach((each, index) => {
      inputs[index] ??= select(this.holder!)
        .append('input')
        .attr('type', 'hidden')
        .attr('name', field.attributes.name)
        .node()!;
      inputs[index].value = String(each);
    });
    this.inputs.set(field, inputs);
  }

  private firstInvalid(): Field | undefined {
    for (const field of this.invalid) if (this.hooks.isShown(field)) return field;
    return undefined;
  }

  private check(): void {
    const field = this.blocker && this.firstInvalid();
    this.blocker?.setCustomValidity(field ? `${field.label()}: ${field.problem()}` : '');
  }

  private touch(): void {
    for (const field of [...this.invalid]) field.set('touched', true);
  }

  private readonly onReset = ({ target, defaultPrevented }: Event): void => {
    if (defaultPrevented || !(target as Node).contains(this.el)) return;
    this.hooks.reset();
    // The browser now sets each control to its default, so that must be what is shown.
    for (const control of this.el.querySelectorAll<HTMLInputElement & HTMLOptionElement>(
      '.sw-field :is(input,textarea,option)',
    )) {
      if (control.localName === 'option') control.defaultSelected = control.selected;
      else if (/checkbox|radio/.test(control.type)) control.defaultChecked = control.checked;
      else control.defaultValue = control.value;
    }
  };
}
