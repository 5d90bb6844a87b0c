import type Backbone from 'backbone';
import { SvgWireError } from '../../base/errors';
import type { Point } from '../../base/geometry';
import { findHost, View, type Host } from '../../base/view';
import { toSource, type Content, type Source } from '../../drawing/load';
import type { Shape } from '../../drawing/names/shapes';
import type { Schema } from '../../formats/schema/schema';
import { schemaOf } from '../../models/diagram/schema';
import type { Field } from '../../models/diagram/field';
import type { Fields, Values } from '../../models/diagram/fields';
import { linkModel } from '../../models/diagram/model-link';
import { acceptDrops } from '../file-chooser';
import { attachMenu } from '../menu/context-menu';
import { useStyles } from '../styles';
import { announcer } from './announce';
import { applyStyle } from './apply-style';
import { definitionOf, type Definition } from './definition';
import css from './diagram.css';
import fieldsCss from './fields/fields.css';
import { bodyOf } from '../../drawing/anatomy/frame';
import { menuEntries } from '../../features/menu/entries';
import { BLANK, Mount } from './mount';
import type { DiagramOptions, WiringEditor } from './options';
import { elementsAt, fromPicture } from '../../features/picture/hit-test';
import {
  pictureSize,
  toPng,
  toSvg,
  type PictureOptions,
  type PngOptions,
} from '../../features/picture/picture';
import { saveSettings, type SavedSettings } from './saved-settings';
import {
  addedField,
  addedHtml,
  addedImage,
  addedShape,
  addedSwitch,
} from '../../features/additions/additions';
import type {
  AddedField,
  AddedHtml,
  AddedImage,
  AddedShape,
  AddedSwitch,
} from '../../features/additions/additions';
import type { Preloaded } from '../images';

function sourceOf({ svgUrl, svgContent }: DiagramOptions): Source | undefined {
  if (svgContent != null) return { content: svgContent };
  return svgUrl ? { url: String(svgUrl) } : undefined;
}

/**
 * A drawing that works as a form. It is usable at once, and `ready` tells when it is shown.
 * It triggers `load`, `change`, `click`, `click:<name>`, `select`, `warning`, `error` and `remove`.
 */
export class DiagramView extends View<Backbone.Model | undefined> {
  /** What `editable: true` opens. The full script-tag bundle sets it. */
  static wiringEditor?: WiringEditor;

  /** Settles with the first load. */
  declare ready: Promise<void>;
  declare fields: Fields;
  declare private given: DiagramOptions & { host?: Host };
  declare private mount: Mount;
  declare private cleanups: (() => void)[];
  declare private editor?: { remove(): unknown };

  constructor(options: DiagramOptions & { host?: Host } = {}) {
    super(options as Backbone.ViewOptions);
  }

  /** Backbone calls this before `initialize`, so a subclass finds the diagram complete there. */
  protected override _ensureElement(): void {
    super._ensureElement();
    const { host, ...options } = this.given;
    const { el } = this;
    if (host !== undefined) findHost(host).append(el);
    el.className = `sw-diagram ${el.className}`.trim();
    useStyles('diagram', css + fieldsCss, el);

    this.mount = new Mount(
      el,
      options,
      announcer(this, () => this.mount.guard),
    );
    this.fields = this.mount.form.fields;
    this.cleanups = [];
    this.attach({});
    this.ready = this.mount.load(sourceOf(options) ?? BLANK);
  }

  override preinitialize(options: object = {}): void {
    this.given = options;
  }

  /** The options in force, saved settings included. Change them with `configure`. */
  get options(): DiagramOptions {
    return this.mount.options;
  }

  /** The drawing's root element, once it is shown. */
  get svg(): SVGSVGElement | undefined {
    return this.mount.scene?.stage.root;
  }

  /** Shows another drawing, and keeps values by name. If it fails, the old one stays. */
  load(source: Content | URL): Promise<void> {
    return this.mount.load(toSource(source));
  }

  /** Changes options, and builds the fields again, on another drawing if one is given. Values stay. */
  configure(options: DiagramOptions): Promise<void> {
    const before = this.mount.given;
    const { svgUrl = before.svgUrl, svgContent = before.svgContent } = options;
    const isSame = String(svgUrl) === String(before.svgUrl) && svgContent === before.svgContent;
    const source = isSame ? undefined : sourceOf(options);
    this.mount.given = { ...before, ...options };
    if (source)
      Object.assign(this.mount.given, { svgUrl: options.svgUrl, svgContent: options.svgContent });
    this.attach(before);
    return this.mount.load(source);
  }

