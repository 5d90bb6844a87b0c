import { callbackFailed, messageOf, SvgWireError } from '../../base/errors';
import { SVG } from '../../base/namespaces';
import { rationed } from '../../base/safe-regex';
import { loadDrawing, type Drawing, type Source } from '../../drawing/load';
import type { Field } from '../../models/diagram/field';
import { Form } from '../../models/diagram/form';
import { Numbers } from '../../models/diagram/numbers';
import { defaultTexts } from '../../models/diagram/texts';
import { debugInfo, showDebugPanel } from '../../features/debug/debug';
import { addGestures, type Gestures } from '../../features/select/select';
import { Notice, svgChooser } from './notice';
import type { DiagramOptions, ShapeClick } from './options';
import { complete, planField, planFields, type FieldPlan, type Report } from './plan/plan';
import { loadSettings, withSettings } from './saved-settings';
import { Scene } from './scene/scene';
import type { Addition } from '../../features/additions/additions';
import { Images } from '../images';
import { Stage } from './scene/stage';

export const BLANK: Source = { content: `<svg xmlns="${SVG}" viewBox="0 0 800 450"/>` };

/** What a mount tells its diagram. */
export interface MountListener {
  loaded(): void;
  warned(problem: SvgWireError): void;
  failed(error: SvgWireError): void;
  changed(inputs: Field[]): void;
  selected(): void;
  clicked(names: string[], click: ShapeClick): void;
}

/** Loads drawings into an element, and swaps one scene for the next only when it is whole. */
export class Mount {
  readonly form: Form;
  readonly images: Images;
  /** The options as given, over those that were saved. */
  options: DiagramOptions;
  scene?: Scene;
  gestures?: Gestures;
  /** Opens the file chooser. */
  choose = (): void => undefined;
  private source?: Source;
  private readonly notice: Notice;
  private readonly additions = new Map<string, Addition>();
  private loading?: { abort: AbortController; source: Source; done: Promise<void> };
  private refreshing = false;
  private isRemoved = false;
  private failure?: SvgWireError;

  constructor(
    private readonly el: HTMLElement,
    public given: DiagramOptions,
    private readonly listener: MountListener,
  ) {
    this.options = given;
    this.form = new Form(() => this.options, listener);
    this.images = new Images(el, listener.warned);
    this.notice = new Notice(el, () => this.form.fields.language.texts);
    this.form.fields.language.texts = { ...defaultTexts, ...given.texts };
  }

  /** With no source, loads the present one again. A load that is overtaken ends with the later. */
  load(source = this.loading?.source ?? this.source ?? BLANK): Promise<void> {
    if (this.isRemoved) return Promise.resolve();
    this.loading?.abort.abort();
    // With nothing shown, it is the source that failed that `configure` tries again.
    if (!this.scene) this.source = source;
    const abort = new AbortController();
    const { signal } = abort;
    const overtaken = (): Promise<void> | undefined => this.loading?.done.catch(() => undefined);
    this.el.classList.add('sw-loading');
    const done = this.fetch(source, signal)
      .then(([drawing, options]) => {
        if (signal.aborted) return overtaken();
        this.show(drawing, options, source);
      })
      .catch((cause) => (signal.aborted ? overtaken() : this.fail(cause)));
    // The error is shown and announced, so a page need not also wait for it.
    done.catch(() => undefined);
    this.loading = { abort, source, done };
    return done;
  }

  add(addition: Addition): void {
    const replaces = this.additions.has(addition.name) || this.form.fields.named(addition.name);
    this.additions.set(addition.name, addition);
    const { scene, form } = this;
    if (!scene || this.loading) return;
    if (replaces) return void this.load();
    if (this.notice.kind !== 'error') this.notice.clear();
    const plan = this.draw(addition, scene, this.listener.warned);
    if (plan) scene.attach([form.add(plan)], [plan]);
    // Many additions in a row are laid out and computed once.
    if (this.refreshing) return;
    this.refreshing = true;
    queueMicrotask(() => {
      this.refreshing = false;
      if (this.scene !== scene) return;
      form.calculation.restart();
      scene.layout.update();
    });
  }

  delete(name: string): Promise<void> {
    return this.additions.delete(name) ? this.load() : Promise.resolve();
  }

  /** Records options that are already in force, so that later drawings get them too. */
  keep(options: DiagramOptions): void {
    this.given = this.options = { ...this.options, settings: undefined, ...options };
  }

  /** The scene, for what cannot be done without a drawing. */
  async shown(): Promise<Scene> {
    await this.loading?.done.catch(() => undefined);
    if (this.scene) return this.scene;
    throw this.failure ?? new SvgWireError('no-drawing', 'The diagram has been removed.');
  }

  /** Runs a function of the page's. A throw is reported, and does not stop the diagram. */
  readonly guard = <T>(label: string, call: () => T): T | undefined => {
    try {
      return call();
    } catch (cause) {
      this.listener.failed(callbackFailed(label, cause));
      return undefined;
    }
  };

  remove(): void {
    this.isRemoved = true;
    this.loading?.abort.abort();
    this.loading = undefined;
    this.form.calculation.stop();
    this.clear();
  }

