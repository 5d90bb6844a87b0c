// A plain HTML control for each kind of value. None knows of shapes.

import type { Selection } from 'd3-selection';
import { inertHtml } from '../../drawing/isolate/html';
import type { Field } from '../../models/diagram/field';
import { outputText } from '../../models/diagram/output-text';
import { isEmpty } from '../../models/diagram/empty';
import { chosenIn } from '../../models/diagram/values';
import type { ValueKind } from '../../models/diagram/vocabulary';
import type { Scene } from '../../views/diagram/feature';

export type Parent = Selection<HTMLElement, unknown, null, undefined>;

export interface Control {
  element: HTMLElement;
  show(): void;
}

type Build = (parent: Parent, field: Field, scene: Scene) => Control;

const inputOf = (parent: Parent, type: string): HTMLInputElement =>
  parent.append('input').attr('type', type).node()!;

function onEdit(element: Element, edit: () => void): void {
  for (const type of ['input', 'change']) element.addEventListener(type, edit);
}

/** What a person typed stays as it is for as long as it spells the value. */
function typed(element: HTMLInputElement | HTMLTextAreaElement, field: Field): Control {
  const isNumber = /number|range/.test(field.kind());
  let shown = '';
  const spells = (text: string): boolean => {
    const { value, entry } = field.attributes;
    if (entry !== undefined || !isNumber) return text === (entry ?? value);
    return text.trim() ? field.readNumber(text) === value : value === null;
  };
  onEdit(element, () => {
    // A value that was shown rounded is not an edit.
    if (element.value === shown) return;
    shown = element.value;
    if (field.kind() !== 'range') return void field.enter(shown);
    const value = field.readNumber(shown);
    field.set(value === undefined ? { entry: shown } : { value, entry: undefined });
  });
  if (isNumber && Number(field.attributes.min) >= 0) element.inputMode = 'decimal';
  element.placeholder = field.attributes.placeholder ?? '';
  return {
    element,
    show() {
      if (element.matches(':focus') && spells(shown)) return;
      shown = field.text();
      if (element.value !== shown) element.value = shown;
    },
  };
}

const native =
  (type: string): Build =>
  (parent, field) => {
    const element = inputOf(parent, type);
    onEdit(element, () => field.assign(element.validity.badInput ? '?' : element.value));
    const show = (): void => {
      const text = String(field.attributes.value ?? '');
      if (element.value !== text) element.value = text;
    };
    return { element, show };
  };

const checkbox: Build = (parent, field) => {
  const element = inputOf(parent, 'checkbox');
  onEdit(element, () => field.assign(element.checked));
  return { element, show: () => (element.checked = field.attributes.value === true) };
};

const oneOf: Build = (parent, field) => {
  const list = parent.append('select');
  const element = list.node()!;
  const { states, options = states ?? [], placeholder = '', value } = field.attributes;
  if (placeholder || isEmpty(value)) list.append('option').attr('value', '').text(placeholder);
  for (const option of options) {
    list
      .append('option')
      .attr('value', option.value)
      .property('disabled', option.disabled)
      .text(option.label);
  }
  onEdit(element, () => field.assign(element.value));
  return { element, show: () => (element.value = String(field.attributes.value)) };
};

const severalOf: Build = (parent, field) => {
  const group = parent.append('fieldset');
  const { options = [] } = field.attributes;
  const boxes = options.map(({ label, disabled }) => {
    const row = group.append<HTMLElement>('label');
    const box = inputOf(row, 'checkbox');
    box.disabled = Boolean(disabled);
    row.append('span').text(label);
    onEdit(box, () =>
      field.assign(options.filter((_, at) => boxes[at]!.checked).map(({ value }) => value)),
    );
    return box;
  });
  const show = (): void => {
    const chosen = chosenIn(field.attributes.value);
    boxes.forEach((box, at) => (box.checked = chosen.has(options[at]!.value)));
  };
  return { element: group.node()!, show };
};

/** It presses the drawn button, so the page hears the same click. */
const button: Build = (parent, field, scene) => {
  const shapes = scene.plans.get(field)?.shapes.slice(0, 1) ?? [];
  const press = (): unknown =>
    scene.press(
      shapes.map(({ element }) => element),
      { x: 0, y: 0 },
    );
  const element = parent
    .append('button')
    .attr('type', 'button')
    .text(field.label())
    .on('click', press)
    .node()!;
  return { element, show: () => undefined };
};

/** An output's value in words. */
function wordsOf(field: Field): string {
  try {
    const text = outputText(field);
    return field.kind() === 'html' ? inertHtml(text).textContent : text;
  } catch {
    // The page's own format has thrown, which the drawing reports.
    return '';
  }
}

const output: Build = (parent, field, { options }) => {
  // Readings that come unasked would never let a screen reader finish.
  const element = parent
    .append('output')
    .attr('aria-live', options.feed ? 'off' : 'polite')
    .node()!;
  const show = (): void => {
    const text = wordsOf(field);
    if (element.textContent !== text) element.textContent = text;
  };
  return { element, show };
};

const text: Build = (parent, field) => typed(inputOf(parent, 'text'), field);

const inputs: Partial<Record<ValueKind, Build>> = {
  textarea: (parent, field) => typed(parent.append('textarea').node()!, field),
  date: native('date'),
  color: native('color'),
  checkbox,
  radio: oneOf,
  select: oneOf,
  toggle: (parent, field, scene) =>
    (field.attributes.states?.length ? oneOf : checkbox)(parent, field, scene),
  choice: (parent, field, scene) =>
    (field.attributes.multiple ? severalOf : oneOf)(parent, field, scene),
  button,
};

export const buildControl: Build = (parent, field, scene) =>
  (field.attributes.type === 'output' ? output : (inputs[field.kind()] ?? text))(
    parent,
    field,
    scene,
  );
