import { select } from 'd3-selection';
import { View } from '../../../core/view';
import type { Field } from '../../../models/diagram/field';
import { applyStyle } from '../apply-style';
import { fontSizeFor, transformOf, type Frame } from '../layout/frame';
import { FOCUSABLE } from '../layout/tab-order';
import type { Control, ControlContext, Parent } from './control';
import { customControl } from './custom';
import { inputs, text } from './inputs';
import { block, output } from './outputs';

/** Attributes that change what a control shows, and not how it is built. */
const STATE = new Set(['value', 'entry', 'error', 'selected', 'disabled', 'required', 'touched']);

/** A field's HTML control, in a `foreignObject` that lies over its shape. */
export class FieldView extends View<Field, SVGForeignObjectElement> {
  private control?: Control;
  private isCustom = false;
  private aside?: Element | null;
  private placed?: string;

  constructor(
    field: Field,
    private readonly context: ControlContext,
  ) {
    const { name, type } = field.attributes;
    const attributes = { 'data-field-name': name, 'data-field-type': type, width: 0, height: 0 };
    super({ model: field, tagName: 'svg:foreignObject', className: 'sw-field', attributes });
    this.listenTo(field, 'change', () => {
      if (Object.keys(field.changed).every((key) => STATE.has(key))) this.show();
      else this.render();
    });
    this.render();
  }

  override render(): this {
    const { model: field, context } = this;
    const { type, control = 'text', unit, placeholder, tabindex, bind } = field.attributes;
    const hadFocus = this.hasFocus();
    this.control?.remove?.();
    this.el.replaceChildren();
    let parent: Parent = select(this.el as Element);
    this.control = customControl(parent, field, context);
    this.isCustom = Boolean(this.control);
    if (!this.control) {
      const hasAside = type === 'input' && (unit || control === 'range');
      if (hasAside)
        parent = parent
          .append<Element>('xhtml:div')
          .attr('class', `sw-with-${control === 'range' ? 'value' : 'unit'}`);
      const shows = control === 'html' || control === 'textarea' ? block : output;
      this.control = (type === 'input' ? (inputs[control] ?? text) : shows)(parent, field, context);
      this.aside = hasAside
        ? parent.append<Element>('xhtml:span').attr('aria-hidden', true).node()
        : null;

      const { element } = this.control;
      element.classList.add(`sw-${type}`, `sw-control-${control}`);
      if (bind?.includes('text') && type === 'output') element.classList.add('sw-bare');
      element.setAttribute(
        'aria-label',
        field.label() + (unit && type === 'input' ? ` (${unit})` : ''),
      );
      if (unit) element.style.setProperty('--sw-unit', `${unit.length}ch`);
      if (control === 'range' && this.aside) {
        // Room for the longest value, so that the slider keeps its length while it is dragged.
        const { min = 0, max = 100, step = 1 } = field.attributes;
        const digits =
          Math.max(`${min}`.length, `${max}`.length) + (`${step}`.split('.')[1]?.length ?? -1) + 1;
        select(this.aside).style('min-width', `${digits + (unit ? unit.length + 1 : 0)}ch`);
      }
      if (placeholder && type === 'input') element.setAttribute('placeholder', placeholder);
      if (tabindex === -1) element.tabIndex = -1;
      applyStyle(element, context.options[`${type}ClassName`], context.options[`${type}Style`]);
    }
    this.show();
    if (hadFocus) this.focus();
    return this;
  }

  /** Lays the field over its shape, or hides it with the shape. */
  place(frame: Frame | undefined): void {
    const transform = frame && transformOf(frame);
    const key = frame ? `${frame.width} ${frame.height} ${transform}` : '';
    if (key === this.placed) return;
    const toggled = !key !== (this.placed === '');
    this.placed = key;
    const el = select(this.el).style('display', () => (frame ? null : 'none'));
    if (frame) {
      el.attr('width', frame.width).attr('height', frame.height).attr('transform', transform!);
      el.style('--sw-fit', `${fontSizeFor(frame)}px`);
    }
    if (toggled) this.show();
  }

  hasFocus(): boolean {
    return (
      this.el.isConnected && this.el.contains((this.el.getRootNode() as Document).activeElement)
    );
  }

  isTabStop(): boolean {
    return (this.focusable()?.tabIndex ?? -1) >= 0;
  }

  /** Tells whether it took the focus. */
  focus(): boolean {
    const target = this.focusable();
    target?.focus();
    if (target?.matches('input[type=text]')) (target as HTMLInputElement).select();
    return this.hasFocus();
  }

  override remove(): this {
    this.control?.remove?.();
    return super.remove();
  }

  private focusable(): HTMLElement | null {
    const enabled = `:is(${FOCUSABLE}):not(:disabled)`;
    return this.el.querySelector(':checked:is(input):enabled') ?? this.el.querySelector(enabled);
  }

  private show(): void {
    const { model: field, control, aside } = this;
    const { type, control: kind, unit = '', required, disabled, selected } = field.attributes;
    if (!control) return;
    control.show();
    if (aside) aside.textContent = kind === 'range' ? `${field.text()} ${unit}`.trim() : unit;
    if (aside && kind === 'range') control.element.ariaValueText = aside.textContent;

    const marked = field.shownProblem();
    this.el.classList.toggle('sw-invalid', Boolean(marked));
    this.el.classList.toggle('sw-selected', Boolean(selected));
    if (this.isCustom) return;
    select(control.element)
      .attr('aria-invalid', marked && type === 'input' ? true : null)
      .attr('title', marked ?? null);
    if (type !== 'input') return;
    // A form cannot point at a hidden control, and would refuse to be sent without saying why.
    const hidden = this.placed === '';
    const input = control.element as Partial<HTMLInputElement>;
    if (!input.setCustomValidity) return;
    Object.assign(input, { disabled: Boolean(disabled), required: Boolean(required) && !hidden });
    input.setCustomValidity(hidden ? '' : (field.problem() ?? ''));
  }
}
