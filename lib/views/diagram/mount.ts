// A mount does a diagram's loading. It reads a drawing, has its fields planned, and swaps the scene
// that is shown for a new one. All that can fail comes before the swap, so a load that fails leaves
// the old scene whole. The form, the options and the features outlast each scene.

import { select } from 'd3-selection';
import { messageOf, SvgWireError } from '../../base/errors';
import { chosenFeatures } from '../../base/features';
import { SVG } from '../../base/namespaces';
import { withParts, type NotFetched } from '../../base/on-demand';
import type { Drawing } from '../../drawing/load';
import type { Source } from '../../drawing/source';
import type { Field } from '../../models/diagram/field';
import { Form } from '../../models/diagram/form';
import { defaultTexts } from '../../models/diagram/texts';
import type { Announcer } from './announcer';
import type { FeatureOf, Scene } from './contract';
import { Attachments } from './features/attachments';
import type { Library } from './features/library';
import { getScenery, sceneryNow, type Scenery } from './get-scenery';
import { Loads } from './loads';
import type { FeatureMethods } from './methods';
import { Notice } from './notice';
import type { BaseOptions } from './options';
import type { DrawingPlan } from './plan/plan';
import type { DrawingScene } from './scene/scene';

const BLANK: Source = { content: `<svg xmlns="${SVG}" viewBox="0 0 800 450"/>` };

export interface MountOptions extends BaseOptions {
  features?: readonly FeatureOf<never>[];
}

/** A drawing that has been read, and has yet to be shown. */
interface Arrival {
  source: Source;
  drawing: Drawing;
  options: BaseOptions;
  scenery: Scenery;
}

function loadError(cause: unknown): SvgWireError {
  if (cause instanceof SvgWireError) return cause;
  const message = `The drawing could not be shown: ${messageOf(cause)}`;
  return new SvgWireError('load-failed', message, {}, cause);
}

export class Mount {
  readonly form: Form;
  /** The options as the page gave them. */
  given: MountOptions = {};
  /** Those of the scene that is shown: what was given, over the saved settings. */
  options: BaseOptions = {};
  scene?: DrawingScene;
  private readonly el: HTMLElement;
  private readonly attachments: Attachments;
  private readonly notice: Notice;
  private readonly loads = new Loads();
  /** What is shown, or else what last failed to load. */
  private source = BLANK;
  /** What `use` had been given when the first drawing came. Later calls are for later diagrams. */
  private used?: FeatureOf<never>[];
  private failure?: SvgWireError;
  private isRemoved = false;

  constructor(
    diagram: { el: HTMLElement },
    library: Library,
    private readonly announcer: Announcer,
  ) {
    this.el = diagram.el;
    this.form = new Form(() => this.options, announcer);
    this.notice = new Notice(this.el);
    this.attachments = new Attachments(library, {
      diagram,
      calculation: this.form.calculation,
      scene: () => this.scene,
      keep: (options) => this.keep(options),
      guard: announcer.guard,
      warn: announcer.warned,
      fail: announcer.failed,
    });
    this.form.fields.on('add change:formula change:format change:pattern', (field: Field) =>
      this.supply(field),
    );
  }

  /** Takes the page's options. Most come into force only with the next load. */
  configure(given: MountOptions): void {
    this.chooseFeatures(given);
    this.given = given;
    if (!this.scene) {
      this.options = given;
      this.form.fields.language.texts = { ...defaultTexts, ...given.texts };
    }
    this.attachments.configured.begin(given);
  }

  /** With no source, loads the present one again. `absence` tells of code to fetch first. */
  load(source = this.loads.source ?? this.source, absence?: NotFetched): Promise<void> {
    if (this.isRemoved) return Promise.resolve();
    if (!this.scene) this.source = source;
    select(this.el).classed('sw-loading', true);
    const work = async (signal: AbortSignal): Promise<void> => {
      if (absence) await absence.fetch();
      const arrival = await this.read(source, signal);
      await withParts(() => signal.aborted || this.planAndShow(arrival));
      await this.form.calculation.whenComplete();
    };
    return this.loads.start(source, work, (cause) => this.fail(loadError(cause)));
  }

  /** Waits for any load. Throws if no drawing is shown then. */
  async untilShown(): Promise<void> {
    await this.loads.settled();
    if (this.scene) return;
    throw this.failure ?? new SvgWireError('no-drawing', 'The diagram has been removed.');
  }

