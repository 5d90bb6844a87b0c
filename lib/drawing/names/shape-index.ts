import { fingerprint, type Shape } from './shapes';

/** Finds a drawing's shapes by name or by element. Each table is built when first needed. */
export class ShapeIndex {
  private byName?: Map<string, Shape>;
  private byElement?: Map<Element, Shape>;
  private prints?: Map<Shape, string>;
  private byPrint?: Map<string, Shape>;

  constructor(
    readonly all: Shape[],
    private readonly repeat?: RegExp,
  ) {}

  add(shape: Shape): void {
    this.all.push(shape);
    this.byName = this.byElement = this.prints = this.byPrint = undefined;
  }

  /** A name as written wins over one with a repeat suffix taken off. */
  named(name: string): Shape | undefined {
    this.byName ??= this.indexNames();
    const shape = this.byName.get(name);
    if (shape || !name.includes('@')) return shape;
    this.byPrint ??= new Map(Array.from(this.fingerprints(), ([each, print]) => [print, each]));
    return this.byPrint.get(name);
  }

  /** A name that `named` leads back from, made up if the shape has none to itself. */
  nameOf(shape: Shape): string {
    const own = shape.names.find(({ value }) => this.named(value) === shape);
    return own?.value ?? this.fingerprints().get(shape) ?? '';
  }

  /** The shape whose own element this is. */
  of(element: Element): Shape | undefined {
    this.byElement ??= new Map(this.all.map((shape) => [shape.element, shape]));
    return this.byElement.get(element);
  }

  /** The shape that an element stands for: a draw.io cell if it is that cell's outline. */
  meantBy(element: Element): Shape | undefined {
    const around = this.around(element);
    const hasOutline = (shape: Shape): unknown =>
      element !== shape.element && shape.parts?.()?.includes(element as SVGGraphicsElement);
    return around.find(hasOutline) ?? around[0];
  }

  /** The shapes that an element is, or is a part of, from the inside out. */
  around(element: Element | null): Shape[] {
    const shapes = [];
    for (; element; element = element.parentElement) {
      const shape = this.of(element);
      if (shape) shapes.push(shape);
    }
    return shapes;
  }

  private indexNames(): Map<string, Shape> {
    const index = new Map<string, Shape>();
    for (const suffix of ['', this.repeat ?? '']) {
      for (const shape of this.all) {
        for (const { value } of shape.names) {
          const name = value.replace(suffix, '');
          if (!index.has(name)) index.set(name, shape);
        }
      }
    }
    return index;
  }

  private fingerprints(): Map<Shape, string> {
    const counts = new Map<string, number>();
    return (this.prints ??= new Map(
      this.all.map((shape) => {
        const print = fingerprint(shape);
        const count = counts.get(print) ?? 0;
        counts.set(print, count + 1);
        return [shape, count ? `${print}.${count}` : print];
      }),
    ));
  }
}
