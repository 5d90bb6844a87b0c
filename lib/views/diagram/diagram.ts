// The diagram mounts a drawing and lays fields on it. This class is that much and no more: it knows
// no feature by name. `DiagramView` adds the methods that features provide, and each build gives it
// a library of features. The work is done by the mount, which loads, and the form, which holds values.

import type Backbone from 'backbone';
import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import { findHost, View, type Host } from '../../base/view';
import { toSource, type Content, type Source } from '../../drawing/source';
import type { Schema } from '../../formats/schema/schema';
import type { Field } from '../../models/diagram/field';
import type { Fields, Values } from '../../models/diagram/fields';
import { linkModel } from '../../models/diagram/model-link';
import { schemaOf } from '../../models/diagram/schema';
import { useStyles } from '../styles';
import { Announcer } from './announcer';
import { applyStyle } from './apply-style';
import type { Definition } from './definition';
import css from './diagram.css';
import type { Library } from './features/library';
import { Mount, type MountOptions } from './mount';
import type { BaseOptions } from './options';
import { saveSettings, type SavedSettings } from './saved-settings';

function sourceOf({ svgUrl, svgContent }: BaseOptions): Source | undefined {
  if (svgContent != null) return { content: svgContent };
  return svgUrl ? { url: String(svgUrl) } : undefined;
}

export class Diagram<Options extends MountOptions> extends View<Backbone.Model | undefined> {
  /** @internal */
  static library: Library = { directory: {} };

  /** Settles with the first load. */
  declare ready: Promise<void>;
  declare fields: Fields;
  /** @internal */
  declare protected mount: Mount;
  declare private firstOptions: Options & { host?: Host };
  declare private announcer: Announcer;
  declare private unlinkModel?: () => void;

  constructor(options?: Options & { host?: Host }) {
    super((options ?? {}) as Backbone.ViewOptions);
  }

  override preinitialize(options: object = {}): void {
    this.firstOptions = options as Options;
  }

  /** Backbone calls this before `initialize`, so a subclass finds the diagram complete there. */
  protected override _ensureElement(): void {
    super._ensureElement();
    const { host, ...options } = this.firstOptions;
    const { el } = this;
    if (host !== undefined) findHost(host).append(el);
    el.className = `sw-diagram ${el.className}`.trim();
    useStyles('diagram', css, el);

    this.announcer = new Announcer(this);
    this.mount = new Mount(this, (this.constructor as typeof Diagram).library, this.announcer);
    this.fields = this.mount.form.fields;
    try {
      this.take(options);
    } catch (error) {
      // The page gets no diagram that it could remove.
      this.remove();
      throw error;
    }
    this.ready = this.mount.load(sourceOf(options));
  }

  /** The options in force, saved settings included. Change them with `configure`. */
  get options(): Options {
    return this.mount.options as Options;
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
  configure(options: Options): Promise<void> {
    const before = this.mount.given;
    const { svgUrl = before.svgUrl, svgContent = before.svgContent } = options;
    const isSame = String(svgUrl) === String(before.svgUrl) && svgContent === before.svgContent;
    const source = isSame ? undefined : sourceOf(options);
    // A new address takes the place of old content too, and the other way round.
    const drawing = source && { svgUrl: options.svgUrl, svgContent: options.svgContent };
    this.take({ ...before, ...options, ...drawing });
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
    for (const field of invalid) field.set('touched', true);
    return Object.fromEntries(invalid.map((field) => [field.get('name'), field.problem()]));
  }

  /** Pushes a JSON document onto the drawing: through the wiring, or else by name. */
  feed(data: unknown): this {
    this.mount.form.feed(data);
    return this;
  }

  /** The drawn element that its author gave this name, or that this field lies on. */
  shape(name: string): SVGGraphicsElement | undefined {
    return this.mount.scene?.shapeNamed(name)?.element;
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
    return this.mount.scene?.elementsOf(field) ?? [];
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

  /** The settings as data, for a file that the `settings` option reads. */
  toJSON(): SavedSettings {
    return saveSettings(this.options);
  }

  /** The same with all that the drawing itself says of its fields, for `calculate` on a server. */
  definition(): Definition {
    const { scene } = this.mount;
    if (scene) return scene.definition(this.options);
    throw new SvgWireError('no-drawing', 'The drawing is not shown yet. Wait for ready.');
  }

  /** The fields that are selected. */
  selection(): Field[] {
    return this.fields.where({ selected: true });
  }

  /** Selects these fields, or the fields of these names, and no others. */
  select(fields: readonly (string | Field)[]): this {
    const wanted = new Set(
      fields.flatMap((each) => (typeof each === 'string' ? (this.fields.named(each) ?? []) : each)),
    );
    const changing = new Set([...this.selection(), ...wanted]);
    this.mount.form.calculation.batch(() => {
      for (const field of changing) field.set('selected', wanted.has(field));
    });
    this.announcer.selected(this.selection());
    return this;
  }

  /** Gives one value to every selected input that is not disabled. */
  setSelected(value: unknown): this {
    const inputs = this.selection().filter(
      ({ attributes }) => attributes.type === 'input' && !attributes.disabled,
    );
    return this.set(Object.fromEntries(inputs.map((field) => [field.get('name'), value])));
  }

  override remove(): this {
    this.trigger('remove');
    this.unlinkModel?.();
    this.mount.remove();
    return super.remove();
  }

  /** Applies the options that outlast a drawing, in place of those given before. */
  private take(options: MountOptions): void {
    const { el, mount } = this;
    const before = mount.given;
    mount.configure(options);
    if (before.className?.trim()) select(el).classed(before.className, false);
    if (before.style) el.style.cssText = '';
    applyStyle(el, options.className, options.style);
    this.unlinkModel?.();
    this.model = options.model;
    this.unlinkModel = options.model && linkModel(options.model, mount.form, this.announcer.guard);
  }
}