  /** A method that a feature provides. If none does, the error names the one that would. */
  method<Name extends keyof FeatureMethods>(name: Name): FeatureMethods[Name] {
    const { attachments } = this;
    // It may have been fetched since the last load.
    if (!attachments.method(name)) this.chooseFeatures();
    return attachments.method(name) ?? attachments.features.refuseMethod(name);
  }

  remove(): void {
    this.isRemoved = true;
    this.loads.stop();
    this.clear();
    this.attachments.remove();
    this.form.calculation.stop();
  }

  private chooseFeatures({ features = [] } = this.given): void {
    if (this.isRemoved) return;
    this.attachments.choose(chosenFeatures(features, this.used));
    this.form.fields.vocabulary = this.attachments.features.vocabulary;
  }

  private keep(options: BaseOptions): void {
    this.options = { ...this.options, settings: undefined, ...options };
    this.given = this.options;
  }

  private async read(source: Source, signal: AbortSignal): Promise<Arrival> {
    const { given } = this;
    const scenery = await getScenery();
    const options = await scenery.loadOptions(given, signal);
    const [drawing] = await Promise.all([
      scenery.loadDrawing(source, options, this.el, signal),
      // The features that the options call for can come while the drawing does.
      withParts(() => this.checkOptions(options)),
    ]);
    const { resources } = drawing.scope;
    const resolve = resources.resolve.bind(resources);
    await this.attachments.prepare({ options, drawing, signal, resolve });
    return { source, drawing, options, scenery };
  }

  private checkOptions(options: BaseOptions): void {
    this.chooseFeatures();
    this.attachments.features.checkOptions(options);
  }

  private planAndShow(arrival: Arrival): void {
    const { drawing, options, scenery } = arrival;
    this.used ??= chosenFeatures();
    this.checkOptions(options);
    const { features } = this.attachments;
    const plan = new scenery.DrawingPlan(drawing, options, features.vocabulary);
    const commit = this.attachments.amend(plan);
    features.checkFields(plan.fields);
    plan.checkFetched();
    this.loads.finish();
    this.show(arrival, plan, commit);
  }

  private show(arrival: Arrival, plan: DrawingPlan, commit: (scene: Scene) => void): void {
    const { el: host, form, announcer, attachments } = this;
    const { source, drawing, scenery } = arrival;
    const focused = this.scene?.fieldAt(host.querySelector(':focus'));
    const isRebuilt = Boolean(this.scene) && source === this.source;
    this.clear();
    this.source = source === BLANK ? BLANK : drawing.source;
    this.options = plan.options;
    scenery.adoptLook(host, form.fields, plan.options);

    drawing.problems.push(...plan.problems);
    const scene = new scenery.DrawingScene(drawing, plan.options, {
      host,
      form,
      announcer,
      isRebuilt,
      features: () => attachments.features,
      grew: () => this.notice.kind !== 'error' && this.notice.clear(),
      rebuild: (absence) => void this.load(undefined, absence),
    });
    this.scene = scene;
    commit(scene);
    scene.open(plan.fields);
    if (form.fields.length === 0 && !scene.awaitsFields) {
      const { notice, options } = this;
      const { texts } = form.fields.language;
      scenery.explainNoFields(source === BLANK ? undefined : drawing, options, {
        notice,
        attachments,
        texts,
      });
    }
    attachments.shown.begin(scene);
    const heir = focused && form.fields.get(form.fields.modelId(focused.attributes)!);
    if (heir) scene.focus(heir);

    scene.announceProblems();
    form.fields.trigger('settled');
    announcer.loaded();
  }

  /** Code may give a field the diagram's first formula, format or pattern, whose code is not there. */
  private supply(field: Field): void {
    const check = (): void => sceneryNow().checkCodeFor(field, this.attachments.features);
    const showAgain = (): void => {
      if (this.isRemoved) return;
      this.form.calculation.restart();
      field.trigger('change', field);
    };
    try {
      check();
    } catch {
      const fetched = withParts(() => {
        this.chooseFeatures();
        check();
      });
      fetched.then(showAgain, this.announcer.failed);
    }
  }

  private fail(error: SvgWireError): SvgWireError {
    this.failure = error;
    select(this.el).classed('sw-loading', false);
    if (this.scene) this.notice.show('error', error.message, this.form.fields.language.texts.close);
    else this.attachments.offerWaysOut(this.notice.show('error', error.message));
    this.announcer.failed(error);
    return error;
  }

  private clear(): void {
    this.attachments.shown.end();
    this.scene?.remove();
    this.scene = undefined;
    this.notice.clear();
  }
}
