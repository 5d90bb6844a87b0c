import { select } from 'd3-selection';
import { messageOf } from '../../base/errors';
import { findHost, View, type Host } from '../../base/view';
import { isEmpty } from '../../models/diagram/empty';
import type { DiagramView } from '../../views/diagram/feature';
import { mapper, type MapperView } from '../../views/mapper/mapper';
import { useStyles } from '../../views/styles';
import { Draft } from './draft';
import { rewire } from './rewire';
import { INPUTS } from './rule';
import { wiredOf } from './wired';
import css from './editor.css';

/** From this width on, there is room for the mapper at the drawing's side. */
const WIDE = 1200;

/** The mapper beside a diagram. Each edit is at once the diagram's formulas and wiring. */
class WiringView extends View {
  private editor?: MapperView;

  constructor(
    private readonly diagram: DiagramView,
    host: Element,
  ) {
    super({ className: 'sw-wiring' });
    const { texts } = diagram.fields.language;
    useStyles('wiring', css, host);
    // Files and right-clicks in here are the mapper's, not the diagram's.
    const panel = select(this.el).on('contextmenu dragenter dragover drop', (event: Event) =>
      event.stopPropagation(),
    );
    const bar = panel.append('div').classed('sw-wiring-bar', true);
    bar.append('strong').text(texts.wiring);
    bar.append('span').attr('role', 'status');
    bar
      .append('button')
      .attr('type', 'button')
      .text(texts.close)
      .on('click', () => this.remove());
    panel.append('div').classed('sw-wiring-host', true);
    const isWide = host === diagram.el && diagram.el.clientWidth >= WIDE;
    panel.classed('sw-beside', isWide);
    select(diagram.el).classed('sw-has-beside', isWide);
    host.append(this.el);
    this.listenTo(diagram, 'load', this.render);
    this.render();
  }

  override render(): this {
    const { diagram } = this;
    const wired = wiredOf(diagram);
    const draft = new Draft(diagram.fields, wired);
    const { mapping } = draft;
    if (this.editor) this.stopListening(this.editor.remove());
    const fixedSchemas = [INPUTS, mapping.target.get('name')!];
    const editor = mapper(this.el.lastElementChild!, { mapping, fixedSchemas });
    this.editor = editor;

    const showSamples = (): void => {
      const filled = draft.readable.filter((field) => !isEmpty(field.get('value')));
      editor.setSample(
        Object.fromEntries(filled.map((field) => [field.get('name'), field.get('value')])),
        INPUTS,
      );
      const { data } = draft;
      const { fed } = wired.hooks;
      if (data?.get('schema') && fed) editor.setSample(fed, data.get('name'));
    };
    showSamples();
    this.stopListening(diagram, 'change').listenTo(diagram, 'change', showSamples);
    this.listenTo(editor, 'change', () => this.apply(draft));
    this.listenTo(editor, 'sample', (name: string) => {
      if (name === draft.data?.get('name')) this.tryOut(editor, name);
    });
    return this;
  }

  override remove(): this {
    if (this.editor) select(this.diagram.el).classed('sw-has-beside', false);
    this.editor?.remove();
    this.editor = undefined;
    return super.remove();
  }

  /** Shows a sample in the drawing, unless a feed is giving it real readings. */
  private tryOut(editor: MapperView, source: string): void {
    const { diagram } = this;
    try {
      const sample = editor.sampleOf(source);
      const isNew = sample !== undefined && sample !== wiredOf(diagram).hooks.fed;
      if (isNew && diagram.el.dataset.connection !== 'open') diagram.feed(sample as object);
    } catch (error) {
      select(this.el).select('[role=status]').text(messageOf(error));
    }
  }

  /** A mapping that is half made cannot run. The diagram then keeps the last that could. */
  private apply(draft: Draft): void {
    const status = select(this.el).select('[role=status]').text('');
    try {
      rewire(this.diagram, draft.split());
    } catch (error) {
      status.text(messageOf(error));
      return;
    }
    this.diagram.trigger('wire', this.diagram.toJSON());
  }
}

/** Opens the mapper beside a diagram, or in a host. Pass it as the diagram's `editable` option. */
export function wiringEditor(diagram: DiagramView, host?: Host): { remove(): unknown } {
  return new WiringView(diagram, findHost(host ?? diagram.el));
}
