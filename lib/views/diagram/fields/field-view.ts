import { select } from 'd3-selection';
import { View } from '../../../base/view';
import type { Field } from '../../../models/diagram/field';
import { fontSizeFor, transformOf, type Frame } from '../../../drawing/anatomy/frame';
import { FOCUSABLE } from './focusable';
import { builtInControl } from './built-in';
import type { BoxControl, ControlContext, Parent } from './control';
import { customPart } from './custom-part';

/** Attributes that change what a control shows, and not how it is built. */
const STATE = new Set([
  ...['value', 'entry', 'error', 'selected', 'disabled', 'required', 'touched'],
  ...['stale', 'pending', 'held', 'note'],
]);

/** A field's HTML control, in a `foreignObject` that lies over its shape. */
export class FieldView extends View<Field, SVGForeignObjectElement> {
  private control?: BoxControl;
  /** A summary of the marks that are shown, to tell when they change. Most controls never have any. */
  private marks: string | undefined = '';
  /** Likewise for the frame. It is absent until the view is first placed. */
  private frameKey: string | undefined;
  private isHidden = false;

  constructor(
    field: Field,
    private readonly context: ControlContext,
  ) {
    const { name, type } = field.attributes;
    const attributes = { 'data-field-name': name, 'data-field-type': type };
    super({ model: field, tagName: 'svg:foreignObject', className: 'sw-field', attributes });
    this.listenTo(field, 'change', () => {
      if (Object.keys(field.changed).every((key) => STATE.has(key))) this.show();
      else this.render();
    });
    this.render();
  }

  override render(): this {
    const { el, model: field, context } = this;
    const hadFocus = this.control && this.hasFocus();
    if (this.control) {
      this.control.remove?.();
      el.replaceChildren();
      this.marks = undefined;
    }
    const parent: Parent = select(el as Element);
    const { renderInput, renderOutput } = context.options;
    const renderers = renderInput || renderOutput ? customPart.get() : undefined;
    this.control =
      renderers?.customControl(parent, field, context) ??
      context.featureControl?.(parent, field, context) ??
      builtInControl(parent, field, context);
    this.show();
    if (hadFocus) this.focus();
    return this;
  }

  /** Lays the field over its shape, or hides it with the shape. */
  place(frame: Frame | undefined): void {
    const { el } = this;
    const transform = frame ? transformOf(frame) : '';
    const frameKey = frame ? `${frame.width} ${frame.height} ${transform}` : '';
    if (frameKey === this.frameKey) return;
    this.frameKey = frameKey;
    if (frame) {
      el.setAttribute('width', `${frame.width}`);
      el.setAttribute('height', `${frame.height}`);
      el.setAttribute('transform', transform);
      el.style.setProperty('--sw-fit', `${fontSizeFor(frame)}px`);
    }
    if (this.isHidden === !frame) return;
    this.isHidden = !frame;
    el.style.display = frame ? '' : 'none';
    this.show();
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
    const { el, model: field, control, isHidden } = this;
    control?.show();
    control?.tint?.();
    const { required, disabled, selected, stale, pending, note } = field.attributes;
    const problem = field.problem();
    const marked = problem && field.shownProblem();
    const states = [problem, marked, isHidden, required, disabled, selected, stale, pending, note];
    const marks = states.some(Boolean) ? states.join() : '';
    if (marks === this.marks) return;
    this.marks = marks;
    select(el)
      .classed('sw-invalid', Boolean(marked))
      .classed('sw-selected', Boolean(selected))
      .classed('sw-stale', Boolean(stale))
      .classed('sw-pending', Boolean(pending));
    if (control) select(control.element).attr('aria-description', note ?? null);
    control?.mark?.({ problem, marked, isHidden });
  }
}
