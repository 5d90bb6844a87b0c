import type { Point } from '../../base/geometry';
import { withParts } from '../../base/on-demand';
import type { Host } from '../../base/view';
import type { Values } from '../../models/diagram/fields';
import type { Preloaded } from '../images';
import type { FeatureOf } from './contract';
import { Diagram } from './diagram';
import type { AddedField, AddedHtml, AddedImage, AddedShape, AddedSwitch } from './methods';
import type { PictureOptions, PngOptions, TableState } from './methods';
import type { BaseOptions } from './options';

/** A plain object that adds controls, bindings, settings, operators, formats or behaviour. */
export type Feature = FeatureOf<DiagramView>;

/** Opens an editor of a diagram's wiring. */
export type WiringEditor = (diagram: DiagramView) => { remove(): unknown };

export interface DiagramOptions<Inputs = Values> extends BaseOptions<Inputs> {
  /** Features for this diagram, beside those of the build and those that `use` was given. */
  features?: readonly Feature[];
  /** Whether the menu offers "Wire…". With a bundler, pass `wiringEditor` in place of `true`. */
  editable?: boolean | WiringEditor;
}

/**
 * A drawing that works as a form. It is usable at once, and `ready` tells when it is shown.
 * It triggers `load`, `change`, `select`, `warning`, `error` and `remove`. For a shape it triggers
 * `click`, `dblclick`, `hold`, `enter` and `leave`, each also as in `click:<name>`.
 *
 * Each method below needs a feature. One that gives a promise fetches it where the build can.
 */
export class DiagramView extends Diagram<DiagramOptions> {
  /** What `editable: true` opens. The script-tag builds that have the mapper set it. */
  static wiringEditor?: WiringEditor;

  addField(name: string, options: AddedField): this {
    this.mount.method('addField')(name, options);
    return this;
  }

  addSwitch(name: string, options: AddedSwitch): this {
    this.mount.method('addSwitch')(name, options);
    return this;
  }

  addShape(name: string, options: AddedShape): this {
    this.mount.method('addShape')(name, options);
    return this;
  }

  addHtml(name: string, options: AddedHtml): this {
    this.mount.method('addHtml')(name, options);
    return this;
  }

  addImage(name: string, options: AddedImage): this {
    this.mount.method('addImage')(name, options);
    return this;
  }

  /** Takes away what one of the `add` methods put in. */
  removeAdded(name: string): Promise<void> {
    return withParts(() => this.mount.method('removeAdded')(name));
  }

  /** Fetches images ahead of their use. The diagram shows as busy until all have come. */
  preload(
    addresses: readonly string[],
    options: Pick<AddedImage, 'crossorigin'> = {},
  ): Promise<Preloaded> {
    return withParts(() => this.mount.method('preload')(addresses, options));
  }

  /** The drawing as it is now, as an SVG file that needs nothing else. */
  toSVG(options: PictureOptions = {}): Promise<string> {
    return this.whenShown(() => this.mount.method('toSVG')(options));
  }

  toPNG(options: PngOptions = {}): Promise<Blob> {
    return this.whenShown(() => this.mount.method('toPNG')(options));
  }

  /** Clicks a point of a picture from `toSVG` or `toPNG`, and gives the name of what is there. */
  clickAt(point: Point, options?: PictureOptions): string | undefined {
    return this.mount.method('clickAt')(point, options);
  }

  /** With the `zoom` option, fills the view with a shape. */
  zoomTo(name: string): this {
    this.mount.method('zoomTo')(name);
    return this;
  }

  zoomBy(factor: number): this {
    this.mount.method('zoomBy')(factor);
    return this;
  }

  fit(): this {
    this.mount.method('fit')();
    return this;
  }

  /** Opens the mapper beside the diagram, as "Wire…" does. */
  wire(): this {
    this.mount.method('wire')();
    return this;
  }

  /** The rows of one of the option `tables`, and which of them found no shape. */
  table(name: string): TableState | undefined {
    return this.mount.method('table')(name);
  }

  private whenShown<Result>(work: () => Promise<Result>): Promise<Result> {
    return withParts(() => this.mount.untilShown().then(work));
  }
}

/** Only the page knows which fields its drawing has, so it may state their types. Nothing checks them. */
export type DiagramOf<Inputs> = { values(): Inputs } & DiagramView;

/** What each build's `diagram` does, with its own class. */
export function createDiagram<Inputs>(
  Kind: typeof DiagramView,
  host: Host,
  options: DiagramOptions<Inputs>,
): DiagramOf<Inputs> {
  // A host that is null must be an error, where none at all is allowed to the constructor.
  return new Kind({ ...(options as DiagramOptions), host: host ?? [] }) as DiagramOf<Inputs>;
}
