// All that a feature may use of a diagram, beside the diagram's public methods. A built-in feature
// has no more than this. `feature.ts` is the file to import.
//
// A diagram lives long, and shows one scene after another. Each `load` and each `configure` reads the
// drawing, makes a plan of its fields, and only if all that works swaps the old scene for a new one.

import type { SvgWireError } from '../../base/errors';
import type { Point } from '../../base/geometry';
import type { Frame } from '../../drawing/anatomy/frame';
import type { FieldMapping } from '../../drawing/names/patterns';
import type { Shape } from '../../drawing/names/shapes';
import type { MatchingMode } from '../../drawing/read/read';
import type { MappingFeature } from '../../engine/feature';
import type { About } from '../../models/diagram/about';
import type { Field } from '../../models/diagram/field';
import type { Rule } from '../../models/diagram/rule';
import type { FieldSpec } from '../../models/diagram/spec';
import type { FormFeature, ValueKind } from '../../models/diagram/vocabulary';
import type { FeatureMethods } from './methods';
import type { BaseOptions, FieldOptions } from './options';

/** Takes back what a handler did. A handler that has nothing to take back gives nothing. */
export type Undo = void | (() => void);

/** Shows a field's value: at the start, and whenever any of the field's attributes changes. */
export type Show = (value: unknown) => void;

/** A function that shows the value, or that with a function that cleans up. */
export type Display = Show | { show: Show; remove(): void };

/** Prepares one shape. If it gives nothing, the field is shown in a box over the shape instead. */
export type Binding = (shape: Shape, field: Field, scene: Scene) => Display | undefined;

/** A way to enter a value. It has `inBox` or `onShapes`, and calls `field.assign(value)`. */
export interface Control {
  /** The built-in control whose kind of value it holds, and whose checks apply. `text` by default. */
  readonly like?: ValueKind;
  /** Fills an HTML box that lies over the shape. In a large drawing, boxes come and go with the view. */
  inBox?(box: HTMLElement, field: Field, scene: Scene): Display;
  /** Makes the drawn shapes themselves the control of an input. */
  onShapes?(shapes: readonly Shape[], field: Field, scene: Scene): Display;
}

/** A field to make, and the shapes to make it on. */
export interface FieldPlan extends FieldSpec {
  shapes: Shape[];
  /** How a pattern found it, if one did. */
  mapping?: FieldMapping;
  onClick?: FieldOptions['onClick'];
}

/** The fields that a drawing is about to get. Nothing is shown yet, and the plan may be dropped. */
export interface Plan {
  /** The options that the scene will have. This is a copy, which a feature may amend. */
  readonly options: BaseOptions;
  readonly fields: readonly FieldPlan[];
  readonly shapes: SceneDrawing['shapes'];
  /** Plans one more field, in place of any others of that name. */
  addField(name: string, options: FieldOptions, shapes: Shape[]): void;
  warn(problem: SvgWireError): void;
}

/** A drawing that has been read, and whose fields are yet to be planned. */
export interface Load {
  /** The page's options over the saved settings. */
  readonly options: BaseOptions;
  /** A shape that is added here can be named by settings. Give it to the scene's `addShape` too. */
  readonly drawing: { readonly shapes: { add(shape: Shape): void } };
  /** Tells that another load has overtaken this one. */
  readonly signal: AbortSignal;
  /** The full form of an address. If `allowOrigins` bars it, there is a warning and no result. */
  resolve(address: string, base: string): string | undefined;
}

/** A click on a shape, at a point of the drawing. */
export interface Press extends Point {
  event?: MouseEvent;
}

/** The elements that show a drawing, from the outside in. */
export interface Stage {
  /** The window that the drawing is seen through. It gets the event `sw-picture` before one is taken. */
  readonly el: HTMLElement;
  /** Holds the drawing. It is larger than `el` while zoomed in. */
  readonly canvas: HTMLElement;
  readonly root: SVGSVGElement;
  /** A group above all shapes, in the root's coordinates. It is left out of pictures. */
  readonly layer: SVGGElement;
  /** The drawing's own width and height in pixels, once they are known. */
  readonly size?: [number, number];
  /** For a binding or a control that is being prepared: all measure together, and then all write. */
  measureLater<Result>(measure: () => Result, use: (result: Result) => void): void;
  /** Measures at once, even while the host is hidden or out of the page. */
  whileLaidOut<Result>(measure: () => Result): Result;
}

/** What was read from the file. */
export interface SceneDrawing {
  readonly shapes: { readonly all: readonly Shape[]; named(name: string): Shape | undefined };
  readonly exporter: { readonly name: string };
  readonly mode: MatchingMode;
  /** Its stylesheets. The first only shields it from the page's. */
  readonly sheets: readonly string[];
  /** The warnings that came up while it was loaded. */
  readonly problems: readonly SvgWireError[];
}

/** A field's box over one of its shapes. */
export interface FieldBox {
  field: Field;
  frame: Frame;
  /** Whether it is in the page. In a large drawing, only those near the view are. */
  isDrawn: boolean;
  /** Its `foreignObject`, which this draws if need be. */
  element(): Element;
}

