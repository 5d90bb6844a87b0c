import { select } from 'd3-selection';
import type { SvgWireError } from '../../../base/errors';
import { View } from '../../../base/view';
import { endKey, type NodeEnd } from '../../../engine/saved/saved';
import type { FormulaEditor } from '../../formula-editor/formula-editor';
import type { Dialogs } from '../dialogs/dialogs';
import { add, addButton, addInput, type Drawn } from '../elements';
import { assistPart } from '../formulas/assist-part';
import { formulasPart } from '../formulas/part';
import type { Edits } from '../state/edits';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Results } from '../state/results';
import type { Selection } from '../state/selection';

interface FormulaNeeds {
  edits: Edits;
  selection: Selection;
  messages: Messages;
  results: Results;
  dialogs: Dialogs;
}

/** The formula of the selected target node, as in a spreadsheet, and the note on any node. */
export class FormulaView extends View {
  private readonly edits: Edits;
  private readonly selection: Selection;
  private readonly messages: Messages;
  private readonly results: Results;
  private readonly label: Drawn;
  private readonly field: Drawn<HTMLInputElement>;
  private readonly note: Drawn;
  private editor: FormulaEditor | undefined;
  private menu: View | undefined;
  private node: NodeEnd | undefined;
  /** The text as the mapping has it, before any typing. */
  private shown = '';

  constructor({ edits, selection, messages, results, dialogs }: FormulaNeeds) {
    super({ className: 'sw-bar sw-formula' });
    this.edits = edits;
    this.selection = selection;
    this.messages = messages;
    this.results = results;
    const { say } = messages.wording;
    const bar = select(this.el);
    add(bar, 'i').attr('aria-hidden', true).text('fx');
    this.label = add(bar, 'span', 'sw-cut');
    this.field = addInput(bar, say('formula'))
      .property('readOnly', !edits.editable)
      .on('focus', () => this.assist())
      .on('blur', () => this.commit())
      .on('keydown', (event: KeyboardEvent) => this.onKey(event));
    const editNote = (): void => {
      if (edits.editable && selection.node) dialogs.note(selection.node);
    };
    this.note = addButton(bar, say('editNote'), editNote).classed('sw-note', true);
    addButton(bar, say('family.formula'), (event) => this.openNamed(event.currentTarget as Element))
      .attr('aria-haspopup', 'menu')
      .property('hidden', !edits.editable);
    this.listenTo(edits, 'redraw', this.render);
    this.listenTo(selection, 'change:node', this.render);
    this.render();
  }

  override render(): this {
    const { mapping } = this.edits;
    const { wording } = this.messages;
    const selected = this.selection.node;
    const isInTarget = selected?.operator === mapping.target.id && mapping.nodeAt(selected);
    const node = isInTarget ? selected : undefined;
    const name = node ? wording.nameOf(node) : '';
    this.node = node;
    this.shown = node ? this.edits.shownFormula(node) : '';
    this.label.text(name).attr('title', name).property('hidden', !name);
    this.field
      .property('value', this.shown)
      .property('disabled', !node)
      .attr('placeholder', wording.say(node ? 'formulaExample' : 'formulaHint'))
      .attr('aria-invalid', null);
    this.editor?.refresh();
    this.drawNote();
    return this;
  }

  override remove(): this {
    this.editor?.remove();
    this.menu?.remove();
    return super.remove();
  }

  focus(): void {
    const input = this.field.node()!;
    input.focus();
    input.select();
  }

  private drawNote(): void {
    const { mapping, editable } = this.edits;
    const { node } = this.selection;
    const text = node ? mapping.noteOf(node) : '';
    this.note
      .property('hidden', !text && !(editable && node && mapping.nodeAt(node)))
      .attr('title', text || null)
      .select('span')
      .text(text || this.messages.wording.say('editNote'));
  }

  private assist(): void {
    const { results, messages } = this;
    // The editor tells of the fault from now on, where the notice would lie beneath it.
    if (this.field.attr('aria-invalid')) messages.dismiss();
    const attach = (): void => {
      if (this.editor || !this.el.isConnected) return;
      const needs = { results, wording: messages.wording };
      this.editor = assistPart.get().assist(this.field.node()!, () => this.node, needs);
    };
    nowOrWhenFetched(attach, (error) => messages.fail(error));
  }

  private openNamed(button: Element): void {
    const { edits, results, messages } = this;
    const open = (): void => {
      if (!button.isConnected) return;
      const needs = { edits, messages, samples: results.samples };
      this.menu?.remove();
      this.menu = formulasPart.get().openNamedMenu(button, needs);
    };
    nowOrWhenFetched(open, (error) => messages.fail(error));
  }

  private isShowing(node: NodeEnd): boolean {
    return this.node !== undefined && endKey(this.node) === endKey(node);
  }

  private onKey({ key, isComposing }: KeyboardEvent): void {
    if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    if (key === 'Escape') this.render();
    const { node } = this;
    this.commit(() => {
      if (node && this.isShowing(node)) this.selection.goTo(node);
    });
  }

  /** Makes what was typed the node's formula, and then calls `onTaken`. */
  private commit(onTaken?: () => void): void {
    const { edits, node, shown } = this;
    const typed = this.field.node()!.value;
    if (!node || typed === shown) return onTaken?.();
    // Should an operator's code have to be fetched, a blur meanwhile must not commit it again.
    this.shown = typed;
    nowOrWhenFetched(
      () => {
        edits.edit(() => edits.mapping.setFormula(node.path, typed));
        this.render();
        onTaken?.();
      },
      (error) => {
        this.messages.fail(error);
        if (!this.isShowing(node)) return;
        this.shown = shown;
        this.pointAtFault(error as SvgWireError);
      },
    );
  }

  /** The text that was refused stays, with the caret at the fault. */
  private pointAtFault({ place }: SvgWireError): void {
    const input = this.field.attr('aria-invalid', true).node()!;
    const position = place?.position ?? input.value.length;
    if (!input.matches(':focus')) return;
    input.setSelectionRange(position, position);
    if (this.editor && place?.position !== undefined) this.messages.dismiss();
  }
}
