import type { Settings } from '../../api';
import type { Selection } from '../../models/selection';
import type { Stage } from '../../stage/stage';
import { make } from '../../ui/elements';
import type { Setting } from '../abilities';
import type { Editor } from '../editor';
import type { Entry } from '../entries';

/** What the rows of a card work with. */
export interface Card {
  /** Makes the ids of its boxes differ from those of the other cards. */
  suffix: string;
  /** The fields that are edited together. */
  entries: readonly Entry[];
  editor: Editor;
  stage: Stage;
  selection: Selection;
  /** Registers what is to be done when the card goes. */
  onRemove(undo: () => void): void;
}

/** One setting of a card's fields. */
export interface Row {
  card: Card;
  id: string;
  setting: Setting;
  /** Absent if the fields differ in it. */
  value: unknown;
  isMixed: boolean;
  /** Changes it, and leaves the panel as it is. */
  type(value: unknown): void;
  /** Changes it, and has the panel drawn again. */
  set(value: unknown): void;
}

export type Widget = (row: Row) => HTMLElement;

export function rowOf(card: Card, setting: Setting): Row {
  const { entries, editor, suffix } = card;
  const values = entries.map(({ settings }) => Reflect.get(settings, setting.name) as unknown);
  const isMixed = new Set(values.map((each) => JSON.stringify(each))).size > 1;
  const change = (value: unknown): Settings => ({ [setting.name]: value });
  return {
    card,
    id: `setting-${setting.name}${suffix}`,
    setting,
    value: isMixed ? undefined : values[0],
    isMixed,
    type: (value) => editor.type(entries, change(value)),
    set: (value) => editor.change(entries, () => change(value)),
  };
}

export function textBox(row: Row, text: string, onText: (text: string) => void): HTMLInputElement {
  const { id, isMixed, setting } = row;
  const placeholder = isMixed ? 'Mixed' : setting.example;
  const input = make('input', { id, className: 'input', placeholder, autocomplete: 'off' });
  input.value = text;
  input.oninput = () => onText(input.value);
  return input;
}

export function list(
  id: string,
  labels: readonly (readonly [value: string, label: string])[],
  value: string,
  onPick: (value: string) => void,
): HTMLSelectElement {
  const options = labels.map(([each, label]) => make('option', { value: each }, label));
  const select = make('select', { id, className: 'input' }, ...options);
  select.value = value;
  select.onchange = () => onPick(select.value);
  return select;
}

/** A caption over one box. */
export function labelled({ setting }: Row, box: HTMLElement, className = ''): HTMLElement {
  const properties = { className: `field ${className}`, title: setting.help };
  return make('label', properties, setting.label, box);
}

/** A caption over several. */
export function grouped({ setting }: Row, ...parts: HTMLElement[]): HTMLElement {
  const properties = { className: 'field', role: 'group', 'aria-label': setting.label };
  return make('div', properties, make('span', { title: setting.help }, setting.label), ...parts);
}
