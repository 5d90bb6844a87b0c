import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import { findHost, View, type Host } from '../../base/view';
import type { MappingLike } from '../../engine/saved/saved';
import { Mapping } from '../../models/mapping/mapping';
import { useStyles } from '../styles';
import { assemble } from './assemble';
import type { CanvasView } from './canvas/canvas';
import canvasCss from './canvas/canvas.css';
import mapperCss from './mapper.css';
import type { MapperOptions, Sample } from './options';
import themeCss from './theme.css';
import { Workspace } from './workspace';

/** The mapping editor. It triggers `change`, with the mapping, after each edit, undo and redo. */
export class MapperView extends View {
  /** The same model for as long as the editor lives, whatever is opened in it. */
  declare mapping: Mapping;
  declare private given: MapperOptions & { host: Host };
  declare private workspace: Workspace;
  declare private canvas: CanvasView;
  declare private lifetime: AbortController;

  constructor(options: MapperOptions & { host: Host }) {
    super(options as object);
  }

  override preinitialize(options: object = {}): void {
    this.given = options as typeof this.given;
  }

  /** Backbone calls this before `initialize`, so a subclass finds the editor complete there. */
  protected override _ensureElement(): void {
    super._ensureElement();
    const { host, mapping, theme = 'light', sample, samples = {}, readOnly = false } = this.given;
    const parent = findHost(host);
    this.mapping =
      mapping instanceof Mapping ? mapping : Mapping.fromJSON(mapping ?? new Mapping());
    this.workspace = new Workspace(this.mapping, this.el, this.given);
    this.lifetime = new AbortController();
    for (const [name, each] of Object.entries(samples)) this.setSample(each, name);
    if (sample !== undefined) this.setSample(sample);
    select(this.el)
      .classed('sw-mapper', true)
      .classed('sw-read-only', readOnly)
      .attr('data-theme', theme)
      .attr('role', 'group')
      .attr('aria-label', this.workspace.say('editor'));
    useStyles('mapper', themeCss + mapperCss + canvasCss, parent);
    parent.append(this.el);
    this.canvas = assemble(this.workspace, (saved) => this.load(saved), this.lifetime.signal);
    this.listenTo(this.mapping, 'change', () => this.trigger('change', this.mapping));
  }

  /** Puts a saved mapping in place of this one's content, as one undo step. */
  load(saved: MappingLike): this {
    const { mapping } = this;
    const next = Mapping.fromJSON(saved);
    const [operators, connectors] = [[...next.operators.models], [...next.connectors.models]];
    next.operators.reset();
    next.connectors.reset();
    this.workspace.edit(() => {
      mapping.operators.remove([...mapping.operators.models]);
      mapping.operators.add(operators);
      mapping.connectors.add(connectors);
      this.canvas.arrangement.restart();
    });
    return this;
  }

  /** Gives the preview a sample for the source of that name, by default the first. */
  setSample(sample: Sample | undefined, name?: string): this {
    const { sources } = this.mapping;
    const source = sources.find((each) => name === undefined || each.get('name') === name);
    if (!source) {
      const names = sources.map((each) => each.get('name')).join(', ');
      throw new SvgWireError(
        'bad-option',
        `There is no source "${name}". The sources are ${names}.`,
      );
    }
    this.workspace.setSample(source, sample);
    return this;
  }

  /** Lays the boxes out, as one undo step. */
  tidy(): this {
    this.workspace.flush();
    this.canvas.arrangement.tidy();
    return this;
  }

  /** Zooms out until every box is in view. */
  fit(): this {
    this.workspace.flush();
    this.canvas.arrangement.fit();
    return this;
  }

  /** Takes the editor out of the page, and leaves the mapping as it is. */
  override remove(): this {
    this.trigger('remove');
    this.lifetime.abort();
    this.workspace.stopListening();
    return super.remove();
  }
}

/** Opens a mapping editor inside an element. It fills the element, or is 640 pixels tall. */
export function mapper(host: Host, options: MapperOptions = {}): MapperView {
  return new MapperView({ ...options, host });
}
