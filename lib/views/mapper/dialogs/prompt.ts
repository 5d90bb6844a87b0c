import { select } from 'd3-selection';
import { useStyles } from '../../styles';
import { add, addButton, addInput, type Drawn } from '../elements';
import { nowOrWhenFetched } from '../state/fetching';
import type { Wording } from '../state/wording';
import type { Say } from '../texts';
import css from './prompt.css';

type Choice = [value: string, label: string];

/**
 * A line of text, unless it has `choices` or `lines`. More choices than lines can be searched. A
 * boolean value makes a checkbox.
 */
export interface Question {
  label: string;
  value?: string | boolean;
  choices?: Choice[];
  lines?: number;
  /** Shown while a text is empty. */
  example?: string;
}

export interface Prompt {
  title: string;
  questions: Question[];
  /** Gets the answers in order, a ticked box as `on`. What it throws is shown, and asked again. */
  accept(...answers: string[]): void;
  /** Runs when the dialog is closed with no answer. */
  cancel?(): void;
  /** Gives the dialog a button that deletes what it is about. What it throws is shown. */
  remove?(): void;
  /** Adds to the dialog each time that it is shown, and gives what undoes that. */
  attach?(dialog: HTMLElement, answers: () => string[]): () => void;
}

/** Gives the answer as it stands. */
type Answer = () => string;

function addCheckbox(row: Drawn, { label, value }: Question): Answer {
  const box = addInput(row, label).attr('type', 'checkbox').property('checked', value).node()!;
  return () => (box.checked ? 'on' : '');
}

function addText(row: Drawn, { label, value = '', lines, example }: Question): Answer {
  const control = lines
    ? add<HTMLInputElement>(row, 'textarea').attr('rows', lines).attr('aria-label', label)
    : addInput(row, label);
  control.property('value', value).attr('placeholder', example ?? null);
  return () => control.node()!.value;
}

function addList(row: Drawn, { label, value, choices = [], lines }: Question, say: Say): Answer {
  const isSearchable = lines !== undefined && choices.length > lines;
  const search = isSearchable ? addInput(row, say('search')) : undefined;
  const list = add<HTMLSelectElement>(row, 'select');
  if (lines) list.attr('size', lines).attr('aria-label', label);

  function offer(query: string): void {
    const fitting = choices.filter(([, text]) => text.toLowerCase().includes(query.toLowerCase()));
    list
      .selectChildren()
      .data(fitting.length > 0 ? fitting : choices)
      .join('option')
      .attr('value', ([key]) => key)
      .text(([, text]) => text);
    list.property('selectedIndex', 0);
  }

  offer('');
  if (value !== undefined) list.property('value', value);
  search?.attr('placeholder', say('search')).on('input', () => offer(search.node()!.value));
  return () => list.node()!.value;
}

function addQuestion(dialog: Drawn<HTMLDialogElement>, question: Question, say: Say): Answer {
  const isCheckbox = typeof question.value === 'boolean';
  const row = add(dialog, 'label').classed('sw-checkbox', isCheckbox);
  row.append('span').text(question.label);
  if (isCheckbox) return addCheckbox(row, question);
  return question.choices ? addList(row, question, say) : addText(row, question);
}

/** Shows a dialog in `owner`, and gives the function that takes it away. */
function show(owner: Element, dialog: HTMLDialogElement): () => void {
  owner.append(dialog);
  if (typeof dialog.showModal === 'function') {
    dialog.showModal();
    return () => {
      dialog.close();
      dialog.remove();
    };
  }
  // Safari before 15.4 and Firefox before 98 know no `dialog`, and treat it as any other element.
  const opener = owner.querySelector<HTMLElement>(':focus');
  select(dialog).attr('role', 'dialog').classed('sw-plain', true);
  dialog.querySelector<HTMLElement>('input, select, textarea')?.focus();
  return () => {
    dialog.remove();
    opener?.focus();
  };
}

/** Asks in a modal dialog. It holds no form, since the editor may itself stand in one. */
export function openPrompt(owner: Element, wording: Wording, prompt: Prompt): void {
  const { say } = wording;
  const dialog = add<HTMLDialogElement>(select(owner), 'dialog', 'sw-prompt');
  const element = dialog.node()!;
  useStyles('mapper-prompt', css, owner);
  dialog.attr('aria-label', prompt.title).append('b').text(prompt.title);
  const answers = prompt.questions.map((question) => addQuestion(dialog, question, say));
  const fault = dialog.append('div').attr('role', 'alert');

  function cancel(): void {
    hide();
    prompt.cancel?.();
  }

  function open(): () => void {
    const takeAway = show(owner, element);
    const detach = prompt.attach?.(element, answersNow);
    return () => {
      detach?.();
      takeAway();
    };
  }

  function closeWith(action: () => void): void {
    // Hidden first, so that what is accepted can take the focus.
    hide();
    nowOrWhenFetched(action, (error) => {
      fault.text(wording.explain(error));
      if (owner.isConnected) hide = open();
    });
  }

  const answersNow = (): string[] => answers.map((answer) => answer());
  const submit = (): void => closeWith(() => prompt.accept(...answersNow()));

  function onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing) return;
    const submits = event.key === 'Enter' && (event.target as Element).matches('input, select');
    if (!submits && event.key !== 'Escape') return;
    event.preventDefault();
    if (submits) submit();
    else cancel();
  }

  const actions = add(dialog, 'div', 'sw-actions');
  const { remove } = prompt;
  if (remove) addButton(actions, say('delete'), () => closeWith(remove)).classed('sw-remove', true);
  addButton(actions, say('cancel'), cancel);
  addButton(actions, say('ok'), submit).classed('sw-primary', true);
  dialog
    .on('cancel', cancel)
    .on('paste copy cut', (event: Event) => event.stopPropagation())
    .on('keydown', onKey);
  let hide = open();
  element.querySelector<HTMLInputElement>('input:focus, textarea:focus')?.select();
}