/** What a feature that pans the view tells other gestures. */
export interface Panning {
  /** Whether this press begins a pan. */
  claims(event: MouseEvent): boolean;
  /** Moves the view as scrolling would, and says whether it moved. */
  scrollBy(dx: number, dy: number): boolean;
}

/** One drawing in the page, with its fields. */
export interface Scene {
  /** The diagram's own element. */
  readonly host: HTMLElement;
  readonly options: BaseOptions;
  readonly stage: Stage;
  readonly drawing: SceneDrawing;
  /** Whether the scene before showed the same drawing, with other options. */
  readonly isRebuilt: boolean;
  readonly plans: ReadonlyMap<Field, FieldPlan>;
  panning?: Panning;
  /** Each amends what `toSVG` has made, which has this size. It gives that, or a taller picture. */
  pictureSteps?: ((picture: SVGSVGElement, width: number, height: number) => SVGSVGElement)[];
  /** Set it if fields will be added later, so that no notice says that the drawing has none. */
  awaitsFields?: boolean;
  /** Gives a field the focus. A feature that shows the fields in its own way may replace it. */
  focus: (field: Field) => void;
  /** The shape of that name, or else the first shape of the field of that name. */
  shapeNamed(name: string): Shape | undefined;
  /** Puts a shape of your own above those that were drawn. */
  addShape(shape: Shape): void;
  /**
   * Makes one more field in this scene, under a name that none has. If its settings need code that is
   * still to be fetched, a new scene follows instead, so call it for each scene.
   */
  addField(name: string, options: FieldOptions, shapes: Shape[]): void;
  /** Makes many, and measures their shapes together. */
  addFields(fields: readonly Parameters<Plan['addField']>[]): void;
  /** Lays a field's box over a shape. It is for a control that is being prepared. */
  addBox(field: Field, shape: Shape): void;
  /** Makes an element answer to a click, to Enter and to Space. */
  onPress(element: Element, handler: (press: Press) => void): void;
  /** Which of the elements that `onPress` was given a pointer is on, under any label or glaze. */
  pressableAt(event: MouseEvent): Element | undefined;
  /** Presses the topmost of the elements under a point, and gives the name of its shape. */
  press(stack: Element[], point: Point): string | undefined;
  /** The boxes whose shapes are shown now. */
  boxes(): FieldBox[];
  /** Call this after moving or resizing the canvas, so that the boxes follow at once. */
  viewMoved(): void;
  /** An id that nothing else in the page has. */
  newId(stem: string): string;
  /** The full form of an address. If `allowOrigins` bars it, there is a warning and no result. */
  resolve(address: string): string | undefined;
  warn(problem: SvgWireError): void;
}

/** The second argument of `attach`. What is registered here ends when the feature is detached. */
export interface Hooks {
  /** The scene that is shown, if any is. */
  readonly scene: Scene | undefined;
  /** All the features of this diagram. */
  readonly features: readonly MappingFeature[];
  /** The last document that was fed. */
  readonly fed: unknown;
  /** The rules that all its features have added. */
  readonly rules: readonly Rule[];
  /** Whether the diagram has a feature, or can fetch it. */
  has(feature: string): boolean;

  /** Runs at once and at each `configure`, with the page's own options and no saved settings. */
  onConfigure(handler: (options: BaseOptions) => Undo): void;
  /** Runs before each plan, which waits for it, and so does `ready`. A throw fails the load. */
  onLoad(handler: (load: Load) => Promise<void> | void): void;
  /**
   * Runs before each scene, perhaps more than once, so it must change nothing but the plan. A throw
   * fails the load. What it gives runs once the plan is taken, before the fields are made.
   */
  onPlan(handler: (plan: Plan) => void | ((scene: Scene) => void)): void;
  /** Runs for each scene once its fields are shown, and before the event `load`. */
  onScene(handler: (scene: Scene) => Undo): void;
  /** Runs for a notice that stands in place of a drawing, so that a way out can be added to it. */
  onEmpty(handler: (notice: HTMLElement) => void): void;
  addRule(rule: Rule): void;
  /** Supplies those methods of the diagram that need a feature. */
  provide(methods: Partial<FeatureMethods>): void;

  /** Makes several changes to fields, and then computes once. */
  batch(change: () => void): void;
  /** Makes a change to the fields' settings, and computes everything anew. */
  recalculate(change?: () => void): void;
  /** Records options that the feature has put in force itself, so that later scenes get them too. */
  keep(options: BaseOptions): void;
  /** Runs a function of the page's. A throw becomes the diagram's event `error`. */
  guard<Result>(label: string, call: () => Result): Result | undefined;
  warn(problem: SvgWireError): void;
  fail(error: SvgWireError): void;
}

/** A feature, whatever the type of the diagram that it is attached to. */
export interface FeatureOf<Diagram> extends MappingFeature, FormFeature {
  /** By the names that the setting `control` calls them. */
  readonly controls?: Readonly<Record<string, Control>>;
  /** By the names that the setting `bind` calls them. */
  readonly bindings?: Readonly<Record<string, Binding>>;
  /** Tells an editor, such as the studio, what to call these and what to offer for them. */
  readonly about?: About;
  /** Runs once for each diagram. What it gives runs when the diagram is removed. */
  attach?(diagram: Diagram, hooks: Hooks): Undo;
}
