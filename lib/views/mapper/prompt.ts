import { select } from 'd3-selection';
import { messageOf } from '../../base/errors';
import { add, addButton, addInput } from './elements';
import type { Say } from './texts';

/**
 * A line of text, unless it has `choices` or `lines`. More choices than lines can be searched. A
 * boolean value makes a checkbox.
 */
export interface Question {
  label: string;
  value?: string | boolean;
  choices?: [value: string, label: string][];
  lines?: number;
}

export interface Prompt {
  title: string;
  questions: Question[];
  /** Gets the answers in order, a ticked box as `on`. What it throws is shown, and asked again. */
  accept(...answers: string[]): void;
}

/** Asks in a modal dialog. It holds no form, since the editor may itself stand in one. */
export function openPrompt(owner: Element, say: Say, { title, questions, accept }: Prompt): void {
  const dialog = add<HTMLDialogElement>(select(owner), 'dialog', 'sw-prompt');
  dialog.attr('aria-label', title).append('b').text(title);
  const controls = questions.map(({ label, value, choices, lines }) => {
    const row = dialog.append('label');
    row.append('span').text(label);
    if (typeof value === 'boolean') {
      return addInput(row, label).attr('type', 'checkbox').property('checked', value).node()!;
    }
    const tag = choices ? 'select' : lines && 'textarea';
    const control = tag ? add<HTMLInputElement>(row, tag) : addInput(row, label);
    if (lines) control.attr(choices ? 'size' : 'rows', lines).attr('aria-label', label);
    function offer(query: string): void {
      const fitting = choices!.filter(([, text]) =>
        text.toLowerCase().includes(query.toLowerCase()),
      );
      control
        .selectChildren()
        .data(fitting.length > 0 ? fitting : choices!)
        .join('option')
        .attr('value', ([key]) => key)
        .text(([, text]) => text);
      control.property('selectedIndex', 0);
    }
    if (choices) offer('');
    if (choices && choices.length > (lines ?? Infinity)) {
      const search = addInput(row, say('search')).attr('placeholder', say('search')).node()!;
      search.addEventListener('input', () => offer(search.value));
      control.raise();
    }
    return (value === undefined ? control : control.property('value', value)).node()!;
  });
  const fault = dialog.append('div').attr('role', 'alert');
  const element = dialog.node()!;

  function submit(): void {
    // Closed first, so that what is accepted can take the focus.
    element.close();
    try {
      accept(
        ...controls.map((each) => (each.type !== 'checkbox' || each.checked ? each.value : '')),
      );
    } catch (error) {
      fault.text(messageOf(error));
      element.showModal();
    }
  }

  const actions = add(dialog, 'div', 'sw-actions');
  addButton(actions, say('cancel'), () => element.close());
  addButton(actions, say('ok'), submit).classed('sw-primary', true);
  dialog
    .on('close', () => element.open || element.remove())
    .on('paste copy cut', (event: Event) => event.stopPropagation())
    .on('keydown', (event: KeyboardEvent) => {
      event.stopPropagation();
      if (event.key !== 'Enter' || event.isComposing) return;
      if (!(event.target as Element).matches('input, select')) return;
      event.preventDefault();
      submit();
    });
  element.showModal();
  controls[0]?.select?.();
}
