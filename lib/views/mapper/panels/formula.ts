import { select } from 'd3-selection';
import type { SvgWireError } from '../../../base/errors';
import { View } from '../../../base/view';
import type { NodeEnd } from '../../../engine/saved/saved';
import { add, addInput, type Drawn } from '../elements';
import type { Edits } from '../state/edits';
import type { Messages } from '../state/messages';
import type { Selection } from '../state/selection';

/** The formula of the selected target node, as in a spreadsheet. */
export class FormulaView extends View {
  private readonly label: Drawn;
  private readonly field: Drawn<HTMLInputElement>;
  private node: NodeEnd | undefined;
  /** The text as the mapping has it, before any typing. */
  private shown = '';

  constructor(
    private readonly edits: Edits,
    private readonly selection: Selection,
    private readonly messages: Messages,
  ) {
    super({ className: 'sw-bar sw-formula' });
    const bar = select(this.el);
    add(bar, 'i').attr('aria-hidden', true).text('fx');
    this.label = add(bar, 'span', 'sw-cut');
    this.field = addInput(bar, messages.wording.say('formula'))
      .property('readOnly', !edits.editable)
      .on('blur', () => this.commit())
      .on('keydown', (event: KeyboardEvent) => this.onKey(event));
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
    this.shown = node ? this.formulaOf(node) : '';
    this.label.text(name).attr('title', name).property('hidden', !name);
    this.field
      .property('value', this.shown)
      .property('disabled', !node)
      .attr('placeholder', wording.say(node ? 'formulaExample' : 'formulaHint'))
      .attr('aria-invalid', null);
    return this;
  }

  focus(): void {
    const input = this.field.node()!;
    input.focus();
    input.select();
  }

  private formulaOf(node: NodeEnd): string {
    try {
      return this.edits.mapping.formulaOf(node);
    } catch {
      // What is too deep to print, or goes round in a circle, is among the problems.
      return '…';
    }
  }

  private onKey({ key, isComposing }: KeyboardEvent): void {
    if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    if (key === 'Escape') this.render();
    const isDone = this.commit();
    if (isDone && this.node) this.selection.goTo(this.node);
  }

  /** Tells whether the text was taken. If not, it stays, with the caret at the fault. */
  private commit(): boolean {
    const { edits, node } = this;
    const input = this.field.node()!;
    if (!node || input.value === this.shown) return true;
    try {
      edits.edit(() => edits.mapping.setFormula(node.path, input.value));
      this.render();
      return true;
    } catch (error) {
      const position = (error as SvgWireError).place?.position ?? input.value.length;
      this.messages.fail(error);
      this.field.attr('aria-invalid', true);
      if (input.matches(':focus')) input.setSelectionRange(position, position);
      return false;
    }
  }
}
