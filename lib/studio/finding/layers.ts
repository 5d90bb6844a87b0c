// A drawing as its author thinks of it: a tree of groups and shapes. A group that only wraps one
// shape is one layer with it, and so is a draw.io cell with all that draws it.

import type { Diagram, Scene, Shape } from '../api';
import { NOT_DRAWN } from '../defaults/measure';
import { givenName } from '../defaults/names';

export interface Layer {
  shape: Shape;
  parent?: Layer;
  children: Layer[];
}

const GROUPS = 'g,a,svg,switch';
const DRAWN = 'rect,circle,ellipse,line,polyline,polygon,path,text,foreignObject,image,use';
/** A `switch` shows its first child, unless that is Illustrator's own data. */
const NOT_CHOSEN = '[requiredExtensions*=adobe],switch > :not([requiredExtensions*=adobe]) ~ *';
/** A group with more parts than this is not measured to see whether it is one text. */
const LONGEST_LETTERING = 120;

/** The elements that show where a shape is. A draw.io cell's label is as wide as the drawing. */
export function bodyOf(shape: Shape): SVGGraphicsElement[] {
  const parts = shape.parts?.();
  return parts?.length ? parts : [shape.element];
}

/** The first element that paints a shape, inside any groups that wrap it. */
export function drawnIn(shape: Shape): SVGGraphicsElement {
  const body = bodyOf(shape)[0]!;
  return (body.matches(GROUPS) && body.querySelector<SVGGraphicsElement>(DRAWN)) || body;
}

export const lineOf = (layer?: Layer): Layer[] => (layer ? [layer, ...lineOf(layer.parent)] : []);

export const flatten = (layers: readonly Layer[]): Layer[] =>
  layers.flatMap((layer) => [layer, ...flatten(layer.children)]);

export class Layers {
  readonly roots: Layer[];
  readonly all: Layer[];
  private readonly byElement = new Map<Element, Layer>();
  private readonly shapes = new Map<Element, Shape>();
  private readonly cells = new Map<Element, Shape>();
  private readonly cellLayers = new Map<Shape, Layer>();
  private readonly fielded: Set<Shape>;

  constructor(
    readonly diagram: Diagram,
    readonly scene: Scene,
  ) {
    for (const shape of scene.drawing.shapes.all) {
      if (!shape.properties) this.shapes.set(shape.element, shape);
      else for (const each of shape.members?.own ?? [shape.element]) this.cells.set(each, shape);
    }
    this.fielded = new Set([...scene.plans.values()].flatMap(({ shapes }) => shapes));
    const tops = this.layersIn(scene.stage.root);
    const isAdded = ({ shape }: Layer): boolean => Boolean(shape.element.closest('.sw-added'));
    this.roots = [...this.unwrapped(tops.filter((top) => !isAdded(top))), ...tops.filter(isAdded)];
    const adopt = (parent: Layer): void => parent.children.forEach((c) => (c.parent = parent));
    this.all = flatten(this.roots);
    this.all.forEach(adopt);
  }

  /** The innermost layer that an element is a part of. */
  around(element: Element | null): Layer | undefined {
    if (!element) return undefined;
    return this.byElement.get(element) ?? this.around(element.parentElement);
  }

  named(name: string): Layer | undefined {
    const shape = this.scene.shapeNamed(name);
    return shape && (this.cellLayers.get(shape) ?? this.around(shape.element));
  }

  nameOf({ shape }: Layer): string {
    const own = shape.names.find(({ value }) => this.scene.drawing.shapes.named(value) === shape);
    return own?.value ?? this.diagram.nameOf(shape.element) ?? '';
  }

  /** What a click on a layer means: a field that it is a part of, or the text that it is a letter of. */
  wholeOf(layer: Layer): Layer {
    const withField = lineOf(layer).find(({ shape }) => this.fielded.has(shape));
    if (withField) return withField;
    return layer.parent && this.isLettering(layer.parent) ? layer.parent : layer;
  }

  /** Whether it is a text that was turned into outlines. */
  isLettering({ shape, children }: Layer): boolean {
    const isPlain = (child: Layer): boolean => child.children.length === 0;
    if (children.length < 2 || children.length > LONGEST_LETTERING) return false;
    if (shape.properties || !children.every(isPlain)) return false;
    const { pieces, lettering } = SvgWire.anatomyOf(shape, this.scene.stage);
    return lettering.flatMap((each) => each.pieces).length === pieces.length;
  }

  /** A group around the whole drawing tells nothing, unless it is named. */
  private unwrapped(tops: Layer[]): Layer[] {
    const [only, other] = tops;
    const isWrapper = only && !other && only.children.length > 0 && !this.weightOf(only.shape);
    return isWrapper ? this.unwrapped(only.children) : tops;
  }

  private layersIn(group: Element, inCell?: Layer): Layer[] {
    return [...group.children].flatMap((child) => this.layersOf(child, inCell));
  }

  private layersOf(element: Element, inCell?: Layer): Layer[] {
    if (element.matches(NOT_DRAWN) || element.matches(NOT_CHOSEN)) return [];
    const cell = this.cells.get(element);
    if (cell) return this.layersOfCell(cell, element);
    const shape = this.shapes.get(element);
    const isOwn = shape && (!inCell || this.fielded.has(shape));
    if (!element.matches(GROUPS)) return isOwn ? [this.start(shape, [])] : [];
    const children = this.layersIn(element, inCell);
    const [first, second] = children;
    if (!isOwn || !first) return children;
    const [outer, inner] = [this.weightOf(shape), this.weightOf(first.shape)];
    if (second || (outer > 0 && inner > 0)) return [this.start(shape, children)];
    if (outer > inner) first.shape = shape;
    this.byElement.set(element, first);
    return children;
  }

  /** In an export with no cell ids, a cell is drawn by several elements side by side. */
  private layersOfCell(cell: Shape, element: Element): Layer[] {
    const known = this.cellLayers.get(cell);
    const layer = known ?? this.start(cell, []);
    this.cellLayers.set(cell, layer);
    this.byElement.set(element, layer);
    layer.children.push(...this.layersIn(element, layer));
    return known ? [] : [layer];
  }

  private start(shape: Shape, children: Layer[]): Layer {
    const layer = { shape, children };
    this.byElement.set(shape.element, layer);
    return layer;
  }

  /** Above 0 for a shape that must have a layer of its own. */
  private weightOf(shape: Shape): number {
    const isCell = shape.properties && shape.parts?.()?.length;
    return this.fielded.has(shape) || isCell || givenName(shape) ? 1 : 0;
  }
}