  values(): Values {
    return this.fields.valuesOf('input');
  }

  outputs(): Values {
    return this.fields.valuesOf('output');
  }

  /** Sets inputs, and outputs that have no formula, by name. */
  set(values: object): this;
  set(name: string, value: unknown): this;
  set(values: object | string, value?: unknown): this {
    this.mount.form.set(typeof values === 'string' ? { [values]: value } : (values as Values));
    return this;
  }

  reset(): this {
    this.mount.form.reset();
    return this;
  }

  /** What is wrong with the inputs, by name. Each such field is marked. */
  validate(): Record<string, string> {
    const invalid = this.fields
      .where({ type: 'input' })
      .filter((field) => field.problem() && this.mount.scene?.isShown(field));
    return Object.fromEntries(
      invalid.map((field) => [field.set('touched', true).get('name'), field.problem()]),
    );
  }

  /** Pushes a JSON document onto the drawing: through the wiring, or else by name. */
  feed(data: unknown): this {
    const { calculation, feed } = this.mount.form;
    calculation.batch(() => feed.take(data));
    return this;
  }

  /** The drawn element that its author gave this name, or that this field lies on. */
  shape(name: string): SVGGraphicsElement | undefined {
    return this.shapeNamed(name)?.element;
  }

  /** A name by which `shape` and the `shape` setting find this element, even if it has none. */
  nameOf(element: Element): string | undefined {
    const shapes = this.mount.scene?.drawing.shapes;
    const shape = shapes?.meantBy(element);
    return shape && shapes?.nameOf(shape);
  }

  /** The field that an element shows, or a part of whose shape it is. */
  fieldAt(element: Element): Field | undefined {
    return this.mount.scene?.fieldAt(element);
  }

  /** The elements that a field lies on. */
  shapesOf(field: Field): SVGGraphicsElement[] {
    return this.mount.scene?.plans.get(field)?.shapes.map(({ element }) => element) ?? [];
  }

  /** What `values()` gives, as the source of a mapping. */
  schema(): Schema {
    return schemaOf(this.fields.where({ type: 'input' }));
  }

  focus(name: string): this {
    const field = this.fields.named(name);
    if (field) this.mount.scene?.focus(field);
    return this;
  }

  addField(name: string, options: AddedField): this {
    this.mount.add(addedField(name, options));
    return this;
  }

  addSwitch(name: string, options: AddedSwitch): this {
    this.mount.add(addedSwitch(name, options));
    return this;
  }

  addShape(name: string, options: AddedShape): this {
    this.mount.add(addedShape(name, options));
    return this;
  }

  addHtml(name: string, options: AddedHtml): this {
    this.mount.add(addedHtml(name, options));
    return this;
  }

  addImage(name: string, options: AddedImage): this {
    this.mount.add(addedImage(name, options));
    return this;
  }

  /** Takes away what one of the `add` methods put in. */
  removeAdded(name: string): Promise<void> {
    return this.mount.delete(name);
  }

  /** Fetches images ahead of their use. The diagram shows as busy until all have come. */
  preload(
    addresses: readonly string[],
    options: Pick<AddedImage, 'crossorigin'> = {},
  ): Promise<Preloaded> {
    return this.mount.images.preload(addresses, options.crossorigin);
  }

  async toSVG(options: PictureOptions = {}): Promise<string> {
    return toSvg(await this.mount.shown(), options, (problem) => this.trigger('warning', problem));
  }

  async toPNG(options: PngOptions = {}): Promise<Blob> {
    const size = pictureSize(await this.mount.shown(), options);
    return toPng(await this.toSVG(options), size, options.background);
  }

  /** Clicks a point of a picture from `toSVG` or `toPNG`, and gives the name of what is there. */
  clickAt(point: Point, options?: PictureOptions): string | undefined {
    const { scene } = this.mount;
    if (!scene) return undefined;
    const at = fromPicture(scene.stage, point, pictureSize(scene, options));
    const hit = scene.presses.pressTop(elementsAt(scene.stage, at), at);
    return hit && scene.describe(hit)?.name;
  }

