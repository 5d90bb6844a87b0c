import { select } from 'd3-selection';
import type { Field } from '../../../models/diagram/field';
import { applyStyle } from '../apply-style';
import type { BuildControl, BoxControl, ControlState, Parent } from './control';
import { inputs, text } from './inputs';
import { block, output } from './outputs';
import { tinter } from '../../tint';

/** One of our own controls, named, themed and marked. */
export const builtInControl: BuildControl = (parent, field, context) => {
  const { type, unit, placeholder, tabindex, bind } = field.attributes;
  const kind = field.kind();
  const isInput = type === 'input';
  const control = builderOf(field)(parent, field, context);
  const { element } = control;
  const isBare = !isInput && bind?.includes('text');
  element.classList.add(`sw-${type}`, `sw-control-${kind}`);
  if (isBare) element.classList.add('sw-bare');
  element.setAttribute('aria-label', field.label() + (unit && isInput ? ` (${unit})` : ''));
  if (placeholder && isInput) element.setAttribute('placeholder', placeholder);
  if (tabindex === -1) element.tabIndex = -1;
  const { options } = context;
  if (isInput) applyStyle(element, options.inputClassName, options.inputStyle);
  else applyStyle(element, options.outputClassName, options.outputStyle);
  control.tint = tinter(element, 'color', field);
  control.mark = (state) => mark(control, field, state);
  return control;
};

function builderOf(field: Field): BuildControl {
  const { type, unit } = field.attributes;
  const kind = field.kind();
  if (type === 'output') return kind === 'html' || kind === 'textarea' ? block : output;
  const build = inputs[kind] ?? text;
  if (kind === 'range') return withValue(build);
  return unit ? withUnit(build) : build;
}

/** Text beside a control that only repeats what a screen reader is told already. */
const appendAside = (box: Parent): HTMLElement =>
  box.append<HTMLElement>('xhtml:span').attr('aria-hidden', true).node()!;

const withUnit =
  (build: BuildControl): BuildControl =>
  (parent, field, context) => {
    const box = parent.append<Element>('xhtml:div').classed('sw-with-unit', true);
    const control = build(box, field, context);
    const aside = appendAside(box);
    const { unit = '' } = field.attributes;
    aside.textContent = unit;
    control.element.style.setProperty('--sw-unit', `${unit.length}ch`);
    return control;
  };

const withValue =
  (build: BuildControl): BuildControl =>
  (parent, field, context) => {
    const box = parent.append<Element>('xhtml:div').classed('sw-with-value', true);
    const { element, show } = build(box, field, context);
    const aside = appendAside(box);
    // Room for the longest value, so that the slider keeps its length while it is dragged.
    const { min = 0, max = 100, step = 1, unit = '' } = field.attributes;
    const whole = Math.max(`${min}`.length, `${max}`.length);
    const fraction = /\..*/.exec(`${step}`)?.[0].length ?? 0;
    aside.style.minWidth = `${whole + fraction + (unit ? unit.length + 1 : 0)}ch`;
    return {
      element,
      show() {
        show();
        aside.textContent = `${field.text()} ${unit}`.trim();
        element.setAttribute('aria-valuetext', aside.textContent);
      },
    };
  };

function mark({ element }: BoxControl, field: Field, state: ControlState): void {
  const { problem = '', marked, isHidden } = state;
  const { type, required, disabled } = field.attributes;
  select(element).attr('title', marked ?? null);
  if (type !== 'input') return;
  select(element).attr('aria-invalid', marked ? true : null);
  const input = element as Partial<HTMLInputElement>;
  if (!input.setCustomValidity) return;
  // A form cannot point at a hidden control, and would refuse to be sent without saying why.
  input.disabled = Boolean(disabled);
  input.required = Boolean(required) && !isHidden;
  input.setCustomValidity(isHidden ? '' : problem);
}
