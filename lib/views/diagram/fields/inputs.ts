import { clamp } from '../../../base/geometry';
import type { Field } from '../../../models/diagram/field';
import { isEmpty } from '../../../models/diagram/empty';
import type { ValueKind } from '../../../models/diagram/vocabulary';
import type { BuildControl, BoxControl, Parent } from './control';
import { scrollInside } from './scroll-inside';

const appendInput = (parent: Parent, type: string): HTMLInputElement =>
  parent.append<HTMLInputElement>('xhtml:input').attr('type', type).node()!;

/** Listens for `change` too: scripts and some password managers send only that. */
function onEdit(element: Element, edit: (event: Event) => void): void {
  for (const type of ['input', 'change']) element.addEventListener(type, edit);
}

/** Writes a value only where it differs, which keeps the caret and an IME's composition. */
function write(element: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (element.value === text) return;
  const { selectionStart: start, selectionEnd: end, value } = element;
  element.value = text;
  if (start !== null && start < value.length && element.matches(':focus')) {
    element.setSelectionRange(start, end);
  }
}

function textual(element: HTMLInputElement | HTMLTextAreaElement, field: Field): BoxControl {
  let composing = false;
  const show = (): void => {
    if (!composing) write(element, field.text());
  };
  onEdit(element, (event) => {
    composing = event.type === 'input' && (event as InputEvent).isComposing;
    field.enter(element.value);
  });
  element.addEventListener('compositionend', () => (composing = false));
  return { element, show };
}

/** A control that the browser keeps within `min`, `max` and `step`. */
function native(type: string): BuildControl {
  return (parent, field) => {
    const element = appendInput(parent, type);
    const { min, max, step = type === 'range' ? rangeStep(field) : undefined } = field.attributes;
    for (const [name, value] of Object.entries({ min, max, step })) {
      if (value !== undefined) element.setAttribute(name, String(value));
    }
    onEdit(element, () => field.assign(element.validity.badInput ? '?' : element.value));
    return { element, show: () => write(element, String(field.attributes.value ?? '')) };
  };
}

/** Whole steps, unless the range is too short for them to be of use. */
function rangeStep({ attributes: { min = 0, max = 100, initial = 0 } }: Field): number {
  const whole = [min, max, initial].every((each) => Number.isInteger(Number(each)));
  return whole && Number(max) - Number(min) > 1 ? 1 : 0.01;
}

/** Text, since `type=number` misreads other languages, and WebKit draws its spinner elsewhere. */
const number: BuildControl = (parent, field) => {
  const element = appendInput(parent, 'text');
  // One of what is shown, which for a percentage is 0.01.
  const { min = -Infinity, max = Infinity, step = field.readNumber('1') } = field.attributes;
  // A phone's decimal keypad has no minus sign.
  element.inputMode =
    Number(min) >= 0 || !/iP(hone|ad)/.test(navigator.userAgent) ? 'decimal' : 'text';
  element.autocomplete = 'off';
  /** The text that was last written or taken. A value that was shown rounded is not an edit. */
  let known = '';
  const spellsValue = (text: string): boolean => {
    const { value, entry } = field.attributes;
    if (entry !== undefined) return text === entry;
    return (text.trim() ? field.readNumber(text) : null) === value;
  };
  const writeValue = (): void => {
    known = field.text();
    write(element, known);
  };
  onEdit(element, () => {
    if (element.value === known) return;
    known = element.value;
    field.enter(known);
  });
  // What was typed gives way to the field's format, unless that would hide a digit.
  element.addEventListener('blur', () => {
    if (spellsValue(field.text())) writeValue();
  });
  element.addEventListener('keydown', (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || field.attributes.entry !== undefined || event.isComposing) return;
    event.preventDefault();
    const next = Number(field.attributes.value) + direction * Number(step || 1);
    field.assign(clamp(Number(next.toPrecision(15)), Number(min), Number(max)));
    element.dispatchEvent(new Event('change', { bubbles: true }));
  });
  const show = (): void => {
    const isAsTyped = known !== '' && element.value === known && spellsValue(known);
    if (!isAsTyped) writeValue();
  };
  return { element, show };
};

const checkbox: BuildControl = (parent, field) => {
  const element = appendInput(parent, 'checkbox');
  onEdit(element, () => field.assign(element.checked));
  return { element, show: () => (element.checked = field.attributes.value === true) };
};

const radio: BuildControl = (parent, field) => {
  const group = parent.append<HTMLElement>('xhtml:div').attr('role', 'radiogroup');
  // Not a count, since a page may hold two copies of the bundle.
  const name = `sw-radio-${Math.random().toString(36).slice(2)}`;
  const { options = [] } = field.attributes;
  const inputs = options.map(({ value, label }) => {
    const row = group.append<Element>('xhtml:label');
    const input = appendInput(row, 'radio');
    // The name joins the buttons. No form has this id, which keeps that name out of the page's.
    input.name = name;
    input.value = String(value);
    input.setAttribute('form', name);
    row.append('xhtml:span').text(label);
    onEdit(input, () => input.checked && field.assign(value));
    return input;
  });
  const show = (): void =>
    inputs.forEach((input, index) => {
      input.checked = options[index]?.value === field.attributes.value;
      input.disabled = Boolean(field.attributes.disabled);
    });
  return { element: group.node()!, show };
};

const select: BuildControl = (parent, field) => {
  const list = parent.append<HTMLSelectElement>('xhtml:select');
  const element = list.node()!;
  const { options = [], placeholder = '', required } = field.attributes;
  const mayBeBlank = placeholder || required || isEmpty(field.attributes.value);
  const blank = mayBeBlank ? [{ value: '', label: placeholder }] : [];
  for (const { value, label } of [...blank, ...options]) {
    list.append('xhtml:option').attr('value', value).text(label);
  }
  onEdit(element, () => field.assign(element.value));
  return { element, show: () => (element.value = String(field.attributes.value)) };
};

export const text: BuildControl = (parent, field) => textual(appendInput(parent, 'text'), field);

export const inputs: Partial<Record<ValueKind, BuildControl>> = {
  number,
  checkbox,
  radio,
  select,
  range: native('range'),
  date: native('date'),
  color: native('color'),
  textarea: (parent, field) =>
    textual(scrollInside(parent.append<HTMLTextAreaElement>('xhtml:textarea').node()!), field),
};