  /** The settings as data, for a file that the `settings` option reads. */
  toJSON(): SavedSettings {
    return saveSettings({ ...this.options, wiring: this.mount.form.feed.wiring });
  }

  /** The same with all that the drawing itself says of its fields, for `calculate` on a server. */
  definition(): Definition {
    const { form, scene } = this.mount;
    if (!scene)
      throw new SvgWireError('no-drawing', 'The drawing is not shown yet. Wait for ready.');
    return definitionOf(form, scene, this.options);
  }

  /** The fields that are selected. */
  selection(): Field[] {
    return this.fields.where({ selected: true });
  }

  /** Selects the fields of these names, and no others. */
  select(names: readonly string[]): this {
    const wanted = new Set(names.map((name) => this.fields.named(name)));
    for (const field of new Set([...this.selection(), ...wanted]))
      field?.set('selected', wanted.has(field));
    return this.trigger('select', this.selection());
  }

  /** Gives one value to every selected input that is not disabled. */
  setSelected(value: unknown): this {
    const inputs = this.selection().filter(
      ({ attributes }) => attributes.type === 'input' && !attributes.disabled,
    );
    return this.set(Object.fromEntries(inputs.map((field) => [field.get('name'), value])));
  }

  /** With the `zoom` option, fills the view with a shape. */
  zoomTo(name: string): this {
    const shape = this.shapeNamed(name);
    if (shape) this.mount.gestures?.view?.zoomTo(bodyOf(shape));
    return this;
  }

  zoomBy(factor: number): this {
    this.mount.gestures?.view?.zoomBy(factor);
    return this;
  }

  fit(): this {
    this.mount.gestures?.view?.fit();
    return this;
  }

  /** Opens the mapper beside the diagram, as "Wire…" does. */
  wire(): this {
    const open = this.editorFor() ?? DiagramView.wiringEditor;
    if (!open) {
      throw new SvgWireError(
        'no-mapper',
        'Wiring needs the mapper. Use svgwire.umd.js, or pass editable: wiringEditor.',
      );
    }
    this.editor?.remove();
    this.editor = open(this);
    return this;
  }

  /** @internal */
  get internals(): Mount {
    return this.mount;
  }

  override remove(): this {
    this.trigger('remove');
    this.editor?.remove();
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.mount.remove();
    return super.remove();
  }

  /** Applies the options that outlast a drawing, in place of those given before. */
  private attach(before: DiagramOptions): void {
    const { el, mount, cleanups } = this;
    const { className, style, menu, model } = mount.given;
    for (const cleanup of cleanups.splice(0)) cleanup();
    el.classList.remove(...(before.className?.match(/\S+/g) ?? []));
    if (before.style) el.style.cssText = '';
    applyStyle(el, className, style);
    this.model = model;
    if (model) cleanups.push(linkModel(model, mount.form, mount.guard));
    if (menu === false) return;
    const entries = (target: Element): ReturnType<typeof menuEntries> =>
      menuEntries(this, target, {
        choose: () => mount.choose(),
        wire: this.editorFor() && (() => this.wire()),
        fail: (error) => this.trigger('error', error),
      });
    cleanups.push(
      attachMenu(el, entries, this.fields.language.texts.menu),
      acceptDrops(el, ([file]) => void this.load(file!)),
    );
  }

  private editorFor(): WiringEditor | undefined {
    const { editable } = this.options;
    return editable === true ? DiagramView.wiringEditor : editable || undefined;
  }

  private shapeNamed(name: string): Shape | undefined {
    const { scene } = this.mount;
    const field = this.fields.named(name);
    return scene?.drawing.shapes.named(name) ?? (field && scene?.plans.get(field)?.shapes[0]);
  }
}

/**
 * Turns a drawing into a working form inside the host. Only the page knows which fields its drawing
 * has, so it may state their types as `Inputs`. Nothing checks them.
 */
export function diagram<Inputs extends object = Values>(
  host: Host,
  options: DiagramOptions<Inputs> = {},
): { values(): Inputs } & DiagramView {
  const view = new DiagramView({ ...(options as DiagramOptions), host: host ?? [] });
  return view as { values(): Inputs } & DiagramView;
}
