import { messageOf, SvgWireError } from '../../core/errors';
import { SVG } from '../../core/namespaces';
import { loadDrawing, type Drawing, type Source } from '../../drawing/load';
import type { Field } from '../../models/diagram/field';
import { Form } from '../../models/diagram/form';
import { Numbers } from '../../models/diagram/numbers';
import { defaultTexts } from '../../models/diagram/texts';
import { debugInfo, showDebugPanel } from './debug';
import { addGestures, type Gestures } from './gestures';
import { Notice, svgChooser } from './notice';
import type { DiagramOptions, ShapeClick } from './options';
import { complete, planField, planFields, type FieldPlan } from './plan';
import { loadSettings, withSettings } from './saved-settings';
import { Scene } from './scene';
import type { Addition } from './shapes/additions';
import { Images } from './shapes/images';
import { Stage } from './stage';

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
    this.loading?.abort.abort();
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
    if (plan) scene.attach(form.add(plan), plan);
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

  /** Changes formulas and the wiring in place, and keeps them for later drawings. */
  rewire(wiring: object | undefined, formulas: Map<Field, string | undefined>): void {
    const { form } = this;
    const fields = { ...this.options.fields };
    form.calculation.restart(() => {
      form.feed.rewire(wiring);
      for (const [field, formula = ''] of formulas) {
        if (formula === (field.get('formula') ?? '')) continue;
        const key =
          [`output:${field.get('name')}`, field.get('name')!].find(
            (each) =>
              Object.hasOwn(fields, each) &&
              (each !== field.get('name') || !form.fields.input(each)),
          ) ?? `output:${field.get('name')}`;
        fields[key] = { ...fields[key], formula };
        field.set({ formula, value: '', error: undefined });
      }
    });
    this.given = this.options = { ...this.options, settings: undefined, fields, wiring };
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
      this.listener.failed(
        new SvgWireError('callback-failed', `${label} failed: ${messageOf(cause)}`, {}, cause),
      );
      return undefined;
    }
  };

  remove(): void {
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
    const { el, form, listener, guard } = this;
    const { problems } = drawing;
    drawing.scope.resources.onProblem = (problem) => problems.push(problem);
    const report = (problem: SvgWireError): void => void problems.push(problem);
    const plans = planFields(drawing, options, report);
    // Nothing that can fail comes after this, so a failed load leaves the old scene whole.
    form.feed.rewire(options.wiring);

    const focused = this.scene?.fieldAt(el.querySelector(':focus'));
    const zoom = source === this.source ? this.gestures?.view?.transform() : undefined;
    this.clear();
    this.options = options;
    form.fields.language.texts = { ...defaultTexts, ...options.texts };
    this.source = source === BLANK ? BLANK : drawing.source;
    this.loading = undefined;
    el.className = el.className.replace(/ sw-(loading|theme-\w+)(?= |$)/g, '');
    el.classList.add(`sw-theme-${/^\w+/.exec(options.theme ?? '') ?? 'default'}`);
    form.fields.language.numbers = new Numbers(
      options.locale ??
        (el.closest('[lang]') ?? document.documentElement).getAttribute('lang') ??
        undefined,
    );

    const stage = new Stage(drawing, plans.length > 0);
    el.prepend(stage.el);
    const { fields } = form;
    const context = {
      options,
      drawing,
      guard,
      fields,
      images: this.images,
      reset: () => form.reset(),
      clicked: listener.clicked,
    };
    const scene = (this.scene = new Scene(stage, context));
    const added = [...this.additions.values()].flatMap(
      (each) => this.draw(each, scene, report) ?? [],
    );
    const all = [...plans.filter(({ name }) => !this.additions.get(name)?.field), ...added];
    form.open(all).forEach((field, index) => scene.attach(field, all[index]!));
    scene.layout.update();
    this.gestures = addGestures(scene, options, (apply) => {
      form.calculation.batch(apply);
      listener.selected();
    });
    if (zoom) this.gestures.view?.set(zoom);
    const heir = focused && fields.get(`${focused.get('type')}:${focused.get('name')}`);
    if (heir) scene.focus(heir);
    this.offerChooser();

    const expectsFields =
      options.patterns?.length !== 0 && options.mappings?.length !== 0 && this.additions.size === 0;
    if (all.length === 0 && expectsFields) {
      if (source === BLANK)
        this.notice.show('blank', fields.language.texts.blank, this.chooseIfAllowed());
      else {
        if (!problems.some(({ code }) => code === 'bad-drawio-model'))
          problems.unshift(drawing.advice);
        this.notice.show('warning', problems[0]!.message);
      }
    }
    if (options.debug || options.onDebugInfo) {
      const info = debugInfo(scene, problems);
      if (options.debug) showDebugPanel(el, info, drawing.exporter.name);
      guard('onDebugInfo', () => options.onDebugInfo?.(info));
    }
    drawing.scope.resources.onProblem = listener.warned;
    for (const problem of problems) listener.warned(problem);
    listener.loaded();
  }

  private draw(
    addition: Addition,
    scene: Scene,
    report: (problem: SvgWireError) => void,
  ): FieldPlan | undefined {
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
