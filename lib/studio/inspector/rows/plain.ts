// The rows for settings that are typed, ticked or picked from a list.

import { button, iconButton, make } from '../../ui/elements';
import { colorBox } from '../colors/color-box';
import { numberOrText } from '../typed';
import { grouped, labelled, list, textBox, type Row, type Widget } from './row';

const OTHER = 'other';

const written = (value: unknown): string =>
  typeof value === 'object' || typeof value === 'boolean' ? '' : String(value ?? '');

const choicesOf = ({ setting, isMixed }: Row): [string, string][] => [
  ['', isMixed ? 'Mixed' : (setting.example ?? 'Automatic')],
  ...Object.entries(setting.choices ?? {}),
];

export const text: Widget = (row) => {
  const { name, start } = row.setting;
  const whenEmpty = start && Reflect.get(start, name);
  const box = textBox(row, written(row.value), (typed) => row.type(typed || whenEmpty));
  return labelled(row, box, name === 'unit' || name === 'value' ? 'half' : '');
};

export const number: Widget = (row) => {
  const box = textBox(row, written(row.value), (typed) =>
    row.type(typed.trim() ? numberOrText(typed) : undefined),
  );
  return labelled(row, box, 'half');
};

export const date: Widget = (row) => {
  const box = textBox(row, written(row.value), (day) => row.type(day || undefined));
  box.type = 'date';
  return labelled(row, box, 'half');
};

export const flag: Widget = (row) => {
  const { id, value, isMixed, setting } = row;
  const box = make('input', { id, type: 'checkbox', indeterminate: isMixed });
  box.checked = value === true || value === 'true';
  box.onchange = () => row.type(box.checked);
  return make('label', { className: 'check', title: setting.help }, box, setting.label);
};

export const color: Widget = (row) =>
  labelled(
    row,
    Object.assign(colorBox(written(row.value), row.setting.label, row.type), { id: row.id }),
    'half',
  );

export const choice: Widget = (row) => {
  const picker = list(row.id, choicesOf(row), written(row.value), (value) =>
    row.type(value || undefined),
  );
  return labelled(row, picker, 'half');
};

/** One of the usual formats, shown by an example, or any other as it is typed. */
export const format: Widget = (row) => {
  const pattern = written(row.value);
  const choices = [...choicesOf(row), [OTHER, 'Other…'] as const];
  const isUsual = choices.some(([value]) => value === pattern) && typeof row.value !== 'object';
  const own = textBox({ ...row, id: `${row.id}-other` }, pattern, (typed) =>
    row.type(typed || undefined),
  );
  own.setAttribute('aria-label', 'A pattern or a currency');
  own.placeholder = '0.000 or CHF';
  own.hidden = isUsual;
  const picker = list(row.id, choices, isUsual ? pattern : OTHER, (value) => {
    own.hidden = value !== OTHER;
    if (value === OTHER) return own.focus();
    own.value = value;
    row.type(value || undefined);
  });
  return make('div', { className: 'field half' }, labelled(row, picker), own);
};

/** Boxes for the numbers of one list. It counts once they all hold one, or all are empty. */
export function numberBoxes(row: Row, labels: readonly string[], given: unknown[]): HTMLElement {
  const boxes = labels.map((label, index) => {
    const box = textBox({ ...row, id: `${row.id}-${index}` }, written(given[index]), () => {
      const numbers = boxes.map(({ value }) => numberOrText(value));
      if (numbers.every((each) => each === '')) row.type(undefined);
      else if (numbers.every((each) => typeof each === 'number')) row.type(numbers);
    });
    box.title = label;
    box.setAttribute('aria-label', label);
    return box;
  });
  return make('div', { className: 'row' }, ...boxes);
}

export const pair: Widget = (row) =>
  grouped(row, numberBoxes(row, ['At the minimum', 'At the maximum'], [row.value ?? []].flat()));

interface Option {
  value: string | number | boolean;
  label: string;
}

/** A line for each option: what people read, and what formulas get if that differs. */
export const options: Widget = (row) => {
  const lines = make('div', { className: 'field' });
  const read = new Map<HTMLElement, () => Option>();
  function report(): void {
    const all = [...read.values()].map((option) => option()).filter(({ label }) => label);
    row.type(all.length > 0 ? all : undefined);
  }
  function add(option?: Option): HTMLInputElement {
    const box = (name: string, value = ''): HTMLInputElement =>
      make('input', {
        className: 'input',
        value,
        placeholder: name,
        'aria-label': name,
        oninput: report,
      });
    const label = box('Text', option?.label);
    const value = box('Value', option && option.value !== option.label ? String(option.value) : '');
    const remove = iconButton('close', 'Remove this one', () => {
      read.delete(line);
      line.remove();
      adder.focus();
      report();
    });
    const line = lines.appendChild(make('div', { className: 'row' }, label, value, remove));
    read.set(line, () => ({
      value: value.value.trim() ? numberOrText(value.value) : label.value.trim(),
      label: label.value.trim(),
    }));
    return label;
  }
  const adder = button('Add one', () => add().focus(), {
    id: row.id,
    icon: 'plus',
    className: 'quiet',
  });
  for (const option of Array.isArray(row.value) ? row.value : []) add(option);
  return grouped(row, lines, adder);
};
