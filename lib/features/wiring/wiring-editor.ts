import { select } from 'd3-selection';
import { messageOf } from '../../base/errors';
import { View } from '../../base/view';
import { INPUTS } from '../../models/diagram/feed';
import { isEmpty } from '../../models/diagram/values';
import type { DiagramView } from '../../views/diagram/diagram';
import { mapper, type MapperView } from '../../views/mapper/mapper';
import { useStyles } from '../../views/styles';
import { Draft } from './draft';
import { rewire } from './rewire';
import css from './wiring.css';

/** From this width on, there is room for the mapper at the drawing's side. */
const WIDE = 1200;

/** The mapper beside a diagram. Each edit is at once the diagram's formulas and wiring. */
class WiringView extends View {
  private editor?: MapperView;

  constructor(private readonly diagram: DiagramView) {
    super({ className: 'sw-wiring' });
    const { texts } = diagram.fields.language;
    useStyles('wiring', css, diagram.el);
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
    this.el.classList.toggle('sw-beside', diagram.el.clientWidth >= WIDE);
    diagram.el.append(this.el);
    this.listenTo(diagram, 'load', this.render);
    this.render();
  }

  override render(): this {
    const { diagram } = this;
    const { form } = diagram.internals;
    const draft = new Draft(form);
    const { mapping } = draft;
    if (this.editor) this.stopListening(this.editor.remove());
    const fixedSchemas = [INPUTS, mapping.target.get('name')!];
    const editor = (this.editor = mapper(this.el.lastElementChild!, { mapping, fixedSchemas }));

    const showSamples = (): void => {
      const filled = draft.readable.filter((field) => !isEmpty(field.get('value')));
      editor.setSample(
        Object.fromEntries(filled.map((field) => [field.get('name'), field.get('value')])),
        INPUTS,
      );
      const data = mapping.sources.find((source) => source.get('name') !== INPUTS);
      if (data?.get('schema') && form.feed.data) editor.setSample(form.feed.data, data.get('name'));
    };
    showSamples();
    this.stopListening(diagram, 'change').listenTo(diagram, 'change', showSamples);
    this.listenTo(editor, 'change', () => this.apply(draft));
    return this;
  }

  override remove(): this {
    this.editor = void this.editor?.remove();
    return super.remove();
  }

  /** A mapping that is half made cannot run. The diagram then keeps the last that could. */
  private apply(draft: Draft): void {
    const status = select(this.el).select('[role=status]').text('');
    try {
      rewire(this.diagram.internals, draft.split());
    } catch (error) {
      status.text(messageOf(error));
      return;
    }
    this.diagram.trigger('wire', this.diagram.toJSON());
  }
}

/** Opens the mapper beside a diagram. Pass it as the diagram's `editable` option. */
export function wiringEditor(diagram: DiagramView): { remove(): unknown } {
  return new WiringView(diagram);
}