  private async fetch(source: Source, signal: AbortSignal): Promise<[Drawing, DiagramOptions]> {
    const { given } = this;
    const options = given.settings
      ? withSettings(await loadSettings(given.settings, signal), given)
      : given;
    return [await loadDrawing(source, options, this.el, signal), options];
  }

  private show(drawing: Drawing, options: DiagramOptions, source: Source): void {
    const { el, form, listener } = this;
    const { problems, scope } = drawing;
    const report = (scope.resources.onProblem = (problem) => void problems.push(problem));
    const plans = rationed(() => planFields(drawing, options, report));
    // Nothing that can fail comes after this, so a failed load leaves the old scene whole.
    form.feed.rewire(options.wiring);

    const focused = this.scene?.fieldAt(el.querySelector(':focus'));
    const zoom = source === this.source ? this.gestures?.view?.transform() : undefined;
    this.clear();
    this.source = source === BLANK ? BLANK : drawing.source;
    this.loading = undefined;
    this.adopt(options);
    const scene = this.build(drawing, plans, report);
    if (zoom) this.gestures?.view?.set(zoom);
    const heir = focused && form.fields.get(form.fields.modelId(focused.attributes)!);
    if (heir) scene.focus(heir);

    this.offerChooser();
    if (form.fields.length === 0) this.explainNoFields(drawing);
    if (options.debug || options.onDebugInfo) {
      const info = debugInfo(scene, problems);
      if (options.debug) showDebugPanel(el, info, drawing.exporter.name);
      this.guard('onDebugInfo', () => options.onDebugInfo?.(info));
    }
    scope.resources.onProblem = listener.warned;
    for (const problem of problems) listener.warned(problem);
    listener.loaded();
  }

  private adopt(options: DiagramOptions): void {
    const { el } = this;
    this.options = options;
    el.className = el.className.replace(/ sw-(loading|theme-\w+)(?= |$)/g, '');
    el.classList.add(`sw-theme-${/^\w+/.exec(options.theme ?? '') ?? 'default'}`);
    const lang = (el.closest('[lang]') ?? document.documentElement).getAttribute('lang');
    this.form.fields.language = {
      numbers: new Numbers(options.locale ?? lang ?? undefined),
      texts: { ...defaultTexts, ...options.texts },
    };
  }

  private build(drawing: Drawing, plans: FieldPlan[], report: Report): Scene {
    const { form, options, guard, images, listener, additions } = this;
    const { fields } = form;
    const stage = new Stage(drawing, this.el, plans.length > 0);
    this.el.prepend(stage.el);
    const hooks = { guard, reset: () => form.reset(), clicked: listener.clicked };
    const scene = (this.scene = new Scene(stage, { options, drawing, fields, images, ...hooks }));

    const added = [...additions.values()].flatMap((each) => this.draw(each, scene, report) ?? []);
    const all = [...plans.filter(({ name }) => !additions.get(name)?.field), ...added];
    scene.attach(form.open(all), all);
    scene.layout.update();
    this.gestures = addGestures(scene, options, (apply) => {
      form.calculation.batch(apply);
      listener.selected();
    });
    return scene;
  }

  private explainNoFields({ problems, advice }: Drawing): void {
    const { options, notice, form } = this;
    const wantsNone = options.patterns?.length === 0 || options.mappings?.length === 0;
    if (wantsNone || this.additions.size > 0) return;
    if (this.source === BLANK) {
      return notice.show('blank', form.fields.language.texts.blank, this.chooseIfAllowed());
    }
    if (!problems.some(({ code }) => code === 'bad-drawio-model')) problems.unshift(advice);
    notice.show('warning', problems[0]!.message);
  }

  private draw(addition: Addition, scene: Scene, report: Report): FieldPlan | undefined {
    const shape = scene.draw(addition);
    if (!addition.field) return undefined;
    const plan = { ...planField(addition.name, addition.field, report), shapes: [shape] };
    complete(plan, report);
    return plan;
  }

  private fail(cause: unknown): never {
    const error =
      cause instanceof SvgWireError
        ? cause
        : new SvgWireError(
            'load-failed',
            `The drawing could not be shown: ${messageOf(cause)}`,
            {},
            cause,
          );
    this.loading = undefined;
    this.failure = error;
    this.el.classList.remove('sw-loading');
    if (!this.scene) this.offerChooser();
    this.notice.show('error', error.message, this.scene ? undefined : this.chooseIfAllowed());
    this.listener.failed(error);
    throw error;
  }

  private offerChooser(): void {
    if (this.options.menu === false) return;
    this.choose = svgChooser(
      this.el,
      this.scene?.stage.layer,
      (content) => void this.load({ content }),
    );
  }

  private chooseIfAllowed(): (() => void) | undefined {
    return this.options.menu === false ? undefined : () => this.choose();
  }

  private clear(): void {
    this.gestures?.remove();
    this.scene?.remove();
    this.scene = this.gestures = undefined;
    this.notice.clear();
    this.el.querySelector(':scope > .sw-debug')?.remove();
  }
}
