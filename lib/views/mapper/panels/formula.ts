import type { SvgWireError } from '../../../base/errors';
import type { NodeEnd } from '../../../engine/saved/saved';
import { add, addInput } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';

/** The formula of the selected target node, as in a spreadsheet. */
export class FormulaView extends Panel {
  private readonly input: HTMLInputElement;
  private node: NodeEnd | undefined;
  private shown = '';

  constructor(workspace: Workspace) {
    super(workspace, 'sw-bar sw-formula');
    add(this.drawn, 'i').attr('aria-hidden', true).text('fx');
    add(this.drawn, 'span', 'sw-cut');
    this.input = addInput(this.drawn, workspace.say('formula'))
      .property('readOnly', !workspace.editable)
      .on('blur', () => this.commit())
      .on('keydown', ({ key, isComposing }: KeyboardEvent) => {
        if (isComposing) return;
        if (key === 'Escape') this.render();
        if (key === 'Escape' || (key === 'Enter' && this.commit()))
          workspace.trigger('goTo', this.node);
      })
      .node()!;
    this.listenTo(workspace, 'edited change:node', () => this.render());
    this.listenTo(workspace, 'formula', () => {
      this.input.focus();
      this.input.select();
    });
    this.render();
  }

  override render(): this {
    const { workspace, input } = this;
    const { mapping, say } = workspace;
    const node = workspace.get('node');
    this.node = node?.operator === mapping.target.id && mapping.spotOf(node) ? node : undefined;
    try {
      this.shown = this.node ? mapping.formulaOf(this.node) : '';
    } catch {
      // What is too deep to print, or goes round in a circle, is among the problems.
      this.shown = '…';
    }
    const name = this.node ? workspace.nameOf(this.node) : '';
    this.drawn.select('span').text(name).attr('title', name).property('hidden', !name);
    Object.assign(input, {
      value: this.shown,
      disabled: !this.node,
      placeholder: say(this.node ? 'formulaExample' : 'formulaHint'),
    });
    input.removeAttribute('aria-invalid');
    return this;
  }

  /** Tells whether the text was taken. If not, it stays, with the caret at the fault. */
  private commit(): boolean {
    const { workspace, input, node } = this;
    if (!node || input.value === this.shown) return true;
    try {
      workspace.edit(() => workspace.mapping.setFormula(node.path, input.value));
      this.render();
      return true;
    } catch (error) {
      const position = (error as SvgWireError).place?.position ?? input.value.length;
      workspace.fail(error);
      input.setAttribute('aria-invalid', 'true');
      if (input.matches(':focus')) input.setSelectionRange(position, position);
      return false;
    }
  }
}
