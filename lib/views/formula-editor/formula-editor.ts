// Helps with typing a formula into an `<input>` or a `<textarea>` that somebody else owns:
//
//   formulaEditor(input, {
//     names: () => [{ name: 'unit price', help: '9.50' }],
//     operators: () => SvgWire.operatorList(),
//     evaluate: (text) => ({ result: run(text) }),
//   });
//
// It changes the text only as typing would, with an `input` event. When a formula counts is the
// owner's affair: Enter and Escape reach it unless the list of suggestions took them.

import { select } from 'd3-selection';
import { messageOf, type SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { callAt, faultAt, type Span, wordAt } from './caret';
import { follow, type FormulaInput } from './floating';
import { Panel, type PanelContent, type Status } from './panel';
import { signatureOf } from './signature';
import {
  type FormulaFunction,
  type FormulaName,
  operatorNamed,
  suggest,
  type Suggestion,
} from './suggest';
import { Underline } from './underline';

/** A `result` that is text shows as it is. `at` is the offset of the fault, from 0. */
export type Evaluation = { result: unknown } | { error: string; at?: number };

export interface FormulaEditorOptions {
  /** `word` is what is being completed, for an owner that has too many names to list. */
  names(word: string): readonly FormulaName[];
  /** The functions to offer, as `SvgWire.operatorList` gives them. */
  operators(): readonly FormulaFunction[];
  /** Not asked about a blank formula. It may give nothing to show, and what it throws is shown. */
  evaluate?(text: string): Evaluation | undefined;
  texts?: { suggestions: string; noValue: string };
}

export interface FormulaEditor {
  /** Types text at the caret, in place of what is selected, and puts the focus there. */
  insert(text: string): void;
  /** Evaluates again, after the owner changed the text or what it reads. */
  refresh(): void;
  remove(): void;
}

const defaultTexts = { suggestions: 'Suggestions', noValue: 'no value' };
const ownAttributes = 'role aria-autocomplete aria-expanded aria-controls aria-activedescendant';

class Editor implements FormulaEditor {
  private readonly panel: Panel;
  private readonly underline: Underline;
  private readonly stoppers: (() => void)[] = [];
  private readonly texts: typeof defaultTexts;
  private stopFollowing?: () => void;
  private evaluation?: Evaluation;
  private suggestions: Suggestion[] = [];
  private active = -1;
  /** Where the caret was when the panel was drawn. */
  private drawnAt = -1;

  constructor(
    private readonly input: FormulaInput,
    private readonly options: FormulaEditorOptions,
  ) {
    this.texts = options.texts ?? defaultTexts;
    this.panel = new Panel(input, this.texts.suggestions, (picked) => this.take(picked));
    this.underline = new Underline(input);
    select(input)
      // ARIA lets a textarea have suggestions, but no other role.
      .attr('role', input.localName === 'input' ? 'combobox' : null)
      .attr('aria-autocomplete', 'list')
      .attr('autocomplete', 'off')
      .attr('spellcheck', false);
    this.listen('input', () => this.onInput());
    this.listen('keydown', (event) => this.onKey(event as KeyboardEvent));
    this.listen('focus', () => this.refresh());
    this.listen('blur', () => this.close());
    for (const type of ['keyup', 'click']) this.listen(type, () => this.onCaretMove());
    this.refresh();
  }

  insert(text: string): void {
    this.replace({ start: this.input.selectionStart ?? 0, end: this.caret }, text);
  }

  refresh(): void {
    this.evaluate();
    this.close();
  }

  remove(): void {
    for (const stop of this.stoppers.splice(0)) stop();
    this.hide();
    for (const name of ownAttributes.split(' ')) this.input.removeAttribute(name);
  }

  private get caret(): number {
    return this.input.selectionEnd ?? 0;
  }

  private get operators(): readonly FormulaFunction[] {
    return this.options.operators();
  }

  private get fault(): Extract<Evaluation, { error: string }> | undefined {
    return this.evaluation && 'error' in this.evaluation ? this.evaluation : undefined;
  }

  /** In the capturing phase, so that the editor has a key before the input's owner. */
  private listen(type: string, listener: (event: Event) => void): void {
    this.input.addEventListener(type, listener, true);
    this.stoppers.push(() => this.input.removeEventListener(type, listener, true));
  }

  private evaluate(): void {
    const { input, options } = this;
    if (!options.evaluate) return;
    try {
      this.evaluation = input.value.trim() ? options.evaluate(input.value) : undefined;
    } catch (error) {
      if (error instanceof NotFetched) this.waitFor(error);
      else this.showFailure(error);
    }
  }

  private showFailure(error: unknown): void {
    this.evaluation = { error: messageOf(error), at: (error as SvgWireError).place?.position };
  }

  /** There is no result until the code of an operator has come. */
  private waitFor(absence: NotFetched): void {
    this.evaluation = undefined;
    void absence
      .fetch()
      .then(
        () => this.evaluate(),
        (error) => this.showFailure(error),
      )
      .then(() => this.stoppers.length > 0 && this.offer(this.suggestions, this.active));
  }

  /** A formula that is unfinished is invalid only once it is left so. */
  private markValidity(): void {
    if (!this.options.evaluate) return;
    const isInvalid = this.hasFocus() ? this.status()?.kind === 'error' : this.fault;
    select(this.input).attr('aria-invalid', isInvalid ? true : null);
  }

  private close(): void {
    this.offer([]);
    this.markValidity();
  }

  private onInput(): void {
    this.evaluate();
    const word = this.typedWord();
    const found = word ? suggest(word, this.options.names(word), this.operators) : [];
    const isWhole = found[0]?.text === word && !found[0]?.isFunction;
    // Enter must not change a formula that can be read as it stands.
    const isRight = isWhole || (this.options.evaluate && this.fault?.at === undefined);
    this.offer(isWhole && found.length === 1 ? [] : found, isRight ? -1 : 0);
    this.markValidity();
  }

  private onCaretMove(): void {
    if (this.caret !== this.drawnAt) this.offer([]);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing || this.input.readOnly || !this.answerKey(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** Gives whether the key was the editor's. */
  private answerKey({ key, ctrlKey, shiftKey }: KeyboardEvent): boolean {
    const { suggestions, active } = this;
    const count = suggestions.length;
    const picked = suggestions[active];
    const asksForList = key === ' ' ? ctrlKey : key === 'ArrowDown' && this.isOneLine();
    if (count === 0 && asksForList) this.offerAll();
    else if (count === 0) return false;
    else if (key === 'ArrowDown') this.offer(suggestions, (active + 1) % count);
    else if (key === 'ArrowUp') this.offer(suggestions, (active > 0 ? active : count) - 1);
    else if (key === 'Escape') this.close();
    else if (picked && !shiftKey && (key === 'Enter' || key === 'Tab')) this.take(picked);
    else return false;
    return true;
  }

  private isOneLine(): boolean {
    return this.input.localName === 'input';
  }

  private typedWord(): string | undefined {
    const { value } = this.input;
    const word = wordAt(value, this.caret);
    return word && value.slice(word.start, this.caret);
  }

  private offerAll(): void {
    const word = this.typedWord();
    if (word !== undefined) this.offer(suggest(word, this.options.names(word), this.operators), 0);
  }

  private take({ text, isFunction }: Suggestion): void {
    const { value } = this.input;
    const word = wordAt(value, this.caret);
    if (!word) return;
    if (!isFunction) return this.replace(word, text);
    const end = value[word.end] === '(' ? word.end + 1 : word.end;
    this.replace({ start: word.start, end }, `${text}(`);
  }

  private replace({ start, end }: Span, text: string): void {
    const { input } = this;
    input.focus();
    input.setSelectionRange(start, end);
    // Only this way can the browser undo it, and does it send `change` afterwards.
    const isTyped = this.hasFocus() && input.ownerDocument.execCommand?.('insertText', false, text);
    if (!isTyped) {
      input.setRangeText(text, start, end, 'end');
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    this.close();
  }

  private hasFocus(): boolean {
    return (this.input.getRootNode() as Document).activeElement === this.input;
  }

  private offer(suggestions: Suggestion[], active = -1): void {
    const { input, panel, underline, fault } = this;
    const isOpen = suggestions.length > 0;
    this.suggestions = suggestions;
    this.active = isOpen ? active : -1;
    this.drawnAt = this.caret;
    select(input)
      .attr('aria-expanded', this.isOneLine() ? isOpen : null)
      .attr('aria-controls', isOpen ? panel.id : null)
      .attr('aria-activedescendant', this.active < 0 ? null : panel.optionId(active));
    if (!this.hasFocus()) return this.hide();
    this.stopFollowing ??= follow(input, () => this.place());
    const status = this.status();
    panel.show({ suggestions, active: this.active, call: this.call(), status });
    const isMarked = status?.kind === 'error' && fault?.at !== undefined;
    const span = isMarked ? faultAt(input.value, fault.at!) : undefined;
    if (span) underline.show(span);
    else underline.hide();
  }

  private call(): PanelContent['call'] {
    const call = callAt(this.input.value, this.caret);
    const operator = call && operatorNamed(call.name, this.operators);
    if (!operator) return undefined;
    return { signature: signatureOf(call.name, operator, call.input), help: operator.help };
  }

  private status(): Status | undefined {
    const { evaluation } = this;
    if (!evaluation) return undefined;
    if ('error' in evaluation) {
      // The word that is being completed is no fault yet.
      if (this.suggestions.length > 0) return undefined;
      const isAtEnd = (evaluation.at ?? -1) >= this.input.value.trimEnd().length;
      return { text: evaluation.error, kind: isAtEnd ? 'unfinished' : 'error' };
    }
    const { result } = evaluation;
    const text = typeof result === 'object' ? JSON.stringify(result) : String(result ?? '');
    return { text: `= ${text || this.texts.noValue}`, kind: 'result' };
  }

  private hide(): void {
    this.panel.hide();
    this.underline.hide();
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  private place(): void {
    // An input that is taken out of the page may lose the focus with no event.
    if (!this.input.isConnected) return this.hide();
    this.panel.place();
    this.underline.place();
  }
}

export function formulaEditor(input: FormulaInput, options: FormulaEditorOptions): FormulaEditor {
  return new Editor(input, options);
}
