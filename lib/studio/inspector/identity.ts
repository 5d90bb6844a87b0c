// The head of a card: what a field is called, and what sort of field it is.

import { button, iconButton, make } from '../ui/elements';
import type { Catalogue, Control } from './abilities';
import { dropping, gaining } from './changes';
import { list, type Card } from './rows/row';

function nameInput(
  { entries, editor, stage, suffix }: Card,
  complain: (text: string) => void,
): HTMLElement {
  const entry = entries[0]!;
  const input = make('input', {
    id: `setting-name${suffix}`,
    className: 'input code',
    value: entry.name,
    disabled: entry.isDrawn,
    autocomplete: 'off',
    spellcheck: false,
  });
  let rename: ((name: string) => void) | undefined;
  let taken: string[] = [];
  input.onfocus = () => (rename = undefined);
  input.oninput = () => {
    if (!rename) taken = editor.names.filter((name) => name !== entry.name);
    rename ??= editor.renaming(entry);
    const name = input.value.trim();
    const isTaken = taken.includes(name);
    input.setAttribute('aria-invalid', String(isTaken));
    complain(isTaken ? `Another field is named “${name}”.` : '');
    if (!name || isTaken || name === entry.name) return;
    rename(name);
    // A field that was fed has now got its old name as its formula.
    const formula = document.querySelector<HTMLTextAreaElement>(`#setting-formula${suffix}`);
    if (formula) formula.value = editor.formulaOf(entry) ?? '';
  };
  input.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    (document.getElementById(`setting-formula${suffix}`) ?? stage).focus();
  };
  input.onblur = () => {
    if (input.value.trim() !== entry.name) complain('');
    input.value = entry.name;
    input.removeAttribute('aria-invalid');
  };
  const { feed, wiring } = stage.diagram.options;
  const isFed = feed && !wiring && entry.type === 'output' && !entry.settings.formula;
  const own = isFed ? 'Name, by which the feed finds it' : 'Name';
  const caption = entry.isDrawn ? 'Name, as the drawing gives it' : own;
  return make('label', { className: 'field grow' }, caption, input);
}

export function nameBox(card: Card, complain: (text: string) => void): HTMLElement {
  const { entries, editor, suffix } = card;
  const isOne = entries.length === 1;
  const several = `${entries.length} ${entries[0]!.type}s, edited together`;
  const label = isOne ? 'Remove the field' : 'Remove the fields';
  const remove = iconButton('trash', label, () => editor.remove(entries), {
    id: `remove-field${suffix}`,
  });
  remove.disabled = entries.some(({ isDrawn }) => isDrawn);
  const name = isOne ? nameInput(card, complain) : make('h3', { className: 'grow' }, several);
  return make('div', { className: 'row card-head' }, name, remove);
}

export function typeSwitch({ entries, editor, suffix }: Card, catalogue: Catalogue): HTMLElement {
  const isFixed = entries.some(({ isDrawn, shapes }) => isDrawn || shapes.length === 0);
  const choice = (type: string, label: string, control?: string): HTMLElement => {
    const isOwn = entries[0]!.type === type;
    const retype = (): unknown =>
      isOwn || editor.retype(entries, control ? catalogue.control(control) : undefined);
    const element = button(label, retype, { id: `type-${type}${suffix}` });
    element.setAttribute('aria-pressed', String(isOwn));
    element.disabled = isFixed && !isOwn;
    return element;
  };
  return make(
    'div',
    { className: 'segmented' },
    choice('input', 'Input', 'number'),
    choice('output', 'Output'),
  );
}

/** Changes the control of inputs. What only the old one read goes with it. */
export function kindList(card: Card, catalogue: Catalogue, present?: Control): HTMLElement {
  const { entries, editor, suffix } = card;
  const controls = catalogue.controls.filter(({ start }) => start?.type !== 'output');
  const labels = controls.map(({ name, label }) => [name, label] as const);
  const offers = present ? labels : [['', 'Mixed'] as const, ...labels];
  const picker = list(`setting-control${suffix}`, offers, present?.name ?? '', (name) => {
    const control = catalogue.control(name)!;
    const sightOf = editor.sights(entries);
    editor.reset(entries);
    editor.change(entries, (entry) => {
      const before = { control: 'text', ...entry.settings };
      const holdsNumber = ({ like }: Partial<Control> = {}): boolean =>
        /number|range/.test(like ?? '');
      const keepsValue = holdsNumber(control) && holdsNumber(catalogue.control(before.control));
      const unfit = keepsValue ? {} : { value: undefined, min: undefined, max: undefined };
      const dropped = { ...unfit, ...dropping(before, { control: name }, catalogue) };
      return { ...dropped, ...gaining(control, { ...before, ...dropped }, sightOf(entry)) };
    });
  });
  return make('label', { className: 'field', title: present?.help }, 'Kind', picker);
}
