import { addTo } from '../../base/add-to';
import { fingerprintsOf } from './fingerprint';
import type { Shape } from './shapes';

interface Tables {
  byName?: Map<string, Shape>;
  byElement?: Map<Element, Shape>;
  byMember?: Map<Element, Shape[]>;
  byFingerprint?: Map<string, Shape>;
  fingerprints?: Map<Shape, string>;
}

/** Finds a drawing's shapes by name or by element. Each table is built when first needed. */
export class ShapeIndex {
  private tables: Tables = {};

  constructor(
    readonly all: Shape[],
    /** What the exporter adds to a name that is used twice. */
    private readonly repeatSuffix?: RegExp,
  ) {}

  add(shape: Shape): void {
    if (!this.all.includes(shape)) this.all.push(shape);
    this.tables = {};
  }

  /** The first shape with a name, or the one with a fingerprint. */
  named(name: string): Shape | undefined {
    const { tables } = this;
    tables.byName ??= this.indexNames();
    const shape = tables.byName.get(name);
    if (shape || !name.includes('@')) return shape;
    tables.byFingerprint ??= new Map(
      Array.from(this.fingerprints(), ([each, fingerprint]) => [fingerprint, each]),
    );
    return tables.byFingerprint.get(name);
  }

  /** A name that `named` leads back from: a fingerprint, if the shape has no name to itself. */
  nameOf(shape: Shape): string {
    const own = shape.names.find(({ value }) => this.named(value) === shape);
    return own?.value ?? this.fingerprints().get(shape) ?? '';
  }

  /** The shape whose own element this is. */
  of(element: Element): Shape | undefined {
    this.tables.byElement ??= new Map(this.all.map((shape) => [shape.element, shape]));
    return this.tables.byElement.get(element);
  }

  /** The shape that an element stands for: a draw.io cell if it is that cell's outline. */
  meantBy(element: Element): Shape | undefined {
    const around = this.around(element);
    const isOutlined = (shape: Shape): boolean | undefined =>
      element !== shape.element && shape.parts?.()?.includes(element as SVGGraphicsElement);
    return around.find(isOutlined) ?? around[0];
  }

  /** The shapes that an element is, or is a part of, from the inside out. */
  around(element: Element | null): Shape[] {
    const shapes: Shape[] = [];
    for (let outer = element; outer; outer = outer.parentElement) {
      const shape = this.of(outer);
      if (shape) shapes.push(shape);
      this.tables.byMember ??= this.indexMembers();
      shapes.push(...(this.tables.byMember.get(outer) ?? []));
    }
    return shapes;
  }

  /** The cell that an element draws comes before the cells around that. */
  private indexMembers(): Map<Element, Shape[]> {
    const index = new Map<Element, Shape[]>();
    for (const list of ['own', 'nested'] as const) {
      for (const shape of this.all) {
        for (const member of shape.members?.[list] ?? []) {
          if (member !== shape.element) addTo(index, member, shape);
        }
      }
    }
    return index;
  }

  /** A name as written wins over one with the repeat suffix taken off. */
  private indexNames(): Map<string, Shape> {
    const index = new Map<string, Shape>();
    const addAll = (spell: (name: string) => string): void => {
      for (const shape of this.all) {
        for (const { value } of shape.names) {
          const name = spell(value);
          if (!index.has(name)) index.set(name, shape);
        }
      }
    };
    const { repeatSuffix } = this;
    addAll((name) => name);
    if (repeatSuffix) addAll((name) => name.replace(repeatSuffix, ''));
    return index;
  }

  private fingerprints(): Map<Shape, string> {
    this.tables.fingerprints ??= fingerprintsOf(this.all);
    return this.tables.fingerprints;
  }
}
