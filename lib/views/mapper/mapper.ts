// The mapper is an editor for one `Mapping`. It draws the sources, the operators and the target as
// boxes on a canvas, with connectors between their anchors, and previews the output on a sample.
//
// Whatever is saved lives in the mapping, and each change to that is a step that can be undone. All
// else that the editor knows, such as the selection or the samples, lives in the small models of
// `state/`. The views of `canvas/` and `panels/` listen to those and draw. `input/`, `commands/`,
// `menus/` and `dialogs/` turn what a person does into calls on them. `assemble.ts` makes the
// views, and hands each the few models that it needs.

import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { findHost, View, type Host } from '../../base/view';
import type { MappingLike } from '../../engine/saved/saved';
import { Mapping } from '../../models/mapping/mapping';
import { useStyles } from '../styles';
import { assemble } from './assemble';
import type { CanvasView } from './canvas/canvas';
import canvasCss from './canvas/canvas.css';
import chipsCss from './canvas/chips.css';
import mapperCss from './mapper.css';
import type { MapperOptions, Sample } from './options';
import { Edits } from './state/edits';
import { Backlog } from './state/fetching';
import { Messages } from './state/messages';
import { Samples } from './state/samples';
import { Wording } from './state/wording';
import themeCss from './theme.css';

/** The model to edit, or nothing if it needs code that is not fetched yet. */
function openGiven({ mapping, features }: MapperOptions): Mapping | undefined {
  if (mapping instanceof Mapping) {
    const lacking = features?.find(
      ({ name }) => !mapping.features.some((own) => own.name === name),
    );
    if (!lacking) return mapping;
    const message = `The Mapping was made without the feature “${lacking.name}”. Pass it in the option “features” of that Mapping.`;
    throw new SvgWireError('bad-option', message);
  }
  try {
    return Mapping.fromJSON(mapping ?? new Mapping(), { features });
  } catch (error) {
    if (error instanceof NotFetched) return undefined;
    throw error;
  }
}

/**
 * The mapping editor. It triggers `change`, with the mapping, after each edit, undo and redo. It
 * triggers `sample` and `settings` when those of the preview are changed.
 */
export class MapperView extends View {
  /** The same model for as long as the editor lives, whatever is opened in it. */
  declare mapping: Mapping;
  declare private given: MapperOptions & { host: Host };
  declare private edits: Edits;
  declare private samples: Samples;
  declare private backlog: Backlog;
  declare private canvas: CanvasView;
  declare private lifetime: AbortController;
  declare private isOpeningGiven: boolean;

  constructor(options: MapperOptions & { host: Host }) {
    super(options as object);
  }

  override preinitialize(options: object = {}): void {
    this.given = options as typeof this.given;
  }

  /** Backbone calls this before `initialize`, so a subclass finds the editor complete there. */
  protected override _ensureElement(): void {
    super._ensureElement();
    const { given } = this;
    const parent = findHost(given.host);
    const opened = openGiven(given);
    const mapping = opened ?? new Mapping({ features: given.features });
    const messages = new Messages(new Wording(mapping, given.texts));
    this.mapping = mapping;
    this.lifetime = new AbortController();
    this.samples = new Samples(mapping, given.run);
    this.backlog = new Backlog((error, retry) => messages.fail(error, { retry }));
    if (opened) this.giveSamples();
    this.edits = new Edits(mapping, messages, given);

    select(this.el)
      .classed('sw-mapper', true)
      .classed('sw-read-only', !this.edits.editable)
      .attr('data-theme', given.theme ?? 'light')
      .attr('role', 'group')
      .attr('aria-label', messages.wording.say('editor'));
    useStyles('mapper', themeCss + mapperCss + canvasCss + chipsCss, parent);
    parent.append(this.el);
    this.canvas = assemble(this.el, {
      edits: this.edits,
      samples: this.samples,
      messages,
      load: (saved) => this.load(saved),
      signal: this.lifetime.signal,
    });
    this.listenTo(mapping, 'change', () => {
      if (!this.isOpeningGiven) this.trigger('change', mapping);
    });
    this.listenTo(this.samples, 'sample', (name: string) => this.trigger('sample', name));
    this.listenTo(this.samples, 'change:run', () => this.trigger('settings'));
    if (!opened) this.openGivenWhenFetched();
  }

  /**
   * Settles when the mapping that was last given is shown. Only `dist/auto` ever waits, for the code
   * of a format. It rejects if that cannot be fetched.
   */
  get ready(): Promise<void> {
    return this.backlog.done;
  }

  /** Puts a saved mapping in place of this one's content, as one undo step. */
  load(saved: MappingLike): this {
    this.backlog.clear();
    this.backlog.run(() => this.replaceContent(saved));
    return this;
  }

  /** Gives the preview a sample for the source of that name, by default the first. */
  setSample(sample: Sample | undefined, name?: string): this {
    this.backlog.run(() => this.samples.give(this.samples.sourceNamed(name), sample));
    return this;
  }

  /** A source's sample as data. It throws for one that cannot be read. */
  sampleOf(name?: string): unknown {
    return this.samples.read(this.samples.sourceNamed(name)).value;
  }

  /** The samples and the settings of the preview, as the options that would bring them back. */
  previewOptions(): Required<Pick<MapperOptions, 'samples' | 'run'>> {
    const { samples } = this;
    const given = this.mapping.sources.map((source) => [source.get('name'), samples.of(source)]);
    const entries = given.filter(([, sample]) => sample !== undefined);
    return { samples: Object.fromEntries(entries), run: samples.run };
  }

  /** Lays the boxes out, as one undo step. */
  tidy(): this {
    this.backlog.run(() => {
      this.edits.flush();
      this.canvas.arrangement.tidy();
    });
    return this;
  }

  /** Zooms out until every box is in view. */
  fit(): this {
    this.backlog.run(() => {
      this.edits.flush();
      this.canvas.arrangement.fit();
    });
    return this;
  }

  /** Takes the editor out of the page, and leaves the mapping as it is. */
  override remove(): this {
    this.trigger('remove');
    this.backlog.clear();
    this.lifetime.abort();
    this.edits.stop();
    return super.remove();
  }

  private giveSamples(): void {
    const { sample, samples = {} } = this.given;
    for (const [name, each] of Object.entries(samples)) this.setSample(each, name);
    if (sample !== undefined) this.setSample(sample);
  }

  /** The mapping of the options is where the editor starts, so its coming is no step and no change. */
  private openGivenWhenFetched(): void {
    this.backlog.run(() => {
      this.isOpeningGiven = true;
      try {
        this.replaceContent(this.given.mapping!);
      } finally {
        this.isOpeningGiven = false;
      }
      this.edits.startAfresh();
    });
    this.giveSamples();
  }

  private replaceContent(saved: MappingLike): void {
    const { mapping } = this;
    const next = Mapping.fromJSON(saved, { features: mapping.features });
    const operators = [...next.operators.models];
    const connectors = [...next.connectors.models];
    next.operators.reset();
    next.connectors.reset();
    this.edits.edit(() => {
      mapping.operators.remove([...mapping.operators.models]);
      mapping.setFormulas(next.catalogue.named);
      mapping.operators.add(operators);
      mapping.connectors.add(connectors);
      mapping.tests.reset(next.tests.toJSON());
      this.canvas.arrangement.restart();
    });
  }
}

/** Opens a mapping editor inside an element. It fills the element, or is 640 pixels tall. */
export function mapper(host: Host, options: MapperOptions = {}): MapperView {
  return new MapperView({ ...options, host });
}
